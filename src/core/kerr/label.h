/* The numbers that name a mode, and their limits. */
#ifndef KB_KERR_LABEL_H
#define KB_KERR_LABEL_H

#include "core/ball/ball.h"
#include "core/ball/status.h"
#include "core/kerr/limits.h"

typedef struct
{
    slong s, l, m, n;
    /* 0 for a plain overtone. In a multiplet, 1 stands for n.0, 2 for n.1, and so on. */
    slong member;
    /* Nonzero for the mode with Re ω < 0: -conj ω(s, l, -m, n), with conj A. */
    int mirror;
} kb_mode_id;

/* Room for any overtone as text. */
#define KB_OVERTONE_SIZE 48

/* "8" or "8.1", to and from n and member. */
kb_status kb_parse_overtone(kb_mode_id *id, const char *text, kb_context *ctx);
void kb_overtone_get_str(char text[KB_OVERTONE_SIZE], const kb_mode_id *id);

/* Each returns KB_BAD_INPUT, with the cause, for numbers that name nothing or are past a limit. */
kb_status kb_check_harmonic(slong s, slong l, slong m, kb_context *ctx);
kb_status kb_check_mode_id(const kb_mode_id *id, kb_context *ctx);
kb_status kb_check_spin(const fmpq_t a, kb_context *ctx);

/* The least l for s and m. */
slong kb_lowest_l(slong s, slong m);

#endif
