/* From the bytes of a file to plain text. */
#ifndef KB_IO_DECODE_H
#define KB_IO_DECODE_H

#include "core/ball/ball.h"
#include "core/ball/status.h"

/* Accepts UTF-8, UTF-16 and UTF-32, with or without a byte-order mark; a byte that is not UTF-8 is
   taken as Latin-1. The text is UTF-8 whose lines end in \n, with ASCII in place of typographic
   blanks, signs and digits. Release it with flint_free. */
kb_status kb_decode_text(char **text, const char *bytes, size_t size, kb_context *ctx);

#endif
