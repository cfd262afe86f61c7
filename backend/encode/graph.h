/* Rules about graphs as clauses and cardinality constraints. */
#ifndef FIGMENT_BACKEND_ENCODE_GRAPH_H
#define FIGMENT_BACKEND_ENCODE_GRAPH_H

#include "ir/sink.h"

/* How cycles are ruled out. A single path needs neither way. */
typedef enum {
    GRAPH_ENCODING_AUTO,        /* Elimination while it stays small, then labels. */
    GRAPH_ENCODING_ELIMINATION, /* Propagates well, but grows faster than the graph. */
    GRAPH_ENCODING_LABELS,
} GraphEncoding;

/* The helpers can be given values exactly when the rule holds. Calls only the sink's `clause` and
 * `cardinality`, and leaves nothing in `arena`. Stops the sink if a forced encoding is far too large. */
void encode_graph(Arena *arena, const GraphRule *rule, GraphEncoding encoding, Sink *sink);

#endif
