/* Lays out a world's locations, outward from the first. */
#include "world/build/builder.h"

#include <math.h>

static const double BLOCKED_SHARE = 0.15, EXTRA_EXIT_CHANCE = 0.25;
/* How much say the other adjacent locations have, beside the one that is being grown from. */
static const double BYSTANDER_WEIGHT = 0.1;
/* A location that is awaited is placed at once beside one that ranks it this high. */
enum { CLOSE_MATCHES = 3 };

typedef struct {
    Arena *arena;
    const WorldBuilder *builder;
    Palette *palette;
    Rng rng;
    World *world;
    Table by_spot;
    uint64_t block_seed;
    int32_t lowest; /* Row or column. */
    SiteVec awaited;
    bool *is_used; /* For each entry. */
    /* For each site, the entry that its surroundings suit: a filler passes on its parent's. */
    int32_t *anchors;
    int32_t unnamed, stock_left;
} Grower;

void name_site(const Palette *palette, Site *site, int32_t entry)
{
    const Entry *source = palette_entry(palette, SORT_LOCATION, entry);
    site->entry = entry;
    site->is_filler = source->is_filler || (site->name && site->is_filler);
    site->name = site->name ? site->name : source->name;
    site->description = *site->description ? site->description : source->description;
    site->background = *site->background ? site->background : source->background;
    site->category = *site->category ? site->category : source->category;
}

/* ---- The grid ---- */

static int32_t site_at(const Grower *grower, Spot spot)
{
    return table_get(&grower->by_spot, &spot, sizeof spot);
}

static bool is_blocked(const Grower *grower, Spot spot)
{
    Rng rng = rng_stream(grower->block_seed, (uint64_t)(uint32_t)spot.row << 32U | (uint32_t)spot.column);
    return rng_unit(&rng) < BLOCKED_SHARE;
}

/* Picks a free cell beside the site at random, if there is one. */
static bool find_room(Grower *grower, int32_t site, bool may_unblock, Spot *room)
{
    int32_t found = 0;
    for (Heading heading = 0; heading < HEADING_COUNT; heading++) {
        Spot spot = spot_toward(grower->world->sites.items[site].spot, heading);
        if (spot.row >= grower->lowest && spot.column >= grower->lowest && site_at(grower, spot) == NONE &&
            (may_unblock || !is_blocked(grower, spot)) && rng_index(&grower->rng, ++found) == 0)
            *room = spot;
    }
    return found;
}

/* `parent` may be NONE. */
static int32_t add_site(Grower *grower, Spot spot, int32_t parent)
{
    int32_t index = grower->world->sites.count;
    Site site = site_blank();
    site.spot = spot;
    site.has_spot = true;
    VEC_PUSH(grower->arena, grower->world->sites, site);
    *table_entry(&grower->by_spot, &spot, sizeof spot) = index;
    for (Heading heading = 0; heading < HEADING_COUNT; heading++) {
        int32_t other = site_at(grower, spot_toward(spot, heading));
        if (other != NONE && (other == parent || rng_unit(&grower->rng) < EXTRA_EXIT_CHANCE))
            world_link(grower->world, index, other);
    }
    return index;
}

/* ---- Choosing a location ---- */

static const Taste *taste_at(const Grower *grower, int32_t site)
{
    return palette_taste(grower->palette, TIE_NEIGHBORS, grower->anchors[site]);
}

static double mutual_fit(const Grower *grower, int32_t site, int32_t entry)
{
    return taste_at(grower, site)->fit[entry] +
           palette_taste(grower->palette, TIE_NEIGHBORS, entry)->fit[grower->anchors[site]];
}

/* NONE if all of them are taken. A filler is kept from its twin where there is a choice. */
static int32_t draw_from(Grower *grower, const Shortlist *list, int32_t index, int32_t parent)
{
    const Site *sites = grower->world->sites.items;
    double weights[SHORTLIST], approval[SHORTLIST] = {0};
    for (Heading heading = 0; heading < HEADING_COUNT; heading++) {
        int32_t other = site_at(grower, spot_toward(sites[index].spot, heading));
        if (other == NONE || !sites[other].name)
            continue;
        const float *fit = taste_at(grower, other)->fit;
        for (int32_t i = 0; i < list->count; i++) {
            approval[i] += other == parent ? 0 : BYSTANDER_WEIGHT * fit[list->entries[i]];
            approval[i] -= sites[other].entry == list->entries[i] ? 10 : 0;
        }
    }
    for (int32_t i = 0; i < list->count; i++)
        weights[i] = grower->is_used[list->entries[i]] ? 0 : list->weights[i] * exp(approval[i]);
    int32_t drawn = rng_weighted(&grower->rng, weights, list->count);
    return drawn == NONE ? NONE : list->entries[drawn];
}

static int32_t best_unused(const Grower *grower, const IntVec *entries, const float *fit)
{
    int32_t best = NONE;
    VEC_EACH (entry, *entries)
        if (!grower->is_used[*entry] && (best == NONE || fit[*entry] > fit[best]))
            best = *entry;
    return best;
}

