/* The turn of one pair: whether it is related, and in which way. */
#ifndef FIGMENT_RUNTIME_DRAW_PAIRS_TURN_H
#define FIGMENT_RUNTIME_DRAW_PAIRS_TURN_H

#include "runtime/draw/pairs/ledger.h"
#include "support/rng.h"

/* Decides an open pair whose verb is not a way. */
void take_turn(Ledger *ledger, Pair pair, Rng *rng);
/* Relates the pairs that the family's rules name outright and that need no turn, having no ways. False if a
 * rule forbids one. */
bool relate_given_pairs(Ledger *ledger, const Family *family);

#endif
