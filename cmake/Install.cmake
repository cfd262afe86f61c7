# What "cmake --install" installs. No file holds the prefix, so the installed tree can be moved.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(staging ${PROJECT_BINARY_DIR}/install)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/figment)

install(TARGETS figment figment_shared figment_static EXPORT figment-targets)
install(FILES runtime/figment.h TYPE INCLUDE)
install(DIRECTORY examples editors data/ DESTINATION ${CMAKE_INSTALL_DATADIR}/figment)
install(DIRECTORY docs TYPE DOC)
install(FILES README.md TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)

install(EXPORT figment-targets NAMESPACE Figment:: DESTINATION ${package_folder})
write_basic_package_version_file(${staging}/figment-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/figment-config.cmake ${staging}/figment-config-version.cmake DESTINATION ${package_folder})

file(RELATIVE_PATH pc_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(JOIN static_dependencies " -l" pc_private_libraries)
configure_file(cmake/figment.pc.in ${staging}/figment.pc @ONLY)
install(FILES ${staging}/figment.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# The program describes itself, which it cannot do when it is built for another machine.
if(NOT CMAKE_CROSSCOMPILING)
  add_custom_command(OUTPUT ${staging}/figment.1 ${staging}/figment.bash
    COMMAND figment help --man > ${staging}/figment.1
    COMMAND figment help --bash-completion > ${staging}/figment.bash
    DEPENDS figment COMMENT "Writing the man page and the bash completion" VERBATIM)
  add_custom_target(manual ALL DEPENDS ${staging}/figment.1 ${staging}/figment.bash)
  install(FILES ${staging}/figment.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${staging}/figment.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
    RENAME figment)
endif()
