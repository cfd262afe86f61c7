/* "Towns on the border are connected" is about places and regions only in a generator that has maps.
 * Elsewhere its words are a noun and an adjective like any others. */
#include "frontend/inflect/inflect.h"
#include "frontend/lexicon/colors.h"
#include "frontend/resolve/declare/declare.h"

static bool says_neighboring(const Word *word)
{
    return strcmp(word->key, "neighboring") == 0 || strcmp(word->key, "neighbouring") == 0 ||
           strcmp(word->key, "adjacent") == 0;
}

/* Not of "roof tiles". */
static bool any_speaks_of_tiles(Items items)
{
    VEC_EACH (item, items) {
        Words noun = without_place(item);
        bool is_plain = noun.count == 1 || noun.count < item->words.count || says_neighboring(noun.items);
        if (VEC_LAST(noun).keyword == T_TILE && is_plain)
            return true;
    }
    return false;
}

static bool shows_maps(const Statement *statement)
{
    switch (statement->form) {
    case T_ADJACENT_FORM:
    case T_BESIDE_FORM:
    case T_WITHIN_FORM:
        return true;
    case T_COUNT_FORM:
        return has_place(statement->objects) || any_speaks_of_tiles(statement->objects);
    case T_KINDS_FORM:
        return any_speaks_of_tiles(statement->objects);
    case T_TEST_FORM:
    case T_KIND_TEST_FORM:
    case T_PLURAL_FORM:
    case T_SINGULAR_FORM:
        return false;
    case T_MUTUAL_FORM:
        return any_speaks_of_tiles(statement->subjects) ||
               (says_neighboring(statement->words.items) && statement->words.items[1].keyword == T_TILE);
    default:
        return any_speaks_of_tiles(statement->subjects);
    }
}

static void declare_tile(Resolver *resolver)
{
    VEC_EACH (statement, resolver->statements) {
        if (shows_maps(statement)) {
            resolver->lexicon->tile = add_term(resolver, statement, TERM_KIND, "tile");
            resolver->ontology->terms.items[resolver->lexicon->tile].plural = "tiles";
            return;
        }
    }
}

static bool is_gerund(Resolver *resolver, Words words)
{
    return verb_bases(resolver->arena, words_key(resolver->arena, words), VERB_GERUND).count > 0;
}

static bool is_only_allowed(const Statement *statement)
{
    return statement->mood & (MOOD_CAN | MOOD_NOT | MOOD_USUALLY | MOOD_RARELY);
}

/* Not "Cities are connected by shipping", unless there is such a verb. */
static bool names_web(Resolver *resolver, const Statement *reading)
{
    Words verb = reading->means.items->words;
    int opener = reading->words.items->keyword;
    bool is_known = find_named_verb(resolver, verb) != NONE;
    if (reading->means.items->determiner)
        return false;
    if (is_gerund(resolver, verb))
        return is_known || opener == T_EVERY;
    return is_known && opener == T_EVERY && !is_plural_noun(resolver->arena, resolver->lexicon, verb);
}

static bool is_meant(Resolver *resolver, const Statement *reading)
{
    bool has_maps = resolver->lexicon->tile != NONE;
    switch (reading->form) {
    case T_WEB_FORM:
        return false;
    case T_LOOPS_FORM:
        return !reading->subjects.items->determiner && is_gerund(resolver, reading->subjects.items->words);
    case T_REGION_FORM:
        return has_maps && !is_only_allowed(reading);
    case T_ADJACENT_FORM:
    case T_BESIDE_FORM:
    case T_WITHIN_FORM: /* "Goats can be beside many goats" would limit nothing. */
        return has_maps && ((reading->mood & (MOOD_CAN | MOOD_NOT)) != MOOD_CAN ||
                            reading->quantity.type >= QUANTITY_NUMBER);
    case T_PALETTE_FORM:
        return has_maps && reading->mood & (MOOD_NOT | MOOD_ONLY);
    case T_COLOR_FORM:
        return has_maps &&
               (is_quoted(reading->text) || read_color(resolver->arena, quote(resolver, reading->text)));
    default:
        return has_maps;
    }
}

static void take_second_reading(Statement *statement, int form)
{
    SentenceId sentence = statement->sentence;
    *statement = *statement->second_reading;
    statement->sentence = sentence;
    statement->form = form;
}

