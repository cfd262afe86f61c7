#include "runtime/render/english/wording.h"

#include "runtime/render/english/article.h"
#include "runtime/render/english/writing.h"

#include <strings.h>

typedef struct {
    const Ontology *ontology;
    const Profile *profile;
    const Part *part;  /* NULL unless it is a part. */
    const Term *asked; /* What it was asked for as. */
    Wording *wording;
} Draft;

static const Term *term_at(const Draft *draft, TermId term)
{
    return &draft->ontology->terms.items[term];
}

/* ---- What templates cover ---- */

static bool has_piece(const Template *template, PieceType type, PropertyId property)
{
    if (!template)
        return false;
    VEC_EACH (piece, template->pieces)
        if (piece->type == type && (type != PIECE_PROPERTY || piece->property == property))
            return true;
    return false;
}

static bool is_only_kind(const Template *template)
{
    VEC_EACH (piece, template->pieces) {
        bool blank = piece->type == PIECE_TEXT && !piece->text[strspn(piece->text, " ,")];
        if (!blank && piece->type != PIECE_NOUN && piece->type != PIECE_MODIFIERS)
            return false;
    }
    return has_piece(template, PIECE_NOUN, NONE);
}

static bool has_name_piece(const Draft *draft, const Template *template)
{
    VEC_EACH (piece, template->pieces)
        if (piece->type == PIECE_PROPERTY && profile_property(draft->profile, piece->property) != NONE &&
            property_is_a_name(&draft->ontology->properties.items[piece->property]))
            return true;
    return false;
}

static bool spells_out(const Template *template, const char *noun)
{
    VEC_EACH (piece, template->pieces)
        if (piece->type == PIECE_TEXT && contains_words(piece->text, noun))
            return true;
    return false;
}

/* ---- The name ---- */

/* The `name` property comes before a template, unless the template builds on it. */
static Naming choose_naming(const Draft *draft, const Member *member, PropertyId name_property)
{
    const Template *identity = draft->profile->identity;
    if (member->individual->name != NONE)
        return NAMED_BY_AUTHOR;
    if (draft->wording->name_place == NONE)
        return identity ? NAMED_BY_TEMPLATE : NAMED_BY_PLACE;
    bool builds_on_name = has_piece(identity, PIECE_PROPERTY, name_property) ||
                          has_piece(identity, PIECE_NAME_STRING, NONE) ||
                          has_piece(identity, PIECE_PROPER_NAME, NONE);
    return builds_on_name ? NAMED_BY_TEMPLATE : NAMED_BY_PROPERTY;
}

static bool is_plural_kind(const Term *kind)
{
    return kind->takes_no_article && looks_plural(kind->name) && strcmp(kind->name, kind->plural) == 0;
}

static bool is_plural_place(const Draft *draft)
{
    if (!draft->part)
        return is_plural_kind(draft->asked);
    if (draft->part->count > 1)
        return false;
    const char *name = draft->part->name;
    if (strcasecmp(name, draft->asked->name) == 0)
        return is_plural_kind(draft->asked);
    return strcasecmp(name, draft->asked->plural) == 0;
}

static const char *const PEOPLE[] = {"person",     "human",    "character", "man",     "woman",
                                     "child",      "adult",    "hero",      "villain", "student",
                                     "adventurer", "villager", "NPC",       NULL};
static const char *const SITES[] = {"place", "location", "locale", "venue", "site", "building", "room", NULL};

static bool has_kind_among(const Draft *draft, const char *const *names)
{
    for (; *names; names++)
        VEC_EACH (kind, draft->profile->kinds)
            if (strcasecmp(term_at(draft, *kind)->name, *names) == 0)
                return true;
    return false;
}

static void classify_name(const Draft *draft)
{
    Wording *wording = draft->wording;
    const Profile *profile = draft->profile;
    if (wording->naming == NAMED_BY_TEMPLATE) {
        wording->name_is_kind = is_only_kind(profile->identity);
        wording->name_is_proper = wording->name_place != NONE || has_name_piece(draft, profile->identity);
        wording->name_has_owner = has_piece(profile->identity, PIECE_CONTAINER, NONE) ||
                                  has_piece(profile->identity, PIECE_CONTAINER_AND_PART, NONE);
    } else {
        wording->name_is_proper = wording->naming != NAMED_BY_PLACE;
        wording->name_has_owner = wording->naming == NAMED_BY_PLACE;
    }
    if (wording->naming == NAMED_BY_PLACE || (wording->name_is_kind && draft->part))
        wording->plural = is_plural_place(draft);
    else if (wording->name_is_kind && profile->nouns.count)
        wording->plural = is_plural_kind(term_at(draft, VEC_LAST(profile->nouns)));
    wording->personal = wording->name_is_proper || has_kind_among(draft, PEOPLE);
}

