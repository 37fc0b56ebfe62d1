/* The one place that includes FLINT and Arb, whose headers moved in FLINT 3. */
#ifndef KB_BALL_BALL_H
#define KB_BALL_BALL_H

#include <stdio.h>
#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/ulong_extras.h>

#if __FLINT_RELEASE >= 30000
#include <flint/acb.h>
#include <flint/acb_hypgeom.h>
#include <flint/acb_mat.h>
#include <flint/acb_poly.h>
#include <flint/arb_poly.h>
#else
#include <acb.h>
#include <acb_hypgeom.h>
#include <acb_mat.h>
#include <acb_poly.h>
#include <arb_poly.h>
#endif

/* The radius of the disc about the midpoint of z that contains z. */
static inline void
kb_ball_radius(mag_t res, const acb_t z)
{
    mag_hypot(res, arb_radref(acb_realref(z)), arb_radref(acb_imagref(z)));
}

/* The principal root of every point of z. If z touches the cut from below, acb_sqrt (in Arb 2.23)
   gives the limit from below there, which is the conjugate of the principal root. */
static inline void
kb_ball_sqrt(acb_t res, const acb_t z, slong prec)
{
    arb_srcptr im = acb_imagref(z);
    int touches = arb_is_nonpositive(im) && arb_contains_zero(im) && !arb_is_zero(im) &&
                  arb_contains_negative(acb_realref(z));

    acb_sqrt(res, z, prec);
    if (touches)
    {
        arb_add_error_arf(acb_imagref(res), arb_midref(acb_imagref(res)));
        arf_zero(arb_midref(acb_imagref(res)));
    }
}

#endif
