/* Vectors of discs on the heap. */
#ifndef KB_BALL_DISC_VECTOR_H
#define KB_BALL_DISC_VECTOR_H

#include "core/ball/disc.h"

kb_disc_ptr kb_disc_vec_init(slong len);
void kb_disc_vec_clear(kb_disc_ptr z, slong len);

#endif