/* ---- The predicate ---- */

/* Not "Dollywood", nor one of the few that go bare, as in "at home". */
static bool is_common_site(const char *noun)
{
    static const char *const bare[] = {"home",  "work", "school", "college", "sea",
                                       "space", "town", "heaven", "hell"};
    for (size_t i = 0; i < COUNT_OF(bare); i++)
        if (strcmp(noun, bare[i]) == 0)
            return false;
    return *noun >= 'a' && *noun <= 'z';
}

/* Sets the noun from all of the most specific kinds but `omitted`, which may be NULL. */
static void join_nouns(const Draft *draft, const Term *omitted, Wording *wording)
{
    const Profile *profile = draft->profile;
    Text noun = {.arena = profile->arena};
    VEC_EACH (kind, profile->nouns) {
        const Term *term = term_at(draft, *kind);
        if (term == omitted)
            continue;
        text_add(&noun, noun.length ? " " : "");
        text_add(&noun, kind == &VEC_LAST(profile->nouns) && wording->plural ? term->plural : term->name);
        wording->noun_is_bare = term->takes_no_article || wording->plural;
    }
    wording->noun = text_since(&noun, 0);
}

static void join_words(const Draft *draft)
{
    Wording *wording = draft->wording;
    Text modifiers = {.arena = draft->profile->arena};
    VEC_EACH (adjective, draft->profile->mentioned) {
        text_add(&modifiers, modifiers.length ? ", " : "");
        text_add(&modifiers, term_at(draft, *adjective)->name);
    }
    wording->modifiers = text_since(&modifiers, 0);
    join_nouns(draft, NULL, wording);
    wording->noun_is_site = has_kind_among(draft, SITES) && is_common_site(wording->noun.bytes);
}

void add_noun_phrase(const Wording *wording, bool with_article, Text *out)
{
    /* A noun's own article moves in front of the modifiers: "The Crown" becomes "the lost Crown". */
    size_t own_article = wording->modifiers.length ? leading_article(wording->noun) : 0, start = out->length;
    text_add(out, own_article == strlen("the ") ? "the " : "");
    text_add_slice(out, wording->modifiers.length ? wording->modifiers : wording->noun);
    if (own_article || (with_article && !wording->noun_is_bare))
        insert_article(out, start);
    if (!wording->modifiers.length)
        return;
    text_add_char(out, ' ');
    text_add_slice(out, (Slice){wording->noun.bytes + own_article, wording->noun.length - own_article});
}

/* The template that gives the subject of its sentence, or NULL. A part that is identified by its kind
 * alone is spoken of by its place, since "Rusty vault is ..." would not say whose it is. */
static const Template *subject_template(const Draft *draft)
{
    bool by_place = draft->part && draft->wording->name_is_kind;
    return draft->wording->naming == NAMED_BY_TEMPLATE && !by_place ? draft->profile->identity : NULL;
}

static bool noun_is_as_asked(const Draft *draft)
{
    return draft->profile->nouns.count == 1 && term_at(draft, draft->profile->nouns.items[0]) == draft->asked;
}

/* Whether "goat 2" or "the inn's cook" is part of its sentence, and tells its kind. */
static bool place_tells_noun(const Draft *draft)
{
    const Part *part = draft->part;
    if (!part)
        return noun_is_as_asked(draft) && draft->wording->naming == NAMED_BY_PLACE;
    if (draft->wording->naming == NAMED_BY_TEMPLATE && draft->wording->name_has_owner)
        return false;
    return noun_is_as_asked(draft) &&
           contains_words(part->count > 1 ? part->member_name : part->name, draft->wording->noun.bytes);
}

static bool subject_tells_noun(const Draft *draft)
{
    const Template *template = subject_template(draft);
    const Slice *noun = &draft->wording->noun;
    return !noun->length || place_tells_noun(draft) ||
           (template && (has_piece(template, PIECE_NOUN, NONE) || spells_out(template, noun->bytes)));
}

/* Appends " is a sleek Boer". */
static void say_kind(const Draft *draft, bool with_adjectives, Text *out)
{
    Wording said = *draft->wording;
    said.modifiers.length = with_adjectives ? said.modifiers.length : 0;
    /* Of a person who is also a student, "Person 1 is a student" says all. */
    if (!draft->part && said.naming == NAMED_BY_PLACE && !said.plural && draft->profile->nouns.count > 1)
        join_nouns(draft, draft->asked, &said);
    text_add(out, said.plural ? " are " : " is ");
    add_noun_phrase(&said, true, out);
}

