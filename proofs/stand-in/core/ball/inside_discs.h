/* What Frama-C sees in place of Arb while it proves disc.c. These contracts are TRUSTED. Unlike the
   other stand-ins, they speak of the exact numbers that are stored, and of a ball as a set. */
#define KB_BALL_BALL_H

#include "complex.acsl"
#include "heun.acsl"
#include "fractions.acsl"
#include "discs.acsl"

typedef long slong;
typedef unsigned long ulong;

/* Frama-C's floats are real numbers here. Two types tell it that no bound is a midpoint. */
typedef struct
{
    double code;
} arf_struct, arf_t[1];
typedef struct
{
    float code;
} mag_struct, mag_t[1];
typedef struct
{
    arf_struct mid;
    mag_struct rad;
} arb_struct, arb_t[1];
typedef struct
{
    arb_struct real, imag;
} acb_struct, acb_t[1];

#define arb_midref(x) (&(x)->mid)
#define arb_radref(x) (&(x)->rad)
#define acb_realref(x) (&(x)->real)
#define acb_imagref(x) (&(x)->imag)
#define FLINT_MAX(x, y) ((x) > (y) ? (x) : (y))
#define ARF_RND_DOWN 0

/*@ axiomatic Floats {
      predicate is_number(real code);
      logic real stored(real code);
      logic real last_place(real v, integer prec);
    } */

/* NUMBER(x): x is neither infinite nor NaN, and then ARF(x) is its value. */
#define NUMBER(x) is_number((x)->code)
#define ARF(x) stored((x)->code)
#define PAIR(a, b) cartesian(ARF(a), ARF(b))

/* A negative code stands for an infinite bound. SIZE(x) is the value of a finite one. */
#define LIMITED(x) ((x)->code >= 0)
#define SIZE(x) ((real) (x)->code)
#define AT_LEAST(z, inputs, bound) (!LIMITED(z) || (\old(inputs) && SIZE(z) >= \old(bound)))

/* z is t rounded toward zero, and is t itself unless it is inexact. Arb's exponents are unbounded,
   so a number that is not zero never rounds to zero. */
#define ROUNDED(z, t, inexact)                                                                     \
    (NUMBER(z) && Truncated(ARF(z), \old(t), prec) &&                                              \
     ((inexact) != 0 ? ARF(z) != 0 && \abs(ARF(z) - \old(t)) <= last_place(ARF(z), prec)           \
                     : ARF(z) == \old(t)))
#define DOWNWARD (prec >= 2 && rnd == ARF_RND_DOWN)
#define READ(x) (\valid_read(x) && NUMBER(x))

/* A ball that is not finite is taken to hold every number. */
#define FINITE_PART(x) (NUMBER(&(x)->mid) && LIMITED(&(x)->rad))
#define FINITE_BALL(x) (FINITE_PART(&(x)->real) && FINITE_PART(&(x)->imag))
#define PART_HOLDS(x, t) (!FINITE_PART(x) || \abs(t - ARF(&(x)->mid)) <= SIZE(&(x)->rad))
#define BALL_HOLDS(x, p)                                                                           \
    (PART_HOLDS(&(x)->real, real_part(p)) && PART_HOLDS(&(x)->imag, imaginary_part(p)))

/* The same for a disc. All discs are made by disc.c, so each has a finite centre: IS_DISC. */
#define CENTRE(x) PAIR(&(x)->re, &(x)->im)
#define RADIUS(x) SIZE(&(x)->rad)
#define FINITE_DISC(x) LIMITED(&(x)->rad)
#define IS_DISC(x) (NUMBER(&(x)->re) && NUMBER(&(x)->im))
#define HOLDS(x, p) (!FINITE_DISC(x) || Within(p, CENTRE(x), RADIUS(x)))
#define IS_ZERO(x) (ARF(&(x)->re) == 0 && ARF(&(x)->im) == 0 && RADIUS(x) == 0)
#define OPERAND(x, z) (\valid_read(x) && IS_DISC(x) && (x == z || \separated(x, z)))
#define PARTS(z) (z)->re.code, (z)->im.code, (z)->rad.code

