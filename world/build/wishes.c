/* Checks an author's wishes against the catalog and each other, so that building cannot fail. */
#include "world/build/builder.h"
#include "world/names.h"

#include <strings.h>

enum { USUAL_SIZE = 20 };

typedef struct {
    Arena *arena;
    Diags *diags;
    WorldBuilder *builder;
    Catalog *catalog;
    SiteVec kept;
    Table present[SORT_COUNT]; /* The keys of names that are kept or required. */
    Table forbidden[SORT_COUNT];
} Planner;

typedef struct {
    Sort sort; /* SORT_COUNT if it was not stated. */
    const char *name;
} Wish;

static bool lists(const Planner *planner, const Table *names, const char *name)
{
    return table_get_string(names, name_key(planner->arena, name)) != NONE;
}

static void enlist(const Planner *planner, Table *names, const char *name)
{
    *table_string_entry(names, name_key(planner->arena, name)) = 1;
}

static int32_t find_or_add(Planner *planner, Sort sort, Entry entry)
{
    int32_t index = catalog_find(planner->arena, planner->catalog, sort, entry.name);
    return index != NONE ? index : catalog_add(planner->arena, planner->catalog, sort, entry);
}

/* ---- The kept world ---- */

static void note_things(Planner *planner, Sort sort, const ThingVec *things)
{
    VEC_EACH (thing, *things) {
        enlist(planner, &planner->present[sort], thing->name);
        for (Tie tie = TIE_CONTENTS; tie < TIE_COUNT; tie++)
            note_things(planner, SORT_OBJECT, &thing->held[tie]);
    }
}

static void keep_site(Planner *planner, Site site)
{
    for (Sort sort = SORT_CHARACTER; sort < SORT_COUNT; sort++)
        note_things(planner, sort, &site.things[sort]);
    if (site.name) {
        Entry entry = {site.name, site.description, site.background, site.category,
                       .is_filler = site.is_filler};
        name_site(planner->builder->palette, &site, find_or_add(planner, SORT_LOCATION, entry));
        if (!site.is_filler && lists(planner, &planner->present[SORT_LOCATION], site.name)) {
            diag_error(planner->diags, "world-repeat", NOWHERE, "the kept world has \"%s\" twice", site.name);
            diag_hint(planner->diags, "Rename one, or mark them with \"filler\": true.");
        }
        enlist(planner, &planner->present[SORT_LOCATION], site.name);
    }
    VEC_PUSH(planner->arena, planner->kept, site);
}

/* Sites without a spot have no exits, so setting them aside only renumbers the others. */
static void split_kept(Planner *planner)
{
    WorldBuilder *builder = planner->builder;
    int32_t *moved = NEW_ARRAY(planner->arena, int32_t, planner->kept.count);
    for (int32_t i = 0; i < planner->kept.count; i++) {
        SiteVec *sites = planner->kept.items[i].has_spot ? &builder->base.sites : &builder->awaited;
        moved[i] = sites->count;
        VEC_PUSH(planner->arena, *sites, planner->kept.items[i]);
    }
    VEC_EACH (site, builder->base.sites)
        for (Heading heading = 0; heading < HEADING_COUNT; heading++)
            if (site->exits[heading] != NONE)
                site->exits[heading] = moved[site->exits[heading]];
}

/* ---- Names ---- */

static Wish read_wish(Arena *arena, const char *text)
{
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        size_t length = strlen(sort_name(sort));
        if (strncasecmp(text, sort_name(sort), length) == 0 && text[length] == ':')
            return (Wish){sort, tidy_spaces(arena_string(arena, text + length + 1))};
    }
    return (Wish){SORT_COUNT, tidy_spaces(arena_string(arena, text))};
}

/* The first sort that has the name, or SORT_COUNT. */
static Sort known_sort(const Planner *planner, const char *name)
{
    Sort sort = 0;
    while (sort < SORT_COUNT && catalog_find(planner->arena, planner->catalog, sort, name) == NONE &&
           !lists(planner, &planner->present[sort], name))
        sort++;
    return sort;
}

static bool check_not_blank(Planner *planner, Wish wish)
{
    if (!*wish.name) {
        diag_error(planner->diags, "world-name", NOWHERE, "a name is empty");
        diag_hint(planner->diags, "Name a location, a character or an object.");
    }
    return *wish.name;
}

