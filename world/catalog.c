#include "world/catalog.h"

#include "support/unicode.h"

#include <ctype.h>

static const struct {
    const char *name;
    Sort source, target;
} TIES[TIE_COUNT] = {
    [TIE_NEIGHBORS] = {"neighbors", SORT_LOCATION, SORT_LOCATION},
    [TIE_CHARACTERS] = {"characters", SORT_LOCATION, SORT_CHARACTER},
    [TIE_OBJECTS] = {"objects", SORT_LOCATION, SORT_OBJECT},
    [TIE_CONTENTS] = {"contents", SORT_OBJECT, SORT_OBJECT},
    [TIE_CARRYING] = {"carrying", SORT_CHARACTER, SORT_OBJECT},
    [TIE_WEARING] = {"wearing", SORT_CHARACTER, SORT_OBJECT},
    [TIE_WIELDING] = {"wielding", SORT_CHARACTER, SORT_OBJECT},
};

const char *sort_name(Sort sort)
{
    static const char *const names[SORT_COUNT] = {"location", "character", "object"};
    return names[sort];
}

const char *affordance_name(Affordance affordance)
{
    static const char *const names[AFFORDANCE_COUNT] = {"gettable", "wearable",  "weapon", "food",
                                                        "drink",    "container", "surface"};
    return names[affordance];
}

StringVec affordance_names(Arena *arena, uint32_t bits)
{
    StringVec names = {0};
    for (Affordance affordance = 0; affordance < AFFORDANCE_COUNT; affordance++)
        if (bits >> affordance & 1U)
            VEC_PUSH(arena, names, affordance_name(affordance));
    return names;
}

const char *tie_name(Tie tie)
{
    return TIES[tie].name;
}

Sort tie_source(Tie tie)
{
    return TIES[tie].source;
}

Sort tie_target(Tie tie)
{
    return TIES[tie].target;
}

char *tidy_spaces(char *text)
{
    char *end = text;
    for (const char *at = text; *at; at++) {
        if (!isspace((unsigned char)*at))
            *end++ = *at;
        else if (end > text && at[1] && !isspace((unsigned char)at[1]))
            *end++ = ' ';
    }
    *end = '\0';
    return text;
}

const char *name_key(Arena *arena, const char *name)
{
    static const char *const articles[] = {"a ", "an ", "the "};
    const char *key = tidy_spaces(fold_case(arena, name));
    for (size_t i = 0; i < COUNT_OF(articles); i++)
        if (starts_with(key, articles[i]))
            return key + strlen(articles[i]);
    return key;
}

int32_t catalog_find(Arena *scratch, const Catalog *catalog, Sort sort, const char *name)
{
    return table_get_string(&catalog->by_name[sort], name_key(scratch, name));
}

Catalog *catalog_new(Arena *arena)
{
    Catalog *catalog = NEW(arena, Catalog);
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        catalog->by_name[sort].arena = arena;
    return catalog;
}

int32_t catalog_add(Arena *arena, Catalog *catalog, Sort sort, Entry entry)
{
    entry.description = entry.description ? entry.description : "";
    entry.background = entry.background ? entry.background : "";
    entry.category = entry.category ? entry.category : "";
    int32_t index = catalog->entries[sort].count;
    VEC_PUSH(arena, catalog->entries[sort], entry);
    int32_t *first = table_string_entry(&catalog->by_name[sort], name_key(arena, entry.name));
    if (*first == NONE)
        *first = index;
    return index;
}
