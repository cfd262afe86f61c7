find_library(CMOCKA cmocka REQUIRED)
# Debian's pytest is installed for Debian's Python, which need not be the first on the PATH.
find_program(PYTHON python3 HINTS /usr/bin REQUIRED)

file(GLOB unit_tests CONFIGURE_DEPENDS unit/test_*.c)
foreach(source IN LISTS unit_tests)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE figment_frontend figment_runtime figment_world ${CMOCKA})
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES TIMEOUT 300)
endforeach()

# Built here as well as in test_install.py, so that it gets the warnings and the linter.
add_executable(example_game ${PROJECT_SOURCE_DIR}/examples/game/game.c)
target_link_libraries(example_game PRIVATE figment_shared)

add_test(NAME pytest COMMAND ${PYTHON} -m pytest -n auto --dist loadgroup WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
set_tests_properties(pytest PROPERTIES ENVIRONMENT "FIGMENT=$<TARGET_FILE:figment>" TIMEOUT 1800)
