/* Finds out which runs of words are nouns, and which are the names of individuals. */
#include "frontend/resolve/declare/declare.h"
#include "support/spelling.h"
#include "support/unicode.h"

#include <stdlib.h>

static bool has_determiner(const Item *item, int keyword)
{
    return item->determiner && item->determiner->keyword == keyword;
}

static bool is_plural(Resolver *resolver, const Item *item)
{
    return !has_determiner(item, T_A) && is_plural_noun(resolver->arena, resolver->lexicon, item->words);
}

/* ---- Lists of kinds ---- */

/* Among singulars, a plural such as "armed guards" is what one of the kind is called. */
static bool lists_a_singular(Resolver *resolver, const Statement *statement)
{
    VEC_EACH (item, statement->subjects)
        if (!is_plural(resolver, item) && !is_invariant(resolver->arena, resolver->lexicon, item->words))
            return true;
    return (statement->mood & MOOD_IS) != 0;
}

static void declare_items(Resolver *resolver, Statement *statement, bool plurals)
{
    bool as_written = plurals && lists_a_singular(resolver, statement);
    VEC_EACH (item, statement->subjects) {
        if (is_plural(resolver, item) != plurals)
            continue;
        TermId noun = declare_noun(resolver, statement, item);
        Term *term = &resolver->ontology->terms.items[noun];
        bool is_title = item->words.count > 1 && item->words.items->keyword == T_THE;
        bool stays_plural = as_written && resolver->usages.items[noun].singular_unseen;
        term->takes_no_article |= is_title || stays_plural;
        if (stays_plural)
            term->name = term->plural;
    }
}

/* Singulars go first, so that no plural has to be guessed at when its singular is there to be seen. */
void declare_listed_kinds(Resolver *resolver)
{
    for (int plurals = 0; plurals < 2; plurals++)
        VEC_EACH (statement, resolver->statements)
            if (statement->form == T_KINDS_FORM)
                declare_items(resolver, statement, plurals);
}

/* ---- Where noun phrases stand ---- */

static bool is_predicate(const Statement *statement)
{
    return statement->form == T_PREDICATE_FORM || statement->form == T_SET_FORM;
}

static bool subjects_declare(Resolver *resolver, const Statement *statement)
{
    switch (statement->form) {
    case T_PREDICATE_FORM:
        return !states_rarity(resolver, statement);
    case T_SET_FORM:
    case T_RANGE_FORM:
    case T_LISTING_FORM:
    case T_PART_FORM:
    case T_IDENTIFIED_FORM:
    case T_DESCRIBED_FORM:
        return true;
    default:
        return is_clause(statement);
    }
}

static bool objects_declare(const Statement *statement)
{
    return statement->form == T_KINDS_FORM || statement->form == T_PART_FORM ||
           statement->form == T_RELATION_FORM;
}

void group_noun_phrases(Resolver *resolver, Statement *statement)
{
    if (subjects_declare(resolver, statement) || statement->form == T_RARITY_FORM)
        statement->subjects = group_phrases(resolver->arena, resolver->lexicon, statement->subjects);
    if (objects_declare(statement) || statement->form == T_PRINT_FORM)
        statement->objects = group_phrases(resolver->arena, resolver->lexicon, statement->objects);
}

/* ---- First guesses ---- */

static void expect_noun(Resolver *resolver, Words words)
{
    const char *key = words_key(resolver->arena, words);
    StringVec singulars = inflect_key(resolver->arena, resolver->lexicon, key).singulars;
    *table_string_entry(&resolver->lexicon->likely_nouns, key) = 1;
    if (is_plural_noun(resolver->arena, resolver->lexicon, words))
        VEC_EACH (singular, singulars)
            *table_string_entry(&resolver->lexicon->likely_nouns, *singular) = 1;
}

/* In a longer list, an item may be a mere piece of a phrase. */
static void expect_nouns(Resolver *resolver, const Items *items)
{
    VEC_EACH (item, *items)
        if (items->count == 1 || is_plural(resolver, item))
            expect_noun(resolver, item->words);
}

