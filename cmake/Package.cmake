# "cpack" in the build folder makes a .deb.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Figment maintainers" CACHE STRING "The package's Maintainer field")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "invents things from descriptions in plain English")
set(CPACK_PACKAGE_DESCRIPTION
  "Figment draws random characters, creatures, plots and tile maps that obey a
generator's sentences, and compiles generators to DIMACS CNF or OPB. This
package has the program, and the runtime library with its header.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libedit2, libmicrohttpd12") # Loaded on demand, so they cannot be detected.
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON) # Which also runs ldconfig on installing.
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "cryptominisat, fonts-dejavu-core, graphviz")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, cadical, clasp, minisat, minisat+, picosat, sat4j")
include(CPack)
