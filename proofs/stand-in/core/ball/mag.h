/* The TRUSTED contracts of Arb's bounds. */
#ifndef KB_BALL_MAG_H
#define KB_BALL_MAG_H

#include "core/ball/logic.h"

typedef unsigned long ulong;

/*@ requires \valid(z);
    assigns z->code;
    ensures MAG(z) == 0; */
void mag_init(mag_t z);

/*@ requires \valid(z);
    assigns z->code; */
void mag_clear(mag_t z);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->code;
    ensures MAG(z) >= ABS(VAL(x)); */
void acb_get_mag(mag_t z, const acb_t x);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->code;
    ensures FINITE(z) && MAG(z) <= ABS(VAL(x)); */
void acb_get_mag_lower(mag_t z, const acb_t x);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y);
    assigns z->code;
    ensures MAG(z) >= \old(MAG(x) + MAG(y));
    ensures FINITE(z) ==> \old(FINITE(x) && FINITE(y)); */
void mag_add(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y);
    assigns z->code;
    ensures MAG(z) >= \old(MAG(x) * MAG(y));
    ensures \old(FINITE(x) && FINITE(y)) ==> FINITE(z); */
void mag_mul(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y);
    assigns z->code;
    ensures MAG(z) >= \old(MAG(z) + MAG(x) * MAG(y)); */
void mag_addmul(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y);
    assigns z->code;
    ensures FINITE(z) && \old(FINITE(y)) ==> \old(MAG(y)) > 0 && MAG(z) >= \old(MAG(x) / MAG(y)); */
void mag_div(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->code;
    ensures e == 1 ==> MAG(z) == 2 * \old(MAG(x));
    ensures e == -1 ==> 2 * MAG(z) == \old(MAG(x));
    ensures FINITE(z) <==> \old(FINITE(x)); */
void mag_mul_2exp_si(mag_t z, const mag_t x, slong e);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y);
    assigns z->code;
    ensures MAG(z) <= \old(MAG(x) * MAG(y));
    ensures \old(FINITE(x) && FINITE(y)) ==> FINITE(z); */
void mag_mul_lower(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y);
    assigns z->code;
    ensures MAG(z) == 0 || MAG(z) <= \old(MAG(x) - MAG(y));
    ensures \old(FINITE(x)) ==> FINITE(z);
    ensures \old(FINITE(x)) && MAG(z) != 0 ==> \old(FINITE(y)); */
void mag_sub_lower(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result != 0 <==> FINITE(x) && MAG(x) == 0; */
int mag_is_zero(const mag_t x);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result != 0 <==> FINITE(x); */
int mag_is_finite(const mag_t x);

/*@ requires \valid_read(x) && \valid_read(y);
    assigns \nothing;
    ensures \result < 0 && FINITE(y) ==> FINITE(x) && MAG(x) < MAG(y); */
int mag_cmp(const mag_t x, const mag_t y);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result < 0 && e == -1 ==> FINITE(x) && MAG(x) < 0.5; */
int mag_cmp_2exp_si(const mag_t x, slong e);

/*@ requires \valid(z);
    assigns z->code;
    ensures FINITE(z) && MAG(z) == 0; */
void mag_zero(mag_t z);

/*@ requires \valid(z);
    assigns z->code;
    ensures FINITE(z) && MAG(z) == 1; */
void mag_one(mag_t z);

/* A bound has 30 bits, so it holds these exactly. */
/*@ requires \valid(z) && n <= 1000000000;
    assigns z->code;
    ensures FINITE(z) && MAG(z) == n; */
void mag_set_ui(mag_t z, ulong n);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->code;
    ensures MAG(z) >= \old(MAG(x)) + n; */
void mag_add_ui(mag_t z, const mag_t x, ulong n);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->code;
    ensures MAG(z) >= \old(MAG(x)) * n; */
void mag_mul_ui(mag_t z, const mag_t x, ulong n);

/*@ requires \valid(z) && \valid_read(x) && n > 0;
    assigns z->code;
    ensures MAG(z) >= \old(MAG(x)) / n; */
void mag_div_ui(mag_t z, const mag_t x, ulong n);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y);
    assigns z->code;
    ensures \old(MAG(y)) > 0 ==> MAG(z) <= \old(MAG(x) / MAG(y)); */
void mag_div_lower(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->code;
    ensures MAG(z) >= \sqrt(\old(MAG(x))); */
void mag_sqrt(mag_t z, const mag_t x);

/*@ requires \valid(z) && \valid_read(x) && FINITE(x) && MAG(x) > 0;
    assigns z->code;
    ensures 0 < 1 / \sqrt(\old(MAG(x))) <= MAG(z); */
void mag_rsqrt(mag_t z, const mag_t x);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y) && FINITE(x) && FINITE(y);
    assigns z->code;
    ensures MAG(z) == \old(\min(MAG(x), MAG(y))); */
void mag_min(mag_t z, const mag_t x, const mag_t y);

#endif
