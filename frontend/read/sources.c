#include "frontend/read/sources.h"

#include "frontend/syntax/parse.h"
#include "ir/limits.h"
#include "support/system/path.h"

#include <strings.h>

typedef struct {
    const char *path;
    const char *name; /* Relative to the generator. */
    Span cause;       /* The "Use" sentence that named it, if any. */
} File;

typedef struct {
    Arena *arena;
    Diags *diags;
    Ontology *ontology;
    const Files *store;
    Table queued; /* The real paths of `files`. */
    VEC(File) files;
    Script script;
} Reader;

static void queue_file(Reader *reader, File file)
{
    int32_t *place = table_string_entry(&reader->queued, real_path(reader->arena, file.path));
    if (*place != NONE)
        return;
    *place = reader->files.count;
    file.path = files_plain_path(reader->store, file.path);
    VEC_PUSH(reader->arena, reader->files, file);
}

static void queue_folder(Reader *reader, File folder)
{
    Arena *arena = reader->arena;
    StringVec names = {0};
    if (!files_list(reader->store, folder.path, ".gen", &names, folder.cause))
        return;
    if (folder.cause.file)
        VEC_PUSH(arena, reader->script.folders_used, folder.path);
    if (!names.count && !reader->store->texts.count) {
        diag_error(reader->diags, "empty-folder", folder.cause, "the folder \"%s\" has no .gen files",
                   folder.path);
        diag_hint(reader->diags, "Save the generator there as plain text, with a name such as goats.gen.");
    }
    VEC_EACH (name, names)
        queue_file(reader, (File){path_join(arena, folder.path, *name), path_join(arena, folder.name, *name),
                                  folder.cause});
}

static void follow_use(Reader *reader, File user, const Statement *statement)
{
    Arena *arena = reader->arena;
    const char *written = statement_text(arena, statement, statement->text);
    const char *spellings[] = {written, format_string(arena, "%s.gen", written),
                               format_string(arena, "%s.", written)};
    Span cause = words_span(statement->span, statement->text);
    for (size_t i = 0; *written && i < COUNT_OF(spellings); i++) {
        File file = {path_join(arena, path_folder(arena, user.path), spellings[i]),
                     path_join(arena, path_folder(arena, user.name), spellings[i]), cause};
        FileType type = files_type(reader->store, file.path);
        if (type != FILE_MISSING) {
            (type == FILE_FOLDER ? queue_folder : queue_file)(reader, file);
            return;
        }
    }
    diag_error(reader->diags, "missing-file", cause, "there is no file or folder \"%s\"", written);
    diag_hint(reader->diags,
              "Give its path from the folder that this file is in, such as: Use ../common/names.gen.");
}

static const char *skip_label(const char *text, const char *label)
{
    text += strspn(text, "# \t");
    return strncasecmp(text, label, strlen(label)) == 0 ? text + strlen(label) : NULL;
}

static void note_suggestion(Reader *reader, const char *comment)
{
    const char *command = comment ? skip_label(comment, "try:") : NULL;
    if (command && !reader->script.suggested)
        reader->script.suggested = skip_label(command, "imagine ");
}

static void read_line(Reader *reader, File file, Span line)
{
    if (strlen(line.text) > MAX_LINE_BYTES) {
        diag_error(reader->diags, "line-too-long", (Span){.file = line.file, .line = line.line},
                   "this line is longer than %d bytes", MAX_LINE_BYTES);
        diag_hint(reader->diags,
                  "Write one sentence on each line, and split a long list into several sentences.");
        return;
    }
    Statement statement;
    const char *comment;
    bool parsed = parse_sentence(reader->arena, line, &statement, &comment, reader->diags);
    note_suggestion(reader, comment);
    if (!parsed)
        return;
    statement.sentence = reader->script.statements.count;
    VEC_PUSH(reader->arena, reader->script.statements, statement);
    VEC_PUSH(reader->arena, reader->ontology->sentences, (Sentence){statement.span, file.name});
    if (statement.form == T_USE_FORM)
        follow_use(reader, file, &statement);
}

static void read_file(Reader *reader, File file)
{
    if (!files_is_unsaved(reader->store, file.path))
        VEC_PUSH(reader->arena, reader->script.files_read, file.path);
    char *rest = files_read(reader->store, file.path, file.cause);
    for (int32_t number = 1; rest; number++)
        read_line(reader, file, (Span){.file = file.path, .line = number, .text = strsep(&rest, "\n")});
}

Script read_sources(Files *files, const Source *sources, int32_t count, Ontology *ontology)
{
    Arena *arena = files->arena;
    Reader reader = {arena, files->diags, ontology, files, .queued = {.arena = arena}};
    for (int32_t i = 0; i < count; i++)
        files_add_unsaved(files, sources[i]);
    int32_t files_done = 0;
    for (int32_t i = 0; i < count; i++) {
        const char *path = arena_string(arena, sources[i].path);
        if (files_type(files, path) == FILE_FOLDER)
            queue_folder(&reader, (File){path, ".", NOWHERE});
        else
            queue_file(&reader, (File){path, path_name(path), NOWHERE});
        while (files_done < reader.files.count)
            read_file(&reader, reader.files.items[files_done++]);
    }
    return reader.script;
}

StringVec source_files(Files *files, const char *path)
{
    return read_sources(files, &(Source){.path = path}, 1, &(Ontology){0}).files_read;
}
