/* What `mode` reports beside ω and A. Each adds its keys to call->result. */
#ifndef KB_REPORT_MODE_EXTRAS_H
#define KB_REPORT_MODE_EXTRAS_H

#include "command/command.h"
#include "solve/mode.h"

/* A_N of the size × size matrix at the printed centre of ω, which call->result must hold, and a
   bound on its distance from A. If it is not certified there, the reason. */
kb_status kb_report_matrix(kb_call *call, const kb_mode_id *id, const fmpq_t a,
                           const kb_mode_t mode, slong size);

/* Hertz and seconds. The mode is tightened if they need it. */
kb_status kb_report_physical(kb_call *call, const kb_mode_id *id, const fmpq_t a, kb_mode_t mode,
                             const fmpq_t mass);

#endif
