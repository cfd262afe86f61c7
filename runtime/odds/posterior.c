#include "runtime/odds/marginals.h"

/* For each node, and then for the end, whether a solution lies below it. */
static bool *find_live_nodes(Arena *arena, const Diagram *diagram)
{
    bool *live = NEW_ARRAY(arena, bool, diagram->nodes.count + 1);
    live[diagram->nodes.count] = true;
    for (int32_t level = diagram->levels - 1; level >= 0; level--) {
        const bool *below = live + diagram->first[level + 1];
        for (int32_t i = diagram->first[level]; i < diagram->first[level + 1]; i++) {
            const int32_t *next = diagram->nodes.items[i].next;
            live[i] = (next[0] != NONE && below[next[0]]) || (next[1] != NONE && below[next[1]]);
        }
    }
    return live;
}

/* For each of the diagram's variables, from 0, whether solutions differ on it. */
static bool *find_varying(Arena *arena, const Diagram *diagram)
{
    bool *varies = NEW_ARRAY(arena, bool, diagram->levels);
    const bool *live = find_live_nodes(arena, diagram);
    for (int32_t level = 0; level < diagram->levels; level++) {
        bool taken[2] = {false, false};
        for (int32_t i = diagram->first[level]; i < diagram->first[level + 1]; i++) {
            for (int holds = 0; holds < 2; holds++) {
                int32_t next = diagram->nodes.items[i].next[holds];
                taken[holds] |= next != NONE && live[diagram->first[level + 1] + next];
            }
        }
        varies[diagram->order[level] - 1] = taken[0] && taken[1];
    }
    return varies;
}

double *posterior_marginals(Arena *arena, const Weighing *weighing)
{
    const Circuit *circuit = weighing->circuit;
    double *chances = weighing_marginals(arena, weighing);
    Arena *scratch = arena_child(arena);
    bool **varies = NEW_ARRAY(scratch, bool *, circuit->diagrams.count);
    for (int32_t component = 0; component < circuit->schedule->components; component++) {
        int32_t diagram = circuit->diagram_of[component];
        if (diagram == NONE)
            continue;
        if (!varies[diagram])
            varies[diagram] = find_varying(scratch, circuit->diagrams.items[diagram]);
        IntVec variables = bucket(&circuit->schedule->variables, component);
        for (int32_t i = 0; i < variables.count; i++)
            if (varies[diagram][i])
                chances[variables.items[i]] = short_of_certain(chances[variables.items[i]]);
    }
    arena_free(scratch);
    return chances;
}
