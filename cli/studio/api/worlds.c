/* The routes that build worlds. */
#include "cli/studio/api/routes.h"
#include "world/build/build.h"
#include "world/rank/suggestions.h"

enum { DEFAULT_SUGGESTIONS = 10, MAX_SUGGESTIONS = 1000, MAX_SUBJECTS = 64 };

const Flag flag_model = {"--model", NULL, FLAG_TEXT, "FILE",
                         .help = "Build worlds with what \"figment world train\" wrote to FILE"};

static const WorldModel *load_model(Call *call)
{
    return world_model_load(call->arena, call_text(call, &flag_model), call->diags);
}

typedef struct {
    Tie tie;
    VEC(Subject) subjects;
    const char *part; /* What the key of a name must contain. */
    Table excluded;   /* By key. */
    int64_t count;
} Search;

static Search read_search(Exchange *exchange)
{
    static const Tie ties[] = {TIE_NEIGHBORS, TIE_CHARACTERS, TIE_OBJECTS, TIE_CONTENTS, TIE_NEIGHBORS};
    Arena *arena = exchange->call->arena;
    body_required_string(exchange, "tie");
    int32_t tie = body_choice(exchange, "tie", "neighbors|characters|objects|contents|locations");
    const char *query = body_string(exchange, "query");
    Search search = {ties[tie == NONE ? 0 : tie], .part = name_key(arena, query ? query : ""),
                     .excluded = {.arena = arena}};
    search.count = body_number(exchange, "count", 0, MAX_SUGGESTIONS, DEFAULT_SUGGESTIONS);
    VEC_EACH_OF (name, body_strings(exchange, "names"))
        if (*name_key(arena, *name))
            VEC_PUSH(arena, search.subjects, (Subject){.name = *name});
    if (search.subjects.count > MAX_SUBJECTS)
        exchange_refuse(exchange, HTTP_BAD_REQUEST, "\"names\" may have %d at most", MAX_SUBJECTS);
    VEC_EACH_OF (name, body_strings(exchange, "exclude"))
        *table_string_entry(&search.excluded, name_key(arena, *name)) = 0;
    return search;
}

static void put_suggestion(Text *out, const Catalog *catalog, Sort sort, const char *name)
{
    const Entry *entry = &catalog->entries[sort].items[catalog_find(out->arena, catalog, sort, name)];
    put_pair(out, "name", entry->name, "description", entry->description);
}

Status answer_world_suggest(Exchange *exchange)
{
    Arena *arena = exchange->call->arena;
    Search search = read_search(exchange);
    const WorldModel *model = exchange->refusal ? NULL : load_model(exchange->call);
    if (!model)
        return STATUS_INVALID;
    Candidates all = world_candidates(arena, model, search.tie, search.subjects.items, search.subjects.count);
    const int32_t *best = world_ranking(arena, all.names.items, all.scores, all.names.count);
    json_put(&exchange->answer, "suggestions", "[");
    for (int32_t i = 0; i < all.names.count && search.count > 0; i++) {
        const char *name = all.names.items[best[i]], *key = name_key(arena, name);
        if (!strstr(key, search.part) || table_get_string(&search.excluded, key) != NONE)
            continue;
        put_suggestion(&exchange->answer, world_model_catalog(model), tie_target(search.tie), name);
        search.count--;
    }
    text_add_char(&exchange->answer, ']');
    return STATUS_OK;
}

static const char *written(Arena *arena, void (*writer)(const World *world, Text *out), const World *world)
{
    Text text = {.arena = arena};
    writer(world, &text);
    return text_string(&text);
}

Status answer_world_build(Exchange *exchange)
{
    Call *call = exchange->call;
    WorldWishes wishes = {.size = (int32_t)body_number(exchange, "size", 1, WORLD_MAX_SIZE, 0)};
    uint64_t seed = body_seed(exchange);
    const cJSON *keep = body_member(exchange, "keep", cJSON_Object, "a world");
    if (exchange->refusal)
        return STATUS_USAGE;
    wishes.kept = keep ? world_from_json(call->arena, keep, "keep", call->diags) : NULL;
    const WorldModel *model = keep && !wishes.kept ? NULL : load_model(call);
    WorldBuilder *builder = model ? world_builder_new(call->arena, model, &wishes, call->diags) : NULL;
    if (!builder)
        return STATUS_INVALID;
    const World *world = world_build(call->arena, builder, seed, 0);
    json_put(&exchange->answer, "world", written(call->arena, world_write_json, world));
    json_put_string(&exchange->answer, "text", written(call->arena, world_write_text, world));
    json_put_string(&exchange->answer, "svg", written(call->arena, world_write_svg, world));
    return STATUS_OK;
}
