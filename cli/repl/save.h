/* Writes a draft's typed sentences to disk, and never over anyone else's work. */
#ifndef FIGMENT_CLI_REPL_SAVE_H
#define FIGMENT_CLI_REPL_SAVE_H

#include "cli/repl/draft.h"

/* Saves to the draft's target; or to `name`, which then becomes the target. `arena` is the draft's, and
 * `generator` is what it says. False after reporting why not. */
bool draft_save(Arena *arena, const Draft *draft, const Generator *generator, const char *name, Diags *diags);

#endif
