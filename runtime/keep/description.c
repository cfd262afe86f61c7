/* Reads what one individual is: its kinds, adjectives and properties. */
#include "runtime/keep/reading.h"

#include <math.h>

/* The kinds that hold while none of their subkinds was given. What lies below them stays open. */
static IntVec vague_kinds(const Reading *reading, IndividualId individual, const Role *role)
{
    IntVec vague = {0};
    VEC_EACH (entry, role->terms) {
        const IntVec *down = &reading->reader->taxonomy.down[entry->term];
        bool is_vague = down->count && is_affirmed(reading, individual, entry->term);
        for (int32_t i = 0; is_vague && i < down->count; i++)
            is_vague =
                !is_affirmed(reading, individual, reading->ontology->subkinds.items[down->items[i]].child);
        if (is_vague)
            VEC_PUSH(reading->scratch, vague, entry->term);
    }
    return vague;
}

static void deny_other_terms(Reading *reading, IndividualId individual, TermClass class)
{
    const Role *role = &reading->layout->roles.items[reading->layout->individuals.items[individual].role];
    IntVec vague = class == TERM_KIND ? vague_kinds(reading, individual, role) : (IntVec){0};
    VEC_EACH (entry, role->terms) {
        bool is_denied = reading->ontology->terms.items[entry->term].class == class &&
                         !is_affirmed(reading, individual, entry->term);
        for (int32_t i = 0; is_denied && i < vague.count; i++)
            is_denied = !taxonomy_is_a(&reading->reader->taxonomy, entry->term, vague.items[i]);
        if (is_denied)
            keep_term(reading, individual, entry->term, false);
    }
}

/* A list that is there is complete, and one that is missing leaves its terms open. */
static bool read_terms(Reading *reading, IndividualId individual, const cJSON *list, TermClass class,
                       const char *place)
{
    if (!list || cJSON_IsNull(list))
        return true;
    if (!cJSON_IsArray(list))
        return reading_fail(reading, "Put the words in square brackets.", "the \"%s\" of %s are not a list",
                            list->string, place);
    for (const cJSON *word = list->child; word; word = word->next) {
        TermId term = read_word(reading, class == TERM_KIND ? WORD_KIND : WORD_ADJECTIVE, word, place);
        if (term == NONE)
            return false;
        keep_with_ancestors(reading, individual, term);
    }
    deny_other_terms(reading, individual, class);
    return true;
}

/* ---- Properties ---- */

static bool surely_matches(const Reading *reading, IndividualId individual, PhraseId phrase)
{
    VEC_EACH (trait, reading->ontology->phrases.items[phrase].traits) {
        Lit lit = layout_term(reading->layout, individual, trait->term);
        if (!lit_holds(reading->values, trait->negated ? -lit : lit))
            return false;
    }
    return true;
}

static bool report_range(const Reading *reading, const Range *range, const cJSON *value, const char *place)
{
    reading_fail(reading, "Choose a number in the range, or null for a new one.",
                 "the \"%s\" of %s is out of range", value->string, place);
    diag_note(reading->diags, "bad-keep", reading->ontology->sentences.items[range->sentence].span,
              "this sets the range");
    return false;
}

/* An entry need not be on its list, so that a character can be renamed. */
static bool check_value(const Reading *reading, const KeptValue *kept, const cJSON *value, const char *place)
{
    bool has_number = false, has_entry = false;
    VEC_EACH (range, reading->ontology->ranges) {
        if (range->property != kept->property || !kept_may_match(reading, kept->individual, range->subject))
            continue;
        has_number = true;
        if (cJSON_IsNumber(value) && (kept->number < range->low || kept->number > range->high) &&
            surely_matches(reading, kept->individual, range->subject))
            return report_range(reading, range, value, place);
    }
    VEC_EACH (listing, reading->ontology->listings)
        has_entry |= listing->property == kept->property &&
                     kept_may_match(reading, kept->individual, listing->subject);
    if (!has_number && !has_entry)
        return reading_fail(reading, "Delete it from the file.", "no sentence gives %s the property \"%s\"",
                            place, value->string);
    if (has_number ? cJSON_IsNumber(value) && isfinite(kept->number) : cJSON_IsString(value))
        return true;
    return reading_fail(reading, "Write null to have it drawn afresh.", "the \"%s\" of %s should be %s",
                        value->string, place, has_number ? "a number" : "text in double quotes");
}

static bool read_properties(Reading *reading, IndividualId individual, const cJSON *properties,
                            const char *place)
{
    if (!properties || cJSON_IsNull(properties))
        return true;
    if (!cJSON_IsObject(properties))
        return reading_fail(reading, "They look like {\"age\": 4}.",
                            "the \"properties\" of %s are not an object", place);
    for (const cJSON *value = properties->child; value; value = value->next) {
        KeptValue kept = {individual, read_key(reading, WORD_PROPERTY, value, place),
                          .number = value->valuedouble};
        if (kept.property == NONE)
            return false;
        if (cJSON_IsNull(value))
            continue;
        if (!check_value(reading, &kept, value, place))
            return false;
        if (cJSON_IsString(value))
            kept.entry = arena_string(reading->arena, value->valuestring);
        VEC_PUSH(reading->arena, reading->kept->values, kept);
    }
    return true;
}

bool read_description(Reading *reading, IndividualId individual, const cJSON *entry, const char *place)
{
    reading->is_kept[individual] = true;
    /* This keeps a part in being, even if the file gives no kinds for it. */
    const Layout *layout = reading->layout;
    keep_with_ancestors(reading, individual,
                        layout->roles.items[layout->individuals.items[individual].role].noun);
    return read_terms(reading, individual, json_member(entry, "kinds"), TERM_KIND, place) &&
           read_terms(reading, individual, json_member(entry, "adjectives"), TERM_ADJECTIVE, place) &&
           read_properties(reading, individual, json_member(entry, "properties"), place);
}
