# libfigment.so: runtime/api/, and as much of the lower layers as it calls.
include(GNUInstallDirs)

file(GLOB api_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/runtime/api/*.c)
set(exports ${PROJECT_SOURCE_DIR}/cmake/exports.map)
add_library(figment_shared SHARED ${api_sources})
target_link_libraries(figment_shared PRIVATE figment_runtime)
target_link_options(figment_shared PRIVATE "LINKER:--version-script=${exports}" LINKER:--as-needed)
if(NOT FIGMENT_SANITIZE)
  target_link_options(figment_shared PRIVATE LINKER:--no-undefined)
endif()
target_include_directories(figment_shared INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/runtime> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
# SOVERSION changes only if figment.h breaks its promise to programs that are already built.
set_target_properties(figment_shared PROPERTIES
  OUTPUT_NAME figment EXPORT_NAME runtime VERSION ${PROJECT_VERSION} SOVERSION 0 LINK_DEPENDS ${exports})