/*@ requires \valid(z);
    assigns z->code;
    ensures NUMBER(z) && ARF(z) == 0; */
void arf_init(arf_t z);

/*@ requires \valid(z);
    assigns z->code; */
void arf_clear(arf_t z);

/*@ requires \valid(z);
    assigns z->code;
    ensures NUMBER(z) && ARF(z) == 0; */
void arf_zero(arf_t z);

/*@ requires READ(x);
    assigns \nothing;
    ensures \result != 0 <==> ARF(x) == 0; */
int arf_is_zero(const arf_t x);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->code;
    ensures z->code == \old(x->code); */
void arf_set(arf_t z, const arf_t x);

/*@ requires \valid(z) && READ(x);
    assigns z->code;
    ensures NUMBER(z) && ARF(z) == -\old(ARF(x)); */
void arf_neg(arf_t z, const arf_t x);

/*@ requires \valid(z) && READ(x) && READ(y) && DOWNWARD;
    assigns z->code;
    ensures ROUNDED(z, ARF(x) + ARF(y), \result); */
int arf_add(arf_t z, const arf_t x, const arf_t y, slong prec, int rnd);

/*@ requires \valid(z) && READ(x) && DOWNWARD;
    assigns z->code;
    ensures ROUNDED(z, product(ARF(x), k), \result); */
int arf_mul_si(arf_t z, const arf_t x, slong k, slong prec, int rnd);

/*@ requires \valid(z) && READ(x) && READ(y) && ARF(y) != 0 && DOWNWARD;
    assigns z->code;
    ensures ROUNDED(z, ratio(ARF(x), ARF(y)), \result); */
int arf_div(arf_t z, const arf_t x, const arf_t y, slong prec, int rnd);

/*@ requires \valid(z) && READ(x) && READ(y) && DOWNWARD;
    assigns z->code;
    ensures ROUNDED(z, squared_modulus(PAIR(x, y)), \result); */
int arf_sosq(arf_t z, const arf_t x, const arf_t y, slong prec, int rnd);

/* When a part is zero, Arb writes one output before it has read all inputs. Its order is safe if
   the result replaces a whole factor, but not if the parts cross. */
/*@ requires \valid(e) && \valid(f) && READ(a) && READ(b) && READ(c) && READ(d) && DOWNWARD;
    requires e != f && e != b && e != d && f != a && f != c;
    requires (e == a <==> f == b) && (e == c <==> f == d);
    assigns e->code, f->code;
    ensures ROUNDED(e, real_part(mul(PAIR(a, b), PAIR(c, d))), \result & 1);
    ensures ROUNDED(f, imaginary_part(mul(PAIR(a, b), PAIR(c, d))), \result & 2); */
int arf_complex_mul(arf_t e, arf_t f, const arf_t a, const arf_t b, const arf_t c, const arf_t d,
                    slong prec, int rnd);

/*@ requires \valid(z) && READ(x);
    assigns z->code;
    ensures LIMITED(z) && SIZE(z) >= \abs(ARF(x)); */
void arf_get_mag(mag_t z, const arf_t x);

/*@ requires \valid(z) && READ(x);
    assigns z->code;
    ensures LIMITED(z) && SIZE(z) <= \abs(ARF(x)); */
void arf_get_mag_lower(mag_t z, const arf_t x);

/* Arb aborts if y is zero. */
/*@ requires \valid(z) && \valid_read(x) && READ(y) && ARF(y) != 0 && prec >= 2;
    assigns z->code;
    ensures AT_LEAST(z, LIMITED(x), SIZE(x) + last_place(ARF(y), prec)); */
void arf_mag_add_ulp(mag_t z, const mag_t x, const arf_t y, slong prec);

/*@ requires \valid(z);
    assigns z->code;
    ensures SIZE(z) == 0; */
void mag_init(mag_t z);

/*@ requires \valid(z);
    assigns z->code; */
void mag_clear(mag_t z);

/*@ requires \valid(z);
    assigns z->code;
    ensures SIZE(z) == 0; */
void mag_zero(mag_t z);

