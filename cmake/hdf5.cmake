# libhdf5 brings libcurl and TLS with it, which would slow the start of every command. So only its
# headers are used here, and src/io/libhdf5.c loads the library when a file needs it.
pkg_search_module(HDF5 QUIET hdf5-serial hdf5)
find_path(HDF5_INCLUDE_DIR hdf5.h HINTS ${HDF5_INCLUDE_DIRS} PATH_SUFFIXES hdf5/serial REQUIRED)
find_library(HDF5_SHARED_LIBRARY NAMES hdf5_serial hdf5 HINTS ${HDF5_LIBRARY_DIRS} REQUIRED)

# The name with the ABI's version outlasts the development package and small upgrades.
file(REAL_PATH ${HDF5_SHARED_LIBRARY} hdf5_path)
string(REGEX REPLACE "(\\.so\\.[0-9]+)[.0-9]*$" "\\1" hdf5_path ${hdf5_path})
get_filename_component(hdf5_name ${hdf5_path} NAME)

target_include_directories(kerrball_objects SYSTEM PUBLIC ${HDF5_INCLUDE_DIR})
target_link_libraries(kerrball_objects PUBLIC ${CMAKE_DL_LIBS})
set_source_files_properties(src/io/libhdf5.c PROPERTIES COMPILE_DEFINITIONS
                            "KB_HDF5_PATH=\"${hdf5_path}\";KB_HDF5_NAME=\"${hdf5_name}\"")
