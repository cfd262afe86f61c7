#include "cli/steps/keeping.h"

#include "cli/steps/inputs.h"
#include "runtime/keep/redo.h"

enum { MAX_KEPT_BYTES = 512 * 1024 * 1024 };

const Flag flag_keep = {"--keep", NULL, FLAG_TEXT, "FILE",
                        .help = "Hold the invention or map in FILE fixed, and fill in the rest"};
const Flag flag_redo = {"--redo", NULL, FLAG_TEXT, "WHAT",
                        .help = "Reopen part of it: \"rows 1 to 8\", or an individual's id or name"};

static bool read_kept_file(Call *call, const char *path, KeptFile *file)
{
    Input input = call_read(call, path, MAX_KEPT_BYTES);
    *file = (KeptFile){{.file = input.name}, input.text, NULL};
    if (!file->text || !looks_like_json(file->text))
        return file->text != NULL;
    if (strstr(file->text, "}\n{")) {
        diag_error(call->diags, "bad-keep", file->source, "this file holds several inventions");
        diag_hint(call->diags, "Each line is one. Copy the line that you want into a file of its own.");
        return false;
    }
    file->json = json_parse(call->arena, file->text, strlen(file->text), file->source.file, call->diags);
    return file->json != NULL;
}

const char *kept_map_request(Arena *arena, const Ontology *ontology, const KeptFile *file)
{
    Grid size = file->json ? json_map_size(file->json) : text_map_size(arena, ontology, file->text);
    return size.width ? format_string(arena, "a %d by %d map", size.width, size.height) : NULL;
}

/* A file with a seed was drawn whole, so its individuals show the request. A sketch may have only some. */
static const char *kept_request(Call *call, const Generator *generator, const KeptFile *file)
{
    if (!json_member(file->json, "seed") || !cJSON_GetArraySize(json_member(file->json, "individuals")))
        return kept_map_request(call->arena, &generator->ontology, file);
    Examples examples = {.file = file->source.file};
    VEC_PUSH(call->arena, examples.list, (Example){{file->text, strlen(file->text)}, 1});
    return choose_request(call, generator, &examples);
}

static Status load_problem_for(Call *call, const KeptFile *file, const Problem **problem)
{
    if (call_operand(call, 1) || is_compiled_path(call_operand(call, 0)))
        return load_problem(call, problem);
    const Generator *generator = load_generator(call, call_operand(call, 0));
    if (!generator)
        return STATUS_INVALID;
    return ground_request(call, generator, kept_request(call, generator, file), problem);
}

static Kept *read_kept(Call *call, const KeptFile *file, const Problem *problem)
{
    const KeptReader *reader = kept_reader_new(call->arena, problem);
    Kept *kept = file->json ? kept_from_json(call->arena, reader, file->json, file->source, call->diags)
                            : kept_from_map_text(call->arena, reader, file->text, file->source, call->diags);
    if (kept && kept->missing)
        diag_note(call->diags, "fewer-kept", file->source, "\"%s\" has %d more than this file, drawn afresh",
                  problem->request->text, kept->missing);
    return kept;
}

Status load_kept_problem(Call *call, const Problem **problem, const Kept **kept)
{
    *kept = NULL;
    const char *path = call_text(call, &flag_keep);
    if (!path && call_setting(call, &flag_redo))
        return call_refuse(call, "Save an invention with -o FILE.json, then give --keep FILE.json.",
                           "--redo needs --keep");
    if (!path)
        return load_problem(call, problem);

    KeptFile file;
    Status status =
        read_kept_file(call, path, &file) ? load_problem_for(call, &file, problem) : STATUS_INVALID;
    return status == STATUS_OK ? hold_kept(call, &file, problem, kept) : status;
}

static bool reopen(Call *call, Kept *kept, const Problem *problem, const char *what)
{
    Area area;
    const char *fault;
    if (!problem->layout.grid.width || !place_from_text(call->arena, what, &area, &fault))
        return kept_redo_member(call->arena, kept, problem, what, call->diags);
    if (!fault)
        return kept_redo_area(call->arena, kept, &problem->layout, area, what, call->diags);
    diag_error(call->diags, "bad-redo", NOWHERE, "cannot redo \"%s\": %s", what, fault);
    diag_hint(call->diags, "Places go like \"row 1\", \"columns 2 to 5\" or \"row 2, column 5\". Redo each "
                           "of several separately.");
    return false;
}

Status hold_kept(Call *call, const KeptFile *file, const Problem **problem, const Kept **kept)
{
    Problem *held = arena_copy(call->arena, *problem, 1, sizeof *held);
    Kept *read = read_kept(call, file, held);
    if (!read)
        return STATUS_INVALID;
    VEC_EACH_OF (redo, call_texts(call, &flag_redo))
        if (!reopen(call, read, held, *redo))
            return STATUS_INVALID;
    held->kept = facts_lits(call->arena, &held->layout, &read->facts);
    *problem = held;
    *kept = read;
    return STATUS_OK;
}