/* "Old Billy is greedy", "The Captain is a goat", "Billy and Clover are goats". */
static bool introduces_names(Resolver *resolver, const Statement *statement)
{
    if (statement->form != T_PREDICATE_FORM || offers_choice(statement) || has_place(statement->subjects) ||
        !subjects_declare(resolver, statement))
        return false;
    const Item *subject = &VEC_LAST(statement->subjects), *predicate = &VEC_LAST(statement->objects);
    if (statement->subjects.count > 1)
        return statement->subjects.conjunction == T_AND && !statement->subjects.items->determiner &&
               !is_plural(resolver, subject) && is_plural(resolver, predicate);
    return statement->mood & MOOD_IS &&
           (!subject->determiner || (has_determiner(subject, T_THE) && predicate->determiner));
}

/* A name may stand in any sentence, so "Clover has a bell" is no sign of a noun. */
static bool could_be_name(Resolver *resolver, const Item *item)
{
    return (!item->determiner || has_determiner(item, T_THE)) &&
           table_get_string(&resolver->lexicon->likely_names, words_key(resolver->arena, item->words)) !=
               NONE;
}

static bool subject_could_be_name(Resolver *resolver, const Statement *statement, const Item *item)
{
    bool says_are = (statement->mood & (MOOD_BE | MOOD_IS | MOOD_CAN | MOOD_MUST)) == MOOD_BE;
    return could_be_name(resolver, item) && !(says_are && statement->subjects.count == 1);
}

static bool object_could_be_name(Resolver *resolver, const Statement *statement, const Item *item)
{
    return could_be_name(resolver, item) && statement->form == T_RELATION_FORM &&
           statement->quantity.type == QUANTITY_UNSTATED;
}

void gather_likely_words(Resolver *resolver)
{
    VEC_EACH (statement, resolver->statements)
        if (introduces_names(resolver, statement))
            VEC_EACH (item, statement->subjects)
                *table_string_entry(&resolver->lexicon->likely_names,
                                    words_key(resolver->arena, item->words)) = 1;
    VEC_EACH (statement, resolver->statements) {
        if (subjects_declare(resolver, statement) && statement->subjects.count &&
            !subject_could_be_name(resolver, statement, statement->subjects.items))
            expect_nouns(resolver, &statement->subjects);
        if (objects_declare(statement))
            expect_nouns(resolver, &statement->objects);
        VEC_EACH (item, statement->objects)
            if (is_predicate(statement) && item->determiner)
                expect_noun(resolver, item->words);
    }
}

/* ---- All other noun phrases ---- */

typedef enum { SURELY_SINGULAR, PLURAL, PERHAPS_A_NAME } Standing;

typedef struct {
    Statement *statement;
    const Item *item;
    Standing standing;
    int32_t place;
} Candidate;

typedef VEC(Candidate) Candidates;

static void add_candidate(Resolver *resolver, Candidates *candidates, Statement *statement, const Item *item,
                          bool may_be_name)
{
    Standing standing = is_plural(resolver, item) ? PLURAL : SURELY_SINGULAR;
    VEC_PUSH(resolver->arena, *candidates,
             (Candidate){statement, item, may_be_name ? PERHAPS_A_NAME : standing, candidates->count});
}

/* Only shorter phrases can be pieces of a phrase, so this order makes that of the sentences irrelevant. */
static int compare_candidates(const void *first, const void *second)
{
    const Candidate *a = first, *b = second;
    if (a->item->words.count != b->item->words.count)
        return a->item->words.count - b->item->words.count;
    return a->standing != b->standing ? (int)a->standing - (int)b->standing : a->place - b->place;
}

static bool is_one_of(const char *key, const char *const *keys)
{
    while (*keys && strcmp(key, *keys) != 0)
        keys++;
    return *keys != NULL;
}

/* "If a goat is ...", "Goats that are ...", "They are ..." */
static bool is_mistaken_for_noun(Words words)
{
    static const char *const openers[] = {"if", "when", "unless", "only", "there",
                                          "it", "they", "he",     "she",  NULL};
    static const char *const closers[] = {"that", "which", "who", NULL};
    return words.items->opens &&
           (is_one_of(words.items->key, openers) || is_one_of(VEC_LAST(words).key, closers));
}

