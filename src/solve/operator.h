/* How a caller names the operator of a problem. */
#ifndef KB_SOLVE_OPERATOR_H
#define KB_SOLVE_OPERATOR_H

#include "core/ball/status.h"
#include "core/heun/operator.h"

/* One fixed operator, which can be enclosed as tightly as a computation turns out to need. */
typedef struct
{
    kb_status (*constants)(acb_ptr C, slong prec, void *data, kb_context *ctx);
    void *data;
} kb_operator;

#endif
