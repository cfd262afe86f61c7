/* Tells an author why a request is impossible. */
#ifndef FIGMENT_CLI_IMPOSSIBLE_H
#define FIGMENT_CLI_IMPOSSIBLE_H

#include "cli/call/command.h"
#include "runtime/keep/kept.h"

/* Spends a few seconds at most on the reason, and returns STATUS_IMPOSSIBLE. `kept` may be NULL. */
Status report_impossible(Call *call, const Ontology *ontology, const Request *request, const Kept *kept);

#endif
