/* Decides what the odds are about: who is reported together, and each figure's literals. */
#ifndef FIGMENT_RUNTIME_ODDS_FIGURES_H
#define FIGMENT_RUNTIME_ODDS_FIGURES_H

#include "runtime/odds/odds.h"

/* Fills in `odds->crowds`, without any numbers. */
void list_figures(Arena *arena, Odds *odds);

#endif