/* Fillers come more often only when the named locations would not last. */
static bool wants_filler(Grower *grower)
{
    double shortfall = 1 - (double)grower->stock_left / (grower->unnamed - grower->awaited.count);
    return grower->builder->fillers.count && rng_unit(&grower->rng) < fmax(FILLER_PERCENT / 100.0, shortfall);
}

static int32_t draw_entry(Grower *grower, int32_t index, int32_t parent)
{
    const WorldBuilder *builder = grower->builder;
    bool is_filler = parent == NONE ? !grower->stock_left : wants_filler(grower);
    const IntVec *entries = is_filler ? &builder->fillers : &builder->stock;
    if (parent == NONE)
        return entries->items[rng_index(&grower->rng, entries->count)];
    const Taste *taste = taste_at(grower, parent);
    int32_t entry = draw_from(grower, is_filler ? &taste->fillers : &taste->best, index, parent);
    return entry != NONE ? entry : best_unused(grower, entries, taste->fit);
}

/* The awaited location that should go beside `parent`, or NONE. */
static int32_t choose_awaited(const Grower *grower, int32_t parent)
{
    if (!grower->awaited.count || parent == NONE)
        return grower->awaited.count ? 0 : NONE;
    const Taste *taste = taste_at(grower, parent);
    const Site *awaited = grower->awaited.items;
    int32_t best = 0;
    for (int32_t i = 1; i < grower->awaited.count; i++)
        best = taste->fit[awaited[i].entry] > taste->fit[awaited[best].entry] ? i : best;
    for (int32_t i = 0; i < CLOSE_MATCHES && i < taste->best.count; i++)
        if (taste->best.entries[i] == awaited[best].entry)
            return best;
    return grower->awaited.count == grower->unnamed ? best : NONE;
}

/* The cell keeps whatever its author gave it, and takes the rest from the awaited site. */
static void settle_awaited(Grower *grower, Site *site, int32_t which)
{
    Site guest = grower->awaited.items[which];
    grower->awaited.items[which] = grower->awaited.items[--grower->awaited.count];
    guest.spot = site->spot;
    guest.has_spot = true;
    guest.id = site->id == NONE ? guest.id : site->id;
    guest.extras = *guest.extras ? guest.extras : site->extras;
    memcpy(guest.exits, site->exits, sizeof guest.exits);
    for (Sort sort = SORT_CHARACTER; sort < SORT_COUNT; sort++) {
        guest.is_settled[sort] = guest.is_settled[sort] || site->is_settled[sort];
        VEC_EACH (thing, site->things[sort])
            VEC_PUSH(grower->arena, guest.things[sort], *thing);
    }
    *site = guest;
}

/* Names a site after awaited location `which`, or by a draw if that is NONE. */
static void fill_site(Grower *grower, int32_t index, int32_t parent, int32_t which)
{
    Site *site = &grower->world->sites.items[index];
    if (which != NONE) {
        settle_awaited(grower, site, which);
    } else {
        name_site(grower->palette, site, draw_entry(grower, index, parent));
        grower->is_used[site->entry] = !site->is_filler;
        grower->stock_left -= !site->is_filler;
    }
    grower->anchors[index] = site->is_filler && parent != NONE ? grower->anchors[parent] : site->entry;
    grower->unnamed--;
}

/* ---- Growth ---- */

/* Names the open cells of the kept world, outward from those that have names. */
static void fill_open_sites(Grower *grower)
{
    const SiteVec *sites = &grower->world->sites;
    IntVec queue = {0};
    for (int32_t i = 0; i < sites->count; i++)
        if (sites->items[i].name)
            VEC_PUSH(grower->arena, queue, i);
    if (!queue.count) {
        fill_site(grower, 0, NONE, choose_awaited(grower, NONE));
        VEC_PUSH(grower->arena, queue, 0);
    }
    for (int32_t at = 0; at < queue.count; at++) {
        for (Heading heading = 0; heading < HEADING_COUNT; heading++) {
            int32_t parent = queue.items[at], next = sites->items[parent].exits[heading];
            if (next == NONE || sites->items[next].name)
                continue;
            fill_site(grower, next, parent, choose_awaited(grower, parent));
            VEC_PUSH(grower->arena, queue, next);
        }
    }
}

static void sprout(Grower *grower, int32_t parent, bool may_unblock)
{
    Spot room = {0};
    for (int32_t left = 1 + rng_index(&grower->rng, 2); left > 0 && grower->unnamed; left--)
        if (find_room(grower, parent, may_unblock, &room))
            fill_site(grower, add_site(grower, room, parent), parent, choose_awaited(grower, parent));
}

