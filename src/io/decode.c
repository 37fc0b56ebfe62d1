#include "io/decode.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <string.h>

#define ESCAPE 0x1b
#define END_OF_DOS_FILE 0x1a
#define DROPPED (-1)

static int
starts_with(const char *bytes, size_t size, const char *mark, size_t length)
{
    return size >= length && memcmp(bytes, mark, length) == 0;
}

static const char *
binary_format(const char *bytes, size_t size)
{
    static const char *const formats[][2] = {
        {"\x1f\x8b", "compressed with gzip; unpack it, or pipe it through zcat"},
        {"BZh9", "compressed with bzip2; unpack it"},
        {"\xfd\x37zXZ", "compressed with xz; unpack it"},
        {"PK\x03\x04", "a workbook or a zip archive; save the table as CSV"},
        {"\xd0\xcf\x11\xe0", "a workbook; save the table as CSV"},
        {"\x93NUMPY", "a NumPy array; write it with numpy.savetxt"},
        {"\x89HDF", "HDF5, which is read from a named file only"},
        {"%PDF", "a PDF document"}};

    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++)
        if (starts_with(bytes, size, formats[i][0], strlen(formats[i][0])))
            return formats[i][1];
    return NULL;
}

/* NULL for UTF-8. Without a mark, the zero bytes of ASCII characters give UTF-16 away. */
static const char *
wide_encoding(const char *bytes, size_t size)
{
    size_t zeros[2] = {0, 0}, sample = FLINT_MIN(size, 4096);

    if (starts_with(bytes, size, "\xff\xfe\0\0", 4))
        return "UTF-32LE";
    if (starts_with(bytes, size, "\0\0\xfe\xff", 4))
        return "UTF-32BE";
    if (starts_with(bytes, size, "\xff\xfe", 2))
        return "UTF-16LE";
    if (starts_with(bytes, size, "\xfe\xff", 2))
        return "UTF-16BE";
    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (FLINT_MAX(zeros[0], zeros[1]) <= sample / 4 || FLINT_MIN(zeros[0], zeros[1]) > sample / 16)
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

static kb_status
to_utf8(char *res, size_t *length, const char *encoding, const char *bytes, size_t size,
        kb_context *ctx)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    char *in = (char *) bytes, *out = res;
    size_t left = size, room = *length, failed;

    if ((intptr_t) converter == -1)
        return kb_fail(ctx, KB_BAD_INPUT, "cannot convert %s: %s", encoding, strerror(errno));
    failed = iconv(converter, &in, &left, &out, &room);
    iconv_close(converter);
    *length -= room;
    if (failed == (size_t) -1)
        return kb_fail(ctx, KB_BAD_INPUT, "the file starts as %s, but is broken at byte %zu",
                       encoding, size - left + 1);
    return KB_OK;
}

/* Returns the character at *at, and moves past it. */
static long
next_character(const unsigned char **at, const unsigned char *end)
{
    const unsigned char *first = (*at)++;
    int more = *first >= 0xf5 ? 0 : *first >= 0xf0 ? 3 : *first >= 0xe0 ? 2 : *first >= 0xc2;
    long code = *first & (0x3f >> more);

    if (more == 0 || end - first <= more)
        return *first;
    for (int i = 1; i <= more; i++)
    {
        if ((first[i] & 0xc0) != 0x80)
            return *first;
        code = code << 6 | (first[i] & 0x3f);
    }
    *at += more;
    return code;
}

static long
plain_form(long code)
{
    static const struct
    {
        long first, last, plain;
    } forms[] = {
        {0, 0, DROPPED},       {'\v', '\f', ' '},     {END_OF_DOS_FILE, END_OF_DOS_FILE, DROPPED},
        {0x96, 0x96, '-'}, /* the dash of Windows-1252 */
        {0xa0, 0xa0, ' '},     {0x2000, 0x200a, ' '}, {0x200b, 0x200f, DROPPED},
        {0x2010, 0x2014, '-'}, {0x201c, 0x201d, '"'}, {0x202f, 0x202f, ' '},
        {0x2212, 0x2212, '-'}, {0x3000, 0x3000, ' '}, {0xfeff, 0xfeff, DROPPED}};

    if (code >= 0xff01 && code <= 0xff5e) /* full-width ASCII */
        return code - 0xfee0;
    for (size_t i = 0; i < sizeof forms / sizeof forms[0] && code >= forms[i].first; i++)
        if (code <= forms[i].last)
            return forms[i].plain;
    /* Messages quote cells, and must not carry control codes to a terminal. */
    if ((code < ' ' && code != '\t' && code != '\n') || (code >= 0x7f && code < 0xa0))
        return '?';
    return code;
}

static const unsigned char *
after_colour_code(const unsigned char *at, const unsigned char *end)
{
    const unsigned char *last = at + 2;

    if (end - at < 3 || at[0] != ESCAPE || at[1] != '[')
        return at;
    while (last < end - 1 && *last >= '0' && *last <= ';')
        last++;
    return *last == 'm' ? last + 1 : at;
}

/* Returns the number of characters that no text holds. */
static size_t
normalise(char *out, const unsigned char *at, const unsigned char *end)
{
    size_t strange = 0;

    while (at < end)
    {
        const unsigned char *start = at;
        long code, plain;

        if ((at = after_colour_code(at, end)) != start)
            continue;
        code = next_character(&at, end);
        plain = code != '\r' ? plain_form(code) : at < end && *at == '\n' ? DROPPED : '\n';
        strange += code < ' ' && plain == '?';
        if (plain >= 0x80 && at - start == 1)
        {
            *out++ = (char) (0xc0 | plain >> 6);
            *out++ = (char) (0x80 | (plain & 0x3f));
        }
        else if (plain >= 0x80)
            out = (char *) memcpy(out, start, at - start) + (at - start);
        else if (plain != DROPPED)
            *out++ = (char) plain;
    }
    *out = '\0';
    return strange;
}

kb_status
kb_decode_text(char **text, const char *bytes, size_t size, kb_context *ctx)
{
    const char *format = binary_format(bytes, size), *encoding = wide_encoding(bytes, size);
    kb_status status = KB_OK;
    char *narrow = NULL;

    *text = NULL;
    if (format != NULL)
        return kb_fail(ctx, KB_BAD_INPUT, "this is %s", format);
    if (encoding != NULL)
    {
        size_t length = 2 * size;

        narrow = flint_malloc(length + 1);
        status = to_utf8(narrow, &length, encoding, bytes, size, ctx);
        bytes = narrow;
        size = length;
    }
    if (status == KB_OK)
    {
        const unsigned char *start = (const unsigned char *) bytes;

        *text = flint_malloc(2 * size + 1);
        if (normalise(*text, start, start + size) > size / 32 + 1)
            status = kb_fail(ctx, KB_BAD_INPUT, "this is a binary file, not a table");
    }
    flint_free(narrow);
    return status;
}
