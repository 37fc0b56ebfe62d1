#include "search/tube.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "core/census/slope.h"
#include "core/kerr/label.h"
#include "core/leaver/tail.h"
#include "search/system.h"

#define OVERHANG 1.0625
#define LEAST_RADIUS 1e-70

#define DEPTH_TRIES 8
#define FIRST_BITS 48
#define FIRST_REACH 3
#define MAX_REACH 200
#define NEWTON_STEPS 12

/* Series are computed on a disc smaller by 2^-SHRINK, where even short models are finite. */
#define SHRINK 200

/* The error that a tube aims at is this far below its radius of uniqueness. */
#define SPARE_BITS 5

/* A tube can meet the next only if 1 + √2 times its error is below that radius. */
#define LEAST_SPARE_BITS 1.5

#define NEAR 1e-5
#define GUARD_BITS 8

/* Below this diameter a failure is put down to a branch point. */
#define SMALLEST_PATCH 0x1p-20
#define CLEAR_SIGHT 1e-3

typedef struct
{
    kb_tube_witness *witness;
    const kb_pencil *pencil;
    kb_survey radial, angular;
    kb_model_ptr x, inverse;
    slong dim, prec;
} fit;

double
kb_mag_bits(const mag_t x)
{
    if (mag_is_special(x))
        return mag_is_zero(x) ? -INFINITY : INFINITY;
    return log2((double) MAG_MAN(x)) - MAG_BITS + fmpz_get_d(MAG_EXPREF(x));
}

static int
survey(fit *f, acb_srcptr guess)
{
    const kb_pencil *pencil = f->pencil;
    double complex A = kb_rough_number(guess + f->dim - 1), omega = kb_rough_number(guess);
    double a, delta;
    kb_rough rough;

    kb_rough_spin(&a, &delta, f->dim == 2 ? f->witness->centre->re : pencil->a);
    if (f->dim == 1)
        omega = kb_exact_get_rough(f->witness->centre);
    if (!isfinite(kb_rough_size(omega) + kb_rough_size(A)))
        return 0;
    kb_rough_angular(&rough, pencil->s, pencil->m, a * omega, A);
    if (!kb_survey_set(&f->angular, &rough))
        return 0;
    if (f->dim == 1)
        return 1;
    kb_rough_teukolsky(&rough, pencil->s, pencil->m, a, delta, omega, A, 0);
    return creal(rough.Y[0]) > 0 && kb_survey_set(&f->radial, &rough);
}

/* Deepens the angular fraction until its tail has a bound all over the disc, for unknowns within
   2^-reach of their polynomials. */
static void
deepen(fit *f, slong reach)
{
    kb_model_ptr recurrence = kb_model_vec_init(KB_RECURRENCE + 3, f->x->len);
    kb_model_ptr c = recurrence + KB_RECURRENCE, factor = c + 1, A = c + 2;
    acb_ptr ranges = _acb_vec_init(KB_RECURRENCE);
    slong *depth = &f->witness->plan.angular.depth;
    mag_t bound;

    mag_init(bound);
    kb_model_set(A, f->x + f->dim - 1);
    kb_model_set(factor, f->x);
    mag_set_ui_2exp_si(&A->error, 1, -reach);
    mag_set(&factor->error, &A->error);
    if (f->dim == 1)
        kb_model_set_fmpq(factor, f->pencil->a, f->prec);
    kb_model_set_disc(c, f->witness->centre, f->witness->radius, f->prec);
    kb_model_mul(c, c, factor, f->prec);
    kb_angular_recurrence_model(recurrence, f->pencil->s, f->pencil->m, c, A, f->prec);
    for (slong i = 0; i < KB_RECURRENCE; i++)
        kb_model_range(ranges + i, recurrence + i);
    for (slong i = 1; i < DEPTH_TRIES && !kb_angular_tail_bound(bound, ranges, *depth); i++)
        *depth += *depth / 4 + 1;
    kb_model_vec_clear(recurrence, KB_RECURRENCE + 3);
    _acb_vec_clear(ranges, KB_RECURRENCE);
    mag_clear(bound);
}

static int
plan(fit *f, slong bits)
{
    kb_mode_plan *p = &f->witness->plan;
    slong prec = bits + 48;

    if (!kb_survey_plan(&p->angular, &f->angular, bits + 8) ||
        (f->dim == 2 && !kb_survey_plan(&p->radial, &f->radial, bits)))
        return 0;
    p->radial.depth += p->radial.depth / 4;
    prec += -prec & (FLINT_BITS - 1);
    f->prec = p->radial.prec = p->angular.prec = prec;
    deepen(f, FIRST_REACH);
    return 1;
}

