/* Some open variables of a network and the constraints on them, numbered from 1 on their own. */
#ifndef FIGMENT_RUNTIME_NETWORK_PUZZLE_H
#define FIGMENT_RUNTIME_NETWORK_PUZZLE_H

#include "backend/encode/reduced_graph.h"
#include "runtime/network/network.h"

typedef struct {
    Lit first, second; /* Of different variables. */
} BinaryClause;

typedef struct {
    IntVec variables; /* Variable v here is variables.items[v - 1] in the network. */
    VEC(BinaryClause) clauses;
    VEC(Quota) quotas; /* A guard may be LIT_TRUE. Each has at least one member. */
    LitVec members;
    VEC(ReducedGraph) graphs;
} Puzzle;

/* Working space that is as large as the network, and so is made once. */
typedef struct PuzzleCutter PuzzleCutter;

PuzzleCutter *puzzle_cutter_new(Arena *arena, const Network *network);
/* `values` is closed under propagation, and leaves nothing open in these constraints but `variables`. */
Puzzle cut_puzzle(PuzzleCutter *cutter, Arena *arena, const Value *values, IntVec variables, IntVec graphs);
/* A literal of the network as the latest puzzle has it; a constant if it was not open. */
Lit puzzle_lit(const PuzzleCutter *cutter, Lit lit);

/* Appends bytes that are equal exactly when two puzzles have the same constraints. */
void puzzle_key(const Puzzle *puzzle, Text *key);

static inline LitVec puzzle_members(const Puzzle *puzzle, const Quota *quota)
{
    return (LitVec){puzzle->members.items + quota->first, quota->count, 0};
}

#endif
