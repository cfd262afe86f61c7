/* Patches are filled in random order, so on a large map each one misses the cache at every link of the chain
 * from its number to the rules that watch it. Each link is asked for one patch sooner than the link that
 * depends on it. */
#include "runtime/draw/paint/stroke.h"

enum { LINKS = 6, WATCHERS_PER_LINE = 16, WATCHER_LINES = 4 };

static const int32_t *first_pick_place(const Painter *painter, int32_t patch)
{
    return &painter->atlas->patches.items[painter->atlas->patches.start[patch]];
}

static const Pick *first_pick(const Painter *painter, int32_t patch)
{
    return &painter->network->picks.items[*first_pick_place(painter, patch)];
}

static const Lit *first_option(const Painter *painter, int32_t patch)
{
    return pick_options(painter->network, first_pick(painter, patch));
}

static void prefetch_value(const Painter *painter, Lit lit)
{
    __builtin_prefetch(&painter->trail->values[lit]);
    __builtin_prefetch(&painter->network->has_consequences[lit]);
}

void prefetch_patches(const Painter *painter, const IntVec *patches)
{
    if (patches->count < LINKS)
        return;
    const Network *network = painter->network;
    const int32_t *coming = patches->items + patches->count - LINKS;
    __builtin_prefetch(&painter->atlas->patches.start[coming[0]]);
    __builtin_prefetch(first_pick_place(painter, coming[1]));
    __builtin_prefetch(first_pick(painter, coming[2]));
    __builtin_prefetch(first_option(painter, coming[3]));

    Lit later = *first_option(painter, coming[4]), next = *first_option(painter, coming[5]);
    prefetch_value(painter, later);
    prefetch_value(painter, -later);
    const Buckets *lists[] = {&network->watchers, &network->implied, &network->graph_watchers};
    for (size_t i = 0; i < COUNT_OF(lists) - !network->graphs.count; i++) {
        __builtin_prefetch(&lists[i]->start[network_slot(later)]);
        __builtin_prefetch(bucket(lists[i], network_slot(next)).items);
    }
    int32_t first = network->watchers.start[network_slot(next)];
    for (int32_t line = 1; line < WATCHER_LINES && first + line * WATCHERS_PER_LINE < network->members.count;
         line++)
        __builtin_prefetch(&network->watchers.items[first + line * WATCHERS_PER_LINE]);
}
