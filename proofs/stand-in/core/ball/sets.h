/* The TRUSTED contracts of those functions of Arb that treat a ball as a set, and of its heap. */
#ifndef KB_BALL_SETS_H
#define KB_BALL_SETS_H

#include "core/ball/logic.h"

/* EXACT(z): the ball is one number, so VAL(z) depends on no choice of points. */
/*@ axiomatic Exactness {
      predicate one_number(struct opaque *handle);
    } */
#define EXACT(z) one_number((z)[0].handle)

/*@ requires \valid_read(z);
    assigns \nothing;
    ensures \result != 0 && BOUNDED(z) ==> EXACT(z); */
int acb_is_exact(const acb_t z);

/*@ requires \valid_read(z);
    assigns \nothing;
    ensures \result != 0 ==> BOUNDED(z); */
int acb_is_finite(const acb_t z);

/*@ requires \valid(z) && \valid_read(x);
    assigns z->handle; */
void acb_get_mid(acb_t z, const acb_t x);

/*@ requires \valid(z);
    assigns z->handle; */
void acb_indeterminate(acb_t z);

/*@ requires \valid(z);
    assigns z->code; */
void mag_inf(mag_t z);

/*@ requires \valid(z) && \valid_read(x) && \valid_read(y);
    assigns z->code;
    ensures MAG(z) >= \old(MAG(x)) && MAG(z) >= \old(MAG(y));
    ensures \old(FINITE(x) && FINITE(y)) ==> FINITE(z); */
void mag_max(mag_t z, const mag_t x, const mag_t y);

/* The wider ball holds every point within e of the old one. The ghost argument names the choice. */
/*@ requires \valid(z) && \valid_read(e);
    assigns z->handle;
    ensures VAL(z) == Near(\old(VAL(z)), MAG(e), choice); */
void acb_add_error_mag(acb_t z, const mag_t e) /*@ ghost (slong choice) */;

/* Frama-C has no model of allocation. Here a new vector lies anywhere in a heap, and spoils all of
   it. That is less than is true, so it proves nothing false; it cannot find a leak. */
#define HEAP_LENGTH 1000000
extern acb_struct ball_heap[HEAP_LENGTH];
extern mag_struct bound_heap[HEAP_LENGTH];
#define HEAP ball_heap[0..999999], bound_heap[0..999999]
#define OFF_HEAP(p)                                                                                \
    (\base_addr(p) != \base_addr(&ball_heap[0]) && \base_addr(p) != \base_addr(&bound_heap[0]))

/*@ requires 0 < len <= HEAP_LENGTH;
    assigns ball_heap[0 .. (HEAP_LENGTH - 1)];
    ensures \exists integer k; 0 <= k <= HEAP_LENGTH - len && \result == &ball_heap[k];
    ensures \valid(\result + (0 .. len - 1)); */
acb_ptr _acb_vec_init(slong len);

/*@ requires \valid(z + (0 .. len - 1)) && \base_addr(z) == \base_addr(&ball_heap[0]);
    assigns ball_heap[0 .. (HEAP_LENGTH - 1)]; */
void _acb_vec_clear(acb_ptr z, slong len);

/*@ requires 0 < len <= HEAP_LENGTH;
    assigns bound_heap[0 .. (HEAP_LENGTH - 1)];
    ensures \exists integer k; 0 <= k <= HEAP_LENGTH - len && \result == &bound_heap[k];
    ensures \valid(\result + (0 .. len - 1)); */
mag_ptr _mag_vec_init(slong len);

/*@ requires \valid(x + (0 .. len - 1)) && \base_addr(x) == \base_addr(&bound_heap[0]);
    assigns bound_heap[0 .. (HEAP_LENGTH - 1)]; */
void _mag_vec_clear(mag_ptr x, slong len);

#endif
