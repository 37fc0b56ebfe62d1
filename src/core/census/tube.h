/* A zero of a pencil's equations, for every value of the parameter in a disc (spec/tubes.md). */
#ifndef KB_CENSUS_TUBE_H
#define KB_CENSUS_TUBE_H

#include "core/ball/root_test.h"
#include "core/census/box.h"
#include "core/census/models.h"

/* Once proved: for each |t| <= 1 and the parameter centre + radius t, exactly one zero lies within
   unique of the polynomials of x. It is simple, holomorphic in t, and x is a model of it. */
typedef struct
{
    kb_exact_t centre;
    double radius;
    slong dim, prec;
    kb_model_ptr x;
    mag_t unique;
} kb_tube;

/* What a proof needs besides the polynomials. None of it has to be right. */
typedef struct
{
    kb_mode_plan plan;
    kb_model_ptr inverse; /* exact polynomials near the inverse of the Jacobian, by rows */
    slong reach;          /* Cauchy's estimate uses the radius 2^-reach */
} kb_tube_hints;

/* Its disc is a little larger than the one that has these two points for a diameter. */
void kb_tube_init(kb_tube *tube, slong dim, const kb_exact_t from, const kb_exact_t to);
void kb_tube_clear(kb_tube *tube);

/* Sets the errors of x, and unique. Returns 0 if the proof fails. */
int kb_tube_prove(kb_tube *tube, const kb_pencil *pencil, const kb_tube_hints *hints);

/* The value of t at this parameter. Returns 1 only if it lies in the unit disc. */
int kb_tube_locate(acb_t t, const kb_tube *tube, const acb_t parameter);

/* The zero for these parameters; not finite unless they lie in the disc. */
void kb_tube_evaluate(acb_ptr x, const kb_tube *tube, const acb_t parameter);

/* Returns 1 only if any zero that lies in x, for one of these parameters, is the tube's. */
int kb_tube_holds(const kb_tube *tube, const acb_t parameter, acb_srcptr x);

/* Returns 1 only if both tubes have the same zero at this point. */
int kb_tubes_meet(const kb_tube *first, const kb_tube *second, const kb_exact_t point);

/* res = matrix × vector, where res does not alias vector. */
void kb_model_apply(kb_model_ptr res, kb_model_srcptr matrix, kb_model_srcptr vector, slong dim,
                    slong prec);

/* The tube's parameter, with its radius scaled by 2^-shrink. */
void kb_tube_parameter(kb_model_t res, const kb_tube *tube, slong shrink);

#endif
