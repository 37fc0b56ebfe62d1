# KERRBALL_CONTRACTS checks the kernels' ACSL contracts at every call from another file. E-ACSL
# cannot evaluate logic on balls, so proofs/tools/to_checks.py writes the checks.
option(KERRBALL_CONTRACTS "Check the kernels' contracts at run time (slow; needs Python)" OFF)

if(KERRBALL_CONTRACTS)
  find_package(Python3 REQUIRED COMPONENTS Interpreter)
  set(checks ${PROJECT_BINARY_DIR}/contracts)
  file(GLOB contract_sources CONFIGURE_DEPENDS src/core/*/*.h spec/*.acsl proofs/tools/*.py
       proofs/stand-in/core/*/*.h proofs/runtime/required.txt)
  add_custom_command(OUTPUT ${checks}/wrappers.c ${checks}/wrappers.flags
                     COMMAND Python3::Interpreter -B
                             ${PROJECT_SOURCE_DIR}/proofs/tools/to_checks.py ${checks}
                     DEPENDS ${contract_sources})
  target_sources(kerrball_objects PRIVATE ${checks}/wrappers.c proofs/runtime/checks.c)
  target_include_directories(kerrball_objects PRIVATE proofs/runtime)
  target_link_options(kerrball_objects INTERFACE LINKER:@${checks}/wrappers.flags)

  if(TARGET test_support)
    add_executable(contracts_violation proofs/runtime/violation.c)
    target_link_libraries(contracts_violation PRIVATE kerrball_objects)
    add_test(NAME contracts_violation
             COMMAND sh -c "\"$0\" 2>&1 | grep 'kb_heun_G violated: requires apart'"
                     $<TARGET_FILE:contracts_violation>)
  endif()
endif()

option(KERRBALL_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)

if(KERRBALL_FUZZ)
  target_compile_options(kerrball_core PUBLIC -fsanitize=fuzzer-no-link)
  target_link_options(kerrball_objects INTERFACE -fsanitize=fuzzer-no-link)
  add_executable(fuzz proofs/fuzz/targets.c)
  target_link_libraries(fuzz PRIVATE kerrball_objects)
  target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()
