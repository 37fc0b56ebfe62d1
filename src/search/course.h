/* From a label to a guess at any spin a >= 0, also where its track meets the imaginary axis. */
#ifndef KB_SEARCH_COURSE_H
#define KB_SEARCH_COURSE_H

#include "search/multiplet.h"
#include "search/strand.h"

/* The label has s <= 0 and is no mirror mode. */
typedef struct
{
    kb_mode_id id;
    kb_strand strands[2]; /* its own, and its heir's if that is another overtone */
    slong started;        /* how many of them */
} kb_course;

void kb_course_init(kb_course *course, const kb_mode_id *id);
void kb_course_clear(kb_course *course);

/* As kb_path_guess. Where the label names no mode at this spin, the status is KB_UNCERTIFIED and
   the reason gives the spins at which it does. A guess too near the axis for the search to tell
   its side has a tiny positive real part: only a certificate can decide. */
kb_status kb_course_guess(kb_point *point, double *error, kb_course *course, kb_context *ctx);

/* Gives that status and reason for the spin a. */
kb_status kb_course_absent(kb_course *course, double a, kb_context *ctx);

#endif
