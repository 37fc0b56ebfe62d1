/* A mode over an interval of spins, in a result. */
#ifndef KB_REPORT_UNCERTAIN_SPIN_H
#define KB_REPORT_UNCERTAIN_SPIN_H

#include "command/command.h"
#include "solve/mode.h"

/* Continues the mode, which is certified at a, over the interval. Adds to the result the keys of
   kb_json_mode, with omega and A now valid for every spin, and the keys about the interval. */
kb_status kb_describe_uncertain_mode(const kb_call *call, const kb_mode_id *id, const fmpq_t a,
                                     const fmpq_t uncertainty, const kb_mode_t mode);

/* The same, and for a mass in solar masses that is not NULL, hertz and seconds for every spin. */
kb_status kb_describe_uncertain_physical(const kb_call *call, const kb_mode_id *id, const fmpq_t a,
                                         const fmpq_t uncertainty, const kb_mode_t mode,
                                         const fmpq *mass);

#endif
