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

#endif
