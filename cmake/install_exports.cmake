# Usage: cmake -DSTAGED=FOLDER -DOUTPUT=FILE [-DMACH_O=ON] -P install_exports.cmake
# Tells the linker to export what the headers in the folder declare, and nothing else.
cmake_policy(VERSION 3.20)
include(${CMAKE_CURRENT_LIST_DIR}/install_parse.cmake)

file(GLOB_RECURSE headers "${STAGED}/*.h")
foreach(header ${headers})
  declared_symbols(symbols "${header}")
  list(APPEND exports ${symbols})
endforeach()
list(SORT exports)
list(REMOVE_DUPLICATES exports)

if(MACH_O)
  list(JOIN exports "\n_" lines)
  file(WRITE "${OUTPUT}" "_${lines}\n")
else()
  # The symbols carry no version, as in release 1.
  list(JOIN exports ";\n  " lines)
  file(WRITE "${OUTPUT}" "{\nglobal:\n  ${lines};\nlocal:\n  *;\n};\n")
endif()
