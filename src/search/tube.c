#include "search/tube.h"

#include <math.h>

#include "search/system.h"

#define FIRST_BITS 48
#define FIRST_REACH 3
#define MAX_REACH 200
#define NEWTON_STEPS 12

/* Series are computed on a disc smaller by 2^-SHRINK, where even short models are finite. */
#define SHRINK 200

/* The error that a tube aims at is this far below its radius of uniqueness. */
#define SPARE_BITS 5

typedef struct
{
    kb_tube *tube;
    const kb_pencil *pencil;
    kb_survey radial, angular;
    kb_tube_hints hints;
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
    const kb_tube *tube = f->tube;
    double complex A = kb_rough_number(guess + tube->dim - 1), omega = kb_rough_number(guess);
    double a, delta;
    kb_rough rough;

    kb_rough_spin(&a, &delta, tube->dim == 2 ? tube->centre->re : pencil->a);
    if (tube->dim == 1)
        omega = kb_exact_get_rough(tube->centre);
    if (!isfinite(kb_rough_size(omega) + kb_rough_size(A)))
        return 0;
    kb_rough_angular(&rough, pencil->s, pencil->m, a * omega, A);
    if (!kb_survey_set(&f->angular, &rough))
        return 0;
    if (tube->dim == 1)
        return 1;
    kb_rough_teukolsky(&rough, pencil->s, pencil->m, a, delta, omega, A, 0);
    return creal(rough.Y[0]) > 0 && kb_survey_set(&f->radial, &rough);
}

