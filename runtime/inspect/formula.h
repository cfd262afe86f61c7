/* Literals and constraints in words. A helper is spelled out as what it stands for. */
#ifndef FIGMENT_RUNTIME_INSPECT_FORMULA_H
#define FIGMENT_RUNTIME_INSPECT_FORMULA_H

#include "backend/ground/ground.h"

typedef struct {
    int32_t first, count; /* In `conjuncts`. The count is 0 until it is defined. */
    int32_t size;         /* How many variables it is spelled with; 0 if it goes by its number instead. */
    bool is_named;        /* It has been shown by its number. */
} Helper;

/* Set `arena` and `problem`, and leave the rest zero. */
typedef struct {
    Arena *arena;
    const Problem *problem;
    VEC(Helper) helpers;
    LitVec conjuncts;
} Speller;

/* False if the helper goes by its number, so that its definition has to be shown. */
bool speller_define(Speller *speller, Lit all, const Lit *lits, int32_t count);

void spell_definition(Speller *speller, Lit all, Text *out);
void spell_clause(Speller *speller, const Lit *lits, int32_t count, Text *out);
void spell_cardinality(Speller *speller, const Cardinality *constraint, Text *out);
void spell_graph(Speller *speller, const GraphRule *rule, Text *out);

/* Appends "exactly 1", "at most 2", "at least 3" or "1 to 4". A `max` of `most` or more sets no limit. */
void spell_bounds(int32_t min, int32_t max, int32_t most, Text *out);

#endif
