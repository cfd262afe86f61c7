/* Mistakes that show only in the catalog as a whole. */
#include "support/spelling.h"
#include "world/read/reader.h"

/* ---- Containers ---- */

typedef struct {
    const Entry *objects;
    const Origin **origins;
    int32_t *followed; /* How many of each object's contents the walk has been into. */
    int32_t *depths;   /* From 1 while an object is on the path; 0 before, and NONE after. */
    IntVec path;
} Walk;

enum { MAX_LOOP_SHOWN = 5 };

static void report_loop(Reader *reader, const Walk *walk, int32_t first)
{
    Text fault = {.arena = reader->scratch};
    int32_t start = walk->depths[first];
    for (int32_t i = start; i < walk->path.count && i < start + MAX_LOOP_SHOWN; i++)
        text_format(&fault, "%s\"%s\"", i == start ? ", by way of " : ", then ",
                    walk->objects[walk->path.items[i]].name);
    origin_error(reader, walk->origins[first], "catalog-loop", "contains itself%s%s", text_string(&fault),
                 walk->path.count > start + MAX_LOOP_SHOWN ? " and more" : "");
    diag_hint(reader->diags, "Take \"%s\" out of the contents of \"%s\".", walk->objects[first].name,
              walk->objects[VEC_LAST(walk->path)].name);
}

static void enter(Arena *arena, Walk *walk, int32_t object)
{
    VEC_PUSH(arena, walk->path, object);
    walk->depths[object] = walk->path.count;
}

static void walk_on(Reader *reader, Walk *walk)
{
    int32_t outer = VEC_LAST(walk->path);
    const IntVec *contents = &walk->objects[outer].ties[TIE_CONTENTS];
    if (walk->followed[outer] == contents->count) {
        walk->depths[outer] = NONE;
        walk->path.count--;
        return;
    }
    int32_t inner = contents->items[walk->followed[outer]++];
    if (walk->depths[inner] == 0)
        enter(reader->scratch, walk, inner);
    else if (walk->depths[inner] != NONE)
        report_loop(reader, walk, inner);
}

void check_containers(Reader *reader)
{
    const EntryVec *objects = &reader->catalog->entries[SORT_OBJECT];
    Walk walk = {.objects = objects->items,
                 .origins = NEW_ARRAY(reader->scratch, const Origin *, objects->count),
                 .followed = NEW_ARRAY(reader->scratch, int32_t, objects->count),
                 .depths = NEW_ARRAY(reader->scratch, int32_t, objects->count)};
    VEC_EACH (origin, reader->authored)
        if (origin->sort == SORT_OBJECT)
            walk.origins[origin->index] = origin;
    for (int32_t object = 0; object < objects->count; object++) {
        if (walk.depths[object] == 0)
            enter(reader->scratch, &walk, object);
        while (walk.path.count)
            walk_on(reader, &walk);
    }
}

/* ---- Names that nothing describes ---- */

/* Shorter names are too often one letter from a different word. */
enum { MIN_TYPO_LENGTH = 4, MAX_TYPO_LENGTH = 64 };

/* The name's key, and the key with each byte left out. Names that are one slip apart share one of these,
 * so a near miss is found without comparing every pair. */
static StringVec shortenings(Arena *arena, const char *name)
{
    StringVec all = {0};
    const char *key = name_key(arena, name);
    size_t length = strlen(key);
    for (size_t gap = 0; length <= MAX_TYPO_LENGTH && gap <= length; gap++)
        VEC_PUSH(arena, all, format_string(arena, "%.*s%s", (int)gap, key, key + gap + (gap < length)));
    return all;
}

static Table index_described(Arena *arena, const EntryVec *entries)
{
    Table index = {.arena = arena};
    for (int32_t i = 0; i < entries->count; i++)
        if (!entries->items[i].is_name_only)
            VEC_EACH_OF (shortening, shortenings(arena, entries->items[i].name))
                *table_string_entry(&index, *shortening) = i;
    return index;
}

static const char *near_miss(Arena *arena, const EntryVec *entries, const Table *index, const char *name)
{
    const char *key = name_key(arena, name);
    if (strlen(key) < MIN_TYPO_LENGTH)
        return NULL;
    VEC_EACH_OF (shortening, shortenings(arena, name)) {
        int32_t found = table_get_string(index, *shortening);
        if (found != NONE && edit_distance(key, name_key(arena, entries->items[found].name), 1) <= 1)
            return entries->items[found].name;
    }
    return NULL;
}

void check_strangers(Reader *reader)
{
    Table indexes[SORT_COUNT] = {0};
    VEC_EACH (stranger, reader->strangers) {
        Sort sort = tie_target(stranger->tie);
        const EntryVec *entries = &reader->catalog->entries[sort];
        if (!indexes[sort].arena)
            indexes[sort] = index_described(reader->scratch, entries);
        const char *meant = near_miss(reader->scratch, entries, &indexes[sort], stranger->name);
        if (!meant)
            continue;
        diag_warning(reader->diags, "catalog-near-miss", origin_span(reader, stranger->origin),
                     "%s has \"%s\" in \"%s\", which is read as a new %s", stranger->origin->label,
                     stranger->name, tie_name(stranger->tie), sort_name(sort));
        diag_hint(reader->diags, "Did you mean \"%s\"? If not, give \"%s\" an entry of its own.", meant,
                  stranger->name);
    }
}
