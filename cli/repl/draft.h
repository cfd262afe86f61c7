/* A generator in the making: its files as they were read, and the sentences typed since. */
#ifndef FIGMENT_CLI_REPL_DRAFT_H
#define FIGMENT_CLI_REPL_DRAFT_H

#include "frontend/generator.h"
#include "support/slice.h"

typedef struct {
    const char *path;
    Slice bytes;      /* As they were read. */
    const char *text; /* The same, decoded. */
    Slice on_disk;    /* As they were last read or saved. */
    bool exists;
} DraftFile;

typedef struct {
    const char *folder; /* NULL if the generator is one file and those that it uses. */
    VEC(DraftFile *) files;
    DraftFile *target; /* Where new sentences go. */
    bool is_untitled;  /* Then the target's path is only for messages. */
} Snapshot;

typedef struct {
    const char *text;
    const DraftFile *saved_in; /* NULL until it is saved. */
} TypedLine;

/* Drafts share their snapshots and lines, so that an earlier draft knows what has been saved since. */
typedef struct {
    Snapshot *snapshot;
    VEC(TypedLine *) lines;
} Draft;

typedef VEC(Source) SourceVec;

/* `path` is a folder, a file that need not exist yet, or NULL. False after reporting a fault. */
bool draft_open(Arena *arena, const char *path, Draft *draft, Diags *diags);
/* The files as they are now, with the unsaved lines of `old`. */
bool draft_reopen(Arena *arena, const Draft *old, Draft *draft, Diags *diags);
/* It may share room with `draft`, so only the latest draft that was made from it stays valid. */
Draft draft_with_line(Arena *arena, Draft draft, const char *text);

int32_t draft_unsaved(const Draft *draft);
/* The typed lines that belong in `file`, each with its LF. */
const char *draft_additions(Arena *arena, const Draft *draft, const DraftFile *file);
SourceVec draft_sources(Arena *arena, const Draft *draft);

#endif