/* Replaces a vector of models by their polynomials, cut or padded to len. */
static void
resize(kb_model_ptr *models, slong count, slong len)
{
    kb_model_ptr res = kb_model_vec_init(count, len);

    for (slong i = 0; i < count; i++)
        _acb_vec_set(res[i].terms, (*models)[i].terms, FLINT_MIN(len, (*models)[i].len));
    kb_model_vec_clear(*models, count);
    *models = res;
}

/* Replaces t by 2^scale t, and forgets the errors. */
static void
stretch(kb_model_ptr f, slong count, slong scale)
{
    for (slong i = 0; i < count; i++)
    {
        for (slong j = 1; j < f[i].len; j++)
            acb_mul_2exp_si(f[i].terms + j, f[i].terms + j, j * scale);
        mag_zero(&f[i].error);
    }
}

/* The equations on the small disc, at the first F->len terms of x, moved by 2^-distance: in the
   unknown given, or if that is negative, in every direction at once. */
static int
evaluate(kb_model_ptr F, const fit *f, slong unknown, slong distance)
{
    slong dim = f->dim, len = F->len;
    kb_model_ptr x = kb_model_vec_init(dim + 1, len), parameter = x + dim;
    int finite;
    acb_t h;

    acb_init(h);
    acb_one(h);
    acb_mul_2exp_si(h, h, -distance);
    kb_model_set_disc(parameter, f->witness->centre, ldexp(f->witness->radius, -SHRINK), f->prec);
    for (slong i = 0; i < dim; i++)
    {
        _acb_vec_set(x[i].terms, f->x[i].terms, len);
        if (unknown < 0)
            acb_get_mag(&x[i].error, h);
        if (unknown == i)
            acb_add(x[i].terms, x[i].terms, h, ARF_PREC_EXACT);
    }
    finite = kb_pencil_evaluate(F, f->pencil, parameter, x, &f->witness->plan);
    kb_model_vec_clear(x, dim + 1);
    acb_clear(h);
    return finite;
}

static void
invert(kb_model_ptr inverse, kb_model_srcptr J, slong dim, slong prec)
{
    kb_model_ptr determinant = kb_model_vec_init(2, J->len), t = determinant + 1;

    kb_model_set(determinant, J);
    kb_model_set_si(inverse, 1);
    if (dim == 2)
    {
        kb_model_set(inverse + 0, J + 3);
        kb_model_neg(inverse + 1, J + 2);
        kb_model_neg(inverse + 2, J + 1);
        kb_model_set(inverse + 3, J + 0);
        kb_model_mul(determinant, J + 0, J + 3, prec);
        kb_model_mul(t, J + 1, J + 2, prec);
        kb_model_sub(determinant, determinant, t, prec);
    }
    for (slong i = 0; i < dim * dim; i++)
        kb_model_div(inverse + i, inverse + i, determinant, prec);
    kb_model_vec_clear(determinant, 2);
}

/* The first len terms of the inverse of the Jacobian, by difference quotients from F. */
static int
set_inverse(fit *f, kb_model_srcptr F, slong len)
{
    slong dim = f->dim, prec = f->prec;
    kb_model_ptr columns = kb_model_vec_init(dim * dim, len);
    int finite = 1;

    for (slong j = 0; j < dim && finite; j++)
        finite = evaluate(columns + j * dim, f, j, prec / 2);
    for (slong i = 0; i < dim * dim; i++)
    {
        acb_ptr terms = columns[i].terms;

        _acb_vec_sub(terms, terms, F[i % dim].terms, len, prec);
        _acb_vec_scalar_mul_2exp_si(terms, terms, len, prec / 2);
        for (slong j = 0; j < len; j++)
            acb_get_mid(terms + j, terms + j);
        mag_zero(&columns[i].error);
    }
    resize(&f->inverse, dim * dim, len);
    invert(f->inverse, columns, dim, prec);
    resize(&f->inverse, dim * dim, F->len);
    kb_model_vec_clear(columns, dim * dim);
    return finite;
}

/* log2 of the largest constant term of Y F, errors included or not. */
static double
largest_bits(kb_model_srcptr f, slong dim, int with_errors)
{
    double bits = -INFINITY;
    mag_t size;

    mag_init(size);
    for (slong i = 0; i < dim; i++)
    {
        acb_get_mag(size, f[i].terms);
        if (with_errors)
            mag_add(size, size, &f[i].error);
        bits = fmax(bits, kb_mag_bits(size));
    }
    mag_clear(size);
    return bits;
}

