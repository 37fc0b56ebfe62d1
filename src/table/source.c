#include "table/source.h"

#define MAX_LINE (1 << 24)
#define START_BYTES 3

static int
get_byte(kb_source *source)
{
    return source->start_used < START_BYTES ? source->start[source->start_used++]
                                            : getc(source->file);
}

/* Only reasons have characters past ASCII, and none of those needs a surrogate pair. */
static int
get_utf16(kb_source *source)
{
    int first, second, unit;

    if (source->tail_count > 0)
        return source->tail[--source->tail_count];
    first = get_byte(source);
    second = get_byte(source);
    if (first == EOF || second == EOF)
        return EOF;
    unit = source->encoding == KB_UTF16_BIG ? first << 8 | second : second << 8 | first;
    if (unit < 0x80)
        return unit;
    source->tail[source->tail_count++] = 0x80 | (unit & 0x3f);
    if (unit < 0x800)
        return 0xc0 | unit >> 6;
    source->tail[source->tail_count++] = 0x80 | (unit >> 6 & 0x3f);
    return 0xe0 | unit >> 12;
}

static int
decode(kb_source *source)
{
    int c, skip;

    do
    {
        c = source->encoding == KB_UTF8 ? get_byte(source) : get_utf16(source);
        skip = c == '\n' && source->after_return;
        source->after_return = c == '\r';
    } while (skip);
    return c == '\r' ? '\n' : c;
}

void
kb_source_init(kb_source *source, FILE *file)
{
    const int *start = source->start;

    *source = (kb_source){.file = file, .line = 1};
    for (int i = 0; i < START_BYTES; i++)
        source->start[i] = getc(file);
    if (start[0] == 0xef && start[1] == 0xbb && start[2] == 0xbf)
        source->start_used = 3;
    else if ((start[0] == 0xff && start[1] == 0xfe) || (start[0] == 0xfe && start[1] == 0xff))
    {
        source->encoding = start[0] == 0xff ? KB_UTF16_LITTLE : KB_UTF16_BIG;
        source->start_used = 2;
    }
    else if (start[0] == 0 || start[1] == 0)
        source->encoding = start[1] == 0 ? KB_UTF16_LITTLE : KB_UTF16_BIG;
    source->next = decode(source);
}

void
kb_source_clear(kb_source *source)
{
    flint_free(source->buffer);
}

int
kb_source_get(kb_source *source)
{
    int c = source->next;

    source->line += c == '\n';
    if (c != EOF)
        source->next = decode(source);
    return c;
}

int
kb_source_peek(kb_source *source)
{
    while (source->next == ' ' || source->next == '\t' || source->next == '\n')
        kb_source_get(source);
    return source->next;
}

char *
kb_source_line(kb_source *source)
{
    if (source->next == EOF)
        return NULL;
    for (size_t length = 0; source->next != '\0' && length < MAX_LINE; length++)
    {
        int c = kb_source_get(source);

        if (length == source->capacity)
        {
            source->capacity = 2 * length + BUFSIZ;
            source->buffer = flint_realloc(source->buffer, source->capacity);
        }
        source->buffer[length] = (char) (c == '\n' || c == EOF ? '\0' : c);
        if (source->buffer[length] == '\0')
            return source->buffer;
    }
    return NULL;
}