static void warn_of_compound(Resolver *resolver, const Statement *statement, Words words)
{
    enum { MAX_MODIFIER_WORDS = 16 };
    for (int32_t at = 1; at < words.count && at <= MAX_MODIFIER_WORDS; at++) {
        Words head = words_from(words, at);
        TermId noun = find_noun(resolver->arena, resolver->lexicon, words_key(resolver->arena, head));
        if (noun == NONE)
            continue;
        Words unknown = first_unknown(resolver->arena, resolver->lexicon, words);
        const char *word = quote(resolver, unknown.count ? unknown : words_slice(words, 0, at));
        warn(resolver, statement, words, "new-compound-noun",
             "\"%s\" is read as a new kind, unrelated to \"%s\"", quote(resolver, words),
             quote(resolver, head));
        if (hint_wording(resolver, AS_NEW_NOUN, quote(resolver, words)))
            return;
        hint_term(
            resolver, word,
            format_string(
                resolver->arena,
                "If \"%s\" describes them, say so first: %s can be %s. For a subkind, use \"is a kind of\".",
                word, raise_first(resolver->arena, resolver->ontology->terms.items[noun].plural),
                fold_case(resolver->arena, word)));
        return;
    }
}

/* "Goats are knids of animal" is a well-formed sentence about "knids". */
static bool warn_of_misspelt_kinds(Resolver *resolver, const Statement *statement, const Item *item)
{
    const Word *first = item->words.items;
    if (!item->names_kind || item->words.count < 3 || first[1].keyword != T_OF || *first->key != 'k' ||
        starts_with(first->key, "king") ||
        (edit_distance(first->key, "kind", 1) > 1 && edit_distance(first->key, "kinds", 1) > 1))
        return false;
    warn(resolver, statement, item->words, "new-compound-noun", "\"%s\" is read as a new kind",
         quote(resolver, item->words));
    hint(resolver, "To list subkinds, write: Boer and pygmy are kinds of goat.");
    return true;
}

static void declare_name(Resolver *resolver, const Statement *statement, const Item *item)
{
    TermId name = add_term(resolver, statement, TERM_NAME, quote(resolver, item_with_determiner(item)));
    *table_string_entry(&resolver->lexicon->names, words_key(resolver->arena, item->words)) = name;
}

static const char *advice_for_subject(const Word *first)
{
    if (first->keyword == T_THERE)
        return "Say how many, as in: There are at least 2 goats.";
    if (first->keyword == T_IT)
        return "Start with a noun. The one exception goes like: It is 3 times as likely that goats are tame.";
    return "Start with a noun, and put any conditions before it as adjectives: Tame goats are sleek.";
}

static void declare_candidate(Resolver *resolver, const Candidate *candidate)
{
    const Item *item = candidate->item;
    if (!candidate->statement->form || read_noun_phrase(resolver->arena, resolver->lexicon, item).count)
        return;
    if (is_mistaken_for_noun(item->words)) {
        reject(resolver, candidate->statement, item->words, "bad-subject",
               "\"%s\" cannot be the subject of a sentence", quote(resolver, item->words));
        hint(resolver, "%s", advice_for_subject(item->words.items));
    } else if (read_modifiers(resolver->arena, resolver->lexicon, item->words).count && !item->determiner &&
               !is_likely_noun(resolver->arena, resolver->lexicon, item->words)) {
        return; /* It lacks a noun, which is reported when its sentence is resolved. */
    } else if (candidate->standing == PERHAPS_A_NAME) {
        declare_name(resolver, candidate->statement, item);
    } else {
        if (!warn_of_misspelt_kinds(resolver, candidate->statement, item))
            warn_of_compound(resolver, candidate->statement, item->words);
        declare_noun(resolver, candidate->statement, item);
    }
}

void declare_noun_phrases(Resolver *resolver, bool only_in_clauses)
{
    Candidates candidates = {0};
    VEC_EACH (statement, resolver->statements) {
        if (only_in_clauses && !is_clause(statement))
            continue;
        if (subjects_declare(resolver, statement))
            VEC_EACH (item, statement->subjects)
                add_candidate(resolver, &candidates, statement, item,
                              subject_could_be_name(resolver, statement, item));
        VEC_EACH (item, statement->objects)
            if (objects_declare(statement) || item->names_kind)
                add_candidate(resolver, &candidates, statement, item,
                              object_could_be_name(resolver, statement, item));
    }
    if (candidates.count)
        qsort(candidates.items, (size_t)candidates.count, sizeof *candidates.items, compare_candidates);
    VEC_EACH (candidate, candidates)
        declare_candidate(resolver, candidate);
}
