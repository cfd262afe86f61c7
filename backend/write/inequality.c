#include "backend/write/inequality.h"

#include <stdlib.h>

int cardinality_demands(const Cardinality *constraint, Demand demands[2])
{
    int32_t count = constraint->count;
    int made = 0;
    if (constraint->min > 0)
        demands[made++] = (Demand){constraint->guard, constraint->lits, count, 1, constraint->min};
    if (constraint->max < count)
        demands[made++] = (Demand){constraint->guard, constraint->lits, count, -1, count - constraint->max};
    return made;
}

/* Not every solver reads ~x, so it becomes 1 - x. */
static void add_literal(Inequality *inequality, Lit lit, int32_t weight)
{
    VEC_PUSH(inequality->arena, inequality->sum, (Addend){lit_variable(lit), lit > 0 ? weight : -weight});
    if (lit < 0)
        inequality->bound -= weight;
}

static int compare_variables(const void *left, const void *right)
{
    const Addend *a = left, *b = right;
    return (a->variable > b->variable) - (a->variable < b->variable);
}

static void merge_repeats(Inequality *inequality)
{
    Addend *sum = inequality->sum.items;
    int32_t count = inequality->sum.count, kept = 0;
    if (count > 1)
        qsort(sum, (size_t)count, sizeof *sum, compare_variables);
    for (int32_t i = 0; i < count;) {
        Addend merged = sum[i++];
        while (i < count && sum[i].variable == merged.variable)
            merged.coefficient += sum[i++].coefficient;
        if (merged.coefficient)
            sum[kept++] = merged;
    }
    inequality->sum.count = kept;
}

bool inequality_from_demand(Inequality *inequality, const Demand *demand)
{
    inequality->sum.count = 0;
    inequality->bound = demand->need;
    for (int32_t i = 0; i < demand->count; i++)
        add_literal(inequality, demand->sign * demand->lits[i], 1);
    /* A false guard meets the whole need by itself. */
    if (demand->guard != LIT_TRUE)
        add_literal(inequality, -demand->guard, demand->need);
    merge_repeats(inequality);
    return inequality->sum.count > 0 || inequality->bound > 0;
}
