/* Judges another code's table against certified modes (docs/check.md). */
#ifndef KB_CHECK_CHECK_H
#define KB_CHECK_CHECK_H

#include "check/claims.h"
#include "solve/mode.h"

/* Start from {0}: everything then follows from the file. */
typedef struct
{
    /* The roles in given label the rows. Where the rows have their own, they select among them. */
    kb_mode_id id;
    unsigned given;
    const fmpq *spin; /* the same for the spin */
    const char *name; /* of the file, which may hold labels */
    const kb_layout *layout;
    kb_units units;
    const fmpq *tolerance; /* on Mω; positive */
    int ignore_A;
    int omit_rows; /* from the report, which then has the summary only */
    kb_method method;
    slong digits; /* the least to certify */
    slong threads;
} kb_check_options;

/* Completes the labels of the claims, judges each, and adds the keys rows, assumed and summary to
   the report. Returns KB_FAULT if a row fails, else KB_BAD_INPUT if one cannot be read, else
   KB_UNCERTIFIED if one is undecided. */
kb_status kb_check_claims(json_t *report, kb_claims *claims, const kb_check_options *options,
                          kb_context *ctx);

/* The report for a reader. */
void kb_check_write_text(FILE *out, const json_t *report, slong digits);

#endif
