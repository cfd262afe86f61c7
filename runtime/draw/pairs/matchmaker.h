/* Draws the pairs of a large invention without a variable for each.
 *
 * The declared distribution gives every pair a turn, in random order. When verbs have upper bounds, nearly
 * all those turns find the pair already ruled out. So the matchmaker picks its next pair at random among the
 * individuals that still have room, which is the same process with the idle turns left out. */
#ifndef FIGMENT_RUNTIME_DRAW_PAIRS_MATCHMAKER_H
#define FIGMENT_RUNTIME_DRAW_PAIRS_MATCHMAKER_H

#include "runtime/draw/pairs/ledger.h"
#include "support/rng.h"
#include "support/status.h"
#include "support/system/deadline.h"

typedef struct {
    const Problem *problem;
    Ledger ledger;
    Rng rng;
    Deadline deadline;
    bool exact;
} Matchmaker;

/* Decides all the family's pairs, or returns STATUS_GAVE_UP at the deadline. It does not look ahead to lower
 * bounds until few pairs are left, so STATUS_IMPOSSIBLE only means that what it has drawn cannot be
 * completed. */
Status match_family(Matchmaker *matchmaker, const Family *family);

#endif