/*@ requires \valid(z);
    assigns z->code;
    ensures !LIMITED(z); */
void mag_inf(mag_t z);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result != 0 <==> SIZE(x) == 0; */
int mag_is_zero(const mag_t x);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result != 0 <==> !LIMITED(x); */
int mag_is_inf(const mag_t x);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->code;
    ensures z->code == \old(x->code); */
void mag_set(mag_t z, const mag_t x);

/*@ requires \valid(z) && \valid(x);
    assigns z->code, x->code;
    ensures z->code == \old(x->code) && x->code == \old(z->code); */
void mag_swap(mag_t z, mag_t x);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y);
    assigns z->code;
    ensures AT_LEAST(z, LIMITED(x) && LIMITED(y), SIZE(x) + SIZE(y));
    ensures \old(LIMITED(x) && LIMITED(y)) ==> LIMITED(z); */
void mag_add(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y);
    assigns z->code;
    ensures \old(LIMITED(x) && LIMITED(y)) ==>
      LIMITED(z) && SIZE(z) >= \old(modulus(cartesian(SIZE(x), SIZE(y)))); */
void mag_hypot(mag_t z, const mag_t x, const mag_t y);

/* Products ask for finite factors, so that nothing rests on what Arb makes of zero times infinity. */
#define FACTOR(x) (\valid_read(x) && LIMITED(x))

/*@ requires \valid(z) && FACTOR(x) && FACTOR(y);
    assigns z->code;
    ensures LIMITED(z) && SIZE(z) >= \old(product(SIZE(x), SIZE(y))); */
void mag_mul(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid(z) && LIMITED(z) && FACTOR(x) && FACTOR(y);
    assigns z->code;
    ensures LIMITED(z) && SIZE(z) >= \old(SIZE(z) + product(SIZE(x), SIZE(y))); */
void mag_addmul(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid(z) && FACTOR(x);
    assigns z->code;
    ensures LIMITED(z) && SIZE(z) >= \old(product(SIZE(x), k)); */
void mag_mul_ui(mag_t z, const mag_t x, ulong k);

/*@ requires \valid(z) && FACTOR(x);
    assigns z->code;
    ensures LIMITED(z) && SIZE(z) >= \old(product(SIZE(x), two_to(e))); */
void mag_mul_2exp_si(mag_t z, const mag_t x, slong e);

/*@ requires \valid(z) && FACTOR(x) && FACTOR(y) && SIZE(y) > 0;
    assigns z->code;
    ensures LIMITED(z) && SIZE(z) >= \old(ratio(SIZE(x), SIZE(y))); */
void mag_div(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid(z) && FACTOR(x);
    assigns z->code;
    ensures LIMITED(z) && SIZE(z) <= \old(square_root(SIZE(x))); */
void mag_sqrt_lower(mag_t z, const mag_t x);

/*@ requires \valid(z) && FACTOR(x) && \valid_read(y);
    assigns z->code;
    ensures LIMITED(z) && (SIZE(z) == 0 || \old(LIMITED(y)) && SIZE(z) <= \old(SIZE(x) - SIZE(y))); */
void mag_sub_lower(mag_t z, const mag_t x, const mag_t y);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->mid.code, z->rad.code;
    ensures z->mid.code == \old(x->code) && SIZE(&z->rad) == 0; */
void arb_set_arf(arb_t z, const arf_t x);

/*@ requires \valid(z) && \valid_read(e) && \separated(z, e);
    assigns z->real.rad.code, z->imag.rad.code;
    ensures AT_LEAST(&z->real.rad, LIMITED(&z->real.rad) && LIMITED(e), SIZE(&z->real.rad) + SIZE(e));
    ensures AT_LEAST(&z->imag.rad, LIMITED(&z->imag.rad) && LIMITED(e), SIZE(&z->imag.rad) + SIZE(e)); */
void acb_add_error_mag(acb_t z, const mag_t e);

/*@ requires \valid_read(x);
    assigns \nothing;
    ensures \result != 0 <==> FINITE_BALL(x); */
int acb_is_finite(const acb_t x);
