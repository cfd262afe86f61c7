#include "runtime/network/trail.h"

#include "runtime/network/graph_watch.h"

Value *values_new(Arena *arena, const Network *network)
{
    return NEW_ARRAY(arena, Value, 2 * (int64_t)network->variables + 1) + network->variables;
}

Trail trail_new(Arena *arena, const Network *network)
{
    Trail trail = {.network = network,
                   .values = values_new(arena, network),
                   .room = NEW_ARRAY(arena, int32_t, network->quotas.count),
                   .lits = NEW_ARRAY(arena, Lit, network->variables + 1),
                   .queue = NEW_ARRAY(arena, Lit, network->variables + 1)};
    for (int32_t i = 0; i < network->quotas.count; i++)
        trail.room[i] = network->quotas.items[i].most;
    if (network->graphs.count)
        trail.graphs = graph_watch_new(arena, network);
    return trail;
}

void trail_reset(Trail *trail, const Trail *start)
{
    int32_t variables = trail->network->variables;
    memcpy(trail->values - variables, start->values - variables, 2 * (size_t)variables + 1);
    memcpy(trail->room, start->room, (size_t)trail->network->quotas.count * sizeof *trail->room);
    trail->count = trail->queued = trail->propagated = 0;
    if (trail->graphs)
        graph_watch_copy(trail->graphs, start->graphs);
}

/* Acts on a quota that is full or overfull. */
static bool enforce(Trail *trail, int32_t index)
{
    const Quota *quota = &trail->network->quotas.items[index];
    if (trail->room[index] < 0)
        return trail_assign(trail, -quota->guard);
    if (trail->values[quota->guard] != VALUE_TRUE)
        return true;

    /* Which members are still open is random, so this loop does without branches. */
    Value *values = trail->values;
    const bool *has_consequences = trail->network->has_consequences;
    Lit *end = trail->lits + trail->count, *queue_end = trail->queue + trail->queued;
    VEC_EACH_OF (member, quota_members(trail->network, quota)) {
        Lit lit = -*member;
        bool is_open = values[lit] == VALUE_OPEN;
        Value value = (Value)(values[lit] + is_open);
        values[lit] = value;
        values[-lit] = (Value)-value;
        *end = *queue_end = lit;
        end += is_open;
        queue_end += is_open & has_consequences[lit];
    }
    trail->count = (int32_t)(end - trail->lits);
    trail->queued = (int32_t)(queue_end - trail->queue);
    return true;
}

/* Counts `lit` in all its quotas even after a conflict, so that undoing it is simple. */
static inline bool propagate(Trail *trail, Lit lit)
{
    bool consistent = true;
    IntVec watchers = bucket(&trail->network->watchers, network_slot(lit));
    VEC_EACH (watcher, watchers) {
        int32_t index = *watcher < 0 ? ~*watcher : *watcher;
        trail->room[index] -= *watcher >= 0;
        if (trail->room[index] <= 0 && consistent)
            consistent = enforce(trail, index);
    }
    LitVec implied = bucket(&trail->network->implied, network_slot(lit));
    VEC_EACH (consequence, implied)
        if (!trail_assign(trail, *consequence))
            return false;
    return consistent;
}

static inline bool settle(Trail *trail)
{
    for (;;) {
        while (trail->propagated < trail->queued)
            if (!propagate(trail, trail->queue[trail->propagated++]))
                return false;
        int32_t count = trail->count;
        if (trail->graphs && !graph_watch_check(trail->graphs, trail))
            return false;
        if (trail->count == count)
            return true;
    }
}

bool trail_assume(Trail *trail, Lit lit)
{
    return trail_assign(trail, lit) && settle(trail);
}

bool trail_assume_all(Trail *trail, const Lit *lits, int32_t count)
{
    for (int32_t i = 0; i < count; i++)
        if (!trail_assign(trail, lits[i]))
            return false;
    return settle(trail);
}

void trail_undo(Trail *trail, int32_t count)
{
    for (int32_t i = count; i < trail->count; i++)
        values_clear(trail->values, trail->lits[i]);
    while (trail->queued && trail->values[trail->queue[trail->queued - 1]] == VALUE_OPEN)
        trail->queued--;
    for (; trail->propagated > trail->queued; trail->propagated--)
        VEC_EACH_OF (watcher,
                     bucket(&trail->network->watchers, network_slot(trail->queue[trail->propagated - 1])))
            if (*watcher >= 0)
                trail->room[*watcher]++;
    if (trail->graphs)
        graph_watch_undo(trail->graphs, count);
    trail->undone += trail->count - count;
    trail->count = count;
}
