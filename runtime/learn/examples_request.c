/* Works out what examples were drawn for, from their maps' sizes and their individuals' kinds. */
#include "ir/taxonomy.h"
#include "runtime/keep/kept.h"
#include "runtime/learn/examples.h"

/* Enough to outvote a few stray lines. */
enum { MAX_VOTERS = 101 };

typedef struct {
    Arena *arena;
    const Ontology *ontology;
    Taxonomy taxonomy;
    Table kinds;
    bool *is_usual; /* For each kind, whether the default request asks for it. */
    int32_t names;
} Guesser;

static void add_map(int32_t width, int32_t height, Text *out)
{
    text_format(out, "%sa %d by %d map", out->length ? " and " : "", width, height);
}

static void add_group(const Guesser *guesser, TermId kind, int64_t count, Text *out)
{
    const Term *term = &guesser->ontology->terms.items[kind];
    text_add(out, out->length ? " and " : "");
    text_add_int(out, count);
    text_format(out, " %s", count == 1 ? term->name : term->plural);
}

/* Notes the request's kinds, and words it as an example of it would be. */
static const char *study_usual(Guesser *guesser, const Request *usual)
{
    Text text = {.arena = guesser->arena};
    VEC_EACH (group, usual->groups)
        if (group->width)
            add_map(group->width, group->height, &text);
    VEC_EACH (group, usual->groups) {
        if (group->width || phrase_name(guesser->ontology, &group->phrase) != NONE)
            continue;
        guesser->is_usual[VEC_LAST(group->phrase.traits).term] = true;
        add_group(guesser, VEC_LAST(group->phrase.traits).term, group->count, &text);
    }
    return text_string(&text);
}

/* Unless a sentence says otherwise, those asked for as goats are called "the goat" or "goat 2". */
static bool is_called_after(const char *name, const char *kind)
{
    if (!name)
        return false;
    if (starts_with(name, "the ") && !strcmp(name + strlen("the "), kind))
        return true;
    if (!starts_with(name, kind))
        return false;
    const char *rest = name + strlen(kind);
    return strspn(rest, " 0123456789") == strlen(rest);
}

/* The kind that it is called after, or else one that is usually asked for, or else its widest. */
static TermId asked_kind(const Guesser *guesser, const cJSON *entry)
{
    const cJSON *kinds = json_member(entry, "kinds");
    TermId found = NONE;
    for (const cJSON *word = kinds ? kinds->child : NULL; word; word = word->next) {
        TermId kind = cJSON_IsString(word) ? table_get_string(&guesser->kinds, word->valuestring) : NONE;
        if (kind != NONE &&
            is_called_after(cJSON_GetStringValue(json_member(entry, "name")), word->valuestring))
            return kind;
        if (kind != NONE && (found == NONE || !guesser->is_usual[found]))
            found = kind;
    }
    while (found != NONE && !guesser->is_usual[found] && guesser->taxonomy.up[found].count)
        found = taxonomy_first_parent(&guesser->taxonomy, found);
    return found;
}

/* Named individuals come last, and are in every invention unasked. */
static IntVec asked_kinds(const Guesser *guesser, Arena *scratch, const cJSON *individuals)
{
    IntVec kinds = {0};
    for (const cJSON *entry = individuals ? individuals->child : NULL; entry; entry = entry->next)
        if (!cJSON_IsString(json_member(entry, "part")))
            VEC_PUSH(scratch, kinds, asked_kind(guesser, entry));
    kinds.count = kinds.count > guesser->names ? kinds.count - guesser->names : 0;
    return kinds;
}

/* "" if it is not plain. */
static const char *request_of(const Guesser *guesser, Arena *scratch, Slice line)
{
    const cJSON *json = json_parse(scratch, line.bytes, line.length, "", &(Diags){.arena = scratch});
    IntVec kinds = asked_kinds(guesser, scratch, json_member(json, "individuals"));
    if (ints_contain(&kinds, NONE))
        return "";
    Text text = {.arena = scratch};
    Grid size = json_map_size(json);
    if (size.width)
        add_map(size.width, size.height, &text);
    for (int32_t first = 0, end = 1; end <= kinds.count; end++) {
        if (end == kinds.count || kinds.items[end] != kinds.items[first]) {
            add_group(guesser, kinds.items[first], end - first, &text);
            first = end;
        }
    }
    return text_string(&text);
}

static const char *commonest_request(const Guesser *guesser, const Examples *examples)
{
    Table votes = {.arena = guesser->arena};
    Arena *scratch = arena_child(guesser->arena);
    const char *winner = NULL;
    int32_t most = NONE;
    for (int32_t i = 0; i < examples->list.count && i < MAX_VOTERS; i++, arena_clear(scratch)) {
        const char *request = request_of(guesser, scratch, examples->list.items[i].text);
        if (*request && ++*table_string_entry(&votes, request) > most) {
            most++;
            winner = arena_string(guesser->arena, request);
        }
    }
    return winner;
}

const char *examples_request(Arena *arena, const Examples *examples, const Ontology *ontology,
                             const Request *usual)
{
    Guesser guesser = {arena,
                       ontology,
                       taxonomy_build(arena, ontology),
                       {.arena = arena},
                       .is_usual = NEW_ARRAY(arena, bool, ontology->terms.count)};
    for (TermId id = 0; id < ontology->terms.count; id++) {
        guesser.names += ontology->terms.items[id].class == TERM_NAME;
        if (ontology->terms.items[id].class == TERM_KIND)
            *table_string_entry(&guesser.kinds, ontology->terms.items[id].name) = id;
    }
    const char *usual_text = usual ? study_usual(&guesser, usual) : "";
    const char *request = commonest_request(&guesser, examples);
    return request && strcmp(request, usual_text) != 0 ? request : NULL;
}
