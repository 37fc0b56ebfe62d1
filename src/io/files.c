#include "io/files.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/ball/decimal.h"

#define STAGING_SUFFIX ".kerrball-tmp"

kb_status
kb_cannot_write(const char *path, kb_context *ctx)
{
    return kb_fail(ctx, KB_IO_ERROR, "cannot write %.400s: %s", path, strerror(errno));
}

int
kb_file_exists(const char *path)
{
    struct stat status;

    return lstat(path, &status) == 0;
}

int
kb_file_is_special(const char *path)
{
    struct stat status;

    return stat(path, &status) == 0 && (S_ISCHR(status.st_mode) || S_ISFIFO(status.st_mode));
}

kb_status
kb_file_check_free(const char *path, int force, kb_context *ctx)
{
    struct stat status;

    if (*path == '\0')
        return kb_fail(ctx, KB_BAD_INPUT, "the name of the output file is empty");
    if (kb_file_is_special(path))
        return KB_OK;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return kb_fail(ctx, KB_BAD_INPUT, "%.400s is %s", path,
                       S_ISDIR(status.st_mode) ? "a folder" : "not an ordinary file");
    if (!force && kb_file_exists(path))
        return kb_fail(ctx, KB_BAD_INPUT, "%.400s exists; choose another name, or add --force",
                       path);
    return KB_OK;
}

/* Some file systems of clusters have no locks, and must work all the same. A run that held the lock
   a moment ago may have removed the file since. */
static int
take_lock(int descriptor, const char *path)
{
    struct stat opened, named;

    return (flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) &&
           fstat(descriptor, &opened) == 0 && stat(path, &named) == 0 &&
           opened.st_ino == named.st_ino;
}

kb_status
kb_file_open_locked(FILE **file, const char *path, kb_context *ctx)
{
    int descriptor = open(path, O_RDWR | O_CREAT | O_APPEND | O_NOFOLLOW | O_CLOEXEC, 0666);
    kb_status status = KB_OK;

    if (descriptor < 0)
        return kb_cannot_write(path, ctx);
    if (!take_lock(descriptor, path))
        status = kb_fail(ctx, KB_BAD_INPUT, "another run is writing %.400s", path);
    else if ((*file = fdopen(descriptor, "a+")) == NULL)
        status = kb_cannot_write(path, ctx);
    if (status != KB_OK)
        close(descriptor);
    return status;
}

/* A link keeps pointing at the file that is replaced. */
static char *
resolve(const char *path)
{
    char *real = realpath(path, NULL), *copy = kb_format("%s", real != NULL ? real : path);

    free(real);
    return copy;
}

kb_status
kb_staged_open(kb_staged_file *staged, const char *path, int force, kb_context *ctx)
{
    kb_status status = kb_file_check_free(path, force, ctx);

    if (status != KB_OK)
        return status;
    staged->force = force;
    if (kb_file_is_special(path))
    {
        staged->path = kb_format("%s", path);
        staged->file = fopen(path, "wbe");
        return staged->file != NULL ? KB_OK : kb_cannot_write(path, ctx);
    }
    staged->path = resolve(path);
    staged->staging_path = kb_format("%s" STAGING_SUFFIX, staged->path);
    status = kb_file_open_locked(&staged->file, staged->staging_path, ctx);
    if (status == KB_OK && ftruncate(fileno(staged->file), 0) != 0)
        return kb_cannot_write(staged->staging_path, ctx);
    return status;
}

/* The new name must be on disk before a journal is removed. Not every file system can say so. */
static void
sync_folder(const char *path)
{
    char *copy = kb_format("%s", path);
    int descriptor = open(dirname(copy), O_RDONLY | O_CLOEXEC);

    if (descriptor >= 0)
    {
        fsync(descriptor);
        close(descriptor);
    }
    flint_free(copy);
}

kb_status
kb_staged_commit(kb_staged_file *staged, kb_context *ctx)
{
    if (fflush(staged->file) != 0 || ferror(staged->file))
        return kb_cannot_write(staged->path, ctx);
    if (staged->staging_path == NULL)
        return KB_OK;
    if (fsync(fileno(staged->file)) != 0 && errno != EINVAL)
        return kb_cannot_write(staged->path, ctx);
    /* A long run may find that the name has been taken since it began. */
    if (kb_file_check_free(staged->path, staged->force, ctx) != KB_OK)
        return KB_BAD_INPUT;
    if (rename(staged->staging_path, staged->path) != 0)
        return kb_cannot_write(staged->path, ctx);
    flint_free(staged->staging_path);
    staged->staging_path = NULL;
    sync_folder(staged->path);
    return KB_OK;
}

void
kb_staged_close(kb_staged_file *staged)
{
    if (staged->file != NULL && staged->staging_path != NULL)
        unlink(staged->staging_path);
    if (staged->file != NULL)
        fclose(staged->file);
    flint_free(staged->path);
    flint_free(staged->staging_path);
    *staged = (kb_staged_file){0};
}
