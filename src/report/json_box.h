/* A box of the ω plane in a result. */
#ifndef KB_REPORT_JSON_BOX_H
#define KB_REPORT_JSON_BOX_H

#include <jansson.h>

#include "core/ball/exact.h"

/* {"re_min", "re_max", "im_min", "im_max"}, from two opposite corners. */
json_t *kb_json_box(const kb_exact_t corner, const kb_exact_t opposite);

#endif
