/* Solutions of  P_2(x) y'' + P_1(x) y' + P_0(x) y = 0,  where P_i has degree at most i + 1,
   by Taylor steps in the complex plane (spec/wronskian.md).

   Results hold for all coefficients and points in the balls given. Each function aims at a
   relative error of 2^-bits in every step, and chooses its own working precision. */
#ifndef KB_WRONSKIAN_ODE_H
#define KB_WRONSKIAN_ODE_H

#include "core/ball/ball.h"
#include "core/ball/status.h"

#define KB_MAX_TAYLOR_STEPS 100000
#define KB_MAX_TAYLOR_TERMS 2000000

/* P[i][j] is the coefficient of (x - origin)^j in P_i. */
typedef struct
{
    acb_struct P[3][4];
    slong origin;
} kb_ode_struct;
typedef kb_ode_struct kb_ode_t[1];

void kb_ode_init(kb_ode_t ode);
void kb_ode_clear(kb_ode_t ode);

/* The equation (L - A) f = 0, in ξ. */
void kb_ode_set_heun(kb_ode_t ode, acb_srcptr C, const acb_t A, slong prec);

/* The same equation in the variable x - centre; res has the origin 0. */
void kb_ode_shift(kb_ode_t res, const kb_ode_t ode, const acb_t centre, slong prec);

/* Whether an aim is within the limit. The functions below need that. */
int kb_ode_can_aim(slong bits);

/* The working precision for an aim of bits; the coefficients should be as accurate. */
slong kb_ode_precision(slong bits);

/* The most e-foldings of a solution that one step should span. */
double kb_ode_step_growth(slong bits);

/* The 2 × 2 matrix that takes (y, y') at from to (y, y') at to, by one series. */
kb_status kb_ode_step(acb_mat_t res, const kb_ode_t ode, const acb_t from, const acb_t to,
                      slong bits, kb_context *ctx);

/* Likewise along the polygon path[0], ..., path[len - 1], in as many steps as it needs.
   The polygon must keep clear of the zeros of P_2. */
kb_status kb_ode_transport(acb_mat_t res, const kb_ode_t ode, acb_srcptr path, slong len,
                           slong bits, kb_context *ctx);

/* (y, y') at to, by one series, for the solution that is holomorphic at the simple zero pole of
   P_2 and has the value 1/Γ(P_1/P_2') there. With that factor it is entire in P_0 and P_1. */
kb_status kb_ode_regular(acb_ptr res, const kb_ode_t ode, slong pole, const acb_t to, slong bits,
                         kb_context *ctx);

#endif
