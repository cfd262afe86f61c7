/* LIGHT's form: tables of rooms, neighbours, characters and objects, keyed by id. Members that Figment has
 * no use for are passed over. */
#include "world/read/reader.h"

#include <inttypes.h>
#include <stdlib.h>

static const char NEIGHBORS[] = "neighbors";

static const struct {
    const char *table, *name, *description, *background;
} KEYS[SORT_COUNT] = {
    [SORT_LOCATION] = {"rooms", "setting", "description", "background"},
    [SORT_CHARACTER] = {"characters", "name", "desc", "personas"},
    [SORT_OBJECT] = {"objects", "name", "descriptions", NULL},
};

static const struct {
    const char *key;
    Tie tie;
} LISTS[] = {
    {NEIGHBORS, TIE_NEIGHBORS},       {"in_characters", TIE_CHARACTERS},  {"ex_characters", TIE_CHARACTERS},
    {"in_objects", TIE_OBJECTS},      {"ex_objects", TIE_OBJECTS},        {"carrying_objects", TIE_CARRYING},
    {"wearing_objects", TIE_WEARING}, {"wielding_objects", TIE_WIELDING},
};

bool is_light_form(const cJSON *json)
{
    if (json_member(json, "format"))
        return false;
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        if (cJSON_IsObject(json_member(json, KEYS[sort].table)))
            return true;
    return false;
}

/* ---- Ids ---- */

/* A `file` of "" stands for all of them. */
static int32_t *id_slot(Reader *reader, const char *file, const char *table, const char *id)
{
    return table_string_entry(&reader->light_ids,
                              format_string(reader->scratch, "%s\n%s\n%s", file, table, id));
}

static void define_id(Reader *reader, const char *file, const char *table, const char *id, int32_t value)
{
    *id_slot(reader, file, table, id) = value;
    int32_t *shared = id_slot(reader, "", table, id);
    if (*shared == NONE)
        *shared = value;
}

/* A file's own ids come first, so files that were numbered apart do not mix. */
static int32_t find_id(Reader *reader, const char *file, const char *table, const char *id)
{
    int32_t own = *id_slot(reader, file, table, id);
    return own != NONE ? own : *id_slot(reader, "", table, id);
}

/* ---- Entries ---- */

/* Where several people described a thing, the first of them. */
static const char *first_text(Reader *reader, const Origin *origin, const char *key)
{
    const cJSON *member = json_member(origin->json, key);
    if (cJSON_IsArray(member) && !member->child)
        return "";
    if (cJSON_IsArray(member) && cJSON_IsString(member->child))
        return tidy_spaces(arena_string(reader->arena, member->child->valuestring));
    return reader_text(reader, origin, key);
}

/* Each is the share of the people asked who thought so. */
static uint32_t read_affordances(Reader *reader, const Origin *origin)
{
    uint32_t bits = 0;
    for (Affordance affordance = 0; affordance < AFFORDANCE_COUNT; affordance++) {
        const char *key = format_string(reader->scratch, "is_%s", affordance_name(affordance));
        const cJSON *share = json_member(origin->json, key);
        if (cJSON_IsTrue(share) || (cJSON_IsNumber(share) && share->valuedouble > 0.5)) {
            bits |= 1U << affordance;
        } else if (share && !cJSON_IsNumber(share) && !cJSON_IsFalse(share) && !cJSON_IsNull(share)) {
            origin_error(reader, origin, "catalog-type", "has something other than a number for \"%s\"", key);
            diag_hint(reader->diags, "Use 1 for yes and 0 for no.");
        }
    }
    return bits;
}

/* Labels the origin, and returns its name. NULL after reporting that it has none. */
static const char *read_name(Reader *reader, Origin *origin, const char *table, const char *key)
{
    origin->label = format_string(reader->scratch, "entry %s of \"%s\"", origin->json->string, table);
    if (!is_name(json_member(origin->json, key))) {
        origin_error(reader, origin, "catalog-name", "has no name");
        diag_hint(reader->diags, "In LIGHT's form, it needs \"%s\": \"...\".", key);
        return NULL;
    }
    const char *name = reader_text(reader, origin, key);
    origin->label = format_string(reader->scratch, "%s (\"%s\")", origin->label, name);
    return name;
}

