# libfigment.so and libfigment.a: runtime/api/, and as much of the lower layers as it calls.
include(GNUInstallDirs)

file(GLOB api_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/runtime/api/*.c)
set(exports ${PROJECT_SOURCE_DIR}/cmake/exports.map)
set(public_headers $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/runtime> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
add_library(figment_shared SHARED ${api_sources})
target_link_libraries(figment_shared PRIVATE figment_runtime)
target_link_options(figment_shared PRIVATE "LINKER:--version-script=${exports}" LINKER:--as-needed)
if(NOT FIGMENT_SANITIZE)
  target_link_options(figment_shared PRIVATE LINKER:--no-undefined)
endif()
target_include_directories(figment_shared INTERFACE ${public_headers})
# SOVERSION changes only if figment.h breaks its promise to programs that are already built.
set_target_properties(figment_shared PROPERTIES
  OUTPUT_NAME figment EXPORT_NAME runtime VERSION ${PROJECT_VERSION} SOVERSION 0 LINK_DEPENDS ${exports})

# The archive holds one object, in which only figment_* is global, so that no inner name can clash with a game's.
# Without --force-group-allocation, the linker could drop a C++ template here in favour of the game's copy.
set(whole ${PROJECT_BINARY_DIR}/figment.o)
set(layers figment_runtime figment_backend figment_ir figment_support)
list(TRANSFORM layers REPLACE ".+" "$<TARGET_FILE:\\0>" OUTPUT_VARIABLE archives)
add_custom_command(OUTPUT ${whole}
  COMMAND ${CMAKE_C_COMPILER} -r -nostdlib -Wl,--force-group-allocation -o ${whole}
    $<TARGET_OBJECTS:figment_shared> ${archives}
  COMMAND ${CMAKE_OBJCOPY} --wildcard --keep-global-symbol=figment_* ${whole}
  DEPENDS figment_shared ${layers} COMMENT "Joining the static library's objects" COMMAND_EXPAND_LISTS VERBATIM)
add_library(figment_static STATIC ${whole})
# By name, so that the installed package holds no path of the machine that built it.
set(static_dependencies cryptominisat5 cjson utf8proc freetype png stdc++ m pthread)
target_link_libraries(figment_static INTERFACE ${static_dependencies})
target_include_directories(figment_static INTERFACE ${public_headers})
set_target_properties(figment_static PROPERTIES OUTPUT_NAME figment EXPORT_NAME static LINKER_LANGUAGE C)
