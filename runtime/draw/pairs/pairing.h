/* Adds the pairs to individuals that were drawn without regard to their verbs. */
#ifndef FIGMENT_RUNTIME_DRAW_PAIRS_PAIRING_H
#define FIGMENT_RUNTIME_DRAW_PAIRS_PAIRING_H

#include "ir/outcome.h"
#include "runtime/draw/pairs/fallback.h"
#include "runtime/draw/pairs/family.h"
#include "support/rng.h"
#include "support/status.h"
#include "support/system/deadline.h"

/* One thread's working space. */
typedef struct Pairing Pairing;

/* `problem` is from ground_individuals. */
Pairing *pairing_new(Arena *arena, const Problem *problem, const Families *families, Fallback *fallback);

/* Completes `outcome`, which then borrows from `pairing`.
 *
 * If the matchmaker fails, the whole problem is grounded and the draft is replayed there, so the individuals
 * may change. That is also done if they `have_leftovers`, because terms that no choice settles must wait for
 * the pairs. If the whole is too large it gives up before the deadline, and other individuals may fare
 * better. */
Status add_pairs(Pairing *pairing, bool have_leftovers, Rng *rng, Deadline deadline, Outcome *outcome);

#endif
