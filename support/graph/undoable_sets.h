/* Union-find whose joins can be taken back, latest first. A zeroed one has no members. */
#ifndef FIGMENT_SUPPORT_GRAPH_UNDOABLE_SETS_H
#define FIGMENT_SUPPORT_GRAPH_UNDOABLE_SETS_H

#include "support/vec.h"

typedef struct {
    int32_t time;
    int32_t absorbed, absorbed_link;
} SetJoin;

typedef struct {
    IntVec links; /* Towards the leader; a leader's is its set's size, negated. */
    VEC(SetJoin) history;
} UndoableSets;

UndoableSets undoable_sets_new(Arena *arena, int32_t count);
/* Takes on the joins of `start`, which has as many members, for good. */
void undoable_sets_copy(UndoableSets *sets, const UndoableSets *start);
/* Returns whether they were apart. `time` must not run backwards. */
bool undoable_sets_join(UndoableSets *sets, int32_t a, int32_t b, int32_t time);
/* Takes back the joins made at `time` or later. */
void undoable_sets_rewind(UndoableSets *sets, int32_t time);

#endif
