/* The order in which eigenvalues are listed (spec/tridiagonal.md). */
#ifndef KB_JACOBI_ORDER_H
#define KB_JACOBI_ORDER_H

#include "core/jacobi/eigen.h"

/* Where balls cannot tell two keys apart, the imaginary and then the real part decides. */
void kb_sort_balls(acb_ptr z, slong len, kb_order order);

#endif
