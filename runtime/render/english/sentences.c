#include "runtime/render/english/article.h"
#include "runtime/render/english/narrator.h"
#include "runtime/render/english/writing.h"

/* Most sentences end in a plain letter or digit, and need no closer look. */
static void end_sentence(Text *out, size_t start)
{
    char last = out->data[out->length - 1];
    if ((last >= 'a' && last <= 'z') || (last >= '0' && last <= '9'))
        text_add_char(out, '.');
    else
        finish_sentence(out, start);
}

/* ---- Properties ---- */

static const PropertyValue *fact_at(const Narrator *narrator, MemberId member, int32_t place)
{
    const Member *who = narrator_member(narrator, member);
    return member_value(narrator->invention, who, who->profile->wording->facts.items[place]);
}

/* Entries may hold commas and whole clauses, so they are set off more strongly than numbers. */
static const char *separator_before(const PropertyValue *fact)
{
    return fact->entry.bytes ? "; " : ", ";
}

static void add_fact(const Narrator *narrator, const PropertyValue *fact, Text *out)
{
    text_add(out, narrator->ontology->properties.items[fact->property].name);
    text_add(out, fact->entry.bytes ? ": " : " ");
    value_write(fact, out);
}

static void add_facts_from(const Narrator *narrator, MemberId member, int32_t first, Text *out)
{
    for (int32_t i = first; i < narrator_wording(narrator, member)->facts.count; i++) {
        text_add(out, separator_before(fact_at(narrator, member, i)));
        add_fact(narrator, fact_at(narrator, member, i), out);
    }
}

void add_facts(const Narrator *narrator, MemberId member, Text *out)
{
    add_fact(narrator, fact_at(narrator, member, 0), out);
    add_facts_from(narrator, member, 1, out);
}

/* Appends " has age 4 and weight 30" or "'s food: hay", after a subject that has nothing else said of it. */
static void add_facts_alone(const Narrator *narrator, MemberId member, Text *out)
{
    const Wording *wording = narrator_wording(narrator, member);
    int32_t numbers = 0;
    while (numbers < wording->facts.count && !fact_at(narrator, member, numbers)->entry.bytes)
        numbers++;
    if (!numbers) {
        add_possessive_ending(out, wording->plural);
        text_add_char(out, ' ');
        add_facts(narrator, member, out);
        return;
    }
    text_add(out, wording->plural ? " have " : " has ");
    for (int32_t i = 0; i < numbers; i++) {
        add_list_separator(out, i, numbers);
        add_fact(narrator, fact_at(narrator, member, i), out);
    }
    add_facts_from(narrator, member, numbers, out);
}

/* ---- Members ---- */

static bool has_nothing_to_say(const Wording *wording)
{
    return !wording->predicate.length && !wording->facts.count && !wording->name_says_all;
}

/* Whether there is nothing to say of it but that it is there. */
static bool is_bare(const Narrator *narrator, MemberId member)
{
    const Profile *profile = narrator_member(narrator, member)->profile;
    return has_nothing_to_say(profile->wording) && !profile->description;
}

static void add_owner_has(Narrator *narrator, MemberId part, Text *out)
{
    MemberId owner = narrator_member(narrator, part)->owner;
    text_add_slice(out, name_as_opening(narrator, owner));
    text_add(out, narrator_wording(narrator, owner)->plural ? " have " : " has ");
}

static void state_part(Narrator *narrator, MemberId member, Text *out)
{
    const Wording *wording = narrator_wording(narrator, member);
    add_owner_has(narrator, member, out);
    size_t start = out->length;
    add_part_name(narrator, member, out);
    if (!wording->noun_is_bare)
        insert_article(out, start);
}

static void state_existence(Narrator *narrator, MemberId member, Text *out)
{
    const Wording *wording = narrator_wording(narrator, member);
    const Member *who = narrator_member(narrator, member);
    if (who->owner != NONE) {
        state_part(narrator, member, out);
        return;
    }
    TermId noun = narrator->layout->roles.items[who->individual->role].noun;
    bool is_alone = wording->naming == NAMED_BY_PLACE && narrator->requested[noun] == 1;
    text_add_slice(out, is_alone ? slice_of("There") : name_as_opening(narrator, member));
    text_add(out, wording->plural ? " are " : " is ");
    if (wording->noun.length)
        add_noun_phrase(wording, true, out);
    else
        text_add(out, "here");
}

/* A part with a name of its own must still say whose it is. Returns whether that made a whole clause. */
static bool add_subject(Narrator *narrator, MemberId member, Text *out)
{
    const Wording *wording = narrator_wording(narrator, member);
    text_add_slice(out, name_as_opening(narrator, member));
    if (narrator_member(narrator, member)->owner == NONE || wording->name_has_owner || wording->name_is_kind)
        return false;
    text_add(out, wording->predicate.length ? ", " : " is ");
    add_place(narrator, member, out);
    text_add(out, wording->predicate.length ? "," : "");
    return !wording->predicate.length;
}

