/* Leaver's fractions in hardware doubles. Nothing here is proved: it finds guesses and plans. */
#ifndef KB_SEARCH_ROUGH_H
#define KB_SEARCH_ROUGH_H

#include <complex.h>

#include "core/leaver/tail_series.h"

/* glibc defines it for GCC alone. */
#ifndef CMPLX
#define CMPLX(re, im) __builtin_complex((double) (re), (double) (im))
#endif

/* Terms of the tail's series that doubles can use. */
#define KB_ROUGH_ORDER 24

typedef struct
{
    union
    {
        double complex recurrence[KB_RECURRENCE];
        struct
        {
            double complex beta[KB_BETA_LENGTH], gamma[KB_GAMMA_LENGTH];
        };
    };
    int radial;
    union
    {
        double complex series[KB_TAIL_Y + KB_ROUGH_ORDER]; /* as far as the radial tail reads it */
        struct
        {
            double complex g[KB_G_LENGTH], delta[KB_DELTA_LENGTH], Y[KB_ROUGH_ORDER];
        };
    };
} kb_rough;

double complex kb_rough_number(const acb_t z);
void kb_rough_get_acb(acb_t res, double complex z);

/* |re| + |im|: a cheap stand-in for the modulus. */
double kb_rough_size(double complex z);

/* The recurrence of any operator. */
void kb_rough_operator(kb_rough *res, acb_srcptr C, const acb_t A);

/* Teukolsky's, where delta = sqrt(1 - a²). If continued, the tail is continued analytically from
   Re ω > 0 across the negative imaginary axis; if not, it is that of the minimal solution. */
void kb_rough_teukolsky(kb_rough *res, slong s, slong m, double a, double delta,
                        double complex omega, double complex A, int continued);
void kb_rough_angular(kb_rough *res, slong s, slong m, double complex c, double complex A);

/* The formal series' value for w at this depth. */
double complex kb_rough_tail(const kb_rough *f, slong depth);

/* F, and if noise is not NULL, an estimate of its rounding error. */
double complex kb_rough_fraction(double *noise, const kb_rough *f, slong inversion, slong depth);

/* The inversion that keeps poles farthest from a zero near by: the peak of the eigenvector. */
slong kb_rough_inversion(const kb_rough *f, slong depth);

/* log2 |∂F/∂w_depth| */
double kb_rough_damping(const kb_rough *f, slong inversion, slong depth);

#endif
