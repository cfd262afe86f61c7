/* Finds who in the problem each of a file's "individuals" is. */
#include "runtime/keep/reading.h"

#include <inttypes.h>

typedef struct {
    Reading *reading;
    IntVec wholes; /* Those who are neither parts nor cells. */
    int32_t wholes_read;
    bool is_full_cast;     /* The file has as many as that. */
    int32_t *next_of_role; /* For each role, a place in `wholes` before which all of that role are taken. */
    bool *is_taken;
    Table latest_part; /* From an owner and a name to the last such part that was taken. */
} Casting;

static bool has(const cJSON *entry, const char *key)
{
    return json_member(entry, key) && !cJSON_IsNull(json_member(entry, key));
}

static bool is_part(const cJSON *entry)
{
    return has(entry, "owner") || has(entry, "cell");
}

IndividualId read_reference(const Reading *reading, const cJSON *reference, const char *place)
{
    if (cJSON_IsArray(reference) && reading->layout->grid.width)
        return read_position(reading, reference, place);
    int64_t id;
    IndividualId found =
        json_integer(reference, 0, INT32_MAX, &id) ? table_get(&reading->ids, &id, sizeof id) : NONE;
    if (found == NONE)
        reading_fail(reading,
                     "Use the \"id\" of one of the \"individuals\". An owner comes before its parts.",
                     "%s refers to someone who is not in the file", place);
    return found;
}

/* Two sentences may give parts of one name to different kinds of owner. */
static IndividualId find_part(Casting *casting, IndividualId owner, const char *name)
{
    const Reading *reading = casting->reading;
    const Individual *all = reading->layout->individuals.items;
    IndividualId *latest =
        table_string_entry(&casting->latest_part, format_string(reading->scratch, "%d %s", owner, name));
    for (IndividualId id = (*latest == NONE ? owner : *latest) + 1;
         id < reading->layout->individuals.count && all[id].owner >= owner; id++) {
        const Part *part = &reading->ontology->parts.items[all[id].part];
        if (all[id].owner == owner && !strcmp(part->name, name) &&
            kept_may_match(reading, owner, part->subject))
            return *latest = id;
    }
    return NONE;
}

/* Whether the entry's kinds are, or lie below, what the role was asked for as. */
static bool suits_role(const Reading *reading, const cJSON *entry, const Role *role)
{
    const cJSON *kinds = json_member(entry, "kinds");
    if (reading->ontology->terms.items[role->noun].class != TERM_KIND)
        return false;
    for (const cJSON *word = kinds ? kinds->child : NULL; word; word = word->next) {
        TermId kind = cJSON_IsString(word) ? find_word(reading, WORD_KIND, word->valuestring) : NONE;
        /* A word that is unknown gets its own error once the individual is read. */
        if (kind == NONE || taxonomy_is_a(&reading->reader->taxonomy, kind, role->noun))
            return true;
    }
    return !kinds || !kinds->child;
}

static IndividualId next_of_role(Casting *casting, RoleId role)
{
    const Individual *all = casting->reading->layout->individuals.items;
    for (int32_t *next = &casting->next_of_role[role]; *next < casting->wholes.count; ++*next) {
        IndividualId id = casting->wholes.items[*next];
        if (all[id].role == role && !casting->is_taken[id])
            return id;
    }
    return NONE;
}

/* A file for the same request matches it in order. Otherwise names and kinds decide. */
static IndividualId find_whole(Casting *casting, const cJSON *entry)
{
    const Reading *reading = casting->reading;
    const Layout *layout = reading->layout;
    if (casting->is_full_cast && casting->wholes_read < casting->wholes.count) {
        IndividualId id = casting->wholes.items[casting->wholes_read++];
        const Individual *who = &layout->individuals.items[id];
        if (!casting->is_taken[id] &&
            (who->name != NONE || suits_role(reading, entry, &layout->roles.items[who->role])))
            return id;
    }
    const char *written = cJSON_GetStringValue(json_member(entry, "name"));
    TermId name = written ? find_word(reading, WORD_NAME, written) : NONE;
    for (RoleId role = 0; role < layout->roles.count; role++) {
        bool suits = name == NONE ? suits_role(reading, entry, &layout->roles.items[role])
                                  : layout->roles.items[role].noun == name;
        if (suits && next_of_role(casting, role) != NONE)
            return next_of_role(casting, role);
    }
    return NONE;
}