static void add_default_description(Narrator *narrator, MemberId member, Text *out)
{
    const Wording *wording = narrator_wording(narrator, member);
    if (has_nothing_to_say(wording)) {
        state_existence(narrator, member, out);
        return;
    }
    bool is_a_clause = add_subject(narrator, member, out) || wording->predicate.length;
    text_add_slice(out, wording->predicate);
    if (is_a_clause)
        add_facts_from(narrator, member, 0, out);
    else if (wording->facts.count)
        add_facts_alone(narrator, member, out);
}

void describe_member(Narrator *narrator, MemberId member, Text *out)
{
    size_t start = out->length;
    const Template *description = narrator_member(narrator, member)->profile->description;
    if (description && fill_template(narrator, member, description, out)) {
        finish_sentence(out, start);
    } else {
        add_default_description(narrator, member, out);
        end_sentence(out, start);
    }
}

/* ---- Relations ---- */

/* Whether its name is like "rusty sword". */
static bool needs_the(const Narrator *narrator, MemberId member)
{
    return narrator_wording(narrator, member)->name_is_kind && !narrator_part(narrator, member) &&
           !has_determiner(narrator->names[member].text);
}

static void add_party(Narrator *narrator, MemberId member, bool opens, Text *out)
{
    bool with_the = needs_the(narrator, member);
    if (with_the)
        text_add(out, opens ? "The " : "the ");
    text_add_slice(out,
                   opens && !with_the ? name_as_opening(narrator, member) : narrator->names[member].text);
}

static void describe_relation(Narrator *narrator, const Relation *relation, Text *out)
{
    size_t start = out->length;
    const Wording *subject = narrator_wording(narrator, relation->subject);
    const VerbForms *verb = &narrator->verbs[relation->verb];
    add_party(narrator, relation->subject, true, out);
    text_add_slice(out, subject->plural ? verb->plural : verb->singular);
    if (relation->object != relation->subject)
        add_party(narrator, relation->object, false, out);
    else
        text_add(out, subject->personal || subject->plural ? "themselves" : "itself");
    end_sentence(out, start);
}

/* ---- The whole ---- */

/* If `first` begins a set of parts that are all bare, and have no parts themselves, its size; else 0. */
static int32_t bare_set_size(const Narrator *narrator, MemberId first)
{
    const Part *part = narrator_part(narrator, first);
    if (!part || part->count < 2 || narrator_member(narrator, first)->individual->ordinal != 0 ||
        part->count > narrator->invention->members.count - first)
        return 0;
    for (MemberId member = first; member < first + part->count; member++)
        if (narrator_part(narrator, member) != part || !is_bare(narrator, member) ||
            narrator_member(narrator, member)->profile->silent)
            return 0;
    return part->count;
}

static void state_set(Narrator *narrator, MemberId first, Text *out)
{
    size_t start = out->length;
    const Part *part = narrator_part(narrator, first);
    add_owner_has(narrator, first, out);
    add_cardinal(out, part->count);
    text_add_char(out, ' ');
    text_add(out, narrator->ontology->terms.items[phrase_head(narrator->ontology, part->phrase)].plural);
    end_sentence(out, start);
}

/* "Goat 2 is a goat" can go if "Goat 2's bell is brass" or "Goat 2 follows goat 1" is to come. */
static bool needs_no_line(const Narrator *narrator, MemberId member)
{
    const Member *who = narrator_member(narrator, member);
    const Wording *wording = who->profile->wording;
    if (who->profile->silent || (who->cell != NONE && !has_particulars(who->profile)))
        return true;
    if (!is_bare(narrator, member))
        return false;
    if (who->is_related && who->owner == NONE && wording->naming == NAMED_BY_PLACE)
        return true;
    const Profile *part = who->end > member + 1 ? narrator_member(narrator, member + 1)->profile : NULL;
    return part && !part->silent && !part->description;
}

/* A cell with a name or a description of its own must still say where it is. */
static void locate_cell(const Narrator *narrator, MemberId member, Text *out)
{
    const Member *who = narrator_member(narrator, member);
    if (who->cell == NONE || (who->profile->wording->naming == NAMED_BY_PLACE && !who->profile->description))
        return;
    text_add(out, "At ");
    add_position(narrator, who->cell, out);
    text_add(out, ": ");
}

void narrate(Narrator *narrator, Text *out)
{
    const Invention *invention = narrator->invention;
    for (MemberId member = 0; member < invention->members.count; member++) {
        if (needs_no_line(narrator, member))
            continue;
        int32_t set_size = bare_set_size(narrator, member);
        if (set_size) {
            state_set(narrator, member, out);
            member += set_size - 1;
        } else {
            locate_cell(narrator, member, out);
            describe_member(narrator, member, out);
        }
        text_add_char(out, '\n');
    }
    VEC_EACH (relation, invention->relations)
        if (relation_is_told(invention, relation)) {
            describe_relation(narrator, relation, out);
            text_add_char(out, '\n');
        }
}
