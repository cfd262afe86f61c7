/* What the files that stream a planned problem share. emitter.c calls them in order. */
#ifndef FIGMENT_BACKEND_GROUND_EMIT_EMITTER_H
#define FIGMENT_BACKEND_GROUND_EMIT_EMITTER_H

#include "backend/ground/plan.h"

/* One run of ground_emit. */
typedef struct {
    Arena *scratch;
    const Problem *problem;
    const Ontology *ontology;
    const RuleIndex *index;
    Sink *sink;
    const Lit **matches; /* For each phrase, filled in on demand. */
    LitVec lits;
} Emitter;

/* plan_match for every individual. */
const Lit *emitter_matches(Emitter *emitter, PhraseId phrase);

/* Whether each of the individuals certainly does. */
bool all_match(const Lit *matches, const IntVec *individuals);

static inline void emitter_add(Emitter *emitter, Lit lit)
{
    VEC_PUSH(emitter->scratch, emitter->lits, lit);
}

static inline const Pairs *emitter_pairs(const Emitter *emitter, VerbId verb)
{
    return &emitter->problem->layout.verbs.items[verb];
}

void emit_pair_rules(Emitter *emitter);
void emit_bounds(Emitter *emitter, VerbId verb);
void emit_ways(Emitter *emitter, VerbId verb);
void emit_web(Emitter *emitter, const Web *web);
void emit_counts(Emitter *emitter);
void emit_vicinity(Emitter *emitter, const Vicinity *rule);
void emit_region(Emitter *emitter, const Region *region);
void emit_route(Emitter *emitter, const Route *route);
void emit_palette(Emitter *emitter, const Palette *palette);
void emit_evidence(Emitter *emitter, const Evidence *evidence);
void emit_features(Emitter *emitter);
void emit_pair_choices(Emitter *emitter);

/* The two literals under which one domain admits a pair, lower first. */
typedef struct {
    Lit first, second;
} Admission;

typedef VEC(Admission) Admissions;

/* A literal that holds when a domain admits the pair, and it is not one individual who cannot be related
 * to itself. */
Lit define_pair_is_open(Emitter *emitter, VerbId verb, const PairWalk *at, Admissions *scratch);

#endif
