/* Proves that something can never come up, or always will. */
#ifndef FIGMENT_RUNTIME_ODDS_CERTAINTY_H
#define FIGMENT_RUNTIME_ODDS_CERTAINTY_H

#include "runtime/odds/odds.h"

/* Looks at each figure that is exact, or estimated as 0 or 1, and makes those that it proves exact. Then
 * sets `odds->exact`. `odds->chances` must hold no estimates yet. */
void find_certainties(Arena *arena, Odds *odds, Deadline deadline);

#endif
