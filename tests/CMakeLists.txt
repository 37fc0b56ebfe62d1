file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC kerrball_objects PkgConfig::CMOCKA)
target_compile_definitions(test_support PUBLIC REFERENCE_DATA="${PROJECT_SOURCE_DIR}/reference-data"
                           TEST_SOURCES="${CMAKE_CURRENT_SOURCE_DIR}")

set(test_environment KERRBALL=$<TARGET_FILE:kerrball> KERRBALL_SOURCE=${PROJECT_SOURCE_DIR}
    KERRBALL_BUILD=${PROJECT_BINARY_DIR} KERRBALL_PUBLISHED=${KERRBALL_PUBLISHED})

# FOLDER/NAME.c is a cmocka program and FOLDER/NAME.sh a script; either is the test FOLDER_NAME.
file(GLOB tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.c */*.sh)
list(FILTER tests EXCLUDE REGEX "^support/")
foreach(source ${tests})
  string(REGEX REPLACE "(.*)/(.*)\\..*" "\\1_\\2" name ${source})
  if(source MATCHES "\\.c$")
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE test_support)
    add_test(NAME ${name} COMMAND ${name})
  else()
    add_test(NAME ${name} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${source})
  endif()
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${test_environment}" SKIP_RETURN_CODE 77
                       TIMEOUT 900)
endforeach()
