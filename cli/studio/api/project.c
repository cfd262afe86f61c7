/* What the page starts from: the folder's files, the examples, and the sentence patterns. */
#include "cli/studio/api/folder.h"
#include "cli/studio/api/routes.h"
#include "frontend/read/sources.h"
#include "frontend/syntax/samples.h"
#include "support/charset.h"
#include "support/system/folder.h"
#include "support/system/input.h"
#include "support/system/path.h"

/* The page sends its files back with every request. Any that are left out are still read from the disk. */
enum { MAX_SHOWN_BYTES = MAX_BODY_BYTES / 4 };

/* The generator's files, in the order that it reads them, and then the lists beside them. */
static StringVec find_files(Files *files, const char *source)
{
    Arena *arena = files->arena;
    StringVec paths = source_files(files, source), folders = {0};
    VEC_PUSH(arena, folders, ".");
    VEC_EACH (path, paths)
        VEC_PUSH(arena, folders, path_folder(arena, *path));
    sort_names(&folders);
    VEC_EACH (folder, folders) {
        StringVec lists = {0};
        files_list(files, *folder, ".txt", &lists, NOWHERE);
        VEC_EACH (list, lists)
            VEC_PUSH(arena, paths, path_join(arena, *folder, *list));
    }
    return paths;
}

static void put_file(Exchange *exchange, const char *name, size_t *room)
{
    Arena *arena = exchange->call->arena;
    Diags faults = {.arena = arena};
    Text bytes = {.arena = arena}, *out = &exchange->answer;
    const char *text = read_bytes(name, *room, NOWHERE, &bytes, &faults)
                           ? decode_text(arena, text_string(&bytes), bytes.length, name, &faults)
                           : NULL;
    if (!text) {
        diag_note(exchange->call->diags, "not-shown", NOWHERE, "%s is not in the editor: %s", name,
                  faults.list.items[0].message);
        return;
    }
    *room -= bytes.length;
    json_put(out, NULL, "{");
    json_put_string(out, "name", name);
    put_contents(out, text, text_since(&bytes, 0));
    text_add_char(out, '}');
}

static void put_files(Exchange *exchange)
{
    Diags left_to_check = {.arena = exchange->call->arena};
    Files files = files_open(left_to_check.arena, (Confinement){.folder = "."}, &left_to_check);
    size_t room = MAX_SHOWN_BYTES;
    json_put(&exchange->answer, "files", "[");
    VEC_EACH_OF (path, find_files(&files, exchange->source))
        if (is_editable_name(*path) && files_type(&files, *path) == FILE_ORDINARY)
            put_file(exchange, *path, &room);
    text_add_char(&exchange->answer, ']');
}

static const char *example_description(Arena *arena, const char *name)
{
    Confinement folder;
    Diags diags = {.arena = arena};
    open_example(arena, name, &folder);
    const Generator *generator = generator_load_confined(arena, &(Source){.path = "."}, 1, folder, &diags);
    if (generator)
        VEC_EACH (note, generator->notes)
            if (strcmp(note->title, "Description") == 0)
                return note->text;
    return "";
}

static void put_examples(Arena *arena, Text *out)
{
    json_put(out, "examples", "[");
    VEC_EACH_OF (name, example_names(arena))
        put_pair(out, "name", *name, "description", example_description(arena, *name));
    text_add_char(out, ']');
}

static void put_patterns(Arena *arena, Text *out)
{
    json_put(out, "patterns", "[");
    VEC_EACH_OF (pattern, form_samples(arena))
        put_pair(out, "group", pattern->group, "example", pattern->example);
    text_add_char(out, ']');
}

Status answer_project(Exchange *exchange)
{
    Arena *arena = exchange->call->arena;
    const char *place = real_path(arena, exchange->source);
    json_put_string(&exchange->answer, "name", path_name(place));
    json_put_string(&exchange->answer, "id", content_version(arena, slice_of(place)));
    put_files(exchange);
    put_examples(arena, &exchange->answer);
    put_patterns(arena, &exchange->answer);
    return STATUS_OK;
}

Status answer_example(Exchange *exchange)
{
    const char *name = body_required_string(exchange, "name");
    Confinement folder;
    if (!name || !open_example(exchange->call->arena, name, &folder))
        return exchange_refuse(exchange, HTTP_NOT_FOUND, "there is no such example");
    Text *out = &exchange->answer;
    json_put(out, "files", "[");
    VEC_EACH (file, folder.stand_ins)
        put_pair(out, "name", file->path, "text", file->text);
    text_add_char(out, ']');
    return STATUS_OK;
}
