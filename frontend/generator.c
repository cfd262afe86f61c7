#include "frontend/generator.h"

#include "frontend/read/sources.h"
#include "frontend/resolve/resolver.h"

Generator *generator_load(Arena *arena, const Source *sources, int32_t count, Diags *diags)
{
    Generator *generator = NEW(arena, Generator);
    Diags found = {.arena = arena_child(arena)};
    Script script = read_sources(arena, sources, count, generator, &found);
    resolve_statements(arena, script.statements, generator, &found);
    if (!generator->lexicon->default_request)
        generator->lexicon->default_request = script.suggested;
    /* A sentence with several subjects is resolved once for each, and may earn the same warning each time. */
    diags_sort(&found);
    diags_append(diags, &found);
    arena_free(found.arena);
    return found.errors ? NULL : generator;
}
