/* Reads a whole invention in JSON: its map, then its individuals, then the pairs among them. */
#include "runtime/keep/reading.h"

/* One of the three lists of pairs, which differ in how many of a pair's ends are cells. */
typedef struct {
    const char *noun, *subject_key, *object_key;
    int cells;
} PairForm;

static const PairForm RELATIONS = {"relation", "subject", "object", 0};
static const PairForm MAP_RELATIONS = {"map relation", "subject", "object", 1};
static const PairForm LINKS = {"link", "from", "to", 2};

bool looks_like_json(const char *text)
{
    static const char spaces[] = " \t\n";
    text += strspn(text, spaces);
    if (*text != '{' && *text != '[')
        return false;
    text += 1 + strspn(text + 1, spaces);
    return *text && strchr("\"'{}[]", *text);
}

static bool read_pair(Reading *reading, const cJSON *pair, const PairForm *form, int32_t number)
{
    const char *place = format_string(reading->scratch, "%s %d", form->noun, number);
    VerbId verb = read_word(reading, WORD_VERB, json_member(pair, "verb"), place);
    if (verb == NONE)
        return false;
    IndividualId ends[2];
    for (int i = 0; i < 2; i++) {
        const cJSON *end = json_member(pair, i ? form->object_key : form->subject_key);
        ends[i] = form == &LINKS ? read_position(reading, end, place) : read_reference(reading, end, place);
        if (ends[i] == NONE)
            return false;
    }
    if (reading->is_kept[ends[0]] && reading->is_kept[ends[1]])
        keep_pair(reading, verb, ends[0], ends[1], true);
    return true;
}

static bool read_pairs(Reading *reading, const cJSON *list, const PairForm *form)
{
    if (!list || !check_list(reading, list))
        return !list;
    int32_t number = 1;
    for (const cJSON *pair = list->child; pair; pair = pair->next)
        if (!read_pair(reading, pair, form, number++))
            return false;
    return true;
}

/* A list that is there is complete, and one that is missing leaves its pairs open. */
static bool read_all_pairs(Reading *reading, const cJSON *invention)
{
    const cJSON *map = json_member(invention, "map"), *relations = json_member(invention, "relations");
    const cJSON *links = json_member(map, "links"), *map_relations = json_member(map, "relations");
    if (!read_pairs(reading, relations, &RELATIONS) || !read_pairs(reading, links, &LINKS) ||
        !read_pairs(reading, map_relations, &MAP_RELATIONS))
        return false;
    if (relations)
        deny_other_pairs(reading, RELATIONS.cells);
    if (links)
        deny_other_pairs(reading, LINKS.cells);
    if (map_relations || (map && reading->omits_empty_lists))
        deny_other_pairs(reading, MAP_RELATIONS.cells);
    return true;
}

static bool read_invention(Reading *reading, const cJSON *invention)
{
    const cJSON *map = json_member(invention, "map"), *individuals = json_member(invention, "individuals");
    if (!map && !individuals)
        return reading_fail(reading, "Start from what \"figment imagine --format json\" prints.",
                            "this is not an invention: it has neither \"individuals\" nor a \"map\"");
    const cJSON *format = json_member(invention, "format");
    if (format && !json_integer(format, 1, INVENTION_FORMAT, &(int64_t){0}))
        return reading_fail(reading, "It may come from a newer release of Figment.",
                            "this invention has a \"format\" that this release does not read");
    reading->omits_empty_lists = json_member(invention, "seed") != NULL;
    return (!map || read_json_map(reading, invention)) &&
           (!individuals || read_json_individuals(reading, individuals)) &&
           read_all_pairs(reading, invention);
}

Kept *kept_from_json(Arena *arena, const KeptReader *reader, const cJSON *json, Span source, Diags *diags)
{
    Reading reading = reading_begin(arena, reader, source, diags);
    return reading_end(&reading, read_invention(&reading, json));
}
