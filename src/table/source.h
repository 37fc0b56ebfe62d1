/* A stream of text as UTF-8 with \n, whether it was saved with a byte-order mark, in UTF-16 or with
   other line ends. Shells on Windows do all three to redirected output. */
#ifndef KB_TABLE_SOURCE_H
#define KB_TABLE_SOURCE_H

#include "core/ball/ball.h"

typedef struct
{
    FILE *file;
    enum
    {
        KB_UTF8,
        KB_UTF16_LITTLE,
        KB_UTF16_BIG
    } encoding;
    int start[3], start_used; /* the bytes that were read to tell the encoding */
    int tail[2], tail_count;  /* the rest of a character that takes several bytes, last first */
    int next;                 /* what kb_source_get will return */
    slong line;               /* of next, from 1 */
    int after_return;
    char *buffer;
    size_t capacity;
} kb_source;

void kb_source_init(kb_source *source, FILE *file);
void kb_source_clear(kb_source *source);

/* A byte, or EOF. */
int kb_source_get(kb_source *source);

/* Passes white space, and returns the next byte without taking it. */
int kb_source_peek(kb_source *source);

/* The rest of the line, in the source's buffer. NULL at the end, and at a NUL or a line too long
   for any table; source->next is then not EOF. */
char *kb_source_line(kb_source *source);

#endif
