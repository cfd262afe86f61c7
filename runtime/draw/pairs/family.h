/* Sorts the verbs into families that share no rule, and finds the bounds that keep each verb's pairs few. */
#ifndef FIGMENT_RUNTIME_DRAW_PAIRS_FAMILY_H
#define FIGMENT_RUNTIME_DRAW_PAIRS_FAMILY_H

#include "backend/ground/ground.h"

typedef enum { SIDE_SUBJECT, SIDE_OBJECT, PAIR_SIDES } PairSide;

/* The pairs that one sentence allows. Every pair that holds lies in some block. */
typedef struct {
    VerbId verb; /* The sentence's verb, if it is a way, is only a means to a pair of this one. */
    PhraseId phrases[PAIR_SIDES];
    /* The bounds that count all of an individual's pairs on that side: once one is full, it has no more. */
    IntVec caps[PAIR_SIDES];
} Block;

typedef VEC(Block) Blocks;

typedef struct {
    IntVec verbs, bounds, phrases;
    VEC(Blocks) stages; /* The pairs of one stage take their turns together. */
    /* It has a lower bound, so its last pairs are searched; unless it forbids loops, which a few cannot see.
     */
    bool looks_ahead;
} Family;

typedef VEC(Family) Families;

/* Empty if the problem has a rule that the matchmaker cannot follow. */
Families find_families(Arena *arena, const Problem *problem);
/* Whether there are so many pairs, and so few of them can hold, that the matchmaker is the quicker. */
bool families_beat_a_network(const Problem *problem, const Families *families);

#endif
