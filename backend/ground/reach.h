/* What an individual could be, given what it is asked to be. */
#ifndef FIGMENT_BACKEND_GROUND_REACH_H
#define FIGMENT_BACKEND_GROUND_REACH_H

#include "backend/ground/rule_index.h"

typedef struct {
    bool possible;
    bool certain;      /* Asked for, or an ancestor of what was. */
    bool native;       /* At or below a kind that was asked for, so settled with the kinds. */
    bool subkinds_too; /* Everything below it is possible. */
    IntVec grants;     /* The subjects of the sentences that offer or require it. */
    IntVec tendencies; /* Those about it that could apply. */
} TermReach;

/* Made once and reused for each role, so that a role costs what it reaches, not the whole ontology. */
typedef struct {
    Arena *arena;
    const RuleIndex *index;
    TermReach *of_term;
    bool *phrase_is_live;  /* All its nouns are possible. */
    IntVec terms, phrases; /* The possible terms and the live phrases, sorted. */
} Reach;

Reach reach_new(Arena *arena, const RuleIndex *index);
/* Starts from the nouns of `asked`; from its adjectives too, if it `requires` them rather than selects. */
void reach_explore(Reach *reach, const Phrase *asked, bool requires_adjectives);

#endif
