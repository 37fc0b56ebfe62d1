#include "check/finder.h"

#include <math.h>
#include <stdlib.h>

#include "core/ball/decimal.h"
#include "search/multiplet.h"
#include "search/rough.h"
#include "search/spheroidal.h"

/* The reach of the search, in l with and without the help of A, and in n. */
#define MAX_L_WITH_A 32
#define MAX_L_WITHOUT_A 8
#define MAX_N 40
#define MAX_HARMONICS (5 * (MAX_L_WITH_A + 1) * (MAX_L_WITH_A + 1))
#define HARMONICS_TRIED 24
#define OVERTONES_TRIED 12
#define MATCHING_RADIUS 1e-4

typedef struct
{
    kb_mode_id id;
    double misfit;
    slong rank;
} candidate;

static double complex
exact_get_complex(const kb_exact_t z)
{
    return fmpq_get_d(z->re) + fmpq_get_d(z->im) * I;
}

kb_sighting
kb_sighting_of(const kb_target *target)
{
    return (kb_sighting){exact_get_complex(target->omega.value), exact_get_complex(target->A.value),
                         target->has_A};
}

kb_sighting
kb_sighting_mirrored(kb_sighting seen)
{
    return (kb_sighting){-conj(seen.omega), conj(seen.A), seen.has_A};
}

double
kb_matching_radius(const kb_target *target)
{
    return fmax(MATCHING_RADIUS, mag_get_d(target->omega.unit));
}

char *
kb_label_get_str(const kb_mode_id *id)
{
    char n[KB_OVERTONE_SIZE];

    kb_overtone_get_str(n, id);
    return kb_format("%s(s, l, m, n) = (%ld, %ld, %ld, %s)", id->mirror ? "the mirror mode " : "",
                     (long) id->s, (long) id->l, (long) id->m, n);
}

void
kb_finder_clear(kb_finder *finder)
{
    for (slong i = 0; i < FLINT_MIN(finder->made, KB_FINDER_TRACKS); i++)
        kb_track_free(finder->track[i]);
}

static kb_track *
track_of(kb_finder *finder, const kb_mode_id *id)
{
    slong slot = finder->made % KB_FINDER_TRACKS;

    for (slong i = 0; i < FLINT_MIN(finder->made, KB_FINDER_TRACKS); i++)
        if (kb_same_label(finder->id + i, id))
            return finder->track[i];
    if (finder->made++ >= KB_FINDER_TRACKS)
        kb_track_free(finder->track[slot]);
    finder->id[slot] = *id;
    return finder->track[slot] = kb_track_new(id);
}

kb_status
kb_finder_guess(kb_sighting *res, kb_finder *finder, const kb_mode_id *id, const fmpq_t a)
{
    kb_status status;
    acb_t omega, A;

    if (kb_check_mode_id(id, NULL) != KB_OK || kb_check_spin(a, NULL) != KB_OK)
        return KB_BAD_INPUT;
    acb_init(omega);
    acb_init(A);
    status = kb_poll(finder->ctx);
    if (status == KB_OK)
        status = kb_track_guess(omega, A, track_of(finder, id), a, finder->ctx);
    *res = (kb_sighting){kb_rough_number(omega), kb_rough_number(A), 1};
    acb_clear(omega);
    acb_clear(A);
    return status;
}

kb_status
kb_finder_nearest(kb_sighting *res, kb_finder *finder, kb_mode_id *id, const fmpq_t a,
                  double complex omega)
{
    slong size = id->member == 0 ? kb_multiplet_size_at(id, a) : 0;
    kb_status status = size == 0 ? kb_finder_guess(res, finder, id, a) : KB_UNCERTIFIED;
    kb_mode_id member = *id;

    for (member.member = 1; member.member <= size; member.member++)
    {
        kb_sighting mode;

        if (kb_finder_guess(&mode, finder, &member, a) == KB_OK &&
            (status != KB_OK || cabs(mode.omega - omega) < cabs(res->omega - omega)))
        {
            *res = mode;
            *id = member;
            status = KB_OK;
        }
    }
    return status;
}

/* One search, for a mode with Re ω >= 0. */
typedef struct
{
    kb_finder *finder;
    const fmpq *a;
    kb_sighting seen;
    double radius;
    kb_mode_id known;
    unsigned fixed;
    slong guesses;
} search;

static int
guess(kb_sighting *res, search *x, kb_mode_id *id)
{
    x->guesses += 1 + id->n;
    id->member = 0;
    return kb_finder_nearest(res, x->finder, id, x->a, x->seen.omega) == KB_OK;
}

/* Tries the overtone id->n, and notes its frequency. */
static int
overtone_matches(kb_mode_id *id, double complex *omega, search *x)
{
    kb_sighting mode;

    if (!guess(&mode, x, id))
        return 0;
    *omega = mode.omega;
    return cabs(mode.omega - x->seen.omega) <= x->radius;
}

/* Damping grows about as n + 1/2, which says where to start. Near extremal spin some overtones
   break that order, so the search then fans out, the further the surer the harmonic is. */
