#include "world/rank/holdout.h"

#include "support/unicode.h"

typedef struct {
    bool is_held, is_reached_by_held, is_reached_by_rest;
    int32_t place; /* In the rest, or NONE. */
} Fate;

typedef struct {
    Arena *arena;
    const Catalog *whole;
    Fate *fates[SORT_COUNT];
} Split;

typedef struct {
    Sort sort;
    int32_t index;
} Place;

typedef VEC(Place) PlaceVec;

static bool is_dealt(const Entry *entry, Sort sort)
{
    return sort == SORT_LOCATION ? !entry->is_name_only : entry->ties[TIE_CONTENTS].count > 0;
}

/* Marks what the held locations lead to, or what the others do, without passing through a location. */
static void mark_reached(Split *split, bool by_held)
{
    PlaceVec stack = {0};
    for (int32_t i = 0; i < split->whole->entries[SORT_LOCATION].count; i++)
        if (split->fates[SORT_LOCATION][i].is_held == by_held)
            VEC_PUSH(split->arena, stack, (Place){SORT_LOCATION, i});
    while (stack.count) {
        Place from = stack.items[--stack.count];
        for (Tie tie = 0; tie < TIE_COUNT; tie++) {
            VEC_EACH (target, split->whole->entries[from.sort].items[from.index].ties[tie]) {
                Fate *fate = &split->fates[tie_target(tie)][*target];
                bool *is_reached = by_held ? &fate->is_reached_by_held : &fate->is_reached_by_rest;
                if (!*is_reached && tie != TIE_NEIGHBORS)
                    VEC_PUSH(split->arena, stack, (Place){tie_target(tie), *target});
                *is_reached = true;
            }
        }
    }
}

static bool stays(const Entry *entry, Sort sort, const Fate *fate)
{
    if (sort == SORT_LOCATION && !entry->is_name_only)
        return !fate->is_held || fate->is_reached_by_rest;
    return !fate->is_reached_by_held || fate->is_reached_by_rest;
}

static Entry copy_entry(const Split *split, Sort sort, int32_t index)
{
    const Entry *entry = &split->whole->entries[sort].items[index];
    bool is_held = split->fates[sort][index].is_held;
    if (is_held && sort == SORT_LOCATION)
        return (Entry){entry->name, "", "", "", .is_name_only = true};
    Entry copy = *entry;
    for (Tie tie = 0; tie < TIE_COUNT; tie++) {
        copy.ties[tie] = (IntVec){0};
        VEC_EACH (target, entry->ties[tie]) {
            int32_t place = split->fates[tie_target(tie)][*target].place;
            if (place != NONE && !is_held)
                VEC_PUSH(split->arena, copy.ties[tie], place);
        }
    }
    return copy;
}

static Catalog *copy_rest(Split *split)
{
    Catalog *rest = catalog_new(split->arena);
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        EntryVec entries = split->whole->entries[sort];
        for (int32_t i = 0, next = 0; i < entries.count; i++)
            split->fates[sort][i].place =
                stays(&entries.items[i], sort, &split->fates[sort][i]) ? next++ : NONE;
    }
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        for (int32_t i = 0; i < split->whole->entries[sort].count; i++)
            if (split->fates[sort][i].place != NONE)
                catalog_add(split->arena, rest, sort, copy_entry(split, sort, i));
    return rest;
}

Holdout holdout_make(Arena *arena, const Catalog *whole, int32_t fold, int32_t folds)
{
    Holdout holdout = {0};
    Split split = {arena, whole, {0}};
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        split.fates[sort] = NEW_ARRAY(arena, Fate, whole->entries[sort].count);
        for (int32_t i = 0, dealt = 0; i < whole->entries[sort].count; i++) {
            const Entry *entry = &whole->entries[sort].items[i];
            if (is_dealt(entry, sort) && (entry->id ? (int64_t)entry->id : dealt++) % folds == fold) {
                split.fates[sort][i].is_held = true;
                VEC_PUSH(arena, holdout.held[sort], i);
            }
        }
    }
    mark_reached(&split, true);
    mark_reached(&split, false);
    holdout.rest = copy_rest(&split);
    return holdout;
}

/* ---- Names to choose from ---- */

NamePool name_pool(Arena *arena, const Catalog *catalog, Tie tie)
{
    EntryVec targets = catalog->entries[tie_target(tie)];
    NamePool pool = {.places = NEW_ARRAY(arena, int32_t, targets.count)};
    Table seen = {.arena = arena};
    for (int32_t i = 0; i < targets.count; i++)
        pool.places[i] = NONE;
    VEC_EACH (entry, catalog->entries[tie_source(tie)]) {
        VEC_EACH (target, entry->ties[tie]) {
            if (pool.places[*target] != NONE)
                continue;
            int32_t *place = table_string_entry(&seen, fold_case(arena, targets.items[*target].name));
            if (*place == NONE) {
                *place = pool.names.count;
                VEC_PUSH(arena, pool.names, targets.items[*target].name);
            }
            pool.places[*target] = *place;
        }
    }
    return pool;
}

IntVec name_pool_find(Arena *arena, const NamePool *pool, IntVec targets)
{
    IntVec places = {.items = NEW_ARRAY(arena, int32_t, targets.count)};
    for (int32_t i = 0; i < targets.count; i++)
        places.items[i] = pool->places[targets.items[i]];
    ints_sort(places.items, targets.count);
    for (int32_t i = 0; i < targets.count; i++)
        if (!places.count || places.items[i] != VEC_LAST(places))
            places.items[places.count++] = places.items[i];
    return places;
}

void name_pool_draw(Arena *arena, const NamePool *pool, IntVec right, int32_t count, Rng *rng,
                    StringVec *names)
{
    int32_t wrong = pool->names.count - right.count;
    IntVec drawn = {0};
    while (drawn.count < count && drawn.count < wrong) {
        int32_t place = rng_index(rng, wrong);
        for (int32_t i = 0; i < right.count && right.items[i] <= place; i++)
            place++;
        if (!ints_contain(&drawn, place)) {
            VEC_PUSH(arena, drawn, place);
            VEC_PUSH(arena, *names, pool->names.items[place]);
        }
    }
}
