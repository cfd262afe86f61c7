#include "support/graph/undoable_sets.h"

UndoableSets undoable_sets_new(Arena *arena, int32_t count)
{
    UndoableSets sets = {{NEW_ARRAY(arena, int32_t, count), count, count},
                         {NEW_ARRAY(arena, SetJoin, count), 0, count}};
    VEC_EACH (link, sets.links)
        *link = -1;
    return sets;
}

void undoable_sets_copy(UndoableSets *sets, const UndoableSets *start)
{
    for (int32_t i = 0; i < sets->links.count; i++)
        sets->links.items[i] = start->links.items[i];
    sets->history.count = 0;
}

/* Shortening the path could not be undone. It is short anyway, since the larger set absorbs the smaller. */
static int32_t leader_of(const int32_t *links, int32_t member)
{
    while (links[member] >= 0)
        member = links[member];
    return member;
}

bool undoable_sets_join(UndoableSets *sets, int32_t a, int32_t b, int32_t time)
{
    int32_t *links = sets->links.items;
    a = leader_of(links, a);
    b = leader_of(links, b);
    if (a == b)
        return false;
    int32_t larger = links[a] < links[b] ? a : b, smaller = larger == a ? b : a;
    sets->history.items[sets->history.count++] = (SetJoin){time, smaller, links[smaller]};
    links[larger] += links[smaller];
    links[smaller] = larger;
    return true;
}

void undoable_sets_rewind(UndoableSets *sets, int32_t time)
{
    int32_t *links = sets->links.items;
    while (sets->history.count && VEC_LAST(sets->history).time >= time) {
        SetJoin join = sets->history.items[--sets->history.count];
        links[links[join.absorbed]] -= join.absorbed_link;
        links[join.absorbed] = join.absorbed_link;
    }
}
