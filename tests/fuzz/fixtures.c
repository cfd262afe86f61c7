#include "tests/fuzz/fixtures.h"

#include "frontend/generator.h"
#include "runtime/solve/solve.h"
#include "support/system/input.h"
#include "support/system/path.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    Diags diags;
    Fixtures fixtures;
} Loading;

static void require(bool holds, const Diags *diags)
{
    if (holds)
        return;
    VEC_EACH (diag, diags->list)
        (void)fprintf(stderr, "fixtures: %s\n", diag->message);
    abort();
}

static Fixture load_fixture(Arena *arena, const char *path, const char *request_text, Diags *diags)
{
    const Generator *generator =
        generator_load(arena, &(Source){.path = path_join(arena, SOURCE_ROOT, path)}, 1, diags);
    Request *request = NEW(arena, Request);
    require(generator && generator_request(arena, generator, request_text, request, diags), diags);
    Fixture fixture = {.problem = ground(arena, &generator->ontology, request, diags)};
    require(fixture.problem != NULL, diags);
    fixture.reader = kept_reader_new(arena, fixture.problem);
    for (ProblemFormat format = FORMAT_CNF; format <= FORMAT_OPB; format++)
        require(compile_unnamed(arena, fixture.problem, &(WriteOptions){.format = format},
                                &fixture.compiled[format], diags) == STATUS_OK,
                diags);
    return fixture;
}

static void load_all(void *context)
{
    Loading *loading = context;
    Arena *arena = loading->diags.arena;
    char *rest = read_text(arena, SOURCE_ROOT "/tests/fuzz/fixtures.txt", SIZE_MAX, NOWHERE, &loading->diags);
    require(rest != NULL, &loading->diags);
    while (rest && *rest) {
        const char *path = strsep(&rest, "\t");
        Fixture fixture = load_fixture(arena, path, strsep(&rest, "\n"), &loading->diags);
        VEC_PUSH(arena, loading->fixtures, fixture);
    }
}

Fixtures fixtures_load(Arena *arena)
{
    Loading loading = {.diags.arena = arena};
    require(arena && arena_run(arena, load_all, &loading), &loading.diags);
    return loading.fixtures;
}
