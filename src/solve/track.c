/* From a label to a path in spin, and from there to a proof. */
#include "solve/mode.h"

#include "search/course.h"
#include "search/system.h"
#include "solve/special.h"
#include "solve/wronskian.h"

/* Nearer to the imaginary axis than this, Newton's method on the fraction may cross it. */
#define NEAR_AXIS 1e-9

/* Courses have s <= 0, a >= 0 and Re ω > 0; the symmetries give the rest. There is one for each
   sign of the spin. */
struct kb_track
{
    kb_mode_id id;
    kb_course courses[2];
};

kb_track *
kb_track_new(const kb_mode_id *id)
{
    kb_track *track = flint_calloc(1, sizeof(kb_track));

    track->id = *id;
    for (int retrograde = 0; retrograde < 2; retrograde++)
    {
        kb_mode_id plain = *id;

        plain.s = -FLINT_ABS(id->s);
        plain.m = !retrograde == !id->mirror ? id->m : -id->m;
        plain.mirror = 0;
        kb_course_init(track->courses + retrograde, &plain);
    }
    return track;
}

void
kb_track_free(kb_track *track)
{
    if (track == NULL)
        return;
    kb_course_clear(track->courses);
    kb_course_clear(track->courses + 1);
    flint_free(track);
}

/* For a guess that may lie on either side of the axis: fails if its zero is across, and improves
   it otherwise. */
static kb_status
settle_side(kb_point *p, kb_course *course, const fmpq_t a, kb_context *ctx)
{
    kb_wronskian_equations equations = {course->id.s, course->id.m, NULL, KB_SHEET_RIGHT};
    acb_ptr root = _acb_vec_init(2);
    kb_status status;
    fmpq_t size;

    fmpq_init(size);
    fmpq_abs(size, a);
    equations.a = size;
    kb_rough_get_acb(root, p->omega);
    kb_rough_get_acb(root + 1, p->A);
    status = kb_wronskian_zero(root, NULL, &equations, root, 30, 64, ctx);
    if (status == KB_OK && arb_is_negative(acb_realref(root)))
        status = kb_course_absent(course, p->a, ctx);
    if (status == KB_OK && arb_is_positive(acb_realref(root)))
        p->omega = kb_rough_number(root);
    _acb_vec_clear(root, 2);
    fmpq_clear(size);
    return status;
}

static kb_status
find_guess(acb_t omega, acb_t A, kb_track *track, const fmpq_t a, kb_context *ctx)
{
    kb_course *course = track->courses + (fmpq_sgn(a) < 0);
    const kb_mode_id *id = &track->id;
    kb_status status;
    double error = 0;
    kb_point p;

    kb_rough_spin(&p.a, &p.delta, a);
    p.a = fmpq_sgn(a) < 0 ? -p.a : p.a;
    status = kb_course_guess(&p, &error, course, ctx);
    if (status == KB_OK && kb_side_of_axis(&p, error) == 0)
        status = settle_side(&p, course, a, ctx);
    if (status != KB_OK)
        return status;
    p.A -= id->s + FLINT_ABS(id->s);
    kb_rough_get_acb(omega, id->mirror ? -conj(p.omega) : p.omega);
    kb_rough_get_acb(A, id->mirror ? conj(p.A) : p.A);
    mag_set_d(arb_radref(acb_realref(omega)), error + 0x1p-50);
    return KB_OK;
}

kb_status
kb_track_guess(acb_t omega, acb_t A, kb_track *track, const fmpq_t a, kb_context *ctx)
{
    if (kb_check_mode_id(&track->id, ctx) != KB_OK || kb_check_spin(a, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (!kb_is_special(&track->id, a))
        return find_guess(omega, A, track, a, ctx);
    kb_special_frequency(omega, A, track->id.s, track->id.l);
    return KB_OK;
}

/* The label carries over only if the proof stays with the guess. Overwrites omega. */
static kb_status
prove_guess(kb_mode_t res, const kb_mode_id *id, const fmpq_t a, acb_t omega, const acb_t A,
            slong digits, kb_method method, kb_context *ctx)
{
    double re = creal(kb_rough_number(omega));
    kb_status status;

    if (method == KB_METHOD_AUTO && -NEAR_AXIS < re && re < NEAR_AXIS)
        method = KB_METHOD_WRONSKIAN;
    status = kb_mode_refine(res, id->s, id->m, a, omega, A, digits, method, ctx);
    if (status != KB_OK)
        return status;
    mag_set_ui_2exp_si(arb_radref(acb_realref(omega)), 1, -20);
    mag_set_ui_2exp_si(arb_radref(acb_imagref(omega)), 1, -20);
    if (!acb_overlaps(omega, res->omega) || re * creal(kb_rough_number(res->omega)) < 0)
        return kb_fail(ctx, KB_UNCERTIFIED, "the proved mode is not the one that was tracked");
    res->label = KB_LABEL_TRACKED;
    return KB_OK;
}

kb_status
kb_track_mode(kb_mode_t res, kb_track *track, const fmpq_t a, slong digits, kb_method method,
              kb_context *ctx)
{
    const kb_mode_id *id = &track->id;
    kb_special facts;
    kb_status status;
    acb_t omega, A;

    acb_init(omega);
    acb_init(A);
    status = kb_track_guess(omega, A, track, a, ctx);
    if (status == KB_OK && kb_is_special(id, a) && method == KB_METHOD_LEAVER)
        status =
            kb_fail(ctx, KB_UNCERTIFIED,
                    "this is the algebraically special frequency, on the imaginary axis, where "
                    "Leaver's fraction does not converge; the other methods give it exactly");
    else if (status == KB_OK && kb_is_special(id, a))
        status = kb_special_mode(res, &facts, id->s, id->l, ctx);
    else if (status == KB_OK)
        status = prove_guess(res, id, a, omega, A, digits, method, ctx);
    acb_clear(omega);
    acb_clear(A);
    return status;
}

kb_status
kb_mode(kb_mode_t res, const kb_mode_id *id, const fmpq_t a, slong digits, kb_method method,
        kb_context *ctx)
{
    kb_track *track = kb_track_new(id);
    kb_status status = kb_track_mode(res, track, a, digits, method, ctx);

    kb_track_free(track);
    return status;
}
