#include "core/leaver/fraction.h"

/*@ requires range: 1 <= len <= 8;
    requires valid: \valid(z + (0 .. len - 1)) && \valid_read(x + (0 .. len - 1));
    requires apart: \separated(z + (0 .. len - 1), x + (0 .. len - 1));
    assigns z[0 .. len - 1];
    ensures jet: VAL(z) == \old(VAL(x)) && (len >= 2 ==> VAL(z + 1) == \old(VAL(x + 1))) &&
      (len >= 3 ==> VAL(z + 2) == \old(VAL(x + 2)));
    ensures recurrence: len == 8 ==> Coefficients(z) == \old(Coefficients(x)); */
static void
discs_init(kb_disc_ptr z, acb_srcptr x, slong len)
{
    /*@ loop invariant same: 0 <= i <= len &&
          \forall integer j; 0 <= j < i ==> VAL(z + j) == \at(VAL(x + j), Pre);
        loop assigns i, z[0 .. len - 1];
        loop variant len - i; */
    for (slong i = 0; i < len; i++)
    {
        kb_disc_init(z + i);
        kb_disc_set_acb(z + i, x + i);
    }
}

/*@ requires valid: len >= 0 && \valid(z + (0 .. len - 1));
    assigns z[0 .. len - 1]; */
static void
discs_clear(kb_disc_ptr z, slong len)
{
    /*@ loop invariant range: 0 <= i <= len;
        loop assigns i, z[0 .. len - 1];
        loop variant len - i; */
    for (slong i = 0; i < len; i++)
        kb_disc_clear(z + i);
}

/*@ requires valid: \valid(slope + (0 .. 7));
    assigns slope[0 .. 7];
    ensures slope: Coefficients(slope) == AlongA; */
static void
slope_in_A_init(acb_ptr slope)
{
    kb_balls_init(slope, KB_RECURRENCE);
    acb_set_si(slope + KB_BETA, -1);
}

void
kb_recurrence_jet_init(acb_ptr r)
{
    kb_balls_init(r, KB_RECURRENCE);
    kb_balls_init(r + 2 * KB_RECURRENCE, KB_RECURRENCE);
    slope_in_A_init(r + KB_RECURRENCE);
}

int
kb_fraction(acb_ptr w, acb_srcptr recurrence, slong slopes, const kb_plan *plan)
{
    kb_disc_struct r[KB_JET * KB_RECURRENCE], F[KB_JET], work[KB_JET];
    slong len = 1 + slopes;

    discs_init(F, w, len);
    discs_init(work, w, len);
    discs_init(r, recurrence, KB_RECURRENCE);
    if (slopes >= 1)
        discs_init(r + KB_RECURRENCE, recurrence + KB_RECURRENCE, KB_RECURRENCE);
    if (slopes == 2)
        discs_init(r + 2 * KB_RECURRENCE, recurrence + 2 * KB_RECURRENCE, KB_RECURRENCE);
    //@ assert Coefficients(&r[0]) == \at(Coefficients(recurrence), Pre);
    //@ assert slopes >= 1 ==> Coefficients(&r[8]) == \at(Coefficients(recurrence + 8), Pre);
    //@ assert slopes == 2 ==> Coefficients(&r[16]) == \at(Coefficients(recurrence + 16), Pre);
    _kb_fraction(F, work, r, slopes, plan->inversion, plan->depth, plan->prec);
    kb_disc_get_acb(w, F);
    if (slopes >= 1)
        kb_disc_get_acb(w + 1, F + 1);
    if (slopes == 2)
        kb_disc_get_acb(w + 2, F + 2);
    discs_clear(r, len * KB_RECURRENCE);
    discs_clear(F, len);
    discs_clear(work, len);
    return acb_is_finite(w);
}

int
kb_jet_add_remainder(acb_ptr w, mag_ptr error, const mag_t margin, slong slopes)
/*@ ghost (slong choice) */
{
    int usable = mag_is_finite(margin);

    mag_div(error + 1, error, margin);
    acb_add_error_mag(w, error) /*@ ghost (choice) */;
    acb_add_error_mag(w + 1, error + 1) /*@ ghost (choice + 1) */;
    if (slopes == 2)
        acb_add_error_mag(w + 2, error + 1) /*@ ghost (choice + 2) */;
    return usable && mag_is_finite(error + 1);
}
