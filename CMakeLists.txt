cmake_minimum_required(VERSION 3.20)
project(kerrball VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "Kerr quasinormal modes with every digit proved")

option(KERRBALL_WERROR "Treat compiler warnings as errors" OFF)
option(KERRBALL_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(KERRBALL_TESTS "Build the tests and benchmarks, if cmocka is found" ON)
set(KERRBALL_PUBLISHED "" CACHE PATH "Folder of other people's tables, for the tests of check")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes)
# The rounding proofs count each floating-point operation as written.
add_compile_options(-ffp-contract=off -fno-math-errno)
if(CMAKE_C_COMPILER_ID STREQUAL GNU)
  # GCC misreads the sizes of FLINT's one-element array types.
  add_compile_options(-Wno-stringop-overflow -Wno-stringop-overread)
endif()
if(KERRBALL_WERROR)
  add_compile_options(-Werror)
endif()
if(KERRBALL_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

include(cmake/dependencies.cmake)

file(GLOB core_sources CONFIGURE_DEPENDS src/core/*/*.c)
add_library(kerrball_core OBJECT ${core_sources})
target_include_directories(kerrball_core PUBLIC src)
target_link_libraries(kerrball_core PUBLIC kerrball_dependencies)

# Links every object of the core and nothing else, so the build fails if the core calls the search.
file(CONFIGURE OUTPUT generated/core_alone.c CONTENT "int main(void) { return 0; }\n")
add_executable(core_alone ${PROJECT_BINARY_DIR}/generated/core_alone.c)
target_link_libraries(core_alone PRIVATE kerrball_core)

file(GLOB library_sources CONFIGURE_DEPENDS src/*/*.c)
list(FILTER library_sources EXCLUDE REGEX "/src/(cli|verify)/[^/]*$")
file(GLOB program_sources CONFIGURE_DEPENDS src/cli/*.c)

# Each src/command/NAME_command.c defines the command NAME.
file(GLOB commands CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/src/command
     src/command/*_command.c)
list(TRANSFORM commands REPLACE "(.*)_command.c" "KB_COMMAND(\\1)\n")
string(JOIN "" commands ${commands})
file(CONFIGURE OUTPUT generated/command_list.h CONTENT "${commands}")

add_library(kerrball_objects OBJECT ${library_sources})
target_include_directories(kerrball_objects PUBLIC src PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_compile_definitions(kerrball_objects PUBLIC KB_VERSION="${PROJECT_VERSION}")
target_link_libraries(kerrball_objects PUBLIC kerrball_core)
target_sources(kerrball_objects INTERFACE $<TARGET_OBJECTS:kerrball_core>)
include(cmake/hdf5.cmake OPTIONAL)

add_library(libkerrball SHARED)
target_link_libraries(libkerrball PRIVATE kerrball_objects)
set_target_properties(libkerrball PROPERTIES OUTPUT_NAME kerrball VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR})

add_executable(kerrball ${program_sources})
target_link_libraries(kerrball PRIVATE kerrball_objects)

include(cmake/checker.cmake)
include(cmake/install.cmake)

if(KERRBALL_TESTS AND CMOCKA_FOUND)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
include(cmake/contracts.cmake)
