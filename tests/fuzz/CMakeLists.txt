add_library(fuzz_targets STATIC fixtures.c targets.c)
target_link_libraries(fuzz_targets PUBLIC figment_frontend figment_runtime)
target_compile_definitions(fuzz_targets PUBLIC SOURCE_ROOT="${PROJECT_SOURCE_DIR}")

# The tests compile the entry point too, so that it cannot rot.
add_library(fuzz_entry OBJECT entry.c)
if(FIGMENT_FUZZ)
  add_executable(fuzzer)
  target_link_libraries(fuzzer PRIVATE fuzz_entry fuzz_targets)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()

if(FIGMENT_TESTS)
  find_library(CMOCKA cmocka REQUIRED)
  add_executable(test_fuzz_finds replay.c)
  target_link_libraries(test_fuzz_finds PRIVATE fuzz_targets ${CMOCKA})
  add_test(NAME test_fuzz_finds COMMAND test_fuzz_finds)
endif()
