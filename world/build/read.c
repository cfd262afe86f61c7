/* Reads a world that was built earlier, or that an author has begun. */
#include "support/format/escape.h"
#include "world/build/world.h"

enum { FARTHEST = 10000, LARGEST_ID = 1000000000, DEEPEST = 16 };

typedef struct {
    Arena *arena;
    Diags *diags;
    const char *file;
    World *world;
    Table by_id, by_name, by_spot;
    const char *label; /* The location being read. */
} WorldReader;

static bool reject(WorldReader *reader, const char *problem, const char *hint)
{
    diag_error(reader->diags, "world-file", (Span){.file = reader->file}, "%s %s", reader->label, problem);
    diag_hint(reader->diags, "%s", hint);
    return false;
}

/* NULL for null too, which marks what is left open. */
static const cJSON *given(const cJSON *object, const char *key)
{
    const cJSON *member = json_member(object, key);
    return cJSON_IsNull(member) ? NULL : member;
}

static const char *text_of(Arena *arena, const cJSON *json)
{
    return json && cJSON_IsString(json) ? arena_string(arena, json->valuestring) : "";
}

static bool is_blank(const char *text)
{
    return !text[strspn(text, " \t\r\n")];
}

static const char *printed(Arena *arena, const cJSON *json)
{
    char *text = cJSON_PrintUnformatted(json);
    if (!text)
        arena_exhausted(arena);
    arena_defer(arena, cJSON_free, text);
    return text;
}

/* `known` ends with NULL. */
static const char *other_members(Arena *arena, const cJSON *object, const char *const *known)
{
    Text text = {.arena = arena};
    for (const cJSON *member = object->child; member; member = member->next) {
        const char *const *key = known;
        while (*key && strcmp(*key, member->string) != 0)
            key++;
        if (*key)
            continue;
        text_add(&text, ", ");
        escape_json(&text, member->string);
        text_format(&text, ": %s", printed(arena, member));
    }
    return text_string(&text);
}

static bool read_things(WorldReader *reader, const cJSON *owner, Tie tie, int depth, ThingVec *things)
{
    Arena *arena = reader->arena;
    const cJSON *list = given(owner, tie_name(tie));
    const char *hint = "Write a list of names, or of entries such as {\"name\": \"lantern\"}.";
    if (!list)
        return true;
    if (!cJSON_IsArray(list))
        return reject(reader, format_string(arena, "has \"%s\" that is not a list", tie_name(tie)), hint);
    if (depth > DEEPEST)
        return reject(reader, "has things nested too deeply", "Put fewer containers inside each other.");
    for (const cJSON *item = list->child; item; item = item->next) {
        Thing thing = {.name = text_of(arena, cJSON_IsObject(item) ? given(item, "name") : item),
                       .description = text_of(arena, given(item, "description")),
                       .persona = text_of(arena, given(item, "persona")),
                       .json = cJSON_IsObject(item) ? printed(arena, item) : NULL};
        if (is_blank(thing.name))
            return reject(reader, format_string(arena, "has something unnamed in \"%s\"", tie_name(tie)),
                          hint);
        for (Tie held = TIE_CONTENTS; held < TIE_COUNT; held++)
            if (!read_things(reader, item, held, depth + 1, &thing.held[held]))
                return false;
        VEC_PUSH(arena, *things, thing);
    }
    return true;
}

static bool read_spot(WorldReader *reader, const cJSON *json, Site *site)
{
    const cJSON *row = given(json, "row"), *column = given(json, "column");
    int64_t down, across;
    if (!row && !column)
        return site->name || reject(reader, "has neither a name nor a position",
                                    "Give it a \"name\", or a \"row\" and a \"column\", or all three.");
    if (!json_integer(row, -FARTHEST, FARTHEST, &down) || !json_integer(column, -FARTHEST, FARTHEST, &across))
        return reject(reader, "has a position that cannot be used",
                      "Give both \"row\" and \"column\" as whole numbers up to 10000, or leave both out.");
    site->spot = (Spot){(int32_t)down, (int32_t)across};
    site->has_spot = true;
    int32_t *holder = table_entry(&reader->by_spot, &site->spot, sizeof site->spot);
    if (*holder != NONE)
        return reject(reader, format_string(reader->arena, "is in the same cell as location %d", *holder + 1),
                      "Change the \"row\" or \"column\" of one of them.");
    *holder = reader->world->sites.count;
    return true;
}

static bool read_id(WorldReader *reader, const cJSON *json, Site *site)
{
    int64_t id;
    if (!given(json, "id"))
        return true;
    if (!json_integer(given(json, "id"), 0, LARGEST_ID, &id))
        return reject(reader, "has an id that cannot be used", "Use a whole number from 0, or leave it out.");
    site->id = (int32_t)id;
    int32_t *holder = table_entry(&reader->by_id, &site->id, sizeof site->id);
    if (*holder != NONE)
        return reject(reader, format_string(reader->arena, "has the same id as location %d", *holder + 1),
                      "Give each location an id of its own.");
    *holder = reader->world->sites.count;
    return true;
}

