/* The frontier is all that the variables decided so far still mean for the rest: a count for each
 * half-decided quota, and for each graph, which of its half-decided nodes are joined. Assignments
 * with the same frontier have the same completions, and so share a node of the diagram.
 *
 * A frontier is a row of slots, which are 0 while unused. For each level there is a short program that
 * updates it. frontier_plan.c writes the programs, and frontier_step.c runs them. */
#ifndef FIGMENT_RUNTIME_CIRCUIT_FRONTIER_H
#define FIGMENT_RUNTIME_CIRCUIT_FRONTIER_H

#include "runtime/network/puzzle.h"

typedef uint32_t Slot;

typedef enum {
    OP_CLEAR,
    OP_REMEMBER, /* Notes that a literal held. */
    OP_FORBID,   /* Fails if it did. */
    OP_DEMAND,   /* A later variable must have the value `number`. */
    OP_OBEY,     /* Fails unless this variable does. */
    OP_COUNT,    /* One more member holds; counting stops just past `number`. */
    OP_LIMIT,    /* Fails if more than `number` do. */
    OP_RELEASE,  /* The quota can no longer be broken if at most `number` do. */
    OP_ENTER,    /* A node holds. `number` is its label if it ends a path, else 0. */
    OP_JOIN,     /* An edge joins `slot` and `other`. */
    OP_LEAVE,    /* All the node's edges have been seen. */
    OP_RELABEL,  /* Numbers the groups in order, so that equal frontiers have equal bytes. */
} OpType;

typedef struct {
    OpType type;
    Value when; /* The value that the level's variable must have; VALUE_OPEN for either. */
    int32_t slot, other, number;
    int32_t graph;   /* For operations on a graph, whose slots count from its `first`. */
    int32_t only_if; /* It runs only if this slot, less 1, is set; 0 for always. */
} Op;

/* The slot before `first` is set once a region has closed or a path is complete. */
typedef struct {
    GraphType type;
    int32_t first, count;
} GraphSlots;

enum { LABEL_FROM = 1, LABEL_TO = 2, FIRST_FREE_LABEL = 3, MOST_DIRECTED_NODES = 32 };

typedef struct {
    int32_t levels, slots;
    VEC(Op) ops;
    int32_t *first_op; /* For each level, and one past the last. */
    GraphSlots *graphs;
} FrontierPlan;

/* False if a directed graph has too many half-decided nodes. */
bool frontier_plan(Arena *arena, const Puzzle *puzzle, const int32_t *order, FrontierPlan *plan);

/* Gives the level's variable `value`. False if that breaks a constraint. `labels` is working space
 * of as many slots as a frontier. */
bool frontier_step(const FrontierPlan *plan, int32_t level, Value value, Slot *frontier, Slot *labels);

#endif
