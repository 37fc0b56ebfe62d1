# kerrball-verify is these files and no others, in the order of docs/checker.md.
set(checker_sources
    verify/main io/certificate core/ball/scan
    core/kerr/claim core/ball/exact_disc core/kerr/mode
    core/ball/root core/ball/root_kernel
    core/kerr/equations core/kerr/constants_kernel core/kerr/angular_kernel
    core/leaver/radial core/leaver/radial_kernel core/heun/operator_kernel
    core/leaver/fraction core/leaver/fraction_kernel core/ball/disc
    core/leaver/tail_series core/leaver/radial_tail core/leaver/angular_tail
    core/leaver/tail_kernel core/ball/vector)
list(TRANSFORM checker_sources REPLACE ".+" "src/\\0.c")

add_executable(kerrball-verify ${checker_sources})
target_include_directories(kerrball-verify PRIVATE src)
target_link_libraries(kerrball-verify PRIVATE kerrball_dependencies)
