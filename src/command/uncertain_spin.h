/* A spin with an uncertainty: -a 0.69+/-0.01, 0.69+-0.01 or 0.69±0.01. */
#ifndef KB_COMMAND_UNCERTAIN_SPIN_H
#define KB_COMMAND_UNCERTAIN_SPIN_H

#include "command/options.h"

int kb_spin_is_uncertain(const kb_call *call);

/* As kb_option_spin, for either form of -a. A plain spin has the uncertainty zero. */
kb_status kb_option_uncertain_spin(fmpq_t a, fmpq_t uncertainty, const kb_call *call);

/* Continues the mode, which is certified at a, over the interval. Adds to the result the keys of
   kb_json_mode, with omega and A now valid for every spin, and the keys about the interval. */
kb_status kb_describe_uncertain_mode(const kb_call *call, const kb_mode_id *id, const fmpq_t a,
                                     const fmpq_t uncertainty, const kb_mode_t mode);

/* The same, and for a mass in solar masses that is not NULL, hertz and seconds for every spin. */
kb_status kb_describe_uncertain_physical(const kb_call *call, const kb_mode_id *id, const fmpq_t a,
                                         const fmpq_t uncertainty, const kb_mode_t mode,
                                         const fmpq *mass);

#endif
