/* Binds the templates to Taylor models (core/ball/arithmetic.h). */
#include "core/ball/arithmetic.h"
#include "core/ball/model.h"

#define NUM(name) kb_model_##name
#define num_init(x, like) kb_model_init(x, (like)->len)
#define FORMULA
