/* Reading a table under test, as text, JSON or HDF5. A row that cannot be read becomes a claim with
   a problem; a failure means that the file as a whole cannot be read. */
#ifndef KB_CHECK_READ_H
#define KB_CHECK_READ_H

#include "check/claims.h"

#define KB_MAX_TEXT_SIZE (256L << 20)

/* What the user says of the columns of text. Each may be NULL. */
typedef struct
{
    const kb_columns *columns; /* overrides a header */
    const kb_layout *layout;   /* for a file with no header */
} kb_read_options;

/* Any format. The path "-" is standard input. options may be NULL. */
kb_status kb_claims_read_file(kb_claims *claims, const char *path, const kb_read_options *options,
                              kb_context *ctx);

/* Text or JSON, from any bytes. It solves nothing, so it is quick enough to fuzz. */
kb_status kb_claims_read_bytes(kb_claims *claims, const char *bytes, size_t size,
                               const kb_read_options *options, kb_context *ctx);

/* The readers behind those two. Text is as from kb_decode_text, and is overwritten. */
kb_status kb_claims_read_text(kb_claims *claims, char *text, const kb_read_options *options,
                              kb_context *ctx);
int kb_is_json(const char *text);
kb_status kb_claims_read_json(kb_claims *claims, const char *text, kb_context *ctx);
kb_status kb_claims_read_hdf5(kb_claims *claims, const char *path, kb_context *ctx);

#endif
