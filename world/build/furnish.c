/* Puts characters and objects in a world's locations. */
#include "world/build/builder.h"

#include <math.h>

enum { MOST_CHARACTERS = 3, MOST_OBJECTS = 4, MOST_CONTENTS = 2 };

/* A world has room for a second guard, but should seldom have a second queen. */
static const double REPEAT_WEIGHT[SORT_COUNT] = {[SORT_CHARACTER] = 0.15, [SORT_OBJECT] = 0.4};
static const double FILLER_CHANCE[SORT_COUNT] = {[SORT_CHARACTER] = 0.15, [SORT_OBJECT] = 0.35};
/* Below this share of the best weight, nothing is better than what is left. */
static const double POOR_FIT = 0.03;

typedef struct {
    Arena *arena;
    Palette *palette;
    Rng *rng;
    const Site **last_seen[SORT_COUNT]; /* For each entry, the latest site that got it. */
} Furnisher;

static Thing plain_thing(const Palette *palette, Sort sort, int32_t index)
{
    const Entry *entry = palette_entry(palette, sort, index);
    return (Thing){.name = entry->name,
                   .description = entry->description,
                   .persona = entry->background,
                   .affordances = entry->affordances};
}

static bool has_thing(const ThingVec *things, const char *name)
{
    VEC_EACH (thing, *things)
        if (strcmp(thing->name, name) == 0)
            return true;
    return false;
}

static bool fits_inside(const Palette *palette, const Entry *container, int32_t object)
{
    const Entry *entry = palette_entry(palette, SORT_OBJECT, object);
    if (container->ties[TIE_CONTENTS].count)
        return ints_contain(&container->ties[TIE_CONTENTS], object);
    return affords(entry, AFFORD_GETTABLE) && !affords(entry, AFFORD_CONTAINER) &&
           !affords(entry, AFFORD_SURFACE);
}

/* Something that the site lacks, or NONE. `container` may be NULL. */
static int32_t draw_thing(Furnisher *furnisher, const Site *site, Sort sort, const Shortlist *list,
                          const Entry *container)
{
    double weights[SHORTLIST] = {0};
    for (int32_t i = 0; i < list->count && list->weights[i] >= POOR_FIT; i++) {
        const Site *seen = furnisher->last_seen[sort][list->entries[i]];
        if (seen != site && (!container || fits_inside(furnisher->palette, container, list->entries[i])))
            weights[i] = list->weights[i] * (seen ? REPEAT_WEIGHT[sort] : 1);
    }
    int32_t drawn = rng_weighted(furnisher->rng, weights, list->count);
    if (drawn == NONE)
        return NONE;
    furnisher->last_seen[sort][list->entries[drawn]] = site;
    return list->entries[drawn];
}

static void equip(Furnisher *furnisher, const Entry *entry, Thing *character)
{
    const Palette *palette = furnisher->palette;
    for (Tie tie = TIE_CARRYING; tie < TIE_COUNT; tie++) {
        ThingVec *held = &character->held[tie];
        VEC_EACH (object, entry->ties[tie]) {
            int32_t first = palette->first[SORT_OBJECT][*object];
            Thing thing = plain_thing(palette, SORT_OBJECT, first);
            if (palette->drawable[SORT_OBJECT][first] && !has_thing(held, thing.name))
                VEC_PUSH(furnisher->arena, *held, thing);
        }
    }
}

/* A container that the catalog never fills holds small things that suit its surroundings. */
static void fill(Furnisher *furnisher, const Site *site, int32_t index, Thing *container)
{
    Palette *palette = furnisher->palette;
    const Entry *entry = palette_entry(palette, SORT_OBJECT, index);
    bool has_examples = entry->ties[TIE_CONTENTS].count;
    if (!has_examples && !affords(entry, AFFORD_CONTAINER))
        return;
    const Taste *taste = has_examples ? palette_taste(palette, TIE_CONTENTS, index)
                                      : palette_taste(palette, TIE_OBJECTS, site->entry);
    for (int32_t left = has_examples + rng_index(furnisher->rng, MOST_CONTENTS); left > 0; left--) {
        int32_t object = draw_thing(furnisher, site, SORT_OBJECT, &taste->best, entry);
        if (object != NONE)
            VEC_PUSH(furnisher->arena, container->held[TIE_CONTENTS],
                     plain_thing(palette, SORT_OBJECT, object));
    }
}

static void add_thing(Furnisher *furnisher, Site *site, Sort sort, int32_t index)
{
    Thing thing = plain_thing(furnisher->palette, sort, index);
    furnisher->last_seen[sort][index] = site;
    if (sort == SORT_CHARACTER)
        equip(furnisher, palette_entry(furnisher->palette, sort, index), &thing);
    else
        fill(furnisher, site, index, &thing);
    VEC_PUSH(furnisher->arena, site->things[sort], thing);
}

/* A site whose author gave the list is the last resort. */
static Site *best_home(Furnisher *furnisher, World *world, Sort sort, int32_t index)
{
    Site *best = world->sites.items;
    double best_fit = -INFINITY;
    VEC_EACH (site, world->sites) {
        double fit = palette_taste(furnisher->palette, tie_to_things(sort), site->entry)->fit[index];
        fit -= (site->is_settled[sort] ? 1000 : 0) + (site->is_filler ? 2 : 0);
        if (fit > best_fit) {
            best = site;
            best_fit = fit;
        }
    }
    return best;
}

/* No more than the catalog's own example has, where there is one. */
static int32_t choose_count(Furnisher *furnisher, const Site *site, Sort sort)
{
    const Entry *entry = palette_entry(furnisher->palette, SORT_LOCATION, site->entry);
    int32_t examples = entry->ties[tie_to_things(sort)].count;
    if (site->is_filler && !examples)
        return rng_unit(furnisher->rng) < FILLER_CHANCE[sort];
    int32_t count = sort == SORT_CHARACTER ? 1 + rng_index(furnisher->rng, MOST_CHARACTERS)
                                           : 2 + rng_index(furnisher->rng, MOST_OBJECTS - 1);
    int32_t most = examples ? examples : 2;
    return count < most ? count : most;
}

static void furnish_site(Furnisher *furnisher, Site *site, Sort sort)
{
    Palette *palette = furnisher->palette;
    VEC_EACH (thing, site->things[sort]) {
        int32_t index = catalog_find(furnisher->arena, palette->catalog, sort, thing->name);
        if (index != NONE)
            furnisher->last_seen[sort][index] = site;
    }
    if (site->is_settled[sort])
        return;
    for (int32_t left = choose_count(furnisher, site, sort) - site->things[sort].count; left > 0; left--) {
        const Taste *taste = palette_taste(palette, tie_to_things(sort), site->entry);
        int32_t index = draw_thing(furnisher, site, sort, &taste->best, NULL);
        if (index != NONE)
            add_thing(furnisher, site, sort, index);
    }
}

void furnish_world(Arena *arena, const WorldBuilder *builder, Rng *rng, World *world)
{
    Furnisher furnisher = {.arena = arena, .palette = builder->palette, .rng = rng};
    for (Sort sort = SORT_CHARACTER; sort < SORT_COUNT; sort++) {
        furnisher.last_seen[sort] =
            NEW_ARRAY(arena, const Site *, builder->palette->catalog->entries[sort].count);
        VEC_EACH (index, builder->required[sort])
            add_thing(&furnisher, best_home(&furnisher, world, sort, *index), sort, *index);
        VEC_EACH (site, world->sites)
            furnish_site(&furnisher, site, sort);
    }
}
