/* Binds the templates to discs (core/ball/arithmetic.h). */
#include "core/ball/arithmetic.h"
#include "core/ball/disc.h"

#define NUM(name) kb_disc_##name
#define num_init(x, like) kb_disc_init(x)
#define FORMULA
