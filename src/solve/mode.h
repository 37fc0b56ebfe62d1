/* Certified quasinormal modes. */
#ifndef KB_SOLVE_MODE_H
#define KB_SOLVE_MODE_H

#include "core/kerr/label.h"

/* Which certificate proves the mode. */
typedef enum
{
    KB_METHOD_AUTO, /* the fractions, or the Wronskians where the fractions fail */
    KB_METHOD_LEAVER,
    KB_METHOD_WRONSKIAN,
    KB_METHOD_BOTH /* each on its own; they must be of the same mode */
} kb_method;

/* What is known of l and n. The values of ω and A are proved in every case. */
typedef enum
{
    KB_LABEL_NONE,
    KB_LABEL_TRACKED, /* followed from a = 0 in floating point */
    KB_LABEL_PROVED
} kb_label;

/* Exactly one mode of the given s, m and a lies in omega × A, and no other lies within
   unique[0] of the midpoint of omega and unique[1] of the midpoint of A. */
typedef struct
{
    acb_t omega, A;
    mag_struct unique[2];
    kb_label label;
    kb_method method; /* never KB_METHOD_AUTO */
} kb_mode_struct;
typedef kb_mode_struct kb_mode_t[1];

void kb_mode_init(kb_mode_t mode);
void kb_mode_clear(kb_mode_t mode);
void kb_mode_set(kb_mode_t res, const kb_mode_t mode);

const char *kb_method_name(kb_method method);
const char *kb_label_name(kb_label label);

/* In all that follows, each radius is at most 10^-digits max(1, |centre|). */

/* The mode with this label. */
kb_status kb_mode(kb_mode_t res, const kb_mode_id *id, const fmpq_t a, slong digits,
                  kb_method method, kb_context *ctx);

/* The mode that a search from the midpoint of omega finds, on the angular branch l. */
kb_status kb_mode_near(kb_mode_t res, slong s, slong l, slong m, const fmpq_t a, const acb_t omega,
                       slong digits, kb_method method, kb_context *ctx);

/* The mode that Newton's method reaches from the midpoints of omega and A, with no search.
   Their radii, if not zero, say how good they are thought to be. They may belong to res. */
kb_status kb_mode_refine(kb_mode_t res, slong s, slong m, const fmpq_t a, const acb_t omega,
                         const acb_t A, slong digits, kb_method method, kb_context *ctx);

/* More digits of the same mode, proved to be the same. Unchanged on failure. */
kb_status kb_mode_tighten(kb_mode_t mode, slong s, slong m, const fmpq_t a, slong digits,
                          kb_context *ctx);

/* One label at many spins. A track remembers its path, so that each further spin costs little more
   than its proof. The results are those of kb_mode, bit for bit, in any order of calls.
   A track belongs to one thread at a time. */
typedef struct kb_track kb_track;

kb_track *kb_track_new(const kb_mode_id *id);
void kb_track_free(kb_track *track);
kb_status kb_track_mode(kb_mode_t res, kb_track *track, const fmpq_t a, slong digits,
                        kb_method method, kb_context *ctx);

/* The search alone, as a guess with no guarantee. */
kb_status kb_track_guess(acb_t omega, acb_t A, kb_track *track, const fmpq_t a, kb_context *ctx);

#endif
