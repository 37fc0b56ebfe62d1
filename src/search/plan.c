#include "search/plan.h"

#include <math.h>

#define LOG2_E 1.4426950408889634
#define TWO_PI 6.283185307179586

/* A step of the fraction costs as much as this many products in the tail's series. */
#define STEP_COST 9.0

static void
set_envelope(double *bits, const double complex *Y)
{
    double own[KB_ROUGH_ORDER];

    for (int j = 0; j < KB_ROUGH_ORDER; j++)
        bits[j] = own[j] = log2(kb_rough_size(Y[j]) + 1e-300);
    for (int j = 1; j + 1 < KB_ROUGH_ORDER; j++)
        bits[j] = fmax(own[j], (own[j - 1] + own[j + 1]) / 2);
}

/* log2 |Y_j|. Past the computed terms it grows geometrically, or like the factorials that the
   other solution and the step from k to k - 1 bring in, whichever is faster. */
static double
term_bits(const kb_survey *survey, slong j)
{
    const int last = KB_ROUGH_ORDER - 2, span = 8;
    const double *bits = survey->term_bits;
    double u = cabs(survey->rough.Y[0]), beyond = (double) (j - last);
    double factorial = LOG2_E * (j * log(j) - j - last * log(last) + last);

    if (j <= last)
        return bits[j];
    return fmax(bits[last], (bits[last - 1] + bits[last + 1]) / 2) +
           fmax(
               beyond * (bits[last] - bits[last - span]) / span,
               fmax(factorial - beyond * log2(4 * u), (factorial - beyond * log2(2 * TWO_PI)) / 2));
}

/* Whether the hypotheses of the radial tail lemma look safe at this depth. */
static int
radial_tail_holds(const kb_survey *survey, double depth)
{
    const kb_rough *f = &survey->rough;
    double t = 1 / sqrt(depth), power = t, term = 0;
    double eta = (cabs(f->g[1]) + cabs(f->g[2]) / depth) / depth + t * cabs(f->Y[0]);

    for (int j = 1; j <= 8; j++)
    {
        power *= t;
        term = kb_rough_size(f->Y[j]) * power;
        eta += term;
    }
    return eta < 0.7 && term < 2e-3;
}

static int
angular_tail_holds(const kb_survey *survey, double depth)
{
    const kb_rough *f = &survey->rough;
    double margin = 1 + (fmin(creal(f->beta[1]), 0) + fmin(creal(f->beta[0]), 0) / depth) / depth;
    double size = cabs(f->gamma[3]) + (cabs(f->gamma[2]) + cabs(f->gamma[1]) / depth) / depth;

    return margin > 0.3 && 4.5 * size * (depth + 1) <= margin * margin * depth * depth;
}

static slong
deeper(slong depth)
{
    return depth + depth / 6 + 1;
}

int
kb_survey_set(kb_survey *survey, const kb_rough *rough)
{
    slong depth = rough->radial ? 12 : 4;

    survey->rough = *rough;
    if (rough->radial)
        set_envelope(survey->term_bits, rough->Y);
    while (!(rough->radial ? radial_tail_holds : angular_tail_holds)(survey, depth))
    {
        depth = deeper(depth);
        if (depth > KB_MAX_DEPTH)
            return 0;
    }
    /* The tail's series is asymptotic, so its late terms must not have grown back. */
    while (rough->radial && depth <= KB_MAX_DEPTH &&
           term_bits(survey, KB_ROUGH_ORDER) - KB_ROUGH_ORDER / 2.0 * log2(depth) > -10)
        depth = deeper(depth);
    if (depth > KB_MAX_DEPTH)
        return 0;
    survey->inversion = kb_rough_inversion(rough, depth);
    /* A peak close to the end may only be the flank of one beyond it. */
    for (int i = 0; i < 8 && 4 * survey->inversion > 3 * depth && 2 * depth <= KB_MAX_DEPTH; i++)
    {
        depth += depth / 2;
        survey->inversion = kb_rough_inversion(rough, depth);
    }
    survey->least_depth = depth;
    survey->damping = kb_rough_damping(rough, survey->inversion, depth);
    return isfinite(survey->damping);
}

/* log2 of the effect on F of a unit error in Y at this depth. */
static double
radial_reach(const kb_survey *survey, double depth)
{
    return survey->damping + 1.5 * log2(survey->least_depth) -
           4 * LOG2_E * creal(survey->rough.Y[0]) * (sqrt(depth) - sqrt(survey->least_depth));
}

