#include "frontend/generator.h"

#include "frontend/read/sources.h"
#include "frontend/resolve/resolver.h"

#include <stdlib.h>

static int compare_places(const void *first, const void *second)
{
    const Diag *a = first, *b = second;
    int files = strcmp(a->span.file ? a->span.file : "", b->span.file ? b->span.file : "");
    if (files)
        return files;
    if (a->span.line != b->span.line)
        return a->span.line - b->span.line;
    return a->span.start != b->span.start ? a->span.start - b->span.start : strcmp(a->message, b->message);
}

/* A sentence with several subjects is resolved once for each, and may earn the same warning each time. */
static void sort_without_repeats(Diags *diags)
{
    if (!diags->list.count)
        return;
    Diag *list = diags->list.items;
    qsort(list, (size_t)diags->list.count, sizeof *list, compare_places);
    int32_t kept = 1;
    for (int32_t i = 1; i < diags->list.count; i++)
        if (compare_places(&list[kept - 1], &list[i]) != 0)
            list[kept++] = list[i];
    diags->list.count = kept;
}

Generator *generator_load(Arena *arena, const Source *sources, int32_t count, Diags *diags)
{
    Generator *generator = NEW(arena, Generator);
    Diags found = {.arena = arena_child(arena)};
    Script script = read_sources(arena, sources, count, generator, &found);
    resolve_statements(arena, script.statements, generator, &found);
    if (!generator->lexicon->default_request)
        generator->lexicon->default_request = script.suggested;
    sort_without_repeats(&found);
    diags_append(diags, &found);
    arena_free(found.arena);
    return found.errors ? NULL : generator;
}