static void add_list(const char *verb, StringVec words, Text *out)
{
    for (int32_t i = 0; i < words.count; i++) {
        text_add(out, i ? "" : verb);
        add_list_separator(out, i, words.count);
        text_add(out, words.items[i]);
    }
}

/* Appends " is fast and nimble", or " is fast and has powerful shields". */
static void say_adjectives(const Draft *draft, Text *out)
{
    StringVec qualities = {0}, features = {0};
    VEC_EACH (adjective, draft->profile->mentioned) {
        const char *name = term_at(draft, *adjective)->name;
        StringVec *list = names_a_feature(name) ? &features : &qualities;
        VEC_PUSH(draft->profile->arena, *list, name);
    }
    add_list(draft->wording->plural ? " are " : " is ", qualities, out);
    if (qualities.count && features.count)
        text_add(out, qualities.count > 1 ? ", and" : " and");
    add_list(draft->wording->plural ? " have " : " has ", features, out);
}

static void write_predicate(const Draft *draft)
{
    Wording *wording = draft->wording;

    const Template *template = subject_template(draft);
    bool adds_adjectives = draft->profile->mentioned.count && !has_piece(template, PIECE_MODIFIERS, NONE);
    bool adds_noun = !subject_tells_noun(draft);
    bool has_own_subject = template || wording->name_is_proper;
    wording->name_says_all =
        has_own_subject && !adds_adjectives && !wording->facts.count &&
        (!adds_noun || (noun_is_as_asked(draft) && !wording->name_is_proper && !wording->name_has_owner));
    if (wording->name_says_all || (!adds_adjectives && !adds_noun))
        return;

    Text predicate = {.arena = draft->profile->arena};
    if (adds_noun)
        say_kind(draft, adds_adjectives, &predicate);
    else
        say_adjectives(draft, &predicate);
    wording->predicate = text_since(&predicate, 0);
}

/* ---- The properties ---- */

static void mark_used(const Profile *profile, const Template *template, bool *used)
{
    if (!template)
        return;
    VEC_EACH (piece, template->pieces) {
        int32_t place = piece->type == PIECE_PROPERTY ? profile_property(profile, piece->property) : NONE;
        if (place != NONE)
            used[place] = true;
    }
}

static void list_facts(const Draft *draft)
{
    const Profile *profile = draft->profile;
    Wording *wording = draft->wording;
    bool *used = NEW_ARRAY(profile->arena, bool, profile->properties.count);
    mark_used(profile, profile->description, used);
    if (wording->naming == NAMED_BY_TEMPLATE)
        mark_used(profile, profile->identity, used);
    for (int32_t i = 0; i < profile->properties.count; i++) {
        /* Someone whom the author has named has no use for a drawn surname. */
        PropertyId property = profile->properties.items[i].property;
        used[i] |=
            i == wording->name_place ||
            (wording->naming == NAMED_BY_AUTHOR && has_piece(profile->identity, PIECE_PROPERTY, property) &&
             property_is_a_name(&draft->ontology->properties.items[property]));
        if (!used[i] && !profile->properties.items[i].listings.count)
            VEC_PUSH(profile->arena, wording->facts, i);
    }
    for (int32_t i = 0; i < profile->properties.count; i++)
        if (!used[i] && profile->properties.items[i].listings.count)
            VEC_PUSH(profile->arena, wording->facts, i);
}

Wording *wording_new(const Ontology *ontology, const Layout *layout, const Member *member,
                     PropertyId name_property)
{
    const Individual *who = member->individual;
    const Part *part = who->owner == NONE ? NULL : &ontology->parts.items[who->part];
    TermId asked = part ? phrase_head(ontology, part->phrase) : layout->roles.items[who->role].noun;
    Wording *wording = NEW(member->profile->arena, Wording);
    Draft draft = {ontology, member->profile, part, &ontology->terms.items[asked], wording};

    wording->name_place = profile_property(member->profile, name_property);
    if (wording->name_place != NONE && !member->profile->properties.items[wording->name_place].listings.count)
        wording->name_place = NONE;
    wording->naming = choose_naming(&draft, member, name_property);
    classify_name(&draft);
    join_words(&draft);
    list_facts(&draft);
    write_predicate(&draft);
    return wording;
}
