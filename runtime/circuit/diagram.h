/* A decision diagram: one level for each variable of a puzzle, and one path for each solution. */
#ifndef FIGMENT_RUNTIME_CIRCUIT_DIAGRAM_H
#define FIGMENT_RUNTIME_CIRCUIT_DIAGRAM_H

#include "runtime/network/puzzle.h"
#include "support/progress.h"
#include "support/system/deadline.h"

/* Where false and true lead: to a node of the next level, counted within it, or to NONE. */
typedef struct {
    int32_t next[2];
} Node;

/* The first level has one node. The last leads to node 0, for a solution, or to NONE. */
typedef struct {
    int32_t levels;
    const int32_t *order; /* Each level's variable, in the puzzle's numbering. */
    int32_t *first;       /* Each level's first node, and one past the last. */
    VEC(Node) nodes;
    bool has_solution;
} Diagram;

/* What a node takes in all, with the chance that is kept beside it for drawing. */
enum { BYTES_PER_NODE = sizeof(Node) + sizeof(double) };

typedef struct {
    int64_t bytes;
    Deadline deadline;
    Progress progress;
} CircuitLimits;

/* Tries several orders. NULL if none stays within the limits. */
Diagram *diagram_compile(Arena *arena, const Puzzle *puzzle, const Layout *layout,
                         const CircuitLimits *limits);

static inline int32_t diagram_width(const Diagram *diagram, int32_t level)
{
    return level < diagram->levels ? diagram->first[level + 1] - diagram->first[level] : 1;
}

/* For each node, the chance of taking true when solutions are drawn in proportion to their weight.
 * `log_weights` has each level's false and then true. Returns the log of the total weight. */
double diagram_weigh(Arena *arena, const Diagram *diagram, const double *log_weights, double *chances);

#endif