static void report_unknown(Planner *planner, Sort sort, const char *name)
{
    const char *nearest = nearest_name(planner->arena, planner->catalog, sort, name);
    diag_error(planner->diags, "world-name", NOWHERE, "the catalog has no %s called \"%s\"",
               sort == SORT_COUNT ? "entry" : sort_name(sort), name);
    diag_hint(planner->diags, "%sIf it is new, write \"location:%s\"%s.",
              nearest ? format_string(planner->arena, "Did you mean \"%s\"? ", nearest) : "", name,
              sort == SORT_COUNT ? ", or the same with \"character:\" or \"object:\"" : "");
}

static int32_t require(Planner *planner, Wish wish)
{
    int32_t entry = find_or_add(planner, wish.sort, (Entry){.name = wish.name});
    if (lists(planner, &planner->present[wish.sort], wish.name))
        return entry;
    enlist(planner, &planner->present[wish.sort], wish.name);
    if (wish.sort == SORT_LOCATION) {
        Site site = site_blank();
        name_site(planner->builder->palette, &site, entry);
        VEC_PUSH(planner->arena, planner->builder->awaited, site);
    } else {
        VEC_PUSH(planner->arena, planner->builder->required[wish.sort], entry);
    }
    return entry;
}

static void read_required(Planner *planner, Wish wish)
{
    wish.sort = wish.sort == SORT_COUNT ? known_sort(planner, wish.name) : wish.sort;
    if (!check_not_blank(planner, wish))
        return;
    if (wish.sort == SORT_COUNT)
        report_unknown(planner, SORT_COUNT, wish.name);
    else
        require(planner, wish);
}

/* A start can only be a location, so a name that is like no other is clearly a new one. */
static void read_start(Planner *planner, Wish wish)
{
    Sort sort = wish.sort == SORT_COUNT ? known_sort(planner, wish.name) : wish.sort;
    if (!check_not_blank(planner, wish))
        return;
    if (sort == SORT_CHARACTER || sort == SORT_OBJECT) {
        diag_error(planner->diags, "world-name", NOWHERE, "the %s \"%s\" cannot be the start",
                   sort_name(sort), wish.name);
        diag_hint(planner->diags, "Require it instead, or write \"location:%s\" for a new location.",
                  wish.name);
        return;
    }
    if (sort == SORT_COUNT && misspelt_name(planner->arena, planner->catalog, SORT_LOCATION, wish.name)) {
        report_unknown(planner, SORT_LOCATION, wish.name);
        return;
    }
    if (sort == SORT_COUNT)
        diag_note(planner->diags, "world-new", NOWHERE, "\"%s\" is taken as a new location", wish.name);
    planner->builder->start = require(planner, (Wish){SORT_LOCATION, wish.name});
}

static void report_nothing_forbidden(Planner *planner, const char *name)
{
    const char *nearest = nearest_name(planner->arena, planner->catalog, SORT_COUNT, name);
    (nearest ? diag_error : diag_warning)(planner->diags, "world-name", NOWHERE,
                                          "the catalog has nothing called \"%s\" to forbid", name);
    if (nearest)
        diag_hint(planner->diags, "Did you mean \"%s\"?", nearest);
}

static void read_forbidden(Planner *planner, Wish wish)
{
    if (!check_not_blank(planner, wish))
        return;
    if (known_sort(planner, wish.name) == SORT_COUNT)
        report_nothing_forbidden(planner, wish.name);
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        if (wish.sort != SORT_COUNT && wish.sort != sort)
            continue;
        enlist(planner, &planner->forbidden[sort], wish.name);
        if (lists(planner, &planner->present[sort], wish.name)) {
            diag_error(planner->diags, "world-contradiction", NOWHERE,
                       "the %s \"%s\" is forbidden, but is also required, kept or the start", sort_name(sort),
                       wish.name);
            diag_hint(planner->diags, "Drop one of the two.");
        }
    }
}

/* ---- Size ---- */

/* A new name belongs only where its author put it. */
static void withhold_unwanted(Planner *planner, const int32_t *counts_before)
{
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        for (int32_t i = 0; i < planner->catalog->entries[sort].count; i++)
            if (i >= counts_before[sort] ||
                lists(planner, &planner->forbidden[sort], planner->catalog->entries[sort].items[i].name))
                planner->builder->palette->drawable[sort][i] = false;
}

