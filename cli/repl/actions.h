/* What a typed line means: a command, a button, a request or a sentence. */
#ifndef FIGMENT_CLI_REPL_ACTIONS_H
#define FIGMENT_CLI_REPL_ACTIONS_H

#include "cli/repl/completion.h"
#include "cli/repl/session.h"

/* `line` has no space at either end. */
void obey(Session *session, const char *line);
/* Draws the current request, if there is one. */
void redraw(Session *session);
/* Everything that can be completed, in the turn's memory. */
Vocabulary list_vocabulary(const Session *session);

#endif
