#include "frontend/read/sources.h"

#include "frontend/read/folder.h"
#include "frontend/syntax/parse.h"
#include "ir/limits.h"
#include "support/input.h"
#include "support/path.h"

#include <limits.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/stat.h>

typedef struct {
    const char *path;
    const char *name; /* Relative to the generator. */
    Span cause;       /* The "Use" sentence that named it, if any. */
} File;

typedef struct {
    Arena *arena;
    Diags *diags;
    Generator *generator;
    const Source *sources;
    Table unsaved; /* From a real path to the source that has its text. */
    Table queued;  /* The real paths of `files`. */
    VEC(File) files;
    Script script;
} Reader;

/* The same for every spelling of a path, even if only its folder exists. */
static const char *real_path(Arena *arena, const char *path)
{
    char real[PATH_MAX];
    if (realpath(path, real))
        return arena_string(arena, real);
    if (realpath(path_folder(arena, path), real))
        return path_join(arena, arena_string(arena, real), path_name(path));
    return path;
}

static const char *unsaved_text(Reader *reader, const char *path)
{
    int32_t source = table_get_string(&reader->unsaved, real_path(reader->arena, path));
    return source == NONE ? NULL : reader->sources[source].text;
}

static bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static void queue_file(Reader *reader, File file)
{
    int32_t *place = table_string_entry(&reader->queued, real_path(reader->arena, file.path));
    if (*place != NONE)
        return;
    *place = reader->files.count;
    VEC_PUSH(reader->arena, reader->files, file);
}

static void queue_folder(Reader *reader, File folder)
{
    Arena *arena = reader->arena;
    StringVec names = {0};
    if (!list_folder(arena, folder.path, ".gen", &names, folder.cause, reader->diags))
        return;
    if (folder.cause.file)
        VEC_PUSH(arena, reader->generator->folders_used, folder.path);
    if (!names.count && !reader->unsaved.count) {
        diag_error(reader->diags, "empty-folder", folder.cause, "the folder \"%s\" has no .gen files",
                   folder.path);
        diag_hint(reader->diags, "Save the generator there as plain text, with a name such as goats.gen.");
    }
    VEC_EACH (name, names)
        queue_file(reader, (File){path_join(arena, folder.path, *name), path_join(arena, folder.name, *name),
                                  folder.cause});
}

static bool is_usable(Reader *reader, const char *path)
{
    struct stat status;
    return unsaved_text(reader, path) ||
           (stat(path, &status) == 0 && (S_ISREG(status.st_mode) || S_ISDIR(status.st_mode)));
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
        if (is_usable(reader, file.path)) {
            (is_folder(file.path) ? queue_folder : queue_file)(reader, file);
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
    VEC_PUSH(reader->arena, reader->generator->ontology.sentences, (Sentence){statement.span, file.name});
    if (statement.form == T_USE_FORM)
        follow_use(reader, file, &statement);
}

static char *file_text(Reader *reader, File file)
{
    const char *unsaved = unsaved_text(reader, file.path);
    if (unsaved)
        return decode_text(reader->arena, unsaved, strlen(unsaved), file.path, reader->diags);
    VEC_PUSH(reader->arena, reader->generator->files_read, file.path);
    return read_text(reader->arena, file.path, MAX_FILE_BYTES, file.cause, reader->diags);
}

static void read_file(Reader *reader, File file)
{
    char *rest = file_text(reader, file);
    for (int32_t number = 1; rest; number++)
        read_line(reader, file, (Span){.file = file.path, .line = number, .text = strsep(&rest, "\n")});
}

Script read_sources(Arena *arena, const Source *sources, int32_t count, Generator *generator, Diags *diags)
{
    Reader reader = {
        arena, diags, generator, sources, .unsaved = {.arena = arena}, .queued = {.arena = arena}};
    for (int32_t i = 0; i < count; i++)
        if (sources[i].text)
            *table_string_entry(&reader.unsaved, real_path(arena, sources[i].path)) = i;
    int32_t files_done = 0;
    for (int32_t i = 0; i < count; i++) {
        const char *path = arena_string(arena, sources[i].path);
        if (!sources[i].text && is_folder(path))
            queue_folder(&reader, (File){path, ".", NOWHERE});
        else
            queue_file(&reader, (File){path, path_name(path), NOWHERE});
        while (files_done < reader.files.count)
            read_file(&reader, reader.files.items[files_done++]);
    }
    return reader.script;
}