/* The grid has no end to the south, so some site has room. */
static void place_awaited(Grower *grower)
{
    int32_t which = grower->awaited.count - 1, host = NONE;
    Spot room = {0}, best_room = {0};
    double best = 0;
    for (int32_t i = 0; i < grower->world->sites.count; i++) {
        double fit = mutual_fit(grower, i, grower->awaited.items[which].entry);
        fit -= grower->world->sites.items[i].is_filler;
        if ((host == NONE || fit > best) && find_room(grower, i, true, &room)) {
            host = i;
            best = fit;
            best_room = room;
        }
    }
    int32_t index = add_site(grower, best_room, host);
    fill_site(grower, index, host, which);
    if (grower->unnamed > grower->awaited.count)
        sprout(grower, index, false);
}

/* Each site sprouts in turn. Awaited locations hold out for a good host until a third of the room is left,
 * which still lets them gain neighbours of their own. Blocked cells give way if they wall the world in. */
static void grow(Grower *grower)
{
    const SiteVec *sites = &grower->world->sites;
    int32_t next = 0, count_at_last_round = 0;
    bool is_walled_in = false;
    while (grower->unnamed) {
        if (grower->awaited.count && grower->unnamed <= grower->awaited.count + grower->builder->size / 3) {
            place_awaited(grower);
        } else if (next < sites->count) {
            sprout(grower, next++, is_walled_in);
        } else {
            is_walled_in = sites->count == count_at_last_round;
            count_at_last_round = sites->count;
            next = 0;
        }
    }
}

/* ---- Beginning and ending ---- */

/* The copies have lists of their own to add to. */
static SiteVec copy_sites(Grower *grower, const SiteVec *sites)
{
    SiteVec copies = {0};
    VEC_EACH (site, *sites) {
        Site copy = *site;
        for (Sort sort = SORT_CHARACTER; sort < SORT_COUNT; sort++) {
            copy.things[sort] = (ThingVec){0};
            VEC_EACH (thing, site->things[sort])
                VEC_PUSH(grower->arena, copy.things[sort], *thing);
        }
        if (site->name) {
            const Entry *entry = palette_entry(grower->palette, SORT_LOCATION, site->entry);
            grower->is_used[site->entry] = !entry->is_filler;
        }
        VEC_PUSH(grower->arena, copies, copy);
    }
    return copies;
}

static void lay_base(Grower *grower)
{
    const WorldBuilder *builder = grower->builder;
    *grower->world = (World){copy_sites(grower, &builder->base.sites), builder->base.extras};
    grower->awaited = copy_sites(grower, &builder->awaited);
    for (int32_t i = 0; i < grower->world->sites.count; i++) {
        const Site *site = &grower->world->sites.items[i];
        *table_entry(&grower->by_spot, &site->spot, sizeof site->spot) = i;
        grower->anchors[i] = site->entry;
        grower->unnamed -= site->name != NULL;
        if (site->spot.row < 1 || site->spot.column < 1)
            grower->lowest = INT32_MIN;
    }
    if (grower->world->sites.count)
        return;
    /* The margin leaves room to keep this world and grow it on every side. */
    int32_t centre = 2 * (int32_t)ceil(sqrt(builder->size)), first = choose_awaited(grower, NONE);
    for (int32_t i = 0; i < grower->awaited.count; i++)
        first = grower->awaited.items[i].entry == builder->start ? i : first;
    fill_site(grower, add_site(grower, (Spot){centre, centre}, NONE), NONE, first);
}

static void put_start_first(World *world, int32_t entry)
{
    Site *sites = world->sites.items;
    int32_t start = 0;
    while (sites[start].entry != entry)
        start++;
    Site first = sites[0];
    sites[0] = sites[start];
    sites[start] = first;
    VEC_EACH (site, world->sites)
        for (int32_t *exit = site->exits; exit < site->exits + HEADING_COUNT; exit++)
            if (*exit == 0 || *exit == start)
                *exit = start - *exit;
}

static void assign_ids(Arena *arena, World *world)
{
    bool *is_taken = NEW_ARRAY(arena, bool, world->sites.count);
    VEC_EACH (site, world->sites)
        if (site->id != NONE && site->id < world->sites.count)
            is_taken[site->id] = true;
    int32_t next = 0;
    VEC_EACH (site, world->sites) {
        while (site->id == NONE && is_taken[next])
            next++;
        site->id = site->id == NONE ? next++ : site->id;
    }
}

World *world_build(Arena *arena, WorldBuilder *builder, uint64_t seed, uint64_t index)
{
    Grower grower = {
        .arena = arena,
        .builder = builder,
        .palette = builder->palette,
        .rng = rng_stream(seed, index),
        .world = NEW(arena, World),
        .by_spot = {.arena = arena},
        .lowest = 1,
        .is_used = NEW_ARRAY(arena, bool, builder->palette->catalog->entries[SORT_LOCATION].count),
        .anchors = NEW_ARRAY(arena, int32_t, builder->size),
        .unnamed = builder->size,
        .stock_left = builder->stock.count,
    };
    grower.block_seed = rng_next(&grower.rng);
    lay_base(&grower);
    fill_open_sites(&grower);
    grow(&grower);
    if (builder->start != NONE)
        put_start_first(grower.world, builder->start);
    assign_ids(arena, grower.world);
    furnish_world(arena, builder, &grower.rng, grower.world);
    return grower.world;
}
