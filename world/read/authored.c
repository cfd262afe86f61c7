/* The authors' form: lists of entries that refer to each other by name. */
#include "world/read/reader.h"

#include "support/spelling.h"

enum { CATALOG_FORMAT = 1, MAX_KEYS = 8 };

typedef const char *const Keys[MAX_KEYS]; /* Ends with NULL. */

static Keys FILE_KEYS = {"format", "about", "locations", "fillers", "characters", "objects"};
static Keys ENTRY_KEYS[SORT_COUNT] = {
    {"name", "description", "background", "category", "neighbors", "characters", "objects"},
    {"name", "description", "persona", "carrying", "wearing", "wielding"},
    {"name", "description", "affordances", "contents"},
};

typedef struct {
    const char *key, *noun;
    Sort sort;
    bool holds_fillers;
} Section;

static const Section SECTIONS[] = {
    {"locations", "location", SORT_LOCATION, false},
    {"fillers", "filler", SORT_LOCATION, true},
    {"characters", "character", SORT_CHARACTER, false},
    {"objects", "object", SORT_OBJECT, false},
};

/* The word's place in `known`, or NONE after reporting it as an unknown `what`. */
static int32_t choose(Reader *reader, const Origin *origin, const char *what, const char *word, Keys known)
{
    for (int32_t i = 0; known[i]; i++)
        if (!strcmp(word, known[i]))
            return i;
    Suggestion suggestion = {.typed = word};
    Text all = {.arena = reader->scratch};
    for (int32_t i = 0; known[i]; i++) {
        suggestion_offer(&suggestion, known[i]);
        text_format(&all, "%s\"%s\"", i ? ", " : "", known[i]);
    }
    origin_error(reader, origin, "catalog-unknown", "has the unknown %s \"%s\"", what, word);
    if (suggestion.best)
        diag_hint(reader->diags, "Did you mean \"%s\"?", suggestion.best);
    else
        diag_hint(reader->diags, "The choices are %s.", text_string(&all));
    return NONE;
}

static void check_keys(Reader *reader, const Origin *origin, Keys known)
{
    bool seen[MAX_KEYS] = {false};
    for (const cJSON *member = origin->json->child; member; member = member->next) {
        int32_t key = choose(reader, origin, "key", member->string, known);
        if (key == NONE)
            continue;
        if (seen[key]) {
            origin_error(reader, origin, "catalog-duplicate", "has \"%s\" twice", member->string);
            diag_hint(reader->diags, "Join the two into one.");
        }
        seen[key] = true;
    }
}

static StringVec read_words(Reader *reader, const Origin *origin, const char *key)
{
    StringVec words = {0};
    const cJSON *list = reader_list(reader, origin, key);
    int32_t place = 1;
    for (const cJSON *item = list ? list->child : NULL; item; item = item->next, place++) {
        if (is_name(item)) {
            VEC_PUSH(reader->scratch, words, item->valuestring);
            continue;
        }
        origin_error(reader, origin, "catalog-type", "has something other than a name as item %d of \"%s\"",
                     place, key);
        diag_hint(reader->diags, "This list holds only names, each in double quotes.");
    }
    return words;
}

static uint32_t read_affordances(Reader *reader, const Origin *origin)
{
    const char *known[MAX_KEYS] = {0};
    for (Affordance affordance = 0; affordance < AFFORDANCE_COUNT; affordance++)
        known[affordance] = affordance_name(affordance);
    uint32_t bits = 0;
    VEC_EACH_OF (word, read_words(reader, origin, "affordances")) {
        int32_t affordance = choose(reader, origin, "affordance", *word, known);
        bits |= affordance == NONE ? 0 : 1U << affordance;
    }
    return bits;
}

