# Gathers the libraries that kerrball links in the target kerrball_dependencies.
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)
pkg_check_modules(CMOCKA QUIET IMPORTED_TARGET cmocka)

find_path(FLINT_INCLUDE_DIR flint/flint.h REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
set(ball_libraries ${FLINT_LIBRARY} ${MPFR_LIBRARY} ${GMP_LIBRARY})

# Arb is a separate library before FLINT 3.
if(NOT EXISTS ${FLINT_INCLUDE_DIR}/flint/acb.h)
  find_library(ARB_LIBRARY NAMES flint-arb arb REQUIRED)
  list(PREPEND ball_libraries ${ARB_LIBRARY})
endif()

add_library(kerrball_dependencies INTERFACE)
target_include_directories(kerrball_dependencies SYSTEM INTERFACE ${FLINT_INCLUDE_DIR})
target_link_libraries(kerrball_dependencies INTERFACE ${ball_libraries} PkgConfig::JANSSON
                      Threads::Threads m)
