/* Closed discs with rational centre and radius, as they are printed and stored. */
#ifndef KB_BALL_EXACT_DISC_H
#define KB_BALL_EXACT_DISC_H

#include "core/ball/ball.h"

typedef struct
{
    fmpq_t re, im, rad;
} kb_exact_disc;

typedef enum
{
    KB_DISC_UNDECIDED,
    KB_DISC_INSIDE, /* every point of the ball lies in the disc */
    KB_DISC_OUTSIDE /* none does */
} kb_disc_side;

/*@ logic real Distance{L}(cplx z, kb_exact_disc *disc) =
      ABS(sub(z, add(of_real(RATIONAL(disc->re)), times_i(of_real(RATIONAL(disc->im)))))); */

/*@ requires valid: \valid(disc);
    assigns disc->re[0], disc->im[0], disc->rad[0]; */
void kb_exact_disc_init(kb_exact_disc *disc);

/*@ requires valid: \valid(disc);
    assigns disc->re[0], disc->im[0], disc->rad[0]; */
void kb_exact_disc_clear(kb_exact_disc *disc);

/*@ requires valid: prec >= 2 && \valid_read(z) && \valid_read(disc);
    assigns \nothing;
    ensures inside: \result == KB_DISC_INSIDE ==> \old(Distance(VAL(z), disc) <= RATIONAL(disc->rad));
    ensures outside: \result == KB_DISC_OUTSIDE ==>
      \old(Distance(VAL(z), disc) > RATIONAL(disc->rad)); */
kb_disc_side kb_exact_disc_locate(const acb_t z, const kb_exact_disc *disc, slong prec);

/* Returns 1 only if the disc lies within radius of centre. */
/*@ requires valid: prec >= 2 && \valid_read(disc) && \valid_read(centre) && \valid_read(radius);
    requires finite: FINITE(radius);
    assigns \nothing;
    ensures within: \result != 0 ==>
      \old(Distance(VAL(centre), disc) + ABS(of_real(RATIONAL(disc->rad))) < MAG(radius)); */
int kb_exact_disc_is_within(const kb_exact_disc *disc, const acb_t centre, const mag_t radius,
                            slong prec);

#endif
