# What `cmake --install`, CPack and the Python wheel contain.

# The installed headers are the interface: the shared library exports just what they declare.
set(staged ${PROJECT_BINARY_DIR}/include)
set(exports ${PROJECT_BINARY_DIR}/exports.txt)
file(GLOB_RECURSE interface_sources CONFIGURE_DEPENDS src/*.h cmake/install_*.cmake)
add_custom_command(OUTPUT ${exports} DEPENDS ${interface_sources} VERBATIM
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR}/src -DSTAGED=${staged}
          -P ${PROJECT_SOURCE_DIR}/cmake/install_headers.cmake
  COMMAND ${CMAKE_COMMAND} -DSTAGED=${staged} -DOUTPUT=${exports} -DMACH_O=${APPLE}
          -P ${PROJECT_SOURCE_DIR}/cmake/install_exports.cmake)
target_sources(libkerrball PRIVATE ${exports})
set_property(TARGET libkerrball APPEND PROPERTY LINK_DEPENDS ${exports})
if(APPLE)
  target_link_options(libkerrball PRIVATE LINKER:-exported_symbols_list,${exports})
else()
  target_link_options(libkerrball PRIVATE LINKER:--version-script,${exports})
endif()

set(programs kerrball kerrball-verify)

# A FLINT outside the system's folders, as under conda, must still be found after installation.
set_target_properties(libkerrball ${programs} PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)

if(SKBUILD)
  # A wheel holds no symbolic links, and the package looks for one name on every system.
  set_property(TARGET libkerrball PROPERTY VERSION)
  set_property(TARGET libkerrball PROPERTY SOVERSION)
  set_property(TARGET libkerrball PROPERTY SUFFIX .so)
  install(TARGETS libkerrball DESTINATION kerrball)
  install(TARGETS ${programs} DESTINATION ${SKBUILD_SCRIPTS_DIR})
  return()
endif()

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# Callers handle FLINT's balls and Jansson's documents, so they link those too.
set(public_libraries ${ball_libraries} ${JANSSON_LINK_LIBRARIES})
set(public_includes ${FLINT_INCLUDE_DIR} ${JANSSON_INCLUDE_DIRS})
list(REMOVE_ITEM public_includes ${CMAKE_C_IMPLICIT_INCLUDE_DIRECTORIES})
target_link_libraries(libkerrball INTERFACE ${public_libraries})
set_property(TARGET libkerrball PROPERTY EXPORT_NAME kerrball)

install(TARGETS ${programs})
install(TARGETS libkerrball EXPORT kerrball
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} ${public_includes})
install(DIRECTORY ${staged}/ TYPE INCLUDE)
install(DIRECTORY docs spec TYPE DOC)
install(FILES LICENSE LICENSE.GPL CITATION.cff TYPE DOC)

add_custom_command(OUTPUT kerrball.1 DEPENDS ${programs} cmake/man_page.sh VERBATIM
  COMMAND bash ${PROJECT_SOURCE_DIR}/cmake/man_page.sh $<TARGET_FILE:kerrball>
          $<TARGET_FILE:kerrball-verify> kerrball.1)
add_custom_target(man_page ALL DEPENDS kerrball.1)
install(FILES ${PROJECT_BINARY_DIR}/kerrball.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/kerrball)
install(EXPORT kerrball NAMESPACE kerrball:: FILE kerrballConfig.cmake
        DESTINATION ${package_folder})
write_basic_package_version_file(kerrballConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/kerrballConfigVersion.cmake DESTINATION ${package_folder})

# Paths are relative to the .pc file, as the prefix may be chosen at installation.
file(RELATIVE_PATH pc_includedir ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(TRANSFORM public_includes PREPEND -I OUTPUT_VARIABLE pc_cflags)
list(JOIN pc_cflags " " pc_cflags)
list(TRANSFORM public_libraries REPLACE "(.*)/lib([^/.]+)[^/]*$" "-L\\1 -l\\2" OUTPUT_VARIABLE pc_libs)
list(JOIN pc_libs " " pc_libs)
configure_file(cmake/kerrball.pc.in kerrball.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/kerrball.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The kerrball project")
set(CPACK_PACKAGE_DESCRIPTION "kerrball and kerrball-verify, with the C library, headers and manual.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# The headers need the first ones. HDF5 is loaded only for files in that format.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libflint-dev, libjansson-dev, libhdf5-dev")
if(ARB_LIBRARY)
  string(PREPEND CPACK_DEBIAN_PACKAGE_RECOMMENDS "libflint-arb-dev, ")
endif()
include(CPack)
