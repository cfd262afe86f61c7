/* The binomial encoding: a clause for each smallest set of literals that would break the bound. */
#include "backend/encode/threshold.h"

/* Moves `chosen` to the next set in dictionary order. Returns the first place that changed, or NONE. */
static int32_t next_subset(int32_t *chosen, int32_t size, int32_t count)
{
    int32_t place = size - 1;
    while (place >= 0 && chosen[place] == count - size + place)
        place--;
    if (place < 0)
        return NONE;
    chosen[place]++;
    for (int32_t i = place + 1; i < size; i++)
        chosen[i] = chosen[i - 1] + 1;
    return place;
}

void encode_pairwise(Arena *scratch, const Threshold *threshold, Sink *sink)
{
    int32_t size = threshold->upper ? threshold->level : threshold->count - threshold->level + 1;
    int32_t sign = threshold->upper ? -1 : 1;
    int32_t *chosen = NEW_ARRAY(scratch, int32_t, size);
    Lit *clause = NEW_ARRAY(scratch, Lit, size + 1);
    for (int32_t i = 0; i < size; i++)
        chosen[i] = i;
    clause[size] = -threshold->guard;

    for (int32_t changed = 0; changed != NONE && !sink->stopped;
         changed = next_subset(chosen, size, threshold->count)) {
        for (int32_t i = changed; i < size; i++)
            clause[i] = sign * threshold->lits[chosen[i]];
        sink->clause(sink, clause, size + (threshold->guard != LIT_TRUE));
    }
}
