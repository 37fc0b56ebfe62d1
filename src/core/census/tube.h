/* A zero of a pencil's equations, for every value of the parameter in a disc (spec/tubes.md). */
#ifndef KB_CENSUS_TUBE_H
#define KB_CENSUS_TUBE_H

#include "core/ball/root_test.h"
#include "core/census/box.h"
#include "core/census/models.h"

#define KB_MAX_TUBE_TERMS 256
#define KB_MAX_TUBE_REACH 1024

/* The limit on terms × (order + 1) × prec, which keeps a proof's memory below a gigabyte. */
#define KB_MAX_MODEL_BITS (WORD(1) << 28)

/* Whether the plan is valid, and models with this many terms are within the limits. */
int kb_model_plan_is_valid(const kb_plan *plan, slong terms);

/* Every choice in the proof of a tube. None of it has to be right. The polynomials are in t, where
   the parameter is centre + radius t; only their midpoints count. */
typedef struct
{
    kb_exact_t centre;
    double radius;
    acb_poly_struct x[KB_MAX_UNKNOWNS];                         /* near the zero */
    acb_poly_struct inverse[KB_MAX_UNKNOWNS * KB_MAX_UNKNOWNS]; /* of the Jacobian, by rows */
    slong terms; /* of each model; no polynomial may have more */
    slong reach; /* Cauchy's estimate uses the radius 2^-reach */
    kb_mode_plan plan;
} kb_tube_witness;

void kb_tube_witness_init(kb_tube_witness *witness);
void kb_tube_witness_clear(kb_tube_witness *witness);

/* The fields of a model, for reading only. The search looks at tubes, chains, branches and rosters
   through const pointers, so every pointer inside them is to const as well. */
typedef struct
{
    acb_srcptr terms;
    slong len;
    mag_struct error;
} kb_sealed_model;

/* For each |t| <= 1 and the parameter centre + radius t, exactly one zero of the pencil lies within
   unique of the polynomials of x. It is simple, holomorphic in t, and x is a model of it.
   A tube in spin has a real centre, and for real t its zero is ingoing at the horizon.
   Only kb_tube_check fills a tube. An empty one has dim = 0, and holds and meets nothing. */
typedef struct
{
    kb_pencil pencil;
    kb_exact_t centre;
    double radius;
    slong dim, prec;
    kb_sealed_model x[KB_MAX_UNKNOWNS];
    mag_t unique;
} kb_tube;

void kb_tube_init(kb_tube *tube);
void kb_tube_clear(kb_tube *tube);

/* Returns 0, and leaves res empty, unless the witness proves a tube. The pencil's spin must outlive
   the tube. */
int kb_tube_check(kb_tube *res, const kb_pencil *pencil, const kb_tube_witness *witness);

/* Whether the tube is not empty, and is of these equations. */
int kb_tube_is_of(const kb_tube *tube, const kb_pencil *pencil);

/* The value of t at this parameter. Returns 1 only if it lies in the unit disc. */
int kb_tube_locate(acb_t t, const kb_tube *tube, const kb_exact_t point);

int kb_tube_covers(const kb_tube *tube, const kb_exact_t point);

/* A copy of the model of unknown i, at the length of res. */
void kb_tube_get_model(kb_model_t res, const kb_tube *tube, slong i);

/* Unknown i of the zero, at those points of t that lie in the unit disc. */
void kb_tube_value(acb_t res, const kb_tube *tube, slong i, const acb_t t);

/* The zero at this parameter. Returns 0 unless it lies in the disc. */
int kb_tube_evaluate(acb_ptr x, const kb_tube *tube, const kb_exact_t point);

/* Returns 1 only if any zero that lies in x, at this parameter or at one of these, is the tube's. */
int kb_tube_holds(const kb_tube *tube, const kb_exact_t point, acb_srcptr x);
int kb_tube_holds_over(const kb_tube *tube, const acb_t parameter, acb_srcptr x);

/* Returns 1 only if both tubes have the same zero at this point. */
int kb_tubes_meet(const kb_tube *first, const kb_tube *second, const kb_exact_t point);

/* res = centre + radius t */
void kb_model_set_disc(kb_model_t res, const kb_exact_t centre, double radius, slong prec);

/* res = matrix × vector, where res does not alias vector. */
void kb_model_apply(kb_model_ptr res, kb_model_srcptr matrix, kb_model_srcptr vector, slong dim,
                    slong prec);

#endif