static Entry read_details(Reader *reader, const Origin *origin)
{
    check_keys(reader, origin, ENTRY_KEYS[origin->sort]);
    Entry entry = {.description = reader_text(reader, origin, "description")};
    if (origin->sort == SORT_LOCATION) {
        entry.background = reader_text(reader, origin, "background");
        entry.category = reader_text(reader, origin, "category");
    } else if (origin->sort == SORT_CHARACTER) {
        entry.background = reader_text(reader, origin, "persona");
    } else {
        entry.affordances = read_affordances(reader, origin);
    }
    return entry;
}

static void claim_name(Reader *reader, const Origin *origin, const char *name)
{
    int32_t *first =
        table_string_entry(&reader->authored_names[origin->sort], name_key(reader->scratch, name));
    if (*first == NONE) {
        *first = reader->authored.count;
        return;
    }
    const Origin *other = &reader->authored.items[*first];
    origin_error(reader, origin, "catalog-duplicate", "has the same name as %s in %s", other->label,
                 other->file);
    diag_hint(reader->diags,
              "Join the two or rename one. Capitals and a leading \"a\" or \"the\" do not count.");
}

/* An entry with no name is still read, for the sake of its other mistakes. */
static void read_entry(Reader *reader, const Section *section, Origin origin)
{
    bool is_object = cJSON_IsObject(origin.json);
    const cJSON *name = section->holds_fillers && !is_object ? origin.json : json_member(origin.json, "name");
    const char *tidy = is_name(name) ? tidy_spaces(arena_string(reader->arena, name->valuestring)) : "";
    if (*tidy) {
        origin.label = format_string(reader->scratch, "the %s \"%s\"", section->noun, tidy);
        claim_name(reader, &origin, tidy);
    } else {
        origin_error(reader, &origin, "catalog-name", is_object ? "has no name" : "is not in curly brackets");
        diag_hint(reader->diags, "Write it as {\"name\": \"%s\"}.",
                  is_name(origin.json) ? origin.json->valuestring : "...");
    }
    Entry entry = is_object ? read_details(reader, &origin) : (Entry){0};
    entry.name = tidy;
    entry.is_filler = section->holds_fillers;
    origin.index = catalog_add(reader->arena, reader->catalog, origin.sort, entry);
    VEC_PUSH(reader->scratch, reader->authored, origin);
}

void authored_add_entries(Reader *reader, const cJSON *json, const char *file)
{
    bool has_format = !cJSON_IsObject(json) || json_member(json, "format");
    if (has_format && !json_check_format(json, CATALOG_FORMAT, "catalog", file, reader->diags))
        return;
    Origin whole = {.file = file, .json = json, .label = "the catalog"};
    check_keys(reader, &whole, FILE_KEYS);
    (void)reader_text(reader, &whole, "about");
    for (const Section *section = SECTIONS; section < SECTIONS + COUNT_OF(SECTIONS); section++) {
        const cJSON *list = reader_list(reader, &whole, section->key);
        int32_t place = 1;
        for (const cJSON *item = list ? list->child : NULL; item; item = item->next, place++) {
            const char *label = format_string(reader->scratch, "item %d of \"%s\"", place, section->key);
            read_entry(reader, section, (Origin){file, item, label, section->sort, NONE});
        }
    }
}

static void read_ties(Reader *reader, const Origin *origin, Tie tie)
{
    const EntryVec *targets = &reader->catalog->entries[tie_target(tie)];
    VEC_EACH_OF (name, read_words(reader, origin, tie_name(tie))) {
        int32_t known = targets->count, target = reader_entry_named(reader, tie_target(tie), *name);
        if (target == known)
            VEC_PUSH(reader->scratch, reader->strangers,
                     (Stranger){origin, tie, targets->items[target].name});
        reader_tie(reader, tie, origin->index, target);
    }
}

void authored_add_ties(Reader *reader)
{
    VEC_EACH (origin, reader->authored)
        for (Tie tie = 0; tie < TIE_COUNT; tie++)
            if (tie_source(tie) == origin->sort)
                read_ties(reader, origin, tie);
}
