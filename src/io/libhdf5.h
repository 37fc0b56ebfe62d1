/* libhdf5, loaded on first use. Call it as h5->H5Fopen(...), between acquire and release. */
#ifndef KB_IO_LIBHDF5_H
#define KB_IO_LIBHDF5_H

#include <hdf5.h>

#include "core/ball/status.h"

/* Macros of hdf5.h that call the library, such as H5F_ACC_RDONLY and H5T_NATIVE_DOUBLE, would not
   link. These constants and the identifiers below stand in for them. */
#define KB_H5F_READ_ONLY 0u
#define KB_H5F_TRUNCATE 2u

/* Only functions whose signatures are the same in every release since 1.10. */
/* clang-format off */
#define KB_HDF5_FUNCTIONS(F)                                                                       \
    F(H5open) F(H5get_libversion) F(H5Eget_auto2) F(H5Eset_auto2) F(H5Idec_ref) F(H5Iget_type)     \
    F(H5Fcreate) F(H5Fopen) F(H5Fflush) F(H5Fget_file_image)                                       \
    F(H5Pcreate) F(H5Pset_fapl_core) F(H5Pset_create_intermediate_group)                           \
    F(H5Pset_obj_track_times) F(H5Oopen) F(H5Gget_info) F(H5Lget_name_by_idx)                      \
    F(H5Acreate2) F(H5Aopen) F(H5Aread) F(H5Awrite) F(H5Aget_type) F(H5Aget_space)                 \
    F(H5Dcreate2) F(H5Dopen2) F(H5Dread) F(H5Dwrite) F(H5Dget_space) F(H5Dget_type)                \
    F(H5Screate_simple) F(H5Sget_simple_extent_ndims) F(H5Sget_simple_extent_dims)                 \
    F(H5Sget_simple_extent_npoints) F(H5Sselect_hyperslab)                                         \
    F(H5Tcreate) F(H5Tcopy) F(H5Tinsert) F(H5Tset_size) F(H5Tget_size) F(H5Tget_class)             \
    F(H5Tis_variable_str) F(H5Tget_member_index) F(H5Tget_member_offset) F(H5Tget_member_type)
/* clang-format on */

typedef struct
{
#define KB_HDF5_MEMBER(name) __typeof__(name) *(name);
    KB_HDF5_FUNCTIONS(KB_HDF5_MEMBER)
#undef KB_HDF5_MEMBER
    hid_t native_double, little_endian_double, c_string;
    hid_t file_access, link_create, dataset_create; /* classes of property lists */
} kb_hdf5;

/* Takes a lock, as not every libhdf5 is safe across threads, and silences its error stack.
   Calls do not nest. Identifiers stay valid from one to the next. NULL if there is no library. */
const kb_hdf5 *kb_hdf5_acquire(kb_context *ctx);
void kb_hdf5_release(void);

/* Closes an identifier of any kind. Ignores the negative ones that stand for failure. */
void kb_hdf5_close(const kb_hdf5 *h5, hid_t id);

/* Whether the file has HDF5's signature. Needs no library, and leaves pipes unread. */
int kb_is_hdf5_file(const char *path);

#endif
