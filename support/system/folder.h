/* Lists the files in a folder, in the same order on every machine. */
#ifndef FIGMENT_SUPPORT_SYSTEM_FOLDER_H
#define FIGMENT_SUPPORT_SYSTEM_FOLDER_H

#include "support/diag.h"

/* Adds the names of the folder's regular files that end in `extension`, hidden files aside, in the
 * order of strcmp. On failure reports at `cause` and returns false. */
bool list_folder(Arena *arena, const char *folder, const char *extension, StringVec *names, Span cause,
                 Diags *diags);
/* Puts them in the order of strcmp, and drops repeats. */
void sort_names(StringVec *names);

#endif