/* Newton's step for series, which takes x from known terms to len <= 2 known. If known is 0, the
   last inverse is used again. Returns log2 of the step at the centre, or infinity. */
static double
newton_step(fit *f, slong known, slong len)
{
    slong dim = f->dim, prec = f->prec;
    kb_model_ptr F = kb_model_vec_init(2 * dim, len), step = F + dim;
    double bits = INFINITY;

    resize(&f->x, dim, len);
    resize(&f->inverse, dim * dim, len);
    if (evaluate(F, f, dim, 0) && (known == 0 || set_inverse(f, F, known)))
    {
        kb_model_apply(step, f->inverse, F, dim, prec);
        for (slong i = 0; i < dim; i++)
            kb_model_sub(f->x + i, f->x + i, step + i, prec);
        bits = largest_bits(step, dim, 0);
    }
    kb_model_vec_clear(F, 2 * dim);
    return bits;
}

static int
find_centre(fit *f, slong bits)
{
    double step = 0;

    for (slong i = 0; i < NEWTON_STEPS && step > -bits; i++)
    {
        step = newton_step(f, 1, 1);
        if (step > 2)
            return 0;
    }
    return step <= -bits;
}

/* Sets the reach some way inside the radius at which balls about the centre fail. Returns the bits
   of the radius of uniqueness that this should give, or 0. */
static slong
choose_reach(fit *f)
{
    slong dim = f->dim, reach = FIRST_REACH, bits = 0;
    kb_model_ptr F = kb_model_vec_init(2 * dim, 1), G = F + dim;

    while (reach < MAX_REACH && !evaluate(F, f, -1, reach))
        reach += 2 + reach / 8;
    f->witness->reach = reach += 2;
    if (evaluate(F, f, -1, reach))
    {
        kb_model_apply(G, f->inverse, F, dim, f->prec);
        bits = 2 * reach + 8 + (slong) fmin(MAX_REACH, fmax(-reach, largest_bits(G, dim, 1)));
    }
    kb_model_vec_clear(F, 2 * dim);
    return bits;
}

/* Enough terms to gain the bits on a disc of the usual size, or fewer on a tiny one. */
static slong
choose_length(double radius, slong needed, slong bits)
{
    double gain = fmax(1, -log2(radius) - needed / 2.0);

    return FLINT_MIN(6 + FLINT_MAX(needed, FLINT_MIN(bits - SPARE_BITS, 64)) / 4,
                     3 + (slong) (bits / gain));
}

static int
find_series(fit *f, slong len)
{
    slong known = (len + 1) / 2;

    return len == 1 || (find_series(f, known) && newton_step(f, known, len) < 0);
}

static void
set_polynomials(acb_poly_struct *res, kb_model_srcptr f, slong count)
{
    for (slong i = 0; i < count; i++)
    {
        acb_poly_zero(res + i);
        for (slong j = f[i].len - 1; j >= 0; j--)
            acb_poly_set_coeff_acb(res + i, j, f[i].terms + j);
    }
}

static int
find_witness(fit *f, slong bits)
{
    kb_tube_witness *w = f->witness;
    slong dim = f->dim, needed;

    if (!plan(f, FIRST_BITS) || !find_centre(f, FIRST_BITS / 3) || (needed = choose_reach(f)) == 0)
        return 0;
    bits = FLINT_MAX(bits, needed + SPARE_BITS);
    w->terms = choose_length(w->radius, needed, bits);
    if (!plan(f, bits + 12) || (bits > FIRST_BITS && !find_centre(f, bits / 2)) ||
        !find_series(f, w->terms))
        return 0;
    stretch(f->x, dim, SHRINK);
    stretch(f->inverse, dim * dim, SHRINK);
    deepen(f, w->reach);
    set_polynomials(w->x, f->x, dim);
    set_polynomials(w->inverse, f->inverse, dim * dim);
    return 1;
}

