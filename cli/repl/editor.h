/* Reads lines: from a terminal with libedit's editing, history and completion, and otherwise plainly. */
#ifndef FIGMENT_CLI_REPL_EDITOR_H
#define FIGMENT_CLI_REPL_EDITOR_H

#include "cli/repl/completion.h"
#include "support/diag.h"

typedef struct Editor Editor;

typedef enum { READ_LINE, READ_INTERRUPTED, READ_END } ReadResult;

/* It lasts as long as `arena`. */
Editor *editor_open(Arena *arena, Diags *diags);
/* Whether a person is typing. */
bool editor_is_interactive(const Editor *editor);
/* Appends the next line's bytes to `line`. */
ReadResult editor_read(Editor *editor, const Vocabulary *vocabulary, Text *line);

#endif
