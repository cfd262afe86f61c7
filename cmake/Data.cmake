# Builds the files of a folder into `target`, as `const EmbeddedFile symbol[]` (support/system/embedded.h),
# so that the program works wherever it is copied. Adding or changing a file runs this again.
# A fourth argument is a regular expression that the files' names must match.
function(embed_folder target symbol folder)
  set(root ${PROJECT_SOURCE_DIR}/${folder})
  file(GLOB_RECURSE names CONFIGURE_DEPENDS RELATIVE ${root} ${root}/*)
  list(FILTER names EXCLUDE REGEX "(^|/)\\.|~$|CMakeLists")
  if(ARGC GREATER 3)
    list(FILTER names INCLUDE REGEX "${ARGV3}")
  endif()

  set(arrays "")
  set(entries "")
  set(index 0)
  foreach(name IN LISTS names)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${root}/${name})
    file(READ ${root}/${name} digits HEX)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${digits}")
    string(APPEND arrays "static const unsigned char file_${index}[] = {${bytes}0};\n")
    string(APPEND entries "    {\"${name}\", (const char *)file_${index}, sizeof file_${index} - 1},\n")
    math(EXPR index "${index} + 1")
  endforeach()

  set(source ${PROJECT_BINARY_DIR}/embedded/${symbol}.c)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
#include "support/system/embedded.h"

@arrays@
const EmbeddedFile @symbol@[] = {
@entries@    {NULL, NULL, 0},
};
]])
  target_sources(${target} PRIVATE ${source})
endfunction()

embed_folder(figment_runtime embedded_solvers data/solvers)
embed_folder(figment_world embedded_catalog data/world)
