/* A file of tests that is added to each of several generators. */
#ifndef FIGMENT_FRONTEND_SHARED_TESTS_H
#define FIGMENT_FRONTEND_SHARED_TESTS_H

#include "frontend/generator.h"

typedef struct {
    Source source; /* With its text, so that the file is read only once. */
    StringVec sentences;
    Table by_line; /* Each sentence's place in `sentences`. */
} SharedTests;

/* NULL after reporting that the file cannot be read, has no tests, or has a sentence that is no test. */
const SharedTests *shared_tests_read(Arena *arena, const char *path, Diags *diags);
/* Like generator_load. `shared` may be NULL. */
Generator *generator_load_with_tests(Arena *arena, const char *path, const SharedTests *shared, Diags *diags);
/* For each of the generator's tests, the shared sentence that it comes from, or NONE. */
const int32_t *shared_tests_find(Arena *arena, const SharedTests *shared, const Generator *generator);

#endif
