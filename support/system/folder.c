#include "support/system/folder.h"

#include "support/system/path.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

static void close_folder(void *folder)
{
    closedir(folder);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void sort_names(StringVec *names)
{
    if (!names->count)
        return;
    qsort((void *)names->items, (size_t)names->count, sizeof *names->items, compare_names);
    int32_t kept = 1;
    for (int32_t i = 1; i < names->count; i++)
        if (strcmp(names->items[i], names->items[kept - 1]) != 0)
            names->items[kept++] = names->items[i];
    names->count = kept;
}

bool list_folder(Arena *arena, const char *folder, const char *extension, StringVec *names, Span cause,
                 Diags *diags)
{
    Arena *scratch = arena_child(arena);
    DIR *entries = opendir(folder);
    if (!entries) {
        diag_error(diags, "cannot-read", cause, "cannot read the folder \"%s\": %s", folder, strerror(errno));
        diag_hint(diags, "Check that the folder exists and that you are allowed to open it.");
        arena_free(scratch);
        return false;
    }
    arena_defer(scratch, close_folder, entries);
    for (const struct dirent *entry = readdir(entries); entry; entry = readdir(entries)) {
        struct stat status;
        if (entry->d_name[0] != '.' && path_has_extension(entry->d_name, extension) &&
            stat(path_join(scratch, folder, entry->d_name), &status) == 0 && S_ISREG(status.st_mode))
            VEC_PUSH(arena, *names, arena_string(arena, entry->d_name));
    }
    arena_free(scratch);
    sort_names(names);
    return true;
}
