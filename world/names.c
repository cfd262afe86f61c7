#include "world/names.h"

#include "support/spelling.h"

const char *misspelt_name(Arena *arena, const Catalog *catalog, Sort sort, const char *typed)
{
    Suggestion suggestion = {.typed = name_key(arena, typed)};
    const char *best = NULL;
    for (Sort each = 0; each < SORT_COUNT; each++) {
        if (sort != SORT_COUNT && sort != each)
            continue;
        VEC_EACH (entry, catalog->entries[each]) {
            const char *key = name_key(arena, entry->name);
            suggestion_offer(&suggestion, key);
            best = suggestion.best == key ? entry->name : best;
        }
    }
    return best;
}

const char *nearest_name(Arena *arena, const Catalog *catalog, Sort sort, const char *typed)
{
    const char *best = NULL, *key = name_key(arena, typed);
    size_t shortest = SIZE_MAX;
    for (Sort each = 0; each < SORT_COUNT; each++) {
        if (sort != SORT_COUNT && sort != each)
            continue;
        VEC_EACH (entry, catalog->entries[each]) {
            if (strlen(entry->name) < shortest && strcasestr(entry->name, key)) {
                best = entry->name;
                shortest = strlen(best);
            }
        }
    }
    const char *meant = misspelt_name(arena, catalog, sort, typed);
    return meant ? meant : best;
}
