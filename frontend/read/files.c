#include "frontend/read/files.h"

#include "ir/limits.h"
#include "support/charset.h"
#include "support/system/folder.h"
#include "support/system/input.h"
#include "support/system/path.h"

#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

const char *real_path(Arena *arena, const char *path)
{
    char real[PATH_MAX];
    if (realpath(path, real))
        return arena_string(arena, real);
    if (realpath(path_folder(arena, path), real))
        return path_join(arena, arena_string(arena, real), path_name(path));
    return path;
}

void files_add_unsaved(Files *files, Source source)
{
    if (!source.text)
        return;
    *table_string_entry(&files->unsaved, real_path(files->arena, source.path)) = files->texts.count;
    VEC_PUSH(files->arena, files->texts, source.text);
}

Files files_open(Arena *arena, Confinement confinement, Diags *diags)
{
    Files files = {arena, diags, confinement, .unsaved = {.arena = arena}};
    if (confinement.folder)
        files.bounds = real_path(arena, confinement.folder);
    VEC_EACH (stand_in, confinement.stand_ins)
        files_add_unsaved(&files, *stand_in);
    return files;
}

static const char *unsaved_text(const Files *files, const char *path)
{
    int32_t place =
        files->texts.count ? table_get_string(&files->unsaved, real_path(files->arena, path)) : NONE;
    return place == NONE ? NULL : files->texts.items[place];
}

bool files_is_unsaved(const Files *files, const char *path)
{
    return unsaved_text(files, path) != NULL;
}

static bool is_outside(const Files *files, const char *path)
{
    if (!files->bounds)
        return false;
    char real[PATH_MAX];
    if (realpath(path, real))
        return !path_is_within(real, files->bounds);
    /* It can be opened, but there is no telling where it is. */
    if (access(path, F_OK) == 0)
        return true;
    const char *intended = real_path(files->arena, path);
    return intended == path ? *path == '/' || strstr(path, "..") : !path_is_within(intended, files->bounds);
}

const char *files_plain_path(const Files *files, const char *path)
{
    Arena *arena = files->arena;
    if (!files->bounds)
        return path;
    const char *folder = real_path(arena, path_folder(arena, path));
    if (!path_is_within(folder, files->bounds))
        return path;
    const char *below = folder + strlen(files->bounds);
    below += *below == '/';
    return path_join(arena, files->confinement.folder,
                     path_join(arena, *below ? below : ".", path_name(path)));
}

FileType files_type(const Files *files, const char *path)
{
    struct stat status;
    if (is_outside(files, path))
        return FILE_OUTSIDE;
    if (files_is_unsaved(files, path))
        return FILE_ORDINARY;
    if (files->confinement.hides_disk)
        return strcmp(real_path(files->arena, path), files->bounds) == 0 ? FILE_FOLDER : FILE_MISSING;
    if (stat(path, &status) != 0)
        return FILE_MISSING;
    if (S_ISDIR(status.st_mode))
        return FILE_FOLDER;
    return S_ISREG(status.st_mode) ? FILE_ORDINARY : FILE_MISSING;
}

static bool check_inside(const Files *files, const char *path, Span cause)
{
    if (!is_outside(files, path))
        return true;
    diag_error(files->diags, "outside-folder", cause, "\"%s\" is outside the generator's folder", path);
    diag_hint(files->diags, "The studio reads only what is inside that folder. Copy it there.");
    return false;
}

bool files_list(const Files *files, const char *folder, const char *extension, StringVec *names, Span cause)
{
    Arena *arena = files->arena;
    if (!check_inside(files, folder, cause) ||
        (!files->confinement.hides_disk &&
         !list_folder(arena, folder, extension, names, cause, files->diags)))
        return false;
    VEC_EACH (file, files->confinement.stand_ins)
        if (path_has_extension(file->path, extension) &&
            strcmp(real_path(arena, path_folder(arena, file->path)), real_path(arena, folder)) == 0)
            VEC_PUSH(arena, *names, path_name(file->path));
    sort_names(names);
    return true;
}

char *files_read(const Files *files, const char *path, Span cause)
{
    if (!check_inside(files, path, cause))
        return NULL;
    const char *unsaved = unsaved_text(files, path);
    return unsaved ? decode_text(files->arena, unsaved, strlen(unsaved), path, files->diags)
                   : read_text(files->arena, path, MAX_FILE_BYTES, cause, files->diags);
}
