/* One thing that is said of a cell, an individual or a pair.
 *
 * Unlike a literal, a fact can say what the rules leave no variable for, and so can be blamed for it. */
#ifndef FIGMENT_RUNTIME_KEEP_FACT_H
#define FIGMENT_RUNTIME_KEEP_FACT_H

#include "ir/layout.h"

typedef struct {
    Meaning about; /* Always a term or a pair. */
    bool holds;
} Fact;

typedef VEC(Fact) FactVec;

/* LIT_TRUE or LIT_FALSE if the layout settles it. */
Lit fact_lit(const Layout *layout, Fact fact);
/* For Problem.kept. */
LitVec facts_lits(Arena *arena, const Layout *layout, const FactVec *facts);
/* Appends "goat 2 follows goat 3", or "goat 2 is not" and a term in quotes. */
void fact_describe(const Layout *layout, const Ontology *ontology, Fact fact, Text *out);

#endif
