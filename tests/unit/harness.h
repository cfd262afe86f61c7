/* cmocka, with a fresh arena for each test:
 *
 *     static void strings_are_copied(Arena *arena) { assert_string_equal(arena_string(arena, "a"), "a"); }
 *
 *     int main(void)
 *     {
 *         const struct CMUnitTest tests[] = {ARENA_TEST(strings_are_copied)};
 *         return cmocka_run_group_tests(tests, NULL, NULL);
 *     }
 */
#ifndef FIGMENT_TESTS_UNIT_HARNESS_H
#define FIGMENT_TESTS_UNIT_HARNESS_H

#include "support/arena.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

typedef struct {
    void (*body)(Arena *arena);
    Arena *arena;
} ArenaTest;

static inline void arena_test_body(void *context)
{
    ArenaTest *test = context;
    test->body(test->arena);
}

static inline void arena_test_run(void **state)
{
    ArenaTest *test = *state;
    test->arena = arena_new();
    assert_non_null(test->arena);
    assert_true(arena_run(test->arena, arena_test_body, test));
}

/* A teardown, so that a failed assertion is not reported as a leak too. */
static inline int arena_test_end(void **state)
{
    ArenaTest *test = *state;
    arena_free(test->arena);
    return 0;
}

#define ARENA_TEST(function)                                                             \
    {                                                                                    \
        .name = #function, .test_func = arena_test_run, .teardown_func = arena_test_end, \
        .initial_state = &(ArenaTest){.body = (function)},                               \
    }

#endif
