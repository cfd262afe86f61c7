/* Finds the subject, verb and object of the sentences in which no anchor word marks them off. */
#include "frontend/inflect/inflect.h"
#include "frontend/resolve/declare/declare.h"
#include "frontend/syntax/landmarks.h"

/* The longest stretch that is searched for a boundary; each place in it takes several look-ups. */
enum { MAX_CLAUSE_WORDS = 32 };

bool is_clause(const Statement *statement)
{
    return statement->form == T_RELATION_FORM || statement->form == T_REFLEXIVE_FORM ||
           statement->form == T_MUTUAL_FORM;
}

static Item item_of(Words words)
{
    bool has_determiner = words.count > 1 && is_determiner(words.items->keyword);
    return (Item){.determiner = has_determiner ? words.items : NULL,
                  .words = words_from(words, has_determiner)};
}

static Items items_of(Resolver *resolver, Words words)
{
    Items items = {0};
    for (int32_t from = 0, at = 0; at <= words.count; at++) {
        int keyword = at < words.count ? words.items[at].keyword : T_COMMA;
        if (keyword != T_COMMA && keyword != T_AND && keyword != T_OR)
            continue;
        if (at > from)
            VEC_PUSH(resolver->arena, items, item_of(words_slice(words, from, at)));
        if (keyword != T_COMMA)
            items.conjunction = keyword;
        from = at + 1;
    }
    return group_phrases(resolver->arena, resolver->lexicon, items);
}

static bool all_known(Resolver *resolver, Items items)
{
    VEC_EACH (item, items)
        if (!read_noun_phrase(resolver->arena, resolver->lexicon, item).count)
            return false;
    return items.count > 0;
}

static void reject_as_unknown(Resolver *resolver, Statement *statement)
{
    report_unknown_sentence(statement, resolver->diags);
    statement->form = 0;
}

/* ---- "Grooming is a kind of knowing." ---- */

static bool all_gerunds(Resolver *resolver, const Table *clause_words, const Items *items)
{
    VEC_EACH (item, *items) {
        StringVec bases = verb_bases(resolver->arena, item->words.items->key, VERB_GERUND);
        bool known = find_named_verb(resolver, item->words) != NONE &&
                     verb_bases(resolver->arena, words_key(resolver->arena, item->words), VERB_GERUND).count;
        VEC_EACH (base, bases)
            known |= table_get_string(clause_words, *base) != NONE ||
                     table_get_string(clause_words, verb_singular(resolver->arena, *base)) != NONE;
        if (!known)
            return false;
    }
    return true;
}

/* A verb that is still to be found in its clause counts as known. */
void find_ways_among_kinds(Resolver *resolver)
{
    Table clause_words = {.arena = resolver->arena};
    VEC_EACH (statement, resolver->statements)
        if (is_clause(statement) && !(statement->subjects.count && statement->objects.count))
            VEC_EACH (word, statement->verb)
                *table_string_entry(&clause_words, word->key) = 1;
    VEC_EACH (statement, resolver->statements)
        if (statement->form == T_KINDS_FORM && all_gerunds(resolver, &clause_words, &statement->objects) &&
            all_gerunds(resolver, &clause_words, &statement->subjects))
            statement->form = T_WAY_FORM;
}

/* ---- "Billy is friends with Clover." ---- */

static bool is_relation(Resolver *resolver, const Statement *statement, Words verb, Words rest)
{
    Arena *arena = resolver->arena;
    Item object = item_of(rest);
    bool is_kind = is_likely_noun(arena, resolver->lexicon, object.words) ||
                   is_likely_noun(arena, resolver->lexicon, words_from(rest, rest.count - 1));
    bool is_name = !is_kind &&
                   table_get_string(&resolver->lexicon->likely_names, words_key(arena, object.words)) != NONE;
    if (!is_kind && !is_name)
        return false;
    bool pairs_up = VEC_LAST(verb).keyword == T_WITH && is_plural_noun(arena, resolver->lexicon, verb);
    return find_clause_verb(resolver, statement, verb).verb != NONE ||
           is_passive(resolver, statement, verb) || pairs_up ||
           (is_name && (is_preposition(&VEC_LAST(verb)) || ends_with(VEC_LAST(verb).key, "ing")));
}

void find_relation_in_predicate(Resolver *resolver, Statement *statement)
{
    if (statement->form != T_PREDICATE_FORM)
        return;
    Item *first = statement->objects.items;
    Words words = first->words;
    if (first->determiner || words.count > MAX_CLAUSE_WORDS ||
        (statement->objects.conjunction == T_OR && !(statement->mood & MOOD_NOT)))
        return;
    for (int32_t at = words.count - 1; at > 0; at--) {
        if (is_relation(resolver, statement, words_slice(words, 0, at), words_from(words, at))) {
            statement->form = T_RELATION_FORM;
            statement->verb = words_slice(words, 0, at);
            *first = item_of(words_from(words, at));
            return;
        }
    }
}

