/* Turns an ontology and a request into variables, constraints and choices. */
#ifndef FIGMENT_BACKEND_GROUND_GROUND_H
#define FIGMENT_BACKEND_GROUND_GROUND_H

#include "backend/encode/graph.h"
#include "backend/ground/rule_index.h"
#include "ir/features.h"
#include "ir/layout.h"
#include "ir/request.h"
#include "ir/sink.h"

/* Never changed once made, so threads may share it. It borrows the ontology and the request. */
typedef struct {
    const Ontology *ontology;
    const Request *request;
    Layout layout;
    struct Plan *plan; /* What ground_emit needs beyond the layout. */
    /* These may be set in a copy of the problem. */
    LitVec kept; /* Primary literals that must hold. */
    GraphEncoding graph_encoding;
    Features features; /* Learned weights: without a fault, and fit for the map. */
} Problem;

/* NULL, with a diagnostic, if the request is too large: STATUS_GAVE_UP. */
Problem *ground(Arena *arena, const Ontology *ontology, const Request *request, Diags *diags);
/* The same individuals with the same variables and choices, but no pairs and no rule about verbs. */
Problem *ground_individuals(Arena *arena, const Ontology *ontology, const Request *request, Diags *diags);

/* Whether it is from ground_individuals. */
bool problem_omits_pairs(const Problem *problem);
const RuleIndex *problem_rules(const Problem *problem);

/* About how many cells the rules for "within" and the like count, around all the cells together. */
double problem_vicinity_cells(const Problem *problem);

/* Whether it has weights that the declared distribution cannot honour. */
bool problem_needs_posterior(const Problem *problem);

/* For a phrase that a rule about several individuals uses: whether the individual could match it. */
bool ground_may_match(const Problem *problem, IndividualId individual, PhraseId phrase);
/* How many could. */
int32_t ground_count_may_match(const Problem *problem, PhraseId phrase);

/* Streams the whole problem, the same each time. It starts by setting `sink->variables`. The primary
 * variables determine all the helpers that the grounder adds. */
void ground_emit(Arena *arena, const Problem *problem, Sink *sink);

#endif
