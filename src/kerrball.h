/* kerrball: quasinormal modes of Kerr black holes, with every digit proved (docs/c-api.md).
   What this header includes is the released interface, for C and C++. */
#ifndef KB_KERRBALL_H
#define KB_KERRBALL_H

/* These have their own provisions for C++, so they stay outside the block below. */
#include <jansson.h>

#include "core/ball/ball.h"

#ifdef __cplusplus
extern "C"
{
#endif

#include "core/ball/decimal.h"
#include "core/ball/exact.h"
#include "core/ball/status.h"
#include "core/basis/matrix.h"
#include "core/basis/moments.h"
#include "core/basis/product.h"
#include "core/basis/recursion.h"
#include "core/kerr/physical.h"
#include "budget/rounding.h"
#include "budget/truncation.h"
#include "command/bridge.h"
#include "command/command.h"
#include "solve/comparison.h"
#include "solve/count.h"
#include "solve/duality.h"
#include "solve/eigenvalue.h"
#include "solve/expansion.h"
#include "solve/harmonic.h"
#include "solve/heun.h"
#include "solve/label.h"
#include "solve/mixing.h"
#include "solve/mode.h"
#include "solve/problem.h"
#include "solve/radial.h"
#include "solve/special.h"
#include "solve/spectrum.h"
#include "solve/tridiagonal.h"
#include "solve/uncertain.h"
#include "table/reader.h"
#include "table/table.h"

#ifdef __cplusplus
}
#endif

#endif
