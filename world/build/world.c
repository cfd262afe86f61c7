#include "world/build/world.h"

Site site_blank(void)
{
    return (Site){.id = NONE,
                  .description = "",
                  .background = "",
                  .category = "",
                  .entry = NONE,
                  .exits = {NONE, NONE, NONE, NONE},
                  .extras = ""};
}

Spot spot_toward(Spot spot, Heading heading)
{
    return (Spot){spot.row + (heading == SOUTH) - (heading == NORTH),
                  spot.column + (heading == EAST) - (heading == WEST)};
}

Heading heading_between(Spot from, Spot to)
{
    for (Heading heading = 0; heading < HEADING_COUNT; heading++) {
        Spot next = spot_toward(from, heading);
        if (next.row == to.row && next.column == to.column)
            return heading;
    }
    return HEADING_COUNT;
}

void world_link(World *world, int32_t a, int32_t b)
{
    Site *sites = world->sites.items;
    Heading heading = heading_between(sites[a].spot, sites[b].spot);
    if (heading == HEADING_COUNT)
        return;
    sites[a].exits[heading] = b;
    sites[b].exits[(heading + 2) % HEADING_COUNT] = a;
}

Tie tie_to_things(Sort sort)
{
    return sort == SORT_CHARACTER ? TIE_CHARACTERS : TIE_OBJECTS;
}
