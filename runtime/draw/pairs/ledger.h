/* The pairs that have been decided so far, among individuals whose terms are settled. It keeps every rule
 * that forbids a pair, and stores nothing for a pair that has not come up. */
#ifndef FIGMENT_RUNTIME_DRAW_PAIRS_LEDGER_H
#define FIGMENT_RUNTIME_DRAW_PAIRS_LEDGER_H

#include "runtime/draw/pairs/family.h"
#include "runtime/draw/pairs/loops.h"

typedef struct {
    Pair pair; /* If it is symmetric, the lower individual is the subject. */
    bool holds;
    int32_t earlier; /* The ruling before it in its chain, or NONE. */
} Ruling;

typedef struct {
    Arena *arena;
    const Ontology *ontology;
    const RuleIndex *rules;
    int32_t individuals;
    bool **matches;      /* For each phrase of the families, and each individual. */
    IntVec *matching;    /* The same as a list. */
    int32_t **counted;   /* For each bound, and each individual that holds it: the pairs that count. */
    LoopWatch **loops;   /* For each verb; NULL if it may have them. */
    VEC(Ruling) rulings; /* In the order made. */
    /* The latest ruling of each chain. All rulings about two individuals share a chain, so a turn misses the
     * cache once, where a Table would for each verb. Its length is a power of 2. */
    IntVec chains;
} Ledger;

/* `model` settles the individuals' terms. */
Ledger ledger_new(Arena *arena, const Problem *problem, const Families *families, const Value *model);

Value ledger_value(const Ledger *ledger, Pair pair);
/* Decides an open pair, unchecked. It must not hold if its verb has no loops. */
void ledger_record(Ledger *ledger, Pair pair, bool holds);
/* Makes the pair hold, with all that it implies. After false, which means that a rule forbids it, the ledger
 * must be undone to before the call. Ways are left to the caller. */
bool ledger_relate(Ledger *ledger, Pair pair);
/* Keeps only the first `count` rulings. */
void ledger_undo(Ledger *ledger, int32_t count);
/* Adds `step` to each bound that counts the pair. Returns whether they are all within their maximum. */
bool ledger_count(Ledger *ledger, Pair pair, int32_t step);

/* Whether the individual can still be on that side of a pair of the block. */
static inline bool ledger_has_room(const Ledger *ledger, const Block *block, PairSide side, IndividualId who)
{
    VEC_EACH (cap, block->caps[side]) {
        const Bound *bound = &ledger->ontology->bounds.items[*cap];
        if (ledger->counted[*cap][who] >= bound->max && ledger->matches[bound_holders(bound)][who])
            return false;
    }
    return ledger->matches[block->phrases[side]][who];
}

static inline Pair pair_reversed(Pair pair)
{
    return (Pair){pair.verb, pair.object, pair.subject};
}

/* Whether every lower bound of the family is met, and all who must be related to themselves are. */
bool ledger_meets_needs(const Ledger *ledger, const Family *family);

#endif
