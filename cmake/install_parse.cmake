# As much reading of C as the installed headers need.

# The text of a file without its comments.
function(read_code variable file)
  file(READ "${file}" text)
  string(REGEX REPLACE "/\\*[^*]*\\*+([^/*][^*]*\\*+)*/|//[^\n]*" "" text "${text}")
  set(${variable} "${text}" PARENT_SCOPE)
endfunction()

# The functions and objects that a header declares and does not define.
function(declared_symbols variable file)
  read_code(code "${file}")
  string(REPLACE "\\\n" "" code "${code}")
  string(REGEX REPLACE "#ifdef __cplusplus[^#]*#endif" "" code "${code}")
  string(REGEX REPLACE "#[^\n]*" "" code "${code}")
  # Square brackets would keep the semicolons from making a list of the declarations.
  string(REGEX REPLACE "[][\n]" " " code "${code}")
  while(code MATCHES "{[^{}]*}")
    string(REGEX REPLACE "{[^{}]*}" ";" code "${code}")
  endwhile()
  list(FILTER code EXCLUDE REGEX "^ *(typedef|static) ")
  set(symbols "")
  foreach(declaration IN LISTS code)
    if(declaration MATCHES "[ *](_?kb_[A-Za-z0-9_]+)\\(")
      list(APPEND symbols ${CMAKE_MATCH_1})
    elseif(declaration MATCHES "^ *extern .*[ *](_?kb_[A-Za-z0-9_]+)")
      list(APPEND symbols ${CMAKE_MATCH_1})
    endif()
  endforeach()
  set(${variable} ${symbols} PARENT_SCOPE)
endfunction()
