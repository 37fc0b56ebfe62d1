/* Files that appear whole or not at all, and are never overwritten unasked. */
#ifndef KB_IO_FILES_H
#define KB_IO_FILES_H

#include <stdio.h>

#include "core/ball/status.h"

/* KB_IO_ERROR, with the cause from errno. */
kb_status kb_cannot_write(const char *path, kb_context *ctx);

int kb_file_exists(const char *path);

/* A device or a pipe, which is written in place. */
int kb_file_is_special(const char *path);

/* Refuses a path that names a folder or, unless forced, a file that exists. */
kb_status kb_file_check_free(const char *path, int force, kb_context *ctx);

/* Opens or creates a file to read and append, and keeps other runs off it until it is closed. */
kb_status kb_file_open_locked(FILE **file, const char *path, kb_context *ctx);

/* Start from {0}. */
typedef struct
{
    FILE *file;
    char *path, *staging_path;
    int force;
} kb_staged_file;

/* Opens a file beside the path, which takes its name only on commit. Close it whatever happens. */
kb_status kb_staged_open(kb_staged_file *staged, const char *path, int force, kb_context *ctx);
kb_status kb_staged_commit(kb_staged_file *staged, kb_context *ctx);
void kb_staged_close(kb_staged_file *staged);

#endif
