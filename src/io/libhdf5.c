#include "io/libhdf5.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* libhdf5 has one state for the whole process, so its handle and lock are shared too. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static kb_hdf5 library;
static int loaded;
static H5E_auto2_t host_error_printer;
static void *host_error_data;

static int
find_function(void *member, void *handle, const char *name)
{
    void *address = dlsym(handle, name);

    memcpy(member, &address, sizeof address);
    return address != NULL;
}

/* At exit libhdf5 prints complaints about any damaged file that it has seen. kerrball leaves it
   nothing to finish, so that step is dropped, unless the host program had the library first. */
static void *
open_named(const char *name)
{
    void *handle = dlopen(name, RTLD_LAZY | RTLD_LOCAL | RTLD_NOLOAD);
    herr_t (*dont_atexit)(void);

    if (handle == NULL && (handle = dlopen(name, RTLD_LAZY | RTLD_LOCAL)) != NULL &&
        find_function(&dont_atexit, handle, "H5dont_atexit"))
        dont_atexit();
    return handle;
}

static void *
open_library(void)
{
    static const char *const names[] = {KB_HDF5_PATH, KB_HDF5_NAME, "libhdf5_serial.so",
                                        "libhdf5.so", NULL};
    const char *chosen = getenv("KERRBALL_HDF5");
    void *handle = NULL;

    if (chosen != NULL && *chosen != '\0')
        return open_named(chosen);
    for (const char *const *name = names; handle == NULL && *name != NULL; name++)
        handle = open_named(*name);
    return handle;
}

static int
find_identifier(hid_t *id, void *handle, const char *name)
{
    const hid_t *address = dlsym(handle, name);

    if (address != NULL)
        *id = *address;
    return address != NULL;
}

static int
find_symbols(void *handle)
{
    unsigned major = 0, minor = 0, release = 0;
    int found = 1;

#define FIND(name) found &= find_function(&library.name, handle, #name);
    KB_HDF5_FUNCTIONS(FIND)
#undef FIND
    /* Identifiers had 32 bits before 1.10. They are set by H5open. */
    return found && library.H5get_libversion(&major, &minor, &release) >= 0 &&
           (major > 1 || minor >= 10) && library.H5open() >= 0 &&
           find_identifier(&library.native_double, handle, "H5T_NATIVE_DOUBLE_g") &&
           find_identifier(&library.little_endian_double, handle, "H5T_IEEE_F64LE_g") &&
           find_identifier(&library.c_string, handle, "H5T_C_S1_g") &&
           find_identifier(&library.file_access, handle, "H5P_CLS_FILE_ACCESS_ID_g") &&
           find_identifier(&library.link_create, handle, "H5P_CLS_LINK_CREATE_ID_g") &&
           find_identifier(&library.dataset_create, handle, "H5P_CLS_DATASET_CREATE_ID_g");
}

static kb_status
load(kb_context *ctx)
{
    void *handle = open_library();

    if (handle != NULL && find_symbols(handle))
        return KB_OK;
    return kb_fail(ctx, KB_IO_ERROR,
                   "HDF5 files need libhdf5 1.10 or later; install it, or set KERRBALL_HDF5 to its "
                   "path (%s)",
                   handle == NULL ? dlerror() : "the library found is another");
}

const kb_hdf5 *
kb_hdf5_acquire(kb_context *ctx)
{
    pthread_mutex_lock(&lock);
    loaded = loaded || load(ctx) == KB_OK;
    if (!loaded)
    {
        pthread_mutex_unlock(&lock);
        return NULL;
    }
    library.H5Eget_auto2(H5E_DEFAULT, &host_error_printer, &host_error_data);
    library.H5Eset_auto2(H5E_DEFAULT, NULL, NULL);
    return &library;
}

void
kb_hdf5_release(void)
{
    library.H5Eset_auto2(H5E_DEFAULT, host_error_printer, host_error_data);
    pthread_mutex_unlock(&lock);
}

void
kb_hdf5_close(const kb_hdf5 *h5, hid_t id)
{
    if (id >= 0)
        h5->H5Idec_ref(id);
}

int
kb_is_hdf5_file(const char *path)
{
    static const char signature[] = "\211HDF\r\n\032\n";
    char start[sizeof signature - 1];
    struct stat status;
    FILE *file;
    int found = 0;

    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || (file = fopen(path, "rb")) == NULL)
        return 0;
    /* A user block of 512 bytes, or a power of two more, may come first. */
    for (off_t offset = 0; !found && offset < status.st_size; offset = offset ? 2 * offset : 512)
        found = fseeko(file, offset, SEEK_SET) == 0 && fread(start, sizeof start, 1, file) == 1 &&
                memcmp(start, signature, sizeof start) == 0;
    fclose(file);
    return found;
}
