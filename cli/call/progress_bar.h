/* Shows long work on standard error. */
#ifndef FIGMENT_CLI_CALL_PROGRESS_BAR_H
#define FIGMENT_CLI_CALL_PROGRESS_BAR_H

#include "cli/call/command.h"
#include "support/progress.h"

/* Silent unless standard error is a terminal, with --quiet, and for work that ends quickly. */
Progress progress_bar(const Call *call);
/* Wipes the bar. Call it before printing anything else. */
void progress_bar_clear(Progress progress);

#endif
