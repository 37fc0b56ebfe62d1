/* Which mode has a given frequency. These are guesses in floating point, with no guarantee. */
#ifndef KB_CHECK_FINDER_H
#define KB_CHECK_FINDER_H

#include <complex.h>

#include "check/target.h"
#include "table/row.h"

typedef struct
{
    double complex omega, A;
    int has_A;
} kb_sighting;

kb_sighting kb_sighting_of(const kb_target *target);

/* The mirror image, -conj ω and conj A. */
kb_sighting kb_sighting_mirrored(kb_sighting seen);

/* How near a mode must be to count as the one that the row holds. */
double kb_matching_radius(const kb_target *target);

/* "(s, l, m, n) = (-2, 2, 2, 0)". Release with flint_free. */
char *kb_label_get_str(const kb_mode_id *id);

#define KB_FINDER_TRACKS 512

/* Keeps the tracks that it used last. Start from {0}. */
typedef struct
{
    kb_track *track[KB_FINDER_TRACKS];
    kb_mode_id id[KB_FINDER_TRACKS];
    slong made;   /* tracks so far */
    slong effort; /* what the searches that found nothing have cost, in guesses */
    kb_context *ctx;
} kb_finder;

void kb_finder_clear(kb_finder *finder);

kb_status kb_finder_guess(kb_sighting *res, kb_finder *finder, const kb_mode_id *id,
                          const fmpq_t a);

/* Where n names a multiplet, first sets id->member to the member that is nearest to omega. */
kb_status kb_finder_nearest(kb_sighting *res, kb_finder *finder, kb_mode_id *id, const fmpq_t a,
                            double complex omega);

/* Seeks a mode within radius of the sighting, and returns whether it found one. The roles in fixed
   keep their values from id. If Re ω < 0, the mode is a mirror mode. */
int kb_finder_identify(kb_mode_id *id, kb_finder *finder, unsigned fixed, const fmpq_t a,
                       kb_sighting seen, double radius);

#endif
