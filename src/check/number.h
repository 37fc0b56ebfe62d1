/* Numbers as other programs print them: 0.5, .5D0, 5*^-1, 0,5, 1/2, (0.5-0.1j), 0.5 - 0.1 I. */
#ifndef KB_CHECK_NUMBER_H
#define KB_CHECK_NUMBER_H

#include "core/ball/ball.h"

/* Exactly mantissa * 10^exponent. In a decimal, 10^exponent is the place of the last digit. */
typedef struct
{
    fmpq_t mantissa;
    slong exponent;
    slong digits; /* significant digits; 0 for zero, for a quotient and for a binary number */
} kb_printed;

void kb_printed_init(kb_printed *x);
void kb_printed_clear(kb_printed *x);
void kb_printed_get_fmpq(fmpq_t res, const kb_printed *x);

/* Exactly x, which must be finite. */
void kb_printed_set_d(kb_printed *res, double x);

/* Whether x is what printing some double would give. */
int kb_printed_is_double(const kb_printed *x);

/* Room for the text of any double. */
#define KB_DOUBLE_SIZE 32

/* The shortest decimal that rounds to x. */
void kb_double_get_str(char text[KB_DOUBLE_SIZE], double x);

typedef enum
{
    KB_NUMBER_NONE,
    KB_NUMBER_INTEGER,
    KB_NUMBER_REAL,
    KB_NUMBER_COMPLEX
} kb_number_kind;

/* The length of the number at the start of text, or 0. */
size_t kb_number_length(const char *text);

/* Reads a cell that holds one number, and perhaps a comment after it. parts receives the real and
   the imaginary part, and may be NULL. */
kb_number_kind kb_read_number(kb_printed *parts, const char *text);

#endif
