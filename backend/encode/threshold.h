/* One side of a cardinality constraint, and the ways to encode it. */
#ifndef FIGMENT_BACKEND_ENCODE_THRESHOLD_H
#define FIGMENT_BACKEND_ENCODE_THRESHOLD_H

#include "ir/sink.h"

/* If `guard` holds, the number of true `lits` is below `level` (an upper threshold) or reaches it (a
 * lower one). 1 <= level <= count. No encoding looks at which literals it is given, so repeated and
 * opposite ones need no care, and sizes depend on the shape alone. */
typedef struct {
    Lit guard;
    const Lit *lits;
    int32_t count, level;
    bool upper;
} Threshold;

/* Each gives full unit propagation. Sizes are in clauses, for n literals and level k. */
typedef void ThresholdEncoding(Arena *scratch, const Threshold *threshold, Sink *sink);

ThresholdEncoding encode_pairwise;   /* n choose k, without helpers. */
ThresholdEncoding encode_sequential; /* About 2nk. These last three need a level above 1. */
ThresholdEncoding encode_totalizer;  /* About nk, with fewer helpers. */
ThresholdEncoding encode_network;    /* About n log^2 k. */

/* For an upper threshold of level 2 only: the smallest form for its length, about 2n when it is long. */
ThresholdEncoding encode_at_most_one;

#endif
