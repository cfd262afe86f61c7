/* Questions about all of a generator or a problem, which several commands and the studio ask. */
#ifndef FIGMENT_CLI_STEPS_QUESTIONS_H
#define FIGMENT_CLI_STEPS_QUESTIONS_H

#include "cli/call/command.h"
#include "runtime/keep/kept.h"
#include "runtime/odds/odds.h"

extern const Flag flag_samples;

/* Adds the warnings of "figment check", and puts all the diagnostics in order. */
void check_generator(Call *call, const Generator *generator, double proof_seconds);
/* In decimal. NULL after reporting that it passes --memory or --timeout. */
const char *count_inventions(Call *call, const Problem *problem);
/* Reports why it failed, but leaves STATUS_IMPOSSIBLE to the caller. */
Status find_odds(Call *call, const Problem *problem, bool wants_histograms, Odds *odds);
/* Spends a few seconds at most on the reason, and returns STATUS_IMPOSSIBLE. `kept` may be NULL. */
Status report_impossible(Call *call, const Ontology *ontology, const Request *request, const Kept *kept);

#endif
