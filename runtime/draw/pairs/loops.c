#include "runtime/draw/pairs/loops.h"

#include "support/graph/undoable_sets.h"

struct LoopWatch {
    Arena *arena;
    UndoableSets trees; /* For a symmetric verb. The rest is for any other. */
    IntVec *objects;    /* For each subject. */
    int64_t *visited, visit;
    IntVec unexplored;
};

LoopWatch *loop_watch_new(Arena *arena, int32_t individuals, bool symmetric)
{
    LoopWatch *watch = NEW(arena, LoopWatch);
    watch->arena = arena;
    if (symmetric) {
        watch->trees = undoable_sets_new(arena, individuals);
    } else {
        watch->objects = NEW_ARRAY(arena, IntVec, individuals);
        watch->visited = NEW_ARRAY(arena, int64_t, individuals);
    }
    return watch;
}

static void reach(LoopWatch *watch, IndividualId who)
{
    if (watch->visited[who] != watch->visit)
        VEC_PUSH(watch->arena, watch->unexplored, who);
    watch->visited[who] = watch->visit;
}

static bool leads_to(LoopWatch *watch, IndividualId from, IndividualId to)
{
    watch->visit++;
    watch->unexplored.count = 0;
    for (reach(watch, from); watch->unexplored.count && watch->visited[to] != watch->visit;)
        VEC_EACH_OF (object, watch->objects[watch->unexplored.items[--watch->unexplored.count]])
            reach(watch, *object);
    return watch->visited[to] == watch->visit;
}

bool loop_watch_add(LoopWatch *watch, Pair pair, int32_t time)
{
    if (!watch->objects)
        return undoable_sets_join(&watch->trees, pair.subject, pair.object, time);
    VEC_PUSH(watch->arena, watch->objects[pair.subject], pair.object);
    return !leads_to(watch, pair.object, pair.subject);
}

void loop_watch_remove(LoopWatch *watch, Pair pair, int32_t time)
{
    if (watch->objects)
        watch->objects[pair.subject].count--;
    else
        undoable_sets_rewind(&watch->trees, time);
}
