#include "options/match.h"

#include "options/basis.h"

#define DEFAULT_MATCH_EXPONENT (-3)

const kb_option kb_match_options[] = {
    {"matrix-only", NULL, "do not look for the operator's eigenvalues", 0},
    {"match", "DISTANCE", "how near an eigenvalue of the operator must be (default 1e-3)", 0},
    {0}};

kb_status
kb_option_match(fmpq_t distance, const kb_call *call)
{
    kb_power_of_ten(distance, DEFAULT_MATCH_EXPONENT);
    if (kb_option_exclude(call, "match", "matrix-only") != KB_OK)
        return KB_BAD_INPUT;
    return kb_option_positive(distance, call, "match");
}
