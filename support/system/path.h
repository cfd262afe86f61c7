/* File names: taken apart, put together and compared. */
#ifndef FIGMENT_SUPPORT_SYSTEM_PATH_H
#define FIGMENT_SUPPORT_SYSTEM_PATH_H

#include "support/arena.h"

/* "." for a bare name. */
const char *path_folder(Arena *arena, const char *path);
/* What follows the last slash; borrowed from `path`. */
const char *path_name(const char *path);
/* `name` itself if it is absolute or `folder` is ".". */
const char *path_join(Arena *arena, const char *folder, const char *name);
/* Ignores case. `extension` includes the dot. */
bool path_has_extension(const char *path, const char *extension);
/* Whether `path` is `folder` or lies below it. Both must be as realpath gives them. */
bool path_is_within(const char *path, const char *folder);
/* Whether both lead to the same ordinary file, however they are spelled or linked. */
bool paths_name_one_file(const char *first, const char *second);

#endif
