#include "cli/repl/draft.h"

#include "frontend/read/sources.h"
#include "ir/limits.h"
#include "support/charset.h"
#include "support/system/input.h"
#include "support/system/path.h"

#include <errno.h>
#include <sys/stat.h>

static void add_new_file(Arena *arena, Snapshot *snapshot, const char *path)
{
    snapshot->target = NEW(arena, DraftFile);
    *snapshot->target = (DraftFile){.path = arena_string(arena, path), .text = ""};
    VEC_PUSH(arena, snapshot->files, snapshot->target);
}

static bool add_file(Arena *arena, Snapshot *snapshot, const char *path, Diags *diags)
{
    Text bytes = {.arena = arena};
    if (!read_bytes(path, MAX_FILE_BYTES, NOWHERE, &bytes, diags))
        return false;
    DraftFile *file = NEW(arena, DraftFile);
    *file = (DraftFile){.path = arena_string(arena, path), .bytes = text_since(&bytes, 0), .exists = true};
    file->on_disk = file->bytes;
    file->text = decode_text(arena, bytes.data, bytes.length, path, diags);
    VEC_PUSH(arena, snapshot->files, file);
    return file->text != NULL;
}

/* Faults in the sentences are left for generator_load to report. */
static bool add_files(Arena *arena, Snapshot *snapshot, const char *path, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Diags ignored = {.arena = scratch};
    Files files = files_open(scratch, (Confinement){0}, &ignored);
    bool is_read = true;
    VEC_EACH_OF (file, source_files(&files, path))
        is_read = is_read && add_file(arena, snapshot, *file, diags);
    arena_free(scratch);
    return is_read;
}

/* The file that is named after the folder, or else its last. */
static void choose_target(Arena *arena, Snapshot *snapshot)
{
    const char *namesake = format_string(arena, "%s.gen", path_name(snapshot->folder));
    VEC_EACH (file, snapshot->files) {
        const char *name = path_name((*file)->path);
        if (strcmp(path_join(arena, snapshot->folder, name), (*file)->path) != 0)
            continue;
        snapshot->target = *file;
        if (strcmp(name, namesake) == 0)
            return;
    }
    if (!snapshot->target)
        add_new_file(arena, snapshot, path_join(arena, snapshot->folder, "main.gen"));
}

static const char *without_last_slashes(Arena *arena, const char *path)
{
    size_t length = strlen(path);
    while (length > 1 && path[length - 1] == '/')
        length--;
    return arena_substring(arena, path, length);
}

bool draft_open(Arena *arena, const char *path, Draft *draft, Diags *diags)
{
    Snapshot *snapshot = NEW(arena, Snapshot);
    *draft = (Draft){.snapshot = snapshot};
    struct stat facts = {0};
    if (!path || (stat(path, &facts) != 0 && errno == ENOENT && path_has_extension(path, ".gen"))) {
        snapshot->is_untitled = !path;
        add_new_file(arena, snapshot, path ? path : "typed");
        return true;
    }
    if (S_ISDIR(facts.st_mode))
        path = snapshot->folder = without_last_slashes(arena, path);
    if (!add_files(arena, snapshot, path, diags))
        return false;
    if (snapshot->folder)
        choose_target(arena, snapshot);
    else
        snapshot->target = snapshot->files.items[0];
    return true;
}

bool draft_reopen(Arena *arena, const Draft *old, Draft *draft, Diags *diags)
{
    const Snapshot *before = old->snapshot;
    if (!draft_open(arena, before->folder ? before->folder : before->files.items[0]->path, draft, diags))
        return false;
    VEC_EACH (file, draft->snapshot->files)
        if (paths_name_one_file((*file)->path, before->target->path))
            draft->snapshot->target = *file;
    VEC_EACH (line, old->lines)
        if (!(*line)->saved_in)
            VEC_PUSH(arena, draft->lines, *line);
    return true;
}

Draft draft_with_line(Arena *arena, Draft draft, const char *text)
{
    TypedLine *line = NEW(arena, TypedLine);
    line->text = arena_string(arena, text);
    /* Growing in place could take the items from under earlier drafts. */
    if (draft.lines.count == draft.lines.capacity) {
        Draft roomier = {.snapshot = draft.snapshot};
        VEC_RESERVE(arena, roomier.lines, 2 * (int64_t)draft.lines.count + 1);
        VEC_EACH (earlier, draft.lines)
            VEC_PUSH(arena, roomier.lines, *earlier);
        draft = roomier;
    }
    VEC_PUSH(arena, draft.lines, line);
    return draft;
}

int32_t draft_unsaved(const Draft *draft)
{
    int32_t count = 0;
    VEC_EACH (line, draft->lines)
        count += !(*line)->saved_in;
    return count;
}

static const DraftFile *home_of(const Snapshot *snapshot, const TypedLine *line)
{
    VEC_EACH (file, snapshot->files)
        if (*file == line->saved_in)
            return *file;
    return snapshot->target;
}

const char *draft_additions(Arena *arena, const Draft *draft, const DraftFile *file)
{
    Text text = {.arena = arena};
    VEC_EACH (line, draft->lines)
        if (home_of(draft->snapshot, *line) == file)
            text_format(&text, "%s\n", (*line)->text);
    return text_string(&text);
}

SourceVec draft_sources(Arena *arena, const Draft *draft)
{
    SourceVec sources = {0};
    if (draft->snapshot->folder)
        VEC_PUSH(arena, sources, (Source){.path = draft->snapshot->folder});
    VEC_EACH (file, draft->snapshot->files) {
        const char *text = (*file)->text;
        Source source = {(*file)->path,
                         format_string(arena, "%s%s%s", text, *text && !ends_with(text, "\n") ? "\n" : "",
                                       draft_additions(arena, draft, *file))};
        VEC_PUSH(arena, sources, source);
    }
    return sources;
}
