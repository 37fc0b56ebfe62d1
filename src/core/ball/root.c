#include "core/ball/root.h"

#include "core/ball/root_kernel.h"

void
kb_root_box_init(kb_root_box *box)
{
    box->prec = 0;
    kb_balls_init(box->centre, 2);
    kb_bounds_init(box->radius, 2);
}

void
kb_root_box_clear(kb_root_box *box)
{
    kb_balls_clear(box->centre, 2);
    kb_bounds_clear(box->radius, 2);
}

void
kb_root_proof_init(kb_root_proof *proof)
{
    kb_balls_init(proof->value, 2);
    kb_balls_init(proof->jacobian, 4);
    kb_balls_init(proof->inverse, 4);
    kb_balls_init(proof->step, 2);
    kb_balls_init(proof->defect, 4);
    kb_balls_init(proof->root, 2);
    kb_bounds_init(proof->spread, 2);
    kb_bounds_init(proof->error, 2);
    mag_init(proof->lambda);
}

void
kb_root_proof_clear(kb_root_proof *proof)
{
    kb_balls_clear(proof->value, 2);
    kb_balls_clear(proof->jacobian, 4);
    kb_balls_clear(proof->inverse, 4);
    kb_balls_clear(proof->step, 2);
    kb_balls_clear(proof->defect, 4);
    kb_balls_clear(proof->root, 2);
    kb_bounds_clear(proof->spread, 2);
    kb_bounds_clear(proof->error, 2);
    mag_clear(proof->lambda);
}

/*@ requires valid: \valid_read(z);
    assigns \nothing;
    ensures exact: \result != 0 ==> EXACT(z); */
static int
is_one_number(const acb_t z)
{
    return acb_is_exact(z) && acb_is_finite(z);
}

int
kb_root_box_is_valid(const kb_root_box *box, slong dim)
{
    return box->prec >= 2 && box->prec <= KB_MAX_WITNESS_BITS && is_one_number(box->centre) &&
           is_one_number(box->centre + dim - 1);
}

void
kb_root_box_get_balls(acb_ptr x, const kb_root_box *box, slong dim)
{
    /*@ loop invariant done: 0 <= i <= dim && \forall integer j; 0 <= j < i ==>
          VAL(x + j) == Near(VAL(&box->centre[j]), MAG(&box->radius[j]), KB_IN_BOX + j);
        loop assigns i, x[0 .. dim - 1];
        loop variant dim - i; */
    for (slong i = 0; i < dim; i++)
    {
        acb_set(x + i, box->centre + i);
        acb_add_error_mag(x + i, box->radius + i) /*@ ghost (KB_IN_BOX + i) */;
    }
}

/* The theorem holds for any exact matrix Y. This one is near the inverse of the midpoint. */
/*@ requires range: 1 <= dim <= 2 && prec >= 2;
    requires valid: \valid(Y + (0 .. 3)) && \valid_read(matrix + (0 .. 3));
    assigns Y[0 .. 3]; */
static void
choose_inverse(acb_ptr Y, acb_srcptr matrix, slong dim, slong prec)
{
    acb_t scale;

    acb_init(scale);
    acb_get_mid(scale, matrix);
    acb_one(Y);
    if (dim == 2)
    {
        acb_get_mid(Y + 0, matrix + 3);
        acb_get_mid(Y + 1, matrix + 1);
        acb_get_mid(Y + 2, matrix + 2);
        acb_set(Y + 3, scale);
        acb_neg(Y + 1, Y + 1);
        acb_mul(scale, scale, Y + 0, prec);
        acb_addmul(scale, Y + 1, Y + 2, prec);
        acb_neg(Y + 2, Y + 2);
    }
    acb_inv(scale, scale, prec);
    /*@ loop invariant range: 0 <= k <= dim * dim;
        loop assigns k, Y[0 .. 3];
        loop variant dim * dim - k; */
    for (slong k = 0; k < dim * dim; k++)
    {
        acb_mul(Y + k, Y + k, scale, prec);
        acb_get_mid(Y + k, Y + k);
    }
    acb_clear(scale);
}

/*@ requires range: 0 <= i < dim <= 2 && box->prec >= 2;
    requires valid: \valid(p) && \valid_read(box) && \separated(p, box);
    assigns p->step[i], p->defect[2 * i .. 2 * i + 1], p->spread[i], p->lambda[0];
    ensures row: \result != 0 ==> Preconditioned(p, dim, i);
    ensures contracts: \result != 0 ==> RowContracts(p, box, dim, i);
    ensures grows: MAG(p->lambda) >= \old(MAG(p->lambda));
    ensures finite: \result != 0 && \old(FINITE(p->lambda)) ==> FINITE(p->lambda); */
static int
row_contracts(kb_root_proof *p, const kb_root_box *box, slong dim, slong i)
{
    acb_srcptr Y = p->inverse + 2 * i;
    acb_ptr defect = p->defect + 2 * i;

    _kb_root_precondition(p->step + i, defect, Y, p->value, p->jacobian, i, dim, box->prec);
    _kb_root_spread(p->spread + i, defect, box->radius, dim);
    return _kb_root_contracts(p->lambda, p->step + i, p->spread + i, box->radius + i) &&
           is_one_number(Y) && (dim == 1 || is_one_number(Y + 1));
}

/*@ requires range: 0 <= i < 2 && box->prec >= 2;
    requires valid: \valid(p) && \valid_read(box) && \separated(p, box);
    requires finite: FINITE(p->lambda) && FINITE(&p->spread[i]);
    assigns p->root[i], p->error[i];
    ensures encloses: RowEncloses(p, box, i); */
static void
enclose_row(kb_root_proof *p, const kb_root_box *box, slong i)
{
    mag_mul(p->error + i, p->lambda, p->spread + i);
    acb_sub(p->root + i, box->centre + i, p->step + i, box->prec);
    acb_add_error_mag(p->root + i, p->error + i) /*@ ghost (KB_AT_ROOT + i) */;
}

int
kb_root_prove(kb_root_proof *proof, const kb_root_box *box, slong dim)
{
    int first;

    choose_inverse(proof->inverse, proof->jacobian, dim, box->prec);
    mag_zero(proof->lambda);
    /* Newton's method steers by both rows, even if the first fails. */
    first = row_contracts(proof, box, dim, 0);
    if (dim == 2)
    {
        if (!row_contracts(proof, box, 2, 1) || !first)
            return 0;
        //@ assert Preconditioned(proof, 2, 0);
        //@ assert RowContracts(proof, box, 2, 0);
        enclose_row(proof, box, 1);
    }
    if (!first)
        return 0;
    enclose_row(proof, box, 0);
    //@ assert Preconditioned(proof, dim, 0);
    //@ assert RowContracts(proof, box, dim, 0);
    //@ assert dim == 2 ==> Preconditioned(proof, 2, 1);
    //@ assert dim == 2 ==> RowContracts(proof, box, 2, 1);
    //@ assert dim == 2 ==> RowEncloses(proof, box, 1);
    return 1;
}