/* log2 of the proved bound on Y with this many terms. */
static double
bound_bits(const kb_survey *survey, slong order, double log_depth)
{
    double complex u = survey->rough.Y[0];
    double first = term_bits(survey, order) - order * log_depth / 2;
    double second = term_bits(survey, order + 1) - (order + 1) * log_depth / 2;

    return fmax(first, second) + log2(16 * cabs(u) / fabs(creal(u)));
}

/* The fewest terms that bring the bound, which loses growth bits a term, below 2^target; or 0. */
static slong
least_order(const kb_survey *survey, double depth, double target, double growth)
{
    /* The lemma needs a bound well below its margin, whatever accuracy is wanted. */
    double ceiling = log2(fabs(creal(survey->rough.Y[0]))) - 2, log_depth = log2(depth);
    double last = INFINITY;

    for (slong order = 4; order <= KB_MAX_TAIL_ORDER; order += 1 + order / 12)
    {
        double bits = bound_bits(survey, order, log_depth);

        if (bits <= fmin(target - growth * order, ceiling))
            return order;
        if (order > KB_ROUGH_ORDER && bits + growth * order > last)
            break;
        last = order > KB_ROUGH_ORDER ? bits + growth * order : INFINITY;
    }
    return 0;
}

static int
plan_radial(kb_plan *plan, const kb_survey *survey, slong bits, double growth)
{
    double best = INFINITY;

    for (slong depth = survey->least_depth; depth <= KB_MAX_DEPTH && STEP_COST * depth < best;
         depth = deeper(deeper(depth)))
    {
        slong order = least_order(survey, depth, -bits - radial_reach(survey, depth), growth);
        double cost = STEP_COST * depth + 0.75 * order * (order + 40);

        if (order > 0 && cost < best)
        {
            best = cost;
            plan->depth = depth;
            plan->order = order;
        }
    }
    /* Rounding acts on terms of size k², wherever the eigenvector is not small. */
    plan->prec = bits + 8 + (slong) (2 * log2(survey->least_depth + cabs(survey->rough.g[1])));
    return isfinite(best);
}

static slong
angular_depth(const kb_survey *survey, slong bits)
{
    const kb_rough *f = &survey->rough;
    double k = survey->least_depth, reach = survey->damping;

    for (;; k++)
    {
        double complex beta = (k + f->beta[1]) * k + f->beta[0];
        double gamma = cabs((f->gamma[3] * k + f->gamma[2]) * k + f->gamma[1]) * k;

        if (!(reach + log2(8 * (gamma / k / k + 1)) > -bits))
            return (slong) k + 1;
        reach += log2(gamma) - 2 * log2(cabs(beta));
    }
}

/* Arb gives the rest of a word for free. */
static slong
whole_words(slong prec)
{
    return prec + (-prec & (FLINT_BITS - 1));
}

int
kb_survey_plan(kb_plan *plan, const kb_survey *survey, slong bits)
{
    *plan = (kb_plan){.inversion = survey->inversion};
    if (survey->rough.radial && !plan_radial(plan, survey, bits, 0))
        return 0;
    if (!survey->rough.radial)
    {
        plan->depth = angular_depth(survey, bits);
        plan->prec = bits + 6 + (slong) log2(1 + cabs(survey->rough.beta[0]));
    }
    plan->prec = whole_words(plan->prec);
    return 1;
}

/* Over a box, each term of the series is about a bit wider than the last, relative to its size.
   Cauchy's estimate is best with the margin at which the last term's width matches its size. */
int
kb_survey_plan_jet(kb_plan *plan, mag_t margin, const kb_survey *survey, slong bits, double room)
{
    slong narrowing = (slong) ceil(-log2(fmin(room, 0x1p-6) + 1e-300));

    *plan = (kb_plan){.inversion = survey->inversion};
    if (!plan_radial(plan, survey, bits + narrowing, 1))
        return 0;
    mag_set_ui_2exp_si(margin, 1, -narrowing - plan->order);
    plan->prec = whole_words(FLINT_MAX(plan->prec, 2 * plan->order + narrowing));
    return 1;
}

slong
kb_survey_rough_depth(const kb_survey *survey, slong bits)
{
    slong depth = survey->least_depth;
    double term;

    if (!survey->rough.radial)
        return angular_depth(survey, bits);
    term = term_bits(survey, KB_ROUGH_ORDER);
    while (depth < 30 * survey->least_depth &&
           radial_reach(survey, depth) + term - KB_ROUGH_ORDER / 2.0 * log2(depth) > -bits)
        depth = deeper(depth);
    return FLINT_MIN(depth, KB_MAX_DEPTH);
}
