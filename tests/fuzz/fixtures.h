/* Small problems for the fuzzed files to be about. scripts/fuzz makes its seeds from the same ones. */
#ifndef FIGMENT_TESTS_FUZZ_FIXTURES_H
#define FIGMENT_TESTS_FUZZ_FIXTURES_H

#include "runtime/compiled.h"
#include "runtime/keep/kept.h"

typedef struct {
    const Problem *problem;
    const KeptReader *reader;
    Compiled compiled[2]; /* For each ProblemFormat. */
} Fixture;

typedef VEC(Fixture) Fixtures;

/* Those that tests/fuzz/fixtures.txt lists, in a root arena. Aborts if one cannot be made. */
Fixtures fixtures_load(Arena *arena);

#endif
