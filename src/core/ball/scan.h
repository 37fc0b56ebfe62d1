/* The pieces of a number's text. Each function moves the cursor past what it reads. */
#ifndef KB_BALL_SCAN_H
#define KB_BALL_SCAN_H

#include "core/ball/numerals.h"

typedef enum
{
    KB_SCAN_OK,
    KB_SCAN_NO_NUMBER,
    KB_SCAN_TOO_LONG,
    KB_SCAN_HUGE_EXPONENT,
    KB_SCAN_ZERO_DENOMINATOR
} kb_scan_result;

/* Whether the next character is one of the choices. */
int kb_scan_accept(const char **at, const char *choices);

/* -1 or 1, or 0 if there is no sign. */
int kb_scan_sign(const char **at);

/* An unsigned decimal, or a quotient of two, exactly. */
kb_scan_result kb_scan_quotient(fmpq_t res, const char **at);

#endif
