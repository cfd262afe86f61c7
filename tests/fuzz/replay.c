/* Replays tests/fuzz/finds/TARGET/. A file's name starts with what must become of it. */
#include "support/system/folder.h"
#include "support/system/input.h"
#include "support/system/path.h"
#include "tests/fuzz/targets.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

typedef struct {
    Arena *arena;
    Fixtures fixtures;
} Replay;

static void replay_target(Replay *replay, const FuzzTarget *target)
{
    Arena *arena = replay->arena;
    Diags diags = {.arena = arena};
    const char *folder = path_join(arena, SOURCE_ROOT "/tests/fuzz/finds", target->name);
    StringVec names = {0};
    assert_true(list_folder(arena, folder, ".in", &names, NOWHERE, &diags));
    assert_int_not_equal(names.count, 0);
    VEC_EACH (name, names) {
        Text input = {.arena = arena};
        assert_true(read_bytes(path_join(arena, folder, *name), SIZE_MAX, NOWHERE, &input, &diags));
        if (fuzz_run(target, &replay->fixtures, input.data, input.length) != starts_with(*name, "accepted"))
            fail_msg("%s/%s does not live up to its name", target->name, *name);
    }
}

static void replay_all(void *context)
{
    for (const FuzzTarget *target = fuzz_targets; target->name; target++)
        replay_target(context, target);
}

static void finds_are_accepted_or_refused_cleanly(void **state)
{
    (void)state;
    Replay replay = {.arena = arena_new()};
    replay.fixtures = fixtures_load(replay.arena);
    assert_true(arena_run(replay.arena, replay_all, &replay));
    arena_free(replay.arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(finds_are_accepted_or_refused_cleanly)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
