/* The front end's only way to files, which may be on disk, in memory, or out of bounds. */
#ifndef FIGMENT_FRONTEND_READ_FILES_H
#define FIGMENT_FRONTEND_READ_FILES_H

#include "frontend/read/inputs.h"
#include "support/diag.h"
#include "support/table.h"

typedef struct {
    Arena *arena;
    Diags *diags;
    Confinement confinement;
    const char *bounds; /* The real path of its folder, or NULL. */
    Table unsaved;      /* From a real path to its place in `texts`. */
    StringVec texts;    /* Not yet decoded. */
} Files;

typedef enum { FILE_MISSING, FILE_ORDINARY, FILE_FOLDER, FILE_OUTSIDE } FileType;

/* Borrows what `confinement` points to. */
Files files_open(Arena *arena, Confinement confinement, Diags *diags);
/* From now on the source's text, if it has one, stands for what is at its path. */
void files_add_unsaved(Files *files, Source source);

/* The same for every spelling of a path, even if only its folder exists. */
const char *real_path(Arena *arena, const char *path);
/* Under confinement a file goes by one name, without "." or "..", however a sentence spells it. */
const char *files_plain_path(const Files *files, const char *path);
bool files_is_unsaved(const Files *files, const char *path);
/* Whatever is out of bounds is FILE_OUTSIDE, whether or not it exists. */
FileType files_type(const Files *files, const char *path);
/* As list_folder, with the stand-ins that are in the folder. */
bool files_list(const Files *files, const char *folder, const char *extension, StringVec *names, Span cause);
/* As read_text. */
char *files_read(const Files *files, const char *path, Span cause);

#endif