static IndividualId cast_entry(Casting *casting, const cJSON *entry, const char *place)
{
    Reading *reading = casting->reading;
    if (!is_part(entry)) {
        IndividualId whole = find_whole(casting, entry);
        if (whole == NONE)
            reading_fail(reading, "Give the request that the file was drawn for, after the generator.",
                         "the request \"%s\" has no place for %s", reading->reader->request->text, place);
        return whole;
    }
    IndividualId owner =
        read_reference(reading, json_member(entry, has(entry, "owner") ? "owner" : "cell"), place);
    if (owner == NONE)
        return NONE;
    const char *name = cJSON_GetStringValue(json_member(entry, "part"));
    IndividualId part = name ? find_part(casting, owner, name) : NONE;
    if (part == NONE)
        reading_fail(reading, "Check its \"part\" and what its owner is, or delete it.",
                     "%s is not a part that its owner can have", place);
    return part;
}

static bool read_member(Casting *casting, const cJSON *entry, int64_t id)
{
    Reading *reading = casting->reading;
    if (!cJSON_IsObject(entry) ||
        (has(entry, "id") && !json_integer(json_member(entry, "id"), 0, INT32_MAX, &id)) ||
        table_get(&reading->ids, &id, sizeof id) != NONE)
        return reading_fail(reading,
                            "Each looks like {\"id\": 0, \"kinds\": [\"goat\"]}, with an id of its own.",
                            "entry %d of \"individuals\" is not an individual with a new id",
                            reading->kept->members.count + 1);
    const char *place = format_string(reading->scratch, "individual %" PRId64, id);
    IndividualId individual = cast_entry(casting, entry, place);
    if (individual == NONE)
        return false;
    casting->is_taken[individual] = true;
    *table_entry(&reading->ids, &id, sizeof id) = individual;
    const char *name = cJSON_GetStringValue(json_member(entry, "name"));
    VEC_PUSH(reading->arena, reading->kept->members,
             (KeptMember){individual, id, name ? arena_string(reading->arena, name) : NULL});
    /* The parts of an open cell are open with it. */
    IndividualId owner = reading->layout->individuals.items[individual].owner;
    return (owner != NONE && !reading->is_kept[owner]) || read_description(reading, individual, entry, place);
}

bool read_json_individuals(Reading *reading, const cJSON *individuals)
{
    if (!check_list(reading, individuals))
        return false;
    const Layout *layout = reading->layout;
    Casting casting = {.reading = reading,
                       .latest_part.arena = reading->scratch,
                       .next_of_role = NEW_ARRAY(reading->scratch, int32_t, layout->roles.count),
                       .is_taken = NEW_ARRAY(reading->scratch, bool, layout->individuals.count)};
    VEC_RESERVE(reading->scratch, casting.wholes, 1);
    for (IndividualId id = 0; id < layout->individuals.count; id++)
        if (layout->individuals.items[id].owner == NONE && layout_cell(layout, id) == NONE)
            VEC_PUSH(reading->scratch, casting.wholes, id);
    reading->kept->missing = casting.wholes.count;
    for (const cJSON *entry = individuals->child; entry; entry = entry->next)
        reading->kept->missing -= !is_part(entry);
    casting.is_full_cast = !reading->kept->missing;

    for (const cJSON *entry = individuals->child; entry; entry = entry->next)
        if (!read_member(&casting, entry, reading->kept->members.count))
            return false;
    return true;
}
