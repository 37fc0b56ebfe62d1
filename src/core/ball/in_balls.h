/* Binds the templates to Arb's balls (core/ball/arithmetic.h). */
#include "core/ball/arithmetic.h"
#include "core/ball/ball.h"

#define NUM(name) acb_##name
#define num_init(x, like) acb_init(x)
#define FORMULA
#undef num_sqrt
#define num_sqrt kb_ball_sqrt
