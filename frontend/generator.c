#include "frontend/generator.h"

#include "frontend/lexicon/lexicon.h"
#include "frontend/passes.h"
#include "frontend/read/sources.h"

Generator *generator_load(Arena *arena, const Source *sources, int32_t count, Diags *diags)
{
    return generator_load_confined(arena, sources, count, (Confinement){0}, diags);
}

Generator *generator_load_confined(Arena *arena, const Source *sources, int32_t count,
                                   Confinement confinement, Diags *diags)
{
    Generator *generator = NEW(arena, Generator);
    Diags found = {.arena = arena_child(arena)};
    Files files = files_open(arena, confinement, &found);
    Script script = read_sources(&files, sources, count, generator);
    resolve_statements(arena, script.statements, &files, generator, &found);
    if (!generator->lexicon->default_request)
        generator->lexicon->default_request = script.suggested;
    /* A sentence with several subjects is resolved once for each, and may earn the same warning each time. */
    diags_sort(&found);
    diags_append(diags, &found);
    arena_free(found.arena);
    return found.errors ? NULL : generator;
}
