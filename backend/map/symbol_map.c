#include "backend/map/symbol_map.h"

#include "backend/map/schema.h"
#include "support/system/path.h"

bool problem_format_of(const char *path, ProblemFormat *format)
{
    *format = path_has_extension(path, ".opb") ? FORMAT_OPB : FORMAT_CNF;
    return *format == FORMAT_OPB || path_has_extension(path, ".cnf");
}

const char *problem_format_name(ProblemFormat format)
{
    return format == FORMAT_OPB ? "OPB" : "CNF";
}

/* Two generators may differ in wording alone. This makes their problem files differ too. */
static uint64_t fingerprint(Arena *arena, const SymbolMap *map)
{
    Text text = {.arena = arena_child(arena)};
    record_write(symbol_map_source_record(), map, &text);
    uint64_t hash = hash_bytes(text.data, text.length);
    arena_free(text.arena);
    return hash;
}

Status write_compiled(Arena *arena, const Problem *problem, WriteOptions options, Output *file,
                      Text *map_text, Diags *diags)
{
    SymbolMap map = {MAP_FORMAT, *problem->ontology, *problem->request, .layout = problem->layout,
                     .features = problem->features};
    options.fingerprint = fingerprint(arena, &map);
    Status status = write_problem(arena, problem, &options, file, &map.written, diags);
    if (status == STATUS_OK)
        record_write(symbol_map_record(), &map, map_text);
    return status;
}

static Status write_pair(Arena *arena, const Problem *problem, WriteOptions options, const char *path,
                         Diags *diags)
{
    Output *file = output_open(arena, path, diags);
    Output *map_file = file ? output_open(arena, format_string(arena, "%s" MAP_SUFFIX, path), diags) : NULL;
    if (!map_file)
        return STATUS_GAVE_UP;

    Text text = {.arena = arena};
    Status status = write_compiled(arena, problem, options, file, &text, diags);
    if (status != STATUS_OK)
        return status;
    output_write(map_file, text.data, text.length);

    bool written = output_flush(file, diags) && output_flush(map_file, diags) && output_commit(file, diags) &&
                   output_commit(map_file, diags);
    return written ? STATUS_OK : STATUS_GAVE_UP;
}

Status write_compiled_pair(Arena *arena, const Problem *problem, WriteOptions options, const char *path,
                           Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Status status = write_pair(scratch, problem, options, path, diags);
    arena_free(scratch);
    return status;
}
