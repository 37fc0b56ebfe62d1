/* What `mode` shows for the labels that name more, or other, than one ordinary mode. */
#ifndef KB_REPORT_AXIS_MODES_H
#define KB_REPORT_AXIS_MODES_H

#include "command/command.h"
#include "core/kerr/label.h"

/* Adds the key "special", for the algebraically special frequency of the label's s and l. */
kb_status kb_report_special(const kb_call *call, const kb_mode_id *id);

/* Fills call->result for one member. */
typedef kb_status (*kb_member_report)(kb_call *call, const kb_mode_id *id, const void *data);

/* Fills the result for a whole multiplet. The list "members" has the report of each, or the reason
   why there is none. Succeeds if any member is certified. */
kb_status kb_report_members(const kb_call *call, const kb_mode_id *id, const fmpq_t a,
                            kb_member_report report, const void *data);

#endif
