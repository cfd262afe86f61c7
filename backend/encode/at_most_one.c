/* "At most one" is by far the commonest bound, and long ones make up most of a large file. */
#include "backend/encode/threshold.h"

#include <math.h>

/* Where each form stops being the smallest. */
enum { LONGEST_PAIRWISE = 6, LONGEST_SEQUENTIAL = 32 };

static Threshold at_most_one_of_helpers(Arena *scratch, Lit guard, int32_t count, Sink *sink)
{
    Lit *helpers = NEW_ARRAY(scratch, Lit, count);
    for (int32_t i = 0; i < count; i++)
        helpers[i] = sink_new_variable(sink);
    return (Threshold){guard, helpers, count, .level = 2, .upper = true};
}

/* Chen's product encoding lays the literals out in a grid. Each implies its row and its column, and
 * two different places cannot share both. */
static void encode_product(Arena *scratch, const Threshold *threshold, Sink *sink)
{
    int32_t width = (int32_t)ceil(sqrt(threshold->count)), height = (threshold->count + width - 1) / width;
    Threshold rows = at_most_one_of_helpers(scratch, threshold->guard, height, sink);
    Threshold columns = at_most_one_of_helpers(scratch, threshold->guard, width, sink);

    Lit *clauses = NEW_ARRAY(scratch, Lit, 4 * (size_t)width);
    const Lit *lit = threshold->lits, *end = lit + threshold->count;
    for (int32_t row = 0; row < height && !sink->stopped; row++) {
        Lit *next = clauses;
        for (int32_t column = 0; column < width && lit < end; column++, lit++, next += 4)
            memcpy(next, (Lit[]){-*lit, rows.lits[row], -*lit, columns.lits[column]}, 4 * sizeof(Lit));
        emit_binary_clauses(sink, clauses, (int32_t)(next - clauses) / 2);
    }
    encode_at_most_one(scratch, &rows, sink);
    encode_at_most_one(scratch, &columns, sink);
}

void encode_at_most_one(Arena *scratch, const Threshold *threshold, Sink *sink)
{
    if (threshold->count <= LONGEST_PAIRWISE)
        encode_pairwise(scratch, threshold, sink);
    else if (threshold->count <= LONGEST_SEQUENTIAL)
        encode_sequential(scratch, threshold, sink);
    else
        encode_product(scratch, threshold, sink);
}
