#include "runtime/compiled.h"

#include "backend/map/symbol_map.h"
#include "runtime/map/constraints.h"
#include "runtime/map/promises.h"

#include <unistd.h>

enum { MAX_MAP_BYTES = 1024 * 1024 * 1024 };

static const char RECOMPILE_HINT[] =
    "Compile the generator again, and keep the two files together and unchanged.";

bool is_compiled_path(const char *path)
{
    ProblemFormat format;
    return problem_format_of(path, &format);
}

bool symbol_map_read(Arena *arena, const cJSON *json, const char *name, SymbolMap *map, Diags *diags)
{
    if (!json_check_format(json, MAP_FORMAT, "symbol map", name, diags))
        return false;
    const char *fault = record_read(arena, symbol_map_record(), json, map);
    if (!fault)
        fault = ontology_fault(arena, &map->ontology, &map->request);
    if (!fault)
        fault = grid_fault(map);
    if (!fault)
        fault = layout_fault(arena, map);
    if (!fault)
        fault = features_fault(arena, &map->features);
    if (!fault && !features_fit(&map->features, &map->layout.grid))
        fault = "its learned weights are for a map of another size";
    if (fault) {
        diag_error(diags, "damaged-map", (Span){.file = name}, "this symbol map cannot be used: %s", fault);
        diag_hint(diags, "%s", RECOMPILE_HINT);
        return false;
    }
    VEC_EACH (sentence, map->ontology.sentences)
        sentence->span.file = sentence->file_name;
    return true;
}

static bool load_map(Arena *arena, const char *path, const char *name, SymbolMap *map, Diags *diags)
{
    if (access(name, F_OK)) {
        diag_error(diags, "missing-map", NOWHERE, "%s has no symbol map: there is no %s", path, name);
        diag_hint(diags, "%s", RECOMPILE_HINT);
        return false;
    }
    Arena *scratch = arena_child(arena);
    const cJSON *json = json_read_file(scratch, name, MAX_MAP_BYTES, diags);
    if (!json)
        diag_hint(diags, "%s", RECOMPILE_HINT);
    bool loaded = json && symbol_map_read(arena, json, name, map, diags);
    arena_free(scratch);
    return loaded;
}

static bool checksum_matches(const char *path, uint64_t checksum, const Written *written, Diags *diags)
{
    if (checksum == written->checksum)
        return true;
    diag_error(diags, "wrong-map", NOWHERE,
               "%s does not match its symbol map: the map is from another compile, or the file was edited",
               path);
    diag_hint(diags, "%s", RECOMPILE_HINT);
    return false;
}

/* A map must not claim more variables than its file has. */
static bool header_matches(Arena *arena, const char *path, const Written *written, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    bool matches = constraints_open(scratch, path, written, diags) != NULL;
    arena_free(scratch);
    return matches;
}

static Compiled *compiled_new(Arena *arena, const char *path, const SymbolMap *map)
{
    Compiled *compiled = NEW(arena, Compiled);
    *compiled = (Compiled){
        arena_string(arena, path), map->ontology, map->request, map->layout, map->written, map->features};
    return compiled;
}

Compiled *compiled_load(Arena *arena, const char *path, Diags *diags)
{
    SymbolMap map = {0};
    uint64_t checksum;
    if (!problem_checksum(arena, path, &checksum, diags) ||
        !load_map(arena, path, format_string(arena, "%s" MAP_SUFFIX, path), &map, diags) ||
        !checksum_matches(path, checksum, &map.written, diags) ||
        !header_matches(arena, path, &map.written, diags))
        return NULL;
    return compiled_new(arena, path, &map);
}

Compiled *compiled_from_bytes(Arena *arena, Slice problem, Slice map_json, Diags *diags)
{
    const char *problem_name = "the problem", *map_name = "the symbol map";
    SymbolMap map = {0};
    Arena *scratch = arena_child(arena);
    const cJSON *json = json_parse(scratch, map_json.bytes, map_json.length, map_name, diags);
    if (!json)
        diag_hint(diags, "%s", RECOMPILE_HINT);
    bool loaded =
        json && symbol_map_read(arena, json, map_name, &map, diags) &&
        checksum_matches(problem_name, hash_bytes(problem.bytes, problem.length), &map.written, diags);
    arena_free(scratch);
    return loaded ? compiled_new(arena, problem_name, &map) : NULL;
}
