/* Rules about graphs as clauses and cardinality constraints. */
#ifndef FIGMENT_BACKEND_ENCODE_GRAPH_H
#define FIGMENT_BACKEND_ENCODE_GRAPH_H

#include "ir/sink.h"

typedef enum { GRAPH_ENCODING_AUTO } GraphEncoding;

/* The helpers can be given values exactly when the rule holds. Calls only the sink's `clause` and
 * `cardinality`, and leaves nothing in `arena`. */
void encode_graph(Arena *arena, const GraphRule *rule, GraphEncoding encoding, Sink *sink);

#endif
