/* Clauses and cardinality constraints as the inequalities that OPB allows. */
#ifndef FIGMENT_BACKEND_WRITE_INEQUALITY_H
#define FIGMENT_BACKEND_WRITE_INEQUALITY_H

#include "ir/sink.h"

/* If `guard` holds, at least `need` of `lits` do; of their opposites, if `sign` is -1. */
typedef struct {
    Lit guard;
    const Lit *lits;
    int32_t count, sign, need;
} Demand;

static inline Demand clause_demand(const Lit *lits, int32_t count)
{
    return (Demand){LIT_TRUE, lits, count, 1, 1};
}

/* Returns how many there are: one for each bound that says something. */
int cardinality_demands(const Cardinality *constraint, Demand demands[2]);

/* A quick test, true of nearly every demand: it has literals, and no variable comes twice. */
static inline bool demand_is_plain(const Demand *demand)
{
    enum { LONGEST_UNSORTED = 8 };
    int32_t guard = lit_variable(demand->guard), highest = 0;
    for (int32_t i = 0; i < demand->count; i++) {
        int32_t variable = lit_variable(demand->lits[i]);
        if (variable == guard || (variable <= highest && i >= LONGEST_UNSORTED))
            return false;
        if (variable > highest) {
            highest = variable;
            continue;
        }
        for (int32_t earlier = 0; earlier < i; earlier++)
            if (lit_variable(demand->lits[earlier]) == variable)
                return false;
    }
    return demand->count > 0;
}

typedef struct {
    int32_t variable, coefficient;
} Addend;

/* The sum is at least `bound`. No variable comes twice, and no coefficient is 0. */
typedef struct {
    Arena *arena;
    VEC(Addend) sum;
    int32_t bound;
} Inequality;

/* Overwrites `inequality`. False if every term cancels and what is left is true, so there is nothing
 * to write. Otherwise an empty sum is a contradiction. */
bool inequality_from_demand(Inequality *inequality, const Demand *demand);

#endif
