/* Zeros of a holomorphic map F in one or two unknowns, by Krawczyk's test (spec/roots.md).
   Matrices are dim × dim, by rows. */
#ifndef KB_BALL_ROOT_H
#define KB_BALL_ROOT_H

#include "core/ball/limits.h"
#include "core/ball/vector.h"

#define KB_MAX_UNKNOWNS 2

/* The witness: the product of the discs |x_i - centre_i| <= radius_i. */
typedef struct
{
    slong prec;
    acb_struct centre[2];
    mag_struct radius[2];
} kb_root_box;

/* The caller encloses F(centre) in value, and F' all over the box in jacobian. The test fills in
   the rest, as far as it gets. */
typedef struct
{
    acb_struct value[2], jacobian[4];
    acb_struct inverse[4], step[2], defect[4]; /* Y, Y F and Y F' - I */
    acb_struct root[2];
    mag_struct spread[2], error[2]; /* M r and λ M r */
    mag_t lambda;
} kb_root_proof;

#ifdef __FRAMAC__
#include "root-test.acsl"
#define ROOT_RESULTS(p)                                                                            \
    (p)->inverse[0..3], (p)->step[0..1], (p)->defect[0..3], (p)->root[0..1], (p)->spread[0..1],    \
        (p)->error[0..1], (p)->lambda[0]
#define ROOT_PROOF(p) (p)->value[0..1], (p)->jacobian[0..3], ROOT_RESULTS(p)
#endif

/*@ requires valid: \valid(box);
    assigns box->prec, box->centre[0 .. 1], box->radius[0 .. 1]; */
void kb_root_box_init(kb_root_box *box);

/*@ requires valid: \valid(box);
    assigns box->centre[0 .. 1], box->radius[0 .. 1]; */
void kb_root_box_clear(kb_root_box *box);

/*@ requires valid: \valid(proof);
    assigns ROOT_PROOF(proof); */
void kb_root_proof_init(kb_root_proof *proof);

/*@ requires valid: \valid(proof);
    assigns ROOT_PROOF(proof); */
void kb_root_proof_clear(kb_root_proof *proof);

/* Whether the centre is exact and the precision within its limits. Ask before any work. */
/*@ requires valid: 1 <= dim <= 2 && \valid_read(box);
    assigns \nothing;
    ensures limits: \result != 0 ==> ValidBox(box, dim); */
int kb_root_box_is_valid(const kb_root_box *box, slong dim);

/* Balls that hold the box. */
/*@ requires valid: 1 <= dim <= 2 && \valid(x + (0 .. dim - 1)) && \valid_read(box);
    requires apart: \separated(x + (0 .. dim - 1), box);
    assigns x[0 .. dim - 1];
    ensures box: \forall integer i; 0 <= i < dim ==>
      VAL(x + i) == Near(VAL(&box->centre[i]), MAG(&box->radius[i]), KB_IN_BOX + i); */
void kb_root_box_get_balls(acb_ptr x, const kb_root_box *box, slong dim);

/* Returns 1 only if F has exactly one zero in the box. The zero is simple and lies in proof->root.
   If value and jacobian hold for a whole family of maps, so does the conclusion. */
/*@ requires range: 1 <= dim <= 2 && box->prec >= 2;
    requires valid: \valid(proof) && \valid_read(box) && \separated(proof, box);
    assigns ROOT_RESULTS(proof);
    ensures passes: \result != 0 ==> RootTestPasses(proof, box, dim); */
int kb_root_prove(kb_root_proof *proof, const kb_root_box *box, slong dim);

#endif