/* ---- "Goats nibble 2 shrubs." ---- */

/* The longest run of known phrases. A verb may also be a noun, so a plural ends the run unless a list
 * goes on ("Goats fish for ..."), and is not part of a singular ("A goat guards ..."). */
static int32_t known_subject_length(Resolver *resolver, Words words, int32_t limit)
{
    int32_t best = 0;
    for (int32_t length = 1; length <= limit; length++) {
        Items items = items_of(resolver, words_slice(words, 0, length));
        if (!all_known(resolver, items) || words.items[length - 1].keyword == T_AND)
            continue;
        const Item *last = &VEC_LAST(items);
        bool plural = is_plural_noun(resolver->arena, resolver->lexicon, last->words);
        if (plural && best && last->determiner && last->determiner->keyword == T_A)
            break;
        best = length;
        if (plural && words.items[length].keyword != T_AND && words.items[length].keyword != T_COMMA)
            break;
    }
    return best;
}

/* The first word in -s is the plural subject, or else the verb of a singular one. */
static int32_t guessed_subject_length(Resolver *resolver, Words words, int32_t limit)
{
    int keyword = words.items->keyword;
    bool singular = keyword == T_A || keyword == T_EACH || strcmp(words.items->key, "every") == 0;
    for (int32_t at = singular ? 2 : 0; at + !singular <= limit; at++)
        if (is_plural_noun(resolver->arena, resolver->lexicon, words_slice(words, at, at + 1)))
            return at + !singular;
    return 0;
}

void find_subject(Resolver *resolver, Statement *statement)
{
    if (!is_clause(statement) || statement->subjects.count)
        return;
    Words words = statement->verb;
    bool lacks_object = statement->form == T_RELATION_FORM && !statement->objects.count;
    int32_t limit = words.count > MAX_CLAUSE_WORDS ? 0 : words.count - 1 - lacks_object;
    int32_t length = known_subject_length(resolver, words, limit);
    if (!length && !lacks_object)
        length = guessed_subject_length(resolver, words, limit);

    statement->subjects = items_of(resolver, words_slice(words, 0, length));
    statement->verb = words_from(words, length);
    if (!statement->subjects.count)
        reject_as_unknown(resolver, statement);
}

/* ---- "Goats cannot eat shrubs." ---- */

static void take_object(Resolver *resolver, Statement *statement, int32_t at)
{
    statement->objects = items_of(resolver, words_from(statement->verb, at));
    statement->verb.count = at;
}

static void reject_missing_object(Resolver *resolver, Statement *statement)
{
    Words words = statement->verb;
    const char *last = VEC_LAST(words).text;
    const char *nearest = can_afford_suggestion(resolver) ? suggest_term(resolver->lexicon, last) : NULL;
    bool has_modal = statement->mood & (MOOD_CAN | MOOD_MUST | MOOD_NOT);
    if (words.count > 1 && nearest && strcmp(text_key(resolver->arena, nearest), VEC_LAST(words).key) != 0) {
        reject(resolver, statement, words_from(words, words.count - 1), "unknown-word",
               "nothing says what \"%s\" is", last);
        hint(resolver, "Did you mean \"%s\"?", nearest);
    } else if (has_modal && words.items->keyword == T_HAVE) {
        reject(resolver, statement, words, "optional-part", "a part cannot be optional or forbidden");
        hint(resolver, "Give it to those with some adjective: \"Goats can be horned.\" and \"Horned goats "
                       "have two horns.\"");
    } else if (has_modal) {
        reject(resolver, statement, words, "missing-object",
               "\"%s\" does not end in a kind or a name that is known", quote(resolver, words));
        if (!hint_wording(resolver, AS_LONE_VERB, quote(resolver, words)))
            hint(resolver,
                 "A verb relates two things, as in \"Goats can nibble many shrubs.\" To describe one "
                 "thing, use an adjective: \"Goats can be flying.\"");
    } else {
        reject_as_unknown(resolver, statement);
    }
}

void find_object(Resolver *resolver, Statement *statement)
{
    if (statement->form != T_RELATION_FORM || statement->objects.count)
        return;
    Words words = statement->verb;
    int32_t count = words.count > MAX_CLAUSE_WORDS ? 0 : words.count, first_known = 0;
    for (int32_t at = count - 1; at > 0; at--) {
        Words rest = words_from(words, at);
        bool known = all_known(resolver, items_of(resolver, rest)) && rest.items->keyword != T_AND;
        bool after_verb = find_clause_verb(resolver, statement, words_slice(words, 0, at)).verb != NONE;
        if (known)
            first_known = at;
        if (after_verb &&
            (known || (rest.count == 1 && is_plural_noun(resolver->arena, resolver->lexicon, rest)))) {
            take_object(resolver, statement, at);
            return;
        }
    }
    if (first_known && words.items->keyword != T_HAVE && words_find(words, T_KIND) == NONE)
        take_object(resolver, statement, first_known);
    else
        reject_missing_object(resolver, statement);
}
