/* The work of "figment odds", for the studio too. */
#ifndef FIGMENT_CLI_ODDS_H
#define FIGMENT_CLI_ODDS_H

#include "cli/call/command.h"
#include "runtime/odds/odds.h"

/* Reports why it failed, but leaves STATUS_IMPOSSIBLE to the caller. */
Status find_odds(Call *call, const Problem *problem, bool wants_histograms, Odds *odds);

#endif
