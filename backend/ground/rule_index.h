/* An ontology's rules, filed under what they are about, so that grounding reads only those it reaches. */
#ifndef FIGMENT_BACKEND_GROUND_RULE_INDEX_H
#define FIGMENT_BACKEND_GROUND_RULE_INDEX_H

#include "ir/taxonomy.h"

/* Indexes of the rules whose subject is one phrase. */
typedef struct {
    IntVec offers, implications, tendencies, ranges, parts;
    bool is_shared; /* A rule about several individuals asks who matches the phrase. */
} PhraseRules;

typedef struct {
    IntVec domains, bounds, laws;
    IntVec never_itself;      /* Subject phrases. */
    IntVec ways, parents;     /* Verbs. */
    IntVec implied, excluded; /* Likewise. Exclusion is listed on both sides. */
    SentenceId first_way;
} VerbRules;

typedef struct {
    Taxonomy taxonomy;
    PhraseRules *phrases;
    VerbRules *verbs;
    IntVec *phrases_needing; /* For each kind or name, the phrases that cannot match without it. */
    double *subkind_weight;  /* For each kind, the total weight of its subkinds. */
} RuleIndex;

RuleIndex rule_index_build(Arena *arena, const Ontology *ontology);

/* A kind, a name or a place that is not negated. */
bool trait_is_noun(const Ontology *ontology, Trait trait);
double subkind_weight(const Ontology *ontology, const Subkind *link);

static inline double way_weight(const Verb *way)
{
    return way->chance / (1 - way->chance);
}

/* A way is chosen in the turn of this verb, which is no way of any other. */
VerbId top_verb(const RuleIndex *index, VerbId verb);

static inline bool has_or_is_a_way(const VerbRules *verb)
{
    return verb->ways.count || verb->parents.count;
}

#endif
