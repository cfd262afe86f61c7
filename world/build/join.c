/* Joins the pieces of a kept world, nearest first, as in Prim's algorithm. The cells of each new path can
 * start later paths. The result is short, though not always the shortest. */
#include "world/build/builder.h"

#include <stdlib.h>

typedef struct {
    bool is_joined;
    int32_t distance, nearest; /* To the joined sites; 0 if an exit already leads there. */
} Reach;

typedef struct {
    Arena *arena;
    World *world;
    int32_t kept;
    Reach *reach; /* For each kept site. */
    double middle_row, middle_column;
} Joiner;

static void mark_joined(Joiner *joiner, int32_t index)
{
    const Site *sites = joiner->world->sites.items, *site = &sites[index];
    for (int32_t i = 0; i < joiner->kept; i++) {
        Reach *reach = &joiner->reach[i];
        int32_t distance =
            abs(sites[i].spot.row - site->spot.row) + abs(sites[i].spot.column - site->spot.column);
        if (distance == 1 && site->exits[heading_between(site->spot, sites[i].spot) % HEADING_COUNT] == i)
            distance = 0;
        if (i == index || distance < reach->distance)
            *reach = (Reach){reach->is_joined || i == index, distance, index};
    }
}

static double off_centre(const Joiner *joiner, Spot spot)
{
    double down = spot.row - joiner->middle_row, across = spot.column - joiner->middle_column;
    return down * down + across * across;
}

/* A path that bends toward the middle is the most use to the pieces that are left. */
static Spot step_toward(const Joiner *joiner, Spot from, Spot to)
{
    Spot down = spot_toward(from, to.row > from.row ? SOUTH : NORTH);
    Spot across = spot_toward(from, to.column > from.column ? EAST : WEST);
    if (from.row == to.row || from.column == to.column)
        return from.row == to.row ? across : down;
    return off_centre(joiner, down) < off_centre(joiner, across) ? down : across;
}

/* No site lies on the way, or it would have been nearer. */
static void lay_path(Joiner *joiner, int32_t from, int32_t to)
{
    SiteVec *sites = &joiner->world->sites;
    while (heading_between(sites->items[from].spot, sites->items[to].spot) == HEADING_COUNT) {
        Site site = site_blank();
        site.spot = step_toward(joiner, sites->items[from].spot, sites->items[to].spot);
        site.has_spot = true;
        VEC_PUSH(joiner->arena, *sites, site);
        world_link(joiner->world, from, sites->count - 1);
        from = sites->count - 1;
        mark_joined(joiner, from);
    }
    world_link(joiner->world, from, to);
}

bool join_sites(Arena *arena, World *world)
{
    int32_t kept = world->sites.count;
    if (!kept || kept > WORLD_MAX_SIZE)
        return !kept;
    Joiner joiner = {arena, world, kept, NEW_ARRAY(arena, Reach, kept), 0, 0};
    for (int32_t i = 0; i < kept; i++) {
        joiner.reach[i].distance = INT32_MAX;
        joiner.middle_row += (double)world->sites.items[i].spot.row / kept;
        joiner.middle_column += (double)world->sites.items[i].spot.column / kept;
    }
    mark_joined(&joiner, 0);
    for (int32_t joined = 1; joined < kept && world->sites.count <= WORLD_MAX_SIZE; joined++) {
        int32_t next = 0;
        for (int32_t i = 1; i < kept; i++)
            if (!joiner.reach[i].is_joined &&
                (!next || joiner.reach[i].distance < joiner.reach[next].distance))
                next = i;
        lay_path(&joiner, joiner.reach[next].nearest, next);
        mark_joined(&joiner, next);
    }
    return world->sites.count <= WORLD_MAX_SIZE;
}
