/* The proof of a label, in a result. */
#ifndef KB_REPORT_PROVED_LABEL_H
#define KB_REPORT_PROVED_LABEL_H

#include "options/options.h"

/* As kb_mode. With --prove-label it proves the label too, and sets *proof to a new value for the
   key "label_proof"; otherwise, and after a failure, *proof is NULL. */
kb_status kb_option_labelled_mode(kb_mode_t res, json_t **proof, const kb_call *call,
                                  const kb_mode_id *id, const fmpq_t a, kb_method method);

#endif
