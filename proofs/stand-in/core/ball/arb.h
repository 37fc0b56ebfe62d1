/* The TRUSTED contracts of Arb's real balls. REAL(x) is a real number that the ball contains.
   A ball with a NaN midpoint or an infinite radius contains them all. One with an infinite midpoint
   and a finite radius contains none, so nothing is claimed of it, and no function here makes one. */
#ifndef KB_BALL_ARB_H
#define KB_BALL_ARB_H

#include "core/ball/mag.h"

typedef struct
{
    double point;
} arb_struct, arb_t[1], *arb_ptr;
typedef const arb_struct *arb_srcptr;

#define REAL(x) ((real) (x)[0].point)

/* A view of one part, to be read before z next changes. */
/*@ requires \valid_read(z);
    assigns \result \from z;
    ensures \valid_read(\result) && REAL(\result) == real_part(VAL(z)); */
arb_srcptr acb_realref(const acb_t z);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result != 0 ==> REAL(x) > 0; */
int arb_is_positive(const arb_t x);

/*@ requires \valid_read(z);
    assigns \result \from z;
    ensures \valid_read(\result) && REAL(\result) == imaginary_part(VAL(z)); */
arb_srcptr acb_imagref(const acb_t z);

/*@ requires \valid(z);
    assigns z->point;
    ensures REAL(z) == 0; */
void arb_init(arb_t z);

/*@ requires \valid(z);
    assigns z->point; */
void arb_clear(arb_t z);

/*@ requires \valid(z);
    assigns z->point;
    ensures REAL(z) == 0; */
void arb_zero(arb_t z);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y) && prec >= 2;
    assigns z->point;
    ensures REAL(z) == \old(REAL(z) + REAL(x) * REAL(y)); */
void arb_addmul(arb_t z, const arb_t x, const arb_t y, slong prec);

/*@ requires \valid(z) && \valid_read(x) && prec >= 2;
    assigns z->point;
    ensures REAL(z) == \old(REAL(x) * REAL(x)); */
void arb_sqr(arb_t z, const arb_t x, slong prec);

/*@ requires \valid(z) && \valid_read(x) && prec >= 2;
    assigns z->point;
    ensures REAL(z) == \old(REAL(x)) * n; */
void arb_mul_si(arb_t z, const arb_t x, slong n, slong prec);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->point;
    ensures e == -1 ==> 2 * REAL(z) == \old(REAL(x)); */
void arb_mul_2exp_si(arb_t z, const arb_t x, slong e);

/*@ requires \valid(z) && n > 0 && prec >= 2;
    assigns z->point;
    ensures REAL(z) == 1 / \sqrt(n); */
void arb_rsqrt_ui(arb_t z, ulong n, slong prec);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y) && x == y && FINITE(x) && prec >= 2;
    assigns z->point;
    ensures REAL(z) == \old(MAG(x)); */
void arb_set_interval_mag(arb_t z, const mag_t x, const mag_t y, slong prec);

/* The wider ball contains the old point moved down by the error. */
/*@ requires \valid(z) && \valid_read(x);
    assigns z->point;
    ensures REAL(z) == \old(REAL(z) - MAG(x)); */
void arb_add_error_mag(arb_t z, const mag_t x);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->code;
    ensures FINITE(z) && (MAG(z) == 0 || MAG(z) <= \old(REAL(x))); */
void arb_get_mag_lower_nonnegative(mag_t z, const arb_t x);

/* A floating-point number. Like a bound, one that is not FINITE stands for the exact result. */
typedef struct
{
    double code;
} arf_struct, arf_t[1];

#define FLOAT(x) bound((x)[0].code)

/*@ requires \valid(z);
    assigns z->code; */
void arf_init(arf_t z);

/*@ requires \valid(z);
    assigns z->code; */
void arf_clear(arf_t z);

/*@ requires \valid(z) && \valid_read(x) && prec >= 2;
    assigns z->code;
    ensures FLOAT(z) <= \old(REAL(x)); */
void arb_get_lbound_arf(arf_t z, const arb_t x, slong prec);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result != 0 <==> FINITE(x); */
int arf_is_finite(const arf_t x);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result >= 0 && FINITE(x) ==> FLOAT(x) >= 0; */
int arf_sgn(const arf_t x);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->code;
    ensures MAG(z) >= \abs(\old(FLOAT(x))); */
void arf_get_mag(mag_t z, const arf_t x);

#endif