/* Locations that are only named are left out while the described ones give variety enough. */
static void take_stock(Planner *planner, int32_t size)
{
    WorldBuilder *builder = planner->builder;
    const EntryVec *entries = &planner->catalog->entries[SORT_LOCATION];
    bool *drawable = builder->palette->drawable[SORT_LOCATION];
    int32_t described = 0;
    for (int32_t i = 0; i < entries->count; i++)
        described += drawable[i] && !entries->items[i].is_name_only && !entries->items[i].is_filler;
    for (int32_t i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        drawable[i] = drawable[i] && (!entry->is_name_only || described < 2 * size);
        if (drawable[i] && entry->is_filler)
            VEC_PUSH(planner->arena, builder->fillers, i);
        else if (drawable[i] && !lists(planner, &planner->present[SORT_LOCATION], entry->name))
            VEC_PUSH(planner->arena, builder->stock, i);
    }
}

static int32_t at_least(int32_t value, int32_t least)
{
    return value > least ? value : least;
}

static int32_t at_most(int32_t value, int32_t most)
{
    return value < most ? value : most;
}

/* The largest world that needs no more than the usual share of fillers. */
static int32_t largest_size(const WorldBuilder *builder, int32_t named)
{
    int32_t most = named + builder->stock.count, share = 100 - FILLER_PERCENT;
    return at_most(builder->fillers.count ? (most * 100 + share - 1) / share : most, WORLD_MAX_SIZE);
}

static bool choose_size(Planner *planner, int32_t wanted)
{
    WorldBuilder *builder = planner->builder;
    int32_t named = builder->awaited.count;
    VEC_EACH (site, builder->base.sites)
        named += site->name != NULL;
    int32_t least = at_least(named, builder->base.sites.count);
    int32_t size = wanted ? wanted : at_least(least + least / 2, USUAL_SIZE);
    take_stock(planner, size);
    int32_t most = largest_size(builder, named);
    builder->size = wanted ? wanted : at_least(at_most(size, most), at_least(least, 1));
    if (builder->size < least) {
        diag_error(planner->diags, "world-size", NOWHERE,
                   "a size of %d is too small: what is kept and required takes %d locations once joined up",
                   size, least);
        diag_hint(planner->diags, "Ask for a size of at least %d.", least);
    } else if (builder->size > most) {
        diag_error(planner->diags, "world-size", NOWHERE,
                   "the catalog cannot supply %d locations without repeating itself", builder->size);
        diag_hint(planner->diags, "It has enough for %d. Ask for fewer, forbid fewer, or add to the catalog.",
                  most);
    }
    return least <= builder->size && builder->size <= most;
}

static void read_wishes(Planner *planner, const WorldWishes *wishes)
{
    if (wishes->kept) {
        planner->builder->base.extras = wishes->kept->extras;
        VEC_EACH (site, wishes->kept->sites)
            keep_site(planner, *site);
        split_kept(planner);
    }
    if (wishes->start)
        read_start(planner, read_wish(planner->arena, wishes->start));
    VEC_EACH (text, wishes->required)
        read_required(planner, read_wish(planner->arena, *text));
    VEC_EACH (text, wishes->forbidden)
        read_forbidden(planner, read_wish(planner->arena, *text));
    if (!join_sites(planner->arena, &planner->builder->base)) {
        diag_error(planner->diags, "world-size", NOWHERE, "the kept world needs more than %d locations",
                   WORLD_MAX_SIZE);
        diag_hint(planner->diags, "Keep fewer, or move them closer together.");
    }
}

WorldBuilder *world_builder_new(Arena *arena, const WorldModel *model, const WorldWishes *wishes,
                                Diags *diags)
{
    WorldBuilder *builder = NEW(arena, WorldBuilder);
    *builder = (WorldBuilder){.palette = palette_new(arena, model), .start = NONE, .base.extras = ""};
    Planner planner = {
        .arena = arena, .diags = diags, .builder = builder, .catalog = builder->palette->catalog};
    int32_t counts[SORT_COUNT], errors = diags->errors;
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        planner.present[sort].arena = planner.forbidden[sort].arena = arena;
        counts[sort] = planner.catalog->entries[sort].count;
    }
    read_wishes(&planner, wishes);
    if (diags->errors > errors)
        return NULL;
    palette_close(builder->palette);
    withhold_unwanted(&planner, counts);
    return choose_size(&planner, wishes->size) ? builder : NULL;
}
