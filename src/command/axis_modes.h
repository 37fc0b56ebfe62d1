/* What `mode` shows for the labels that name more, or other, than one ordinary mode. */
#ifndef KB_COMMAND_AXIS_MODES_H
#define KB_COMMAND_AXIS_MODES_H

#include "command/command.h"
#include "solve/mode.h"

/* Whether the label is the algebraically special frequency, or a whole multiplet. */
int kb_is_axis_label(const kb_mode_id *id, const fmpq_t a);

/* Fills the result for such a label: a mode with the key "special", or the list "members". */
kb_status kb_describe_axis_label(const kb_call *call, const kb_mode_id *id, const fmpq_t a,
                                 kb_method method);

#endif
