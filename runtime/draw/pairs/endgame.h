/* Lower bounds bite when few pairs are left: the last two goats without a partner must take each other. Those
 * pairs are grounded as a small problem, and drawn by the search, which looks ahead. */
#ifndef FIGMENT_RUNTIME_DRAW_PAIRS_ENDGAME_H
#define FIGMENT_RUNTIME_DRAW_PAIRS_ENDGAME_H

#include "runtime/draw/pairs/matchmaker.h"

/* Everyone who is in a waiting pair, sorted. Empty if they have far more pairs with each other than those. */
IntVec find_circle(const Ledger *ledger, const PairVec *waiting);
/* Decides the family's open pairs among the members. Its results are those of match_family. */
Status search_circle(Matchmaker *matchmaker, const Family *family, IntVec members);

#endif
