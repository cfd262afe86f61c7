# find_package(Figment) gives the program Figment::figment, the shared library Figment::runtime, the static
# library Figment::static, and:
#
#   figment_add_generator(<target> SOURCE <file or folder> [REQUEST <text>] [OUTPUT <file>]
#                         [WEIGHTS <file>] [OPTIONS <option of "figment compile">...])
#
# It adds a target, built by default, that writes OUTPUT (<target>.cnf in the current build folder) and
# OUTPUT.map.json. It sets <target>_OUTPUT to the first one's full path.
if(CMAKE_VERSION VERSION_LESS 3.20)
  set(${CMAKE_FIND_PACKAGE_NAME}_FOUND FALSE)
  set(${CMAKE_FIND_PACKAGE_NAME}_NOT_FOUND_MESSAGE "Figment needs CMake 3.20 or later.")
  return()
endif()
cmake_policy(VERSION 3.20)
include("${CMAKE_CURRENT_LIST_DIR}/figment-targets.cmake")

# A depfile cannot name a file that does not exist yet. So the folder's .gen files are listed in a record,
# with the command, and the record is rewritten only when it would differ.
function(_figment_record record source command)
  set(names "")
  if(IS_DIRECTORY "${source}")
    string(REGEX REPLACE "([[*?])" "[\\1]" literal "${source}")
    file(GLOB names CONFIGURE_DEPENDS LIST_DIRECTORIES false RELATIVE "${source}" "${literal}/*.[gG][eE][nN]")
    list(FILTER names EXCLUDE REGEX "^\\.")
  endif()
  file(CONFIGURE OUTPUT "${record}" CONTENT "@command@\n@names@\n" @ONLY)
endfunction()

function(figment_add_generator target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "SOURCE;REQUEST;OUTPUT;WEIGHTS" "OPTIONS")
  if(NOT DEFINED arg_SOURCE OR DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "Write figment_add_generator(${target} SOURCE herd.gen REQUEST \"5 goats\"), "
      "with quotes around anything that has spaces in it.")
  endif()
  if(NOT DEFINED arg_OUTPUT)
    set(arg_OUTPUT "${target}.cnf")
  endif()
  get_filename_component(source "${arg_SOURCE}" ABSOLUTE)
  get_filename_component(output "${arg_OUTPUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  get_filename_component(folder "${output}" DIRECTORY)
  set(notes "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.figment")

  set(command compile "${source}" ${arg_REQUEST} -o "${output}" --depfile "${notes}.d" ${arg_OPTIONS})
  if(DEFINED arg_WEIGHTS)
    get_filename_component(weights "${arg_WEIGHTS}" ABSOLUTE)
    list(APPEND command --weights "${weights}")
  endif()
  _figment_record("${notes}" "${source}" "${command}")

  # For Make, CMake adds each depfile to this cache and removes nothing, so a deleted input would stay
  # out of date for ever.
  set(make_cache "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/compiler_depend.internal")
  add_custom_command(OUTPUT "${output}" "${output}.map.json"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
    COMMAND Figment::figment ${command}
    COMMAND "${CMAKE_COMMAND}" -E rm -f "${make_cache}"
    DEPENDS Figment::figment "${notes}" ${weights}
    DEPFILE "${notes}.d"
    COMMENT "Compiling generator ${target}"
    VERBATIM)
  add_custom_target(${target} ALL DEPENDS "${output}" "${output}.map.json")
  set(${target}_OUTPUT "${output}" PARENT_SCOPE)
endfunction()