static int
plan(fit *f, slong bits)
{
    kb_mode_plan *p = &f->hints.plan;
    slong prec = bits + 48;

    if (!kb_survey_plan(&p->angular, &f->angular, bits + 8) ||
        (f->tube->dim == 2 && !kb_survey_plan(&p->radial, &f->radial, bits)))
        return 0;
    p->radial.depth += p->radial.depth / 4;
    prec += -prec & (FLINT_BITS - 1);
    f->tube->prec = p->radial.prec = p->angular.prec = prec;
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
    slong dim = f->tube->dim, len = F->len;
    kb_model_ptr x = kb_model_vec_init(dim + 1, len), parameter = x + dim;
    int finite;
    acb_t h;

    acb_init(h);
    acb_one(h);
    acb_mul_2exp_si(h, h, -distance);
    kb_tube_parameter(parameter, f->tube, SHRINK);
    for (slong i = 0; i < dim; i++)
    {
        _acb_vec_set(x[i].terms, f->tube->x[i].terms, len);
        if (unknown < 0)
            acb_get_mag(&x[i].error, h);
        if (unknown == i)
            acb_add(x[i].terms, x[i].terms, h, ARF_PREC_EXACT);
    }
    finite = kb_pencil_evaluate(F, f->pencil, parameter, x, &f->hints.plan);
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
    slong dim = f->tube->dim, prec = f->tube->prec;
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
    resize(&f->hints.inverse, dim * dim, len);
    invert(f->hints.inverse, columns, dim, prec);
    resize(&f->hints.inverse, dim * dim, F->len);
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
    slong dim = f->tube->dim, prec = f->tube->prec;
    kb_model_ptr F = kb_model_vec_init(2 * dim, len), step = F + dim;
    double bits = INFINITY;

    resize(&f->tube->x, dim, len);
    resize(&f->hints.inverse, dim * dim, len);
    if (evaluate(F, f, dim, 0) && (known == 0 || set_inverse(f, F, known)))
    {
        kb_model_apply(step, f->hints.inverse, F, dim, prec);
        for (slong i = 0; i < dim; i++)
            kb_model_sub(f->tube->x + i, f->tube->x + i, step + i, prec);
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
    slong dim = f->tube->dim, reach = FIRST_REACH, bits = 0;
    kb_model_ptr F = kb_model_vec_init(2 * dim, 1), G = F + dim;

    while (reach < MAX_REACH && !evaluate(F, f, -1, reach))
        reach += 2 + reach / 8;
    f->hints.reach = reach += 2;
    if (evaluate(F, f, -1, reach))
    {
        kb_model_apply(G, f->hints.inverse, F, dim, f->tube->prec);
        bits = 2 * reach + 8 + (slong) fmin(MAX_REACH, fmax(-reach, largest_bits(G, dim, 1)));
    }
    kb_model_vec_clear(F, 2 * dim);
    return bits;
}

/* Enough terms to gain the bits on a disc of the usual size, or fewer on a tiny one. */
static slong
choose_length(const kb_tube *tube, slong needed, slong bits)
{
    double gain = fmax(1, -log2(tube->radius) - needed / 2.0);

    return FLINT_MIN(6 + FLINT_MAX(needed, FLINT_MIN(bits - SPARE_BITS, 64)) / 4,
                     3 + (slong) (bits / gain));
}

static int
find_series(fit *f, slong len)
{
    slong known = (len + 1) / 2;

    return len == 1 || (find_series(f, known) && newton_step(f, known, len) < 0);
}

static double
error_bits(const kb_tube *tube)
{
    return fmax(kb_mag_bits(&tube->x[0].error), kb_mag_bits(&tube->x[tube->dim - 1].error));
}

static int
fit_and_prove(fit *f, double *growth, slong bits)
{
    kb_tube *tube = f->tube;
    slong asked = bits, needed, len;
    double spare;

    if (!plan(f, FIRST_BITS) || !find_centre(f, FIRST_BITS / 3) || (needed = choose_reach(f)) == 0)
        return 0;
    bits = FLINT_MAX(bits, needed + SPARE_BITS);
    len = choose_length(tube, needed, bits);
    if (!plan(f, bits + 12) || (bits > FIRST_BITS && !find_centre(f, bits / 2)) ||
        !find_series(f, len))
        return 0;
    stretch(tube->x, tube->dim, SHRINK);
    stretch(f->hints.inverse, tube->dim * tube->dim, SHRINK);
    if (!kb_tube_prove(tube, f->pencil, &f->hints))
        return 0;
    spare = fmin(-asked, kb_mag_bits(tube->unique) - SPARE_BITS) - error_bits(tube);
    *growth = fmin(2, exp2(spare / (len + 3)));

    /* A tube that is nearly as thick as its radius of uniqueness could not meet the next. */
    return spare >= 2 - SPARE_BITS;
}

int
kb_tube_fit(kb_tube *tube, double *growth, const kb_pencil *pencil, acb_srcptr guess, slong bits)
{
    fit f = {.tube = tube, .pencil = pencil};
    slong dim = tube->dim;
    int proved;

    f.hints.inverse = kb_model_vec_init(dim * dim, 1);
    for (slong i = 0; i < dim; i++)
        acb_get_mid(tube->x[i].terms, guess + i);
    proved = survey(&f, guess) && fit_and_prove(&f, growth, bits);
    kb_model_vec_clear(f.hints.inverse, dim * dim);
    return proved;
}

int
kb_tube_extend(kb_tube *tube, double *growth, const kb_pencil *pencil, const kb_tube *known,
               const kb_exact_t joint, slong bits)
{
    acb_ptr guess = _acb_vec_init(tube->dim);
    double unused;
    int proved;

    kb_tube_extrapolate(guess, known, tube->centre);
    proved = kb_tube_fit(tube, growth ? growth : &unused, pencil, guess, bits) &&
             kb_tubes_meet(known, tube, joint);
    _acb_vec_clear(guess, tube->dim);
    return proved;
}

void
kb_tube_extrapolate(acb_ptr x, const kb_tube *tube, const kb_exact_t point)
{
    acb_t t;

    acb_init(t);
    kb_exact_get_acb(t, point, tube->prec);
    kb_tube_locate(t, tube, t);
    for (slong i = 0; i < tube->dim; i++)
        kb_model_evaluate(x + i, tube->x + i, t, tube->prec);
    acb_clear(t);
}

/* The coefficients of √(t* - t) have the ratios c_(n-1)/c_n = t* n/(n - 3/2). */
double
kb_tube_branch_point(double complex *res, const kb_tube *tube)
{
    kb_model_srcptr x = tube->x + tube->dim - 1;
    double complex guess[3];

    if (x->len < 8)
        return INFINITY;
    for (slong i = 0, n = x->len - 1; i < 3; i++, n--)
        guess[i] = tube->radius * (n - 1.5) / n * kb_rough_number(x->terms + n - 1) /
                   kb_rough_number(x->terms + n);
    *res = kb_exact_get_rough(tube->centre) + guess[0];
    return x->len * (cabs(guess[0] - guess[1]) + cabs(guess[1] - guess[2]));
}