static void label_site(WorldReader *reader, int32_t index, const char *name)
{
    reader->label = name ? format_string(reader->arena, "location %d (\"%s\")", index + 1, name)
                         : format_string(reader->arena, "location %d", index + 1);
}

static bool read_site(WorldReader *reader, const cJSON *json)
{
    static const char *const known[] = {"id",    "name",       "row",     "column", "filler",
                                        "exits", "characters", "objects", NULL};
    Arena *arena = reader->arena;
    Site site = site_blank();
    const cJSON *name = cJSON_IsObject(json) ? given(json, "name") : json, *filler = given(json, "filler");
    site.name = is_blank(text_of(arena, name)) ? NULL : text_of(arena, name);
    label_site(reader, reader->world->sites.count, site.name);
    if (name && !cJSON_IsString(name))
        return reject(reader, "has a name that is not text", "Write it like this: {\"name\": \"tavern\"}.");
    if (filler && !cJSON_IsBool(filler))
        return reject(reader, "has a \"filler\" that is neither true nor false", "Write it without quotes.");
    if (!read_id(reader, json, &site) || !read_spot(reader, json, &site))
        return false;
    for (Sort sort = SORT_CHARACTER; sort < SORT_COUNT; sort++) {
        site.is_settled[sort] = given(json, tie_name(tie_to_things(sort)));
        if (!read_things(reader, json, tie_to_things(sort), 0, &site.things[sort]))
            return false;
    }
    site.is_filler = cJSON_IsTrue(filler);
    site.description = text_of(arena, given(json, "description"));
    site.background = text_of(arena, given(json, "background"));
    site.category = text_of(arena, given(json, "category"));
    site.extras = cJSON_IsObject(json) ? other_members(arena, json, known) : "";
    if (site.name)
        *table_string_entry(&reader->by_name, name_key(arena, site.name)) = reader->world->sites.count;
    VEC_PUSH(arena, reader->world->sites, site);
    return true;
}

static int32_t find_destination(const WorldReader *reader, const cJSON *exit)
{
    int64_t number;
    if (cJSON_IsString(exit))
        return table_get_string(&reader->by_name, name_key(reader->arena, exit->valuestring));
    int32_t id = json_integer(exit, 0, LARGEST_ID, &number) ? (int32_t)number : NONE;
    return table_get(&reader->by_id, &id, sizeof id);
}

static bool read_exits(WorldReader *reader, const cJSON *exits, int32_t from)
{
    const Site *sites = reader->world->sites.items;
    const char *hint = "\"exits\" lists the ids or names of other locations in the file.";
    label_site(reader, from, sites[from].name);
    if (!cJSON_IsArray(exits))
        return reject(reader, "has \"exits\" that is not a list", hint);
    for (const cJSON *exit = exits->child; exit; exit = exit->next) {
        int32_t to = find_destination(reader, exit);
        const char *phrase = format_string(reader->arena, "has an exit to %s", printed(reader->arena, exit));
        if (to == NONE)
            return reject(reader, format_string(reader->arena, "%s, which is not there", phrase), hint);
        if (!sites[from].has_spot || !sites[to].has_spot ||
            heading_between(sites[from].spot, sites[to].spot) == HEADING_COUNT)
            return reject(reader, format_string(reader->arena, "%s, which is not beside it", phrase),
                          "Give them rows and columns one step apart, or remove the exit.");
        world_link(reader->world, from, to);
    }
    return true;
}

World *world_from_json(Arena *arena, const cJSON *json, const char *file, Diags *diags)
{
    WorldReader reader = {arena, diags, file, NEW(arena, World), .label = "the world"};
    reader.by_id.arena = reader.by_name.arena = reader.by_spot.arena = arena;
    if (json_member(json, "format") && !json_check_format(json, WORLD_FORMAT, "world", file, diags))
        return NULL;
    const cJSON *list = json_member(json, "locations");
    if (!cJSON_IsArray(list)) {
        reject(&reader, "has no list of \"locations\"",
               "A world looks like {\"locations\": [{\"name\": \"tavern\", \"row\": 5, \"column\": 5}]}.");
        return NULL;
    }
    for (const cJSON *item = list->child; item; item = item->next)
        if (!read_site(&reader, item))
            return NULL;
    int32_t index = 0;
    for (const cJSON *item = list->child; item; item = item->next, index++)
        if (given(item, "exits") && !read_exits(&reader, given(item, "exits"), index))
            return NULL;
    reader.world->extras = other_members(arena, json, (const char *const[]){"format", "locations", NULL});
    return reader.world;
}