static int
find_overtone(kb_mode_id *id, search *x, slong attempts)
{
    double complex omega = 0;
    slong centre = 0;

    if (x->fixed & KB_ROLE(N))
        return overtone_matches(id, &omega, x);
    for (int step = 0; step < 3; step++)
    {
        id->n = centre;
        if (overtone_matches(id, &omega, x))
            return 1;
        if (cimag(omega) < 0)
            centre = lround(
                fmin(MAX_N, fmax(0, (centre + 0.5) * cimag(x->seen.omega) / cimag(omega) - 0.5)));
        if (centre == id->n)
            break;
    }
    for (slong step = 0; step < attempts; step++)
    {
        id->n = centre + (step % 2 ? -(step + 1) / 2 : step / 2);
        if (id->n >= 0 && overtone_matches(id, &omega, x))
            return 1;
    }
    /* The damped modes, which stay behind as the others approach the real axis. */
    for (id->n = 1; id->n < FLINT_MIN(attempts, centre - attempts / 2); id->n++)
        if (overtone_matches(id, &omega, x))
            return 1;
    return 0;
}

/* How far the spheroidal eigenvalue at this ω is from the A that was seen. */
static double
misfit_in_A(search *x, const kb_mode_id *id)
{
    double complex c = fmpq_get_d(x->a) * x->seen.omega;
    double spherical = id->l * (id->l + 1) - id->s * (id->s + 1), misfit = INFINITY;
    double allowed = 50 * x->radius * fmax(1, cabs(x->seen.A) / 10);
    acb_t A, z;

    /* The perturbation has at most this norm. */
    if (cabs(x->seen.A - spherical) > cabs(c) * (cabs(c) + 2 * labs(id->s)) + allowed)
        return INFINITY;
    acb_init(A);
    acb_init(z);
    kb_rough_get_acb(z, c);
    if (kb_spheroidal_guess(A, id->s, id->l, id->m, z))
        misfit = cabs(kb_rough_number(A) - x->seen.A);
    acb_clear(A);
    acb_clear(z);
    return misfit <= allowed ? misfit : INFINITY;
}

/* Re ω changes slowly with n, and in most cases falls. */
static double
misfit_in_omega(search *x, kb_mode_id id)
{
    double real = creal(x->seen.omega), damping = -cimag(x->seen.omega);
    kb_sighting fundamental;

    id.n = 0;
    if (id.l > MAX_L_WITHOUT_A || real > 0.55 * (id.l + 0.5) || real + damping < 0.12 * id.l ||
        !guess(&fundamental, x, &id))
        return INFINITY;
    return fabs(creal(fundamental.omega) - real - fmin(0.15, damping * damping / (id.l + 1) / 2)) +
           0.005 * id.l + (id.s == x->known.s ? 0 : 0.02);
}

static int
compare_candidates(const void *first, const void *second)
{
    const candidate *x = first, *y = second;

    if (fabs(x->misfit - y->misfit) > 0)
        return x->misfit < y->misfit ? -1 : 1;
    return x->rank < y->rank ? -1 : 1;
}

static int
is_allowed(const search *x, const kb_mode_id *id)
{
    /* ω does not depend on the sign of s, nor at a = 0 on m. */
    slong m = labs(x->known.m) <= id->l ? x->known.m : 0;

    return (x->fixed & KB_ROLE(S)
                ? id->s == x->known.s
                : x->seen.has_A || id->s == x->known.s || (id->s <= 0 && id->s != -x->known.s)) &&
           (!(x->fixed & KB_ROLE(L)) || id->l == x->known.l) &&
           (x->fixed & KB_ROLE(M) ? id->m == x->known.m : !fmpq_is_zero(x->a) || id->m == m);
}

static slong
list_harmonics(candidate *list, search *x)
{
    kb_mode_id id = {.n = x->known.n};
    slong count = 0;

    for (id.s = -KB_MAX_SPIN_WEIGHT; id.s <= KB_MAX_SPIN_WEIGHT; id.s++)
        for (id.l = labs(id.s); id.l <= MAX_L_WITH_A; id.l++)
            for (id.m = id.l; id.m >= -id.l; id.m--)
                if (is_allowed(x, &id))
                {
                    double misfit = x->seen.has_A ? misfit_in_A(x, &id) : misfit_in_omega(x, id);

                    list[count] = (candidate){id, misfit, count};
                    count += isfinite(misfit) != 0;
                }
    qsort(list, count, sizeof(candidate), compare_candidates);
    return count;
}

static int
find_mode(kb_mode_id *id, search *x)
{
    const unsigned harmonic = KB_ROLE(S) | KB_ROLE(L) | KB_ROLE(M);
    candidate *list;
    slong count;
    int found = 0;

    *id = x->known;
    if ((x->fixed & harmonic) == harmonic)
        return find_overtone(id, x, OVERTONES_TRIED);
    list = flint_malloc(MAX_HARMONICS * sizeof(candidate));
    count = list_harmonics(list, x);
    for (slong i = 0; i < FLINT_MIN(count, HARMONICS_TRIED) && !found; i++)
    {
        *id = list[i].id;
        found = find_overtone(id, x, x->seen.has_A && i == 0 ? OVERTONES_TRIED : 3);
    }
    flint_free(list);
    return found;
}

int
kb_finder_identify(kb_mode_id *id, kb_finder *finder, unsigned fixed, const fmpq_t a,
                   kb_sighting seen, double radius)
{
    int mirror = creal(seen.omega) < 0;
    search x = {finder, a, mirror ? kb_sighting_mirrored(seen) : seen, radius, *id, fixed, 0};
    kb_mode_id found;

    /* No mode within reach grows, or is this large. */
    if (!(cimag(seen.omega) < 0 && cabs(seen.omega) < MAX_L_WITH_A + MAX_N))
        return 0;
    x.known.m = mirror ? -id->m : id->m;
    x.known.mirror = 0;
    if (!find_mode(&found, &x))
    {
        finder->effort += x.guesses + 1;
        return 0;
    }
    *id = found;
    id->m = mirror ? -found.m : found.m;
    id->mirror = mirror;
    return 1;
}
