/* Reading a command's options. A reader leaves its output alone if the option is absent, and
   otherwise fails with KB_BAD_INPUT and a reason that names the option. call->ctx is never NULL. */
#ifndef KB_OPTIONS_OPTIONS_H
#define KB_OPTIONS_OPTIONS_H

#include "command/command.h"
#include "solve/problem.h"

int kb_option_given(const kb_call *call, const char *name);

/* NULL if absent. */
const char *kb_option_text(const kb_call *call, const char *name);

/* Fails if the option is absent. */
kb_status kb_option_require(const kb_call *call, const char *name);

/* Fails if both are given. */
kb_status kb_option_exclude(const kb_call *call, const char *name, const char *other);

/* Puts the option's name before the reason for a failure, and returns the status. */
kb_status kb_option_blame(const kb_call *call, const char *name, kb_status status);

kb_status kb_option_integer(slong *res, const kb_call *call, const char *name, slong min,
                            slong max);
kb_status kb_option_real(fmpq_t res, const kb_call *call, const char *name);
kb_status kb_option_complex(kb_exact_t res, const kb_call *call, const char *name);

/* Exactly count complex numbers, separated by commas. */
kb_status kb_option_complex_list(kb_exact_struct *res, const kb_call *call, const char *name,
                                 slong count);

/* The index of the value among choices, which end with NULL. */
kb_status kb_option_choice(int *res, const kb_call *call, const char *name,
                           const char *const *choices);

/* -s, -l, -m, -n, -a and --mirror */
extern const kb_option kb_mode_options[];

/* Reads -s (default -2), -l, -m, -n (default 0) and --mirror, and checks them. */
kb_status kb_option_mode_id(kb_mode_id *id, const kb_call *call);

/* Reads -a, which must be given, and checks it. */
kb_status kb_option_spin(fmpq_t a, const kb_call *call);

/* --method */
extern const kb_option kb_method_options[];
kb_status kb_option_method(kb_method *method, const kb_call *call);

/* --prove-label */
extern const kb_option kb_proved_label_options[];

/* --omega, --guess and --constants, to go with kb_mode_options. */
extern const kb_option kb_problem_options[];

/* Reads an operator in any of its three forms. For a mode this runs the search and the proof, so
   read the other options first. */
kb_status kb_option_problem(kb_problem_t problem, const kb_call *call);

#endif
