#include "check/read.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "io/decode.h"
#include "io/libhdf5.h"

#define FIRST_READ 65536

static kb_status
too_large(kb_context *ctx)
{
    return kb_fail(ctx, KB_BAD_INPUT, "a text file may have at most %ld MiB",
                   KB_MAX_TEXT_SIZE >> 20);
}

kb_status
kb_claims_read_bytes(kb_claims *claims, const char *bytes, size_t size,
                     const kb_read_options *options, kb_context *ctx)
{
    const kb_read_options defaults = {0};
    char *text = NULL;
    kb_status status =
        size > KB_MAX_TEXT_SIZE ? too_large(ctx) : kb_decode_text(&text, bytes, size, ctx);

    if (status == KB_OK && kb_is_json(text))
        status = kb_claims_read_json(claims, text, ctx);
    else if (status == KB_OK)
        status = kb_claims_read_text(claims, text, options ? options : &defaults, ctx);
    flint_free(text);
    return status;
}

static kb_status
read_stream(kb_claims *claims, FILE *in, const kb_read_options *options, kb_context *ctx)
{
    size_t size = 0, room = 0;
    char *bytes = NULL;
    struct stat file;
    kb_status status;

    if (fstat(fileno(in), &file) == 0 && file.st_size > KB_MAX_TEXT_SIZE)
        return too_large(ctx);
    do
    {
        room = FLINT_MIN(2 * room + FIRST_READ, (size_t) KB_MAX_TEXT_SIZE + 1);
        bytes = flint_realloc(bytes, room);
        size += fread(bytes + size, 1, room - size, in);
    } while (size == room && size <= KB_MAX_TEXT_SIZE);
    status = ferror(in) ? kb_fail(ctx, KB_BAD_INPUT, "cannot read it: %s", strerror(errno))
                        : kb_claims_read_bytes(claims, bytes, size, options, ctx);
    flint_free(bytes);
    return status;
}

kb_status
kb_claims_read_file(kb_claims *claims, const char *path, const kb_read_options *options,
                    kb_context *ctx)
{
    FILE *in;
    kb_status status;

    if (strcmp(path, "-") == 0)
        return read_stream(claims, stdin, options, ctx);
    if (kb_is_hdf5_file(path))
        return kb_claims_read_hdf5(claims, path, ctx);
    if ((in = fopen(path, "rb")) == NULL)
        return kb_fail(ctx, KB_BAD_INPUT, "cannot open it: %s", strerror(errno));
    status = read_stream(claims, in, options, ctx);
    fclose(in);
    return status;
}
