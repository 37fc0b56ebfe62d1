/* The checker of the Wronskian certificate (spec/wronskian.md). */
#ifndef KB_KERR_WRONSKIAN_ZERO_H
#define KB_KERR_WRONSKIAN_ZERO_H

#include "core/ball/root.h"
#include "core/kerr/wronskians.h"

/* |ω| and |A| at the centre of a box are at most 2 to these powers. */
#define KB_MAX_OMEGA_EXPONENT 14
#define KB_MAX_A_EXPONENT 30

/* What is proved of a common zero. A tighter enclosure may settle any of the first three. */
typedef enum
{
    KB_ZERO_ON_AXIS,    /* its enclosure meets the negative imaginary axis */
    KB_ZERO_NEAR_AXIS,  /* the axis leaves too small a radius of uniqueness */
    KB_ZERO_RESONANT,   /* B0 + 1 may be 0, -1, ..., where a power series need not be ingoing */
    KB_ZERO_UNPHYSICAL, /* it lies across the axis */
    KB_ZERO_MODE        /* it is a mode, and its radii of uniqueness hold among the modes */
} kb_zero_kind;

/* What any zero in the finite ball omega is. For a mode, it cuts the radius unique at the axis. */
kb_zero_kind kb_classify_zero(mag_t unique, const kb_wronskian_equations *equations,
                              const acb_t omega, slong bits);

/* KB_OK only if the equations have exactly one zero in the box, and it is simple. It then lies in
   proof->root, and there is no other within unique of the midpoints of that. */
kb_status kb_check_wronskian_zero(kb_root_proof *proof, mag_ptr unique, kb_zero_kind *kind,
                                  const kb_wronskian_equations *equations, const kb_root_box *box,
                                  const kb_wronskian_plan *plan, kb_context *ctx);

#endif
