/* Forbids directed cycles among the arcs that hold. */
#ifndef FIGMENT_BACKEND_ENCODE_ACYCLIC_H
#define FIGMENT_BACKEND_ENCODE_ACYCLIC_H

#include "backend/encode/graph.h"
#include "backend/encode/reduced_graph.h"

void encode_acyclic(Arena *scratch, int32_t nodes, const EdgeVec *arcs, GraphEncoding encoding, Sink *sink);

#endif
