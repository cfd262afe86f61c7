/* What libFuzzer calls. The environment variable FUZZ_TARGET names the target. */
#include "tests/fuzz/targets.h"

#include <stdio.h>
#include <stdlib.h>

/* NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static const FuzzTarget *chosen_target(void)
{
    const char *name = getenv("FUZZ_TARGET");
    for (const FuzzTarget *target = fuzz_targets; name && target->name; target++)
        if (!strcmp(target->name, name))
            return target;
    (void)fputs("Set FUZZ_TARGET to one of the names in tests/fuzz/targets.c.\n", stderr);
    _Exit(EXIT_FAILURE);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    static const FuzzTarget *target;
    static Fixtures fixtures;
    if (!target) {
        target = chosen_target();
        fixtures = fixtures_load(arena_new());
    }
    fuzz_run(target, &fixtures, bytes, length);
    return 0;
}
