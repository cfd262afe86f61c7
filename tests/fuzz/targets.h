/* Each target feeds arbitrary bytes to one reader, and then uses whatever the reader accepts. */
#ifndef FIGMENT_TESTS_FUZZ_TARGETS_H
#define FIGMENT_TESTS_FUZZ_TARGETS_H

#include "tests/fuzz/fixtures.h"

typedef struct {
    const char *name;
    /* Whether the input was accepted. */
    bool (*feed)(Arena *arena, const Fixtures *fixtures, const Text *input, Diags *diags);
} FuzzTarget;

extern const FuzzTarget fuzz_targets[]; /* Ends with a NULL name. */

/* Whether the input was accepted. Aborts if it was refused without a word of why. */
bool fuzz_run(const FuzzTarget *target, const Fixtures *fixtures, const void *bytes, size_t length);

#endif
