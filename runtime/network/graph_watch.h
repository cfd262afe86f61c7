/* Checks a trail against the rules about graphs, by searching rather than through clauses. */
#ifndef FIGMENT_RUNTIME_NETWORK_GRAPH_WATCH_H
#define FIGMENT_RUNTIME_NETWORK_GRAPH_WATCH_H

#include "runtime/network/trail.h"

GraphWatch *graph_watch_new(Arena *arena, const Network *network);
void graph_watch_copy(GraphWatch *watch, const GraphWatch *start);
void graph_watch_undo(GraphWatch *watch, int32_t trail_count);

/* Looks at the literals that are new since the last call, and may add more. False on a conflict. */
bool graph_watch_check(GraphWatch *watch, Trail *trail);

#endif