void choose_map_readings(Resolver *resolver)
{
    declare_tile(resolver);
    VEC_EACH (statement, resolver->statements)
        if (statement->second_reading && statement->words.items->keyword != T_THERE &&
            is_meant(resolver, statement->second_reading))
            take_second_reading(statement, statement->second_reading->form);
}

/* "All houses are connected by roads" joins them to each other. */
void choose_web_reading(Resolver *resolver, Statement *statement)
{
    const Statement *reading = statement->second_reading;
    if (!reading || reading->form != T_WEB_FORM || statement->form == T_RELATION_FORM ||
        is_only_allowed(reading))
        return;
    if (names_web(resolver, reading))
        take_second_reading(statement, T_WEB_FORM);
    else if (resolver->lexicon->tile != NONE)
        take_second_reading(statement, T_JOINED_FORM);
}

static void find_neighbors(Resolver *resolver, Statement *statement)
{
    Words *opening = statement->subjects.count ? &statement->subjects.items->words : &statement->verb;
    if (statement->form != T_MUTUAL_FORM || opening->count < 2 || !says_neighboring(opening->items))
        return;
    const Word *first = opening->items;
    *opening = words_from(*opening, 1);
    if (statement->subjects.count)
        statement->subjects.items->determiner = NULL;
    statement->mood |= MOOD_NEIGHBORS;
    if (statement->mood & MOOD_NOT) {
        reject(resolver, statement, WHOLE, "bad-modal", "\"%s\" goes only with \"can\"", first->text);
        hint(resolver, "To keep two kinds of tile apart, write: There are no houses beside each wall.");
    }
}

/* In "Walls are colored #777777", the colour is a comment. */
static void check_lost_look(Resolver *resolver, Statement *statement)
{
    const Word *last = &VEC_LAST(statement->words);
    const char *rest = statement->span.text + last->end;
    rest += strspn(rest, " \t");
    if (statement->form != T_PREDICATE_FORM || *rest != '#')
        return;
    bool has_color = read_color(resolver->arena, arena_substring(resolver->arena, rest, strcspn(rest, " .")));
    if ((last->keyword == T_COLORED && has_color) || (last->keyword == T_AS && last[-1].keyword == T_DRAWN)) {
        reject(resolver, statement, WHOLE, "missing-quotes", "the # after these words starts a comment");
        hint(resolver, "Put it inside double quotes, as in \"#\" or \"#777777\".");
    }
}

/* It would pass for an adjective or a verb, and promise no path. */
static void check_lost_means(Resolver *resolver, Statement *statement)
{
    int32_t at = words_find(statement->words, T_CONNECTED);
    if ((statement->form != T_PREDICATE_FORM && statement->form != T_RELATION_FORM) || at == NONE ||
        at + 2 >= statement->words.count || statement->words.items[at + 1].keyword != T_TO ||
        is_only_allowed(statement) || !has_place(statement->subjects))
        return;
    reject(resolver, statement, words_from(statement->words, at), "missing-object",
           "this does not say what connects them");
    hint(resolver, "End the sentence with a kind of tile, as in \"by roads\".");
}

void declare_map_words(Resolver *resolver, Statement *statement)
{
    int form = statement->form;
    if (resolver->lexicon->tile == NONE || form == T_PLURAL_FORM || form == T_SINGULAR_FORM ||
        form == T_REQUEST_FORM || form == T_KINDS_FORM || form == T_TEST_FORM || form == T_KIND_TEST_FORM)
        return;
    find_neighbors(resolver, statement);
    declare_places(resolver, statement, &statement->subjects);
    declare_places(resolver, statement, &statement->means);
    check_lost_look(resolver, statement);
    check_lost_means(resolver, statement);
    find_place_as_predicate(resolver, statement);
    if (form != T_PREDICATE_FORM && form != T_SET_FORM && form != T_PART_FORM)
        declare_places(resolver, statement, &statement->objects);
}

void declare_evidence_places(Resolver *resolver, Statement *statement)
{
    Statement *rule = statement->rule;
    if (statement->form != T_EVIDENCE_FORM || (rule->form != T_COUNT_FORM && rule->form != T_PREDICATE_FORM))
        return;
    rule->sentence = statement->sentence;
    declare_map_words(resolver, rule);
    if (!rule->form)
        statement->form = 0;
}
