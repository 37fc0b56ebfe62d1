/* The TRUSTED contracts of exact rational numbers, and of the comparisons that they enter. */
#ifndef KB_BALL_RATIONAL_H
#define KB_BALL_RATIONAL_H

#include "core/ball/arb.h"

typedef struct
{
    double value;
} fmpq, fmpq_t[1];

#define RATIONAL(q) ((real) (q)[0].value)

/*@ requires \valid(q);
    assigns q->value; */
void fmpq_init(fmpq_t q);

/*@ requires \valid(q);
    assigns q->value; */
void fmpq_clear(fmpq_t q);

/*@ requires \valid_read(q);
    assigns \nothing;
    ensures \result != 0 ==> RATIONAL(q) == 0; */
int fmpq_is_zero(const fmpq_t q);

#define INTEGER(q) (RATIONAL(q) == \floor(RATIONAL(q)))
#define fmpq_denref(q) (q)

/* Only ever applied to a denominator. */
/*@ requires \valid_read(q);
    assigns \nothing;
    ensures \result != 0 ==> INTEGER(q); */
int fmpz_is_one(const fmpq_t q);

/*@ requires \valid(z) && \valid_read(q) && prec >= 2;
    assigns z->handle;
    ensures VAL(z) == of_real(RATIONAL(q)); */
void acb_set_fmpq(acb_t z, const fmpq_t q, slong prec);

/*@ requires \valid(x) && \valid_read(q) && prec >= 2;
    assigns x->point;
    ensures REAL(x) == \old(RATIONAL(q)); */
void arb_set_fmpq(arb_t x, const fmpq_t q, slong prec);

/*@ requires \valid(x) && \valid_read(z) && prec >= 2;
    assigns x->point;
    ensures REAL(x) == ABS(VAL(z)); */
void acb_abs(arb_t x, const acb_t z, slong prec);

/*@ requires \valid_read(x) && \valid_read(y);
    assigns \nothing;
    ensures \result != 0 ==> REAL(x) <= REAL(y); */
int arb_le(const arb_t x, const arb_t y);

/*@ requires \valid_read(x) && \valid_read(y);
    assigns \nothing;
    ensures \result != 0 ==> REAL(x) > REAL(y); */
int arb_gt(const arb_t x, const arb_t y);

#endif
