/* What a table's rows are meant to be: their labels, units and numbering. */
#ifndef KB_CHECK_SETTLE_H
#define KB_CHECK_SETTLE_H

#include "check/check.h"
#include "check/finder.h"

/* Removes the rows that the options do not select, gives each other row a whole label and a spin,
   sets style->units, and adds what it assumed to the claims. */
kb_status kb_settle(kb_claims *claims, kb_style *style, kb_finder *finder,
                    const kb_check_options *options, kb_context *ctx);

/* The steps of that. */

/* What the labels alone leave open. */
typedef struct
{
    unsigned unknown;   /* the roles that only the content can give */
    unsigned from_name; /* those that the file's name gave */
} kb_open_labels;

kb_status kb_assign_labels(kb_open_labels *open, kb_claims *claims, const kb_check_options *options,
                           kb_context *ctx);

/* Gives these roles of id to the rows that lack them. */
void kb_assign_unknown(kb_claims *claims, const kb_mode_id *id, unsigned roles);

#endif
