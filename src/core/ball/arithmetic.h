/* One formula, several arithmetics. A formula stands once, in a file *_template.h, in terms of the
   types and operations below. They have the signatures of Arb's acb functions, and outputs may alias
   inputs as they may there. A source file includes one binding, and then its templates:

       core/ball/in_balls.h     Arb's balls      the instances that Frama-C proves
       core/ball/in_discs.h     discs
       core/ball/in_models.h    Taylor models    the same text, on operations of the same meaning
       search/in_doubles.h      doubles          for guesses
       search/in_pairs.h        double-doubles

   A binding defines
       NUM(name)            its own type or function of that name; it needs only those that are used;
       num_init(x, like)    which makes x zero, and of the same shape as the number like;
       FORMULA              the linkage of a template's public functions.

   A template has no include guard. Its functions carry the names and contracts of the proved
   instance. Any other instance renames the public ones, after it has included their headers:

       #include "core/ball/in_models.h"
       #define kb_kerr_constants kb_kerr_constants_model
       #include "core/kerr/constants_template.h" */
#ifndef KB_BALL_ARITHMETIC_H
#define KB_BALL_ARITHMETIC_H

#define num_t NUM(t)
#define num_ptr NUM(ptr)
#define num_srcptr NUM(srcptr)
#define num_clear NUM(clear)
#define num_zero NUM(zero)
#define num_set NUM(set)
#define num_set_si NUM(set_si)
#define num_neg NUM(neg)
#define num_add NUM(add)
#define num_add_si NUM(add_si)
#define num_sub NUM(sub)
#define num_sub_si NUM(sub_si)
#define num_mul NUM(mul)
#define num_mul_si NUM(mul_si)
#define num_mul_onei NUM(mul_onei)
#define num_mul_2exp_si NUM(mul_2exp_si)
#define num_dot NUM(dot)
#define num_div NUM(div)
#define num_inv NUM(inv)
#define num_sqrt NUM(sqrt)
#define num_polynomial NUM(polynomial) /* as kb_disc_polynomial */

#endif