int
kb_tube_fit(kb_tube_witness *res, const kb_pencil *pencil, const kb_exact_t from,
            const kb_exact_t to, acb_srcptr guess, slong bits)
{
    slong dim = kb_pencil_unknowns(pencil);
    fit f = {.witness = res, .pencil = pencil, .dim = dim};
    int found;

    kb_exact_middle(res->centre, from, to);
    res->radius = fmax(LEAST_RADIUS, OVERHANG * kb_exact_distance(res->centre, to));
    f.x = kb_model_vec_init(dim, 1);
    f.inverse = kb_model_vec_init(dim * dim, 1);
    for (slong i = 0; i < dim; i++)
        acb_get_mid(f.x[i].terms, guess + i);
    found = survey(&f, guess) && find_witness(&f, bits);
    kb_model_vec_clear(f.x, dim);
    kb_model_vec_clear(f.inverse, dim * dim);
    return found;
}

double
kb_tube_growth(const kb_tube *tube, slong bits)
{
    double error = fmax(kb_mag_bits(&tube->x[0].error), kb_mag_bits(&tube->x[tube->dim - 1].error));
    double spare = fmin(-bits, kb_mag_bits(tube->unique) - SPARE_BITS) - error;

    return spare >= LEAST_SPARE_BITS - SPARE_BITS ? fmin(2, exp2(spare / (tube->x->len + 3))) : 0;
}

void
kb_tube_extrapolate(acb_ptr x, const kb_tube *tube, const kb_exact_t point)
{
    acb_t t;

    acb_init(t);
    kb_tube_locate(t, tube, point);
    for (slong i = 0; i < tube->dim; i++)
        kb_tube_value(x + i, tube, i, t);
    acb_clear(t);
}

int
kb_tube_passes_near(const kb_tube *tube, const kb_exact_t point, acb_srcptr guess)
{
    acb_ptr x = _acb_vec_init(tube->dim);
    int near = 1;

    kb_tube_extrapolate(x, tube, point);
    for (slong i = 0; i < tube->dim; i++)
        near = near && cabs(kb_rough_number(x + i) - kb_rough_number(guess + i)) < NEAR;
    _acb_vec_clear(x, tube->dim);
    return near;
}

slong
kb_tube_digits(const kb_tube *tube)
{
    return 6 - (slong) (log10(2) * kb_mag_bits(tube->unique));
}

slong
kb_tube_plan_slope(slong *step, const kb_tube *tube, const kb_exact_t a, slong digits)
{
    slong bits = kb_digits_to_bits(digits) + GUARD_BITS;
    mag_t M, rho;

    mag_init(M);
    mag_init(rho);
    kb_tube_cauchy_data(M, rho, tube, a);
    *step = 2 + (slong) fmin(KB_MAX_WITNESS_BITS,
                             (bits + fmax(0, kb_mag_bits(M) - kb_mag_bits(rho))) / 2 -
                                 kb_mag_bits(rho));
    mag_clear(M);
    mag_clear(rho);
    return digits + 1 + (slong) (log10(2) * (*step + GUARD_BITS) + 2 * log10(KB_MAX_L));
}

/* The coefficients of √(t* - t) have the ratios c_(n-1)/c_n = t* n/(n - 3/2). Returns an estimate
   of the error, which is large or NaN if there is no sign of a branch point. */
static double
guess_branch_point(double complex *res, const kb_tube *tube)
{
    const kb_sealed_model *x = tube->x + tube->dim - 1;
    double complex guess[3];

    if (x->len < 8)
        return INFINITY;
    for (slong i = 0, n = x->len - 1; i < 3; i++, n--)
        guess[i] = tube->radius * (n - 1.5) / n * kb_rough_number(x->terms + n - 1) /
                   kb_rough_number(x->terms + n);
    *res = kb_exact_get_rough(tube->centre) + guess[0];
    return x->len * (cabs(guess[0] - guess[1]) + cabs(guess[1] - guess[2]));
}

/* The last patch's series may point clearly at one. That saves closing in on it. */
int
kb_sees_branch_point(double complex *omega, const kb_branch *branch)
{
    const kb_box *gap = &branch->gaps[branch->open - 1].box;
    double complex point = 0, low = kb_exact_get_rough(branch->box.low);
    double complex high = kb_exact_get_rough(branch->box.high);
    double error = branch->length == 0
                       ? INFINITY
                       : guess_branch_point(&point, &branch->patches[branch->length - 1].tube);
    int inside = error < CLEAR_SIGHT && fmin(creal(point - low), cimag(point - low)) > 4 * error &&
                 fmin(creal(high - point), cimag(high - point)) > 4 * error;

    *omega = inside ? point : kb_exact_get_rough(gap->low);
    return inside || kb_exact_distance(gap->low, gap->high) < SMALLEST_PATCH;
}