static int32_t add_entry(Reader *reader, const Origin *origin, const char *name)
{
    Sort sort = origin->sort;
    Entry entry = {.name = name, .description = first_text(reader, origin, KEYS[sort].description)};
    if (sort == SORT_OBJECT)
        entry.affordances = read_affordances(reader, origin);
    else
        entry.background = first_text(reader, origin, KEYS[sort].background);
    entry.category = reader_text(reader, origin, "category");
    entry.id = (uint32_t)strtoul(origin->json->string, NULL, 10);
    return catalog_add(reader->arena, reader->catalog, sort, entry);
}

/* An entry that two files share has the same id and name in both. */
static void read_entry(Reader *reader, Origin origin)
{
    const char *table = KEYS[origin.sort].table, *id = origin.json->string;
    const char *name = read_name(reader, &origin, table, KEYS[origin.sort].name);
    if (!name)
        return;
    origin.index = find_id(reader, origin.file, table, id);
    if (origin.index == NONE ||
        strcmp(reader->catalog->entries[origin.sort].items[origin.index].name, name) != 0)
        origin.index = add_entry(reader, &origin, name);
    define_id(reader, origin.file, table, id, origin.index);
    VEC_PUSH(reader->scratch, reader->light, origin);
}

static void read_destination(Reader *reader, Origin origin)
{
    const char *name = read_name(reader, &origin, NEIGHBORS, "destination");
    if (!name)
        return;
    define_id(reader, origin.file, NEIGHBORS, origin.json->string, reader->destinations.count);
    VEC_PUSH(reader->scratch, reader->destinations, name);
}

static const cJSON *first_row(Reader *reader, const cJSON *json, const char *table, const char *file)
{
    const cJSON *rows = json_member(json, table);
    if (!rows || cJSON_IsObject(rows))
        return rows ? rows->child : NULL;
    diag_error(reader->diags, "catalog-type", (Span){.file = file}, "\"%s\" is not a table of ids", table);
    diag_hint(reader->diags,
              "This was read in LIGHT's form. A catalog of your own starts with \"format\": 1.");
    return NULL;
}

void light_add_entries(Reader *reader, const cJSON *json, const char *file)
{
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        for (const cJSON *row = first_row(reader, json, KEYS[sort].table, file); row; row = row->next)
            read_entry(reader, (Origin){.file = file, .json = row, .sort = sort});
    for (const cJSON *row = first_row(reader, json, NEIGHBORS, file); row; row = row->next)
        read_destination(reader, (Origin){.file = file, .json = row});
}

/* ---- Ties ---- */

/* NONE for an id that none of the files has. */
static int32_t find_target(Reader *reader, const Origin *origin, Tie tie, const char *id)
{
    if (tie != TIE_NEIGHBORS)
        return find_id(reader, origin->file, KEYS[tie_target(tie)].table, id);
    int32_t found = find_id(reader, origin->file, NEIGHBORS, id);
    return found == NONE ? NONE
                         : reader_entry_named(reader, SORT_LOCATION, reader->destinations.items[found]);
}

static void read_list(Reader *reader, const Origin *origin, const char *key, Tie tie)
{
    const cJSON *list = reader_list(reader, origin, key), *item;
    cJSON_ArrayForEach(item, list)
    {
        int64_t number;
        int32_t target = NONE;
        if (json_integer(item, 0, INT64_MAX, &number)) {
            target = find_target(reader, origin, tie, format_string(reader->scratch, "%" PRId64, number));
        } else if (is_name(item)) {
            /* LIGHT gives some equipment by name. */
            const char *text = item->valuestring;
            target = text[strspn(text, "0123456789")] ? reader_entry_named(reader, tie_target(tie), text)
                                                      : find_target(reader, origin, tie, text);
        } else if (!cJSON_IsString(item)) {
            origin_error(reader, origin, "catalog-type", "has something other than an id in \"%s\"", key);
            diag_hint(reader->diags, "An id is a whole number.");
        }
        if (target != NONE)
            reader_tie(reader, tie, origin->index, target);
    }
}

void light_add_ties(Reader *reader)
{
    VEC_EACH (origin, reader->light)
        for (size_t i = 0; i < COUNT_OF(LISTS); i++)
            if (tie_source(LISTS[i].tie) == origin->sort)
                read_list(reader, origin, LISTS[i].key, LISTS[i].tie);
}
