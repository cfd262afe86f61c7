#include "support/system/embedded.h"
#include "support/system/input.h"
#include "world/read/reader.h"

#include <assert.h>

enum { MAX_CATALOG_BYTES = 256 << 20 };

extern const EmbeddedFile embedded_catalog[];

static Reader reader_start(Arena *arena, Diags *diags)
{
    Reader reader = {.arena = arena, .scratch = arena_child(arena), .diags = diags};
    reader.catalog = catalog_new(arena);
    reader.light_ids.arena = reader.ties.arena = reader.lines.arena = reader.scratch;
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        reader.authored_names[sort].arena = reader.scratch;
    return reader;
}

static void add_file(Reader *reader, const char *text, const char *file)
{
    const cJSON *json = json_parse(reader->scratch, text, strlen(text), file, reader->diags);
    if (!json)
        return;
    reader_note_lines(reader, json, text);
    if (is_light_form(json))
        light_add_entries(reader, json, file);
    else
        authored_add_entries(reader, json, file);
}

static Catalog *reader_finish(Reader *reader)
{
    light_add_ties(reader);
    authored_add_ties(reader);
    check_containers(reader);
    check_strangers(reader);
    arena_free(reader->scratch);
    return reader->catalog;
}

Catalog *catalog_load(Arena *arena, const char *const *paths, int32_t count, Diags *diags)
{
    int32_t errors = diags->errors;
    Reader reader = reader_start(arena, diags);
    for (int32_t i = 0; i < count; i++) {
        const char *text = read_text(reader.scratch, paths[i], MAX_CATALOG_BYTES, NOWHERE, diags);
        if (text)
            add_file(&reader, text, paths[i]);
    }
    Catalog *catalog = reader_finish(&reader);
    return diags->errors == errors ? catalog : NULL;
}

Catalog *catalog_builtin(Arena *arena)
{
    Diags diags = {.arena = arena};
    Reader reader = reader_start(arena, &diags);
    for (const EmbeddedFile *file = embedded_catalog; file->name; file++)
        if (ends_with(file->name, ".json"))
            add_file(&reader, file->bytes, file->name);
    Catalog *catalog = reader_finish(&reader);
    assert(!diags.errors);
    return catalog;
}
