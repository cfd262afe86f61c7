#include "cli/repl/save.h"

#include "cli/call/overwrite.h"
#include "ir/limits.h"
#include "support/charset.h"
#include "support/system/input.h"
#include "support/system/output.h"
#include "support/system/path.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    Arena *arena, *scratch;
    const Draft *draft;
    Diags *diags;
} Saver;

static bool refuse(const Saver *saver, const char *path, const char *reason, const char *hint)
{
    diag_error(saver->diags, "not-saved", NOWHERE, "did not save, because %s %s", path, reason);
    diag_hint(saver->diags, "%s", hint);
    return false;
}

static bool is_taken(const char *path)
{
    struct stat facts;
    return lstat(path, &facts) == 0;
}

static bool is_as_we_left_it(const Saver *saver, const DraftFile *file)
{
    if (!file->exists)
        return !is_taken(file->path);
    Text now = {.arena = saver->scratch};
    return read_bytes(file->path, MAX_FILE_BYTES, NOWHERE, &now, &(Diags){.arena = saver->scratch}) &&
           slices_equal(text_since(&now, 0), file->on_disk);
}

static bool save_file(const Saver *saver, DraftFile *file)
{
    Text bytes = {.arena = saver->scratch};
    text_add_slice(&bytes, file->bytes);
    if (!append_lines(&bytes, draft_additions(saver->scratch, saver->draft, file)))
        return refuse(saver, file->path, "is in an encoding that lacks a character that you typed",
                      "Save that file as UTF-8 in an editor, then type \"reload\" and \"save\".");
    if (file->exists && slices_equal(text_since(&bytes, 0), file->on_disk))
        return true;
    if (!is_as_we_left_it(saver, file))
        return refuse(saver, file->path, "has changed on disk",
                      "Type \"reload\" to read it again, which keeps your sentences, and then \"save\".");
    if (file->exists && access(file->path, W_OK) != 0)
        return refuse(saver, file->path, "is read-only", "Give another name, as in: save mine.gen");
    if (!write_whole_file(saver->scratch, file->path, &bytes, saver->diags))
        return false;
    file->on_disk = slice_copy(saver->arena, text_since(&bytes, 0));
    file->exists = true;
    return true;
}

/* Files other than the target change only if a sentence that was saved in them has been undone. */
static bool save_files(const Saver *saver)
{
    const Snapshot *snapshot = saver->draft->snapshot;
    VEC_EACH (file, snapshot->files)
        if (*file != snapshot->target && (*file)->on_disk.length != (*file)->bytes.length &&
            !save_file(saver, *file))
            return false;
    if (!save_file(saver, snapshot->target))
        return false;
    VEC_EACH (line, saver->draft->lines)
        if (!(*line)->saved_in)
            (*line)->saved_in = snapshot->target;
    return true;
}

static const char *full_path(const Saver *saver, const char *name)
{
    const char *folder = saver->draft->snapshot->folder, *home = getenv("HOME");
    if (home && starts_with(name, "~/"))
        name = path_join(saver->scratch, home, name + 2);
    if (!path_has_extension(name, ".gen"))
        name = format_string(saver->scratch, "%s.gen", name);
    return folder && !strchr(name, '/') ? path_join(saver->scratch, folder, name) : name;
}

/* A folder gains a file for the unsaved sentences. A lone file is copied. */
static bool aim_at_new_file(const Saver *saver, const Generator *generator, const char *path)
{
    Snapshot *snapshot = saver->draft->snapshot;
    if (is_taken(path))
        return refuse(saver, path, "already exists, and is not part of this generator", "Give another name.");
    const char *beside =
        path_join(saver->scratch, path_folder(saver->scratch, snapshot->target->path), path_name(path));
    bool has_neighbors = snapshot->folder || snapshot->files.count > 1 || generator->files_read.count;
    if (has_neighbors && !is_same_place(saver->scratch, path, beside))
        return refuse(saver, path, "would be apart from the generator's other files",
                      format_string(saver->scratch, "Keep it in their folder, as in: save %s", beside));
    if (snapshot->folder) {
        snapshot->target = NEW(saver->arena, DraftFile);
        snapshot->target->text = "";
        VEC_PUSH(saver->arena, snapshot->files, snapshot->target);
    } else {
        snapshot->target = snapshot->files.items[0];
    }
    snapshot->target->path = arena_string(saver->arena, path);
    snapshot->target->exists = snapshot->is_untitled = false;
    return true;
}

static bool aim_at(const Saver *saver, const Generator *generator, const char *name)
{
    Snapshot *snapshot = saver->draft->snapshot;
    const char *path = full_path(saver, name);
    VEC_EACH (file, snapshot->files) {
        if (paths_name_one_file(name, (*file)->path) || is_same_place(saver->scratch, path, (*file)->path)) {
            snapshot->target = *file;
            return true;
        }
    }
    return aim_at_new_file(saver, generator, path);
}

bool draft_save(Arena *arena, const Draft *draft, const Generator *generator, const char *name, Diags *diags)
{
    Snapshot *snapshot = draft->snapshot;
    Saver saver = {arena, arena_child(arena), draft, diags};
    Snapshot before = *snapshot;
    DraftFile first = *snapshot->files.items[0];
    bool is_saved = false;
    if (!name && snapshot->is_untitled)
        refuse(&saver, "the generator", "has no file yet", "Give it a name, as in: save goats.gen");
    else
        is_saved = (!name || aim_at(&saver, generator, name)) && save_files(&saver);
    if (!is_saved) {
        if (snapshot->files.items[0]->path != first.path)
            *snapshot->files.items[0] = first;
        snapshot->files.count = before.files.count;
        snapshot->target = before.target;
        snapshot->is_untitled = before.is_untitled;
    }
    arena_free(saver.scratch);
    return is_saved;
}
