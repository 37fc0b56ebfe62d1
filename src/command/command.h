/* The commands as library calls: named options in, a JSON document out.
   The program and the Python package are both thin layers over this. */
#ifndef KB_COMMAND_COMMAND_H
#define KB_COMMAND_COMMAND_H

#include <jansson.h>

#include "core/ball/ball.h"
#include "core/ball/status.h"

typedef struct
{
    const char *name;  /* one letter for -x, else --name */
    const char *value; /* its name in the help; NULL for a flag */
    const char *help;
    char letter; /* an optional short form of a long name */
} kb_option;

typedef enum
{
    KB_FORMAT_TEXT,
    KB_FORMAT_JSON,
    KB_FORMAT_CSV
} kb_output_format;

/* One run of a command. */
typedef struct
{
    const json_t *options; /* a string for each option, true for a flag, and "files": [...] */
    slong digits;
    kb_output_format format;
    json_t *result; /* an object for the command to fill; it is shown if not empty */
    FILE *out;      /* if not NULL, a command with long output may write here instead */
    kb_context *ctx;
} kb_call;

typedef struct
{
    const char *name;
    const char *summary;             /* one line */
    const char *details;             /* what it computes, and what is proved */
    const char *examples;            /* one command a line */
    const char *operands;            /* such as "FILE"; NULL if it takes none */
    const kb_option *const *options; /* groups, up to NULL; each ends with a NULL name */
    kb_status (*run)(kb_call *call);
    /* The key of the list of objects that CSV shows. Without one, CSV has a line for each value. */
    const char *rows;
    /* Replaces the general layout of text output, if not NULL. */
    void (*write_text)(FILE *out, const json_t *result, slong digits);
} kb_command;

/* All commands, up to NULL. */
extern const kb_command *const kb_commands[];

/* --digits and --format, which every command takes. */
extern const kb_option kb_common_options[];

const kb_command *kb_find_command(const char *name);

/* Runs a command and writes its result to out, in the format that the options ask for. */
kb_status kb_command_write(FILE *out, const char *name, const json_t *options, kb_context *ctx);

/* Runs a command for its document. *result is set even on failure, and the caller releases it. */
kb_status kb_command_run(json_t **result, const char *name, const json_t *options, kb_context *ctx);

#endif
