/* A spin with an uncertainty: -a 0.69+/-0.01, 0.69+-0.01 or 0.69±0.01. */
#ifndef KB_OPTIONS_UNCERTAIN_SPIN_H
#define KB_OPTIONS_UNCERTAIN_SPIN_H

#include "options/options.h"

int kb_spin_is_uncertain(const kb_call *call);

/* As kb_option_spin, for either form of -a. A plain spin has the uncertainty zero. */
kb_status kb_option_uncertain_spin(fmpq_t a, fmpq_t uncertainty, const kb_call *call);

#endif
