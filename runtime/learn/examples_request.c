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
    bool
        *is_gained; /* For each kind, whether a sentence can give it, as "A horned goat is a fighter" does. */
    int32_t names;
} Guesser;

/* What one individual was asked for as: "wizard " and "goat". */
typedef struct {
    const char *modifiers;
    TermId head; /* NONE if it is not plain. */
} Asked;
typedef VEC(Asked) AskedVec;

static void add_map(int32_t width, int32_t height, Text *out)
{
    text_format(out, "%sa %d by %d map", out->length ? " and " : "", width, height);
}

static void add_group(const Guesser *guesser, Asked asked, int64_t count, Text *out)
{
    const Term *head = &guesser->ontology->terms.items[asked.head];
    text_add(out, out->length ? " and " : "");
    text_add_int(out, count);
    text_format(out, " %s%s", asked.modifiers, count == 1 ? head->name : head->plural);
}

/* The nearest of the kind and its first parents that is usually asked for, or else the widest. */
static TermId widen(const Guesser *guesser, TermId kind)
{
    while (!guesser->is_usual[kind] && guesser->taxonomy.up[kind].count)
        kind = taxonomy_first_parent(&guesser->taxonomy, kind);
    return kind;
}

/* Whether one with those kinds could have come by `family` without being asked for as one. */
static bool comes_unasked(const Guesser *guesser, IntVec kinds, TermId head, TermId family)
{
    const Taxonomy *taxonomy = &guesser->taxonomy;
    VEC_EACH (kind, kinds)
        if (taxonomy_is_a(taxonomy, *kind, family) &&
            (guesser->is_gained[*kind] || taxonomy_is_a(taxonomy, *kind, head)))
            return true;
    return false;
}

static Asked with_modifiers(const Guesser *guesser, Arena *arena, IntVec kinds, TermId head)
{
    IntVec families = {0};
    VEC_EACH (kind, kinds) {
        TermId family = widen(guesser, *kind);
        if (!ints_contain(&families, family))
            VEC_PUSH(arena, families, family);
    }
    ints_sort(families.items, families.count);
    Text modifiers = {.arena = arena};
    VEC_EACH (family, families)
        if (!comes_unasked(guesser, kinds, head, *family))
            text_format(&modifiers, "%s ", guesser->ontology->terms.items[*family].name);
    return (Asked){text_string(&modifiers), head};
}

static bool asks_for_individuals(const Guesser *guesser, const Group *group)
{
    return !group->width && phrase_name(guesser->ontology, &group->phrase) == NONE;
}

/* Notes the request's kinds, and words it as an example of it would be. */
static const char *study_usual(Guesser *guesser, const Request *usual)
{
    Text text = {.arena = guesser->arena};
    VEC_EACH (group, usual->groups)
        if (group->width)
            add_map(group->width, group->height, &text);
        else if (asks_for_individuals(guesser, group))
            guesser->is_usual[VEC_LAST(group->phrase.traits).term] = true;
    VEC_EACH (group, usual->groups) {
        if (!asks_for_individuals(guesser, group))
            continue;
        IntVec kinds = {0};
        VEC_EACH (trait, group->phrase.traits)
            if (!trait->negated && guesser->ontology->terms.items[trait->term].class == TERM_KIND)
                VEC_PUSH(guesser->arena, kinds, trait->term);
        TermId head = VEC_LAST(group->phrase.traits).term;
        add_group(guesser, with_modifiers(guesser, guesser->arena, kinds, head), group->count, &text);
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
static TermId head_kind(const Guesser *guesser, IntVec kinds, const char *name)
{
    TermId found = NONE;
    VEC_EACH (kind, kinds) {
        if (is_called_after(name, guesser->ontology->terms.items[*kind].name))
            return *kind;
        if (found == NONE || !guesser->is_usual[found])
            found = *kind;
    }
    return widen(guesser, found);
}

static Asked asked_as(const Guesser *guesser, Arena *scratch, const cJSON *entry)
{
    const cJSON *words = json_member(entry, "kinds");
    IntVec kinds = {0};
    for (const cJSON *word = words ? words->child : NULL; word; word = word->next) {
        TermId kind = cJSON_IsString(word) ? table_get_string(&guesser->kinds, word->valuestring) : NONE;
        if (kind != NONE)
            VEC_PUSH(scratch, kinds, kind);
    }
    if (!kinds.count)
        return (Asked){.head = NONE};
    return with_modifiers(guesser, scratch, kinds,
                          head_kind(guesser, kinds, cJSON_GetStringValue(json_member(entry, "name"))));
}

/* Named individuals come last, and are in every invention unasked. */
static AskedVec list_asked(const Guesser *guesser, Arena *scratch, const cJSON *individuals)
{
    AskedVec all = {0};
    for (const cJSON *entry = individuals ? individuals->child : NULL; entry; entry = entry->next)
        if (!cJSON_IsString(json_member(entry, "part")))
            VEC_PUSH(scratch, all, asked_as(guesser, scratch, entry));
    all.count = all.count > guesser->names ? all.count - guesser->names : 0;
    return all;
}

static bool are_alike(Asked a, Asked b)
{
    return a.head == b.head && !strcmp(a.modifiers, b.modifiers);
}

/* "" if it is not plain. */
static const char *request_of(const Guesser *guesser, Arena *scratch, Slice line)
{
    const cJSON *json = json_parse(scratch, line.bytes, line.length, "", &(Diags){.arena = scratch});
    AskedVec all = list_asked(guesser, scratch, json_member(json, "individuals"));
    VEC_EACH (asked, all)
        if (asked->head == NONE)
            return "";
    Text text = {.arena = scratch};
    Grid size = json_map_size(json);
    if (size.width)
        add_map(size.width, size.height, &text);
    for (int32_t first = 0, end = 1; end <= all.count; end++) {
        if (end == all.count || !are_alike(all.items[end], all.items[first])) {
            add_group(guesser, all.items[first], end - first, &text);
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

static bool *find_gained(Arena *arena, const Ontology *ontology)
{
    bool *is_gained = NEW_ARRAY(arena, bool, ontology->terms.count);
    VEC_EACH (rule, ontology->implications)
        is_gained[rule->trait.term] |=
            !rule->trait.negated &&
            ontology->terms.items[phrase_head(ontology, rule->subject)].class != TERM_NAME;
    VEC_EACH (rule, ontology->tendencies)
        is_gained[rule->term] = true;
    VEC_EACH (offer, ontology->offers)
        VEC_EACH (option, offer->options)
            is_gained[option->trait.term] = true;
    return is_gained;
}

const char *examples_request(Arena *arena, const Examples *examples, const Ontology *ontology,
                             const Request *usual)
{
    Guesser guesser = {arena,
                       ontology,
                       taxonomy_build(arena, ontology),
                       {.arena = arena},
                       .is_usual = NEW_ARRAY(arena, bool, ontology->terms.count),
                       .is_gained = find_gained(arena, ontology)};
    for (TermId id = 0; id < ontology->terms.count; id++) {
        guesser.names += ontology->terms.items[id].class == TERM_NAME;
        if (ontology->terms.items[id].class == TERM_KIND)
            *table_string_entry(&guesser.kinds, ontology->terms.items[id].name) = id;
    }
    const char *usual_text = usual ? study_usual(&guesser, usual) : "";
    const char *request = commonest_request(&guesser, examples);
    return request && strcmp(request, usual_text) != 0 ? request : NULL;
}
