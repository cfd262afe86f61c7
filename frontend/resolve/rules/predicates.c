/* "Goats are ...": offers, implications and tendencies. */
#include "frontend/resolve/rules/rules.h"

#include <math.h>
#include <stdlib.h>

static const double usual_chance = 0.9, rare_chance = 0.1;

/* "Goats are tame if they are old" would otherwise pass for a long adjective or noun. */
static void warn_of_clause(Resolver *resolver, const Statement *statement, Words words)
{
    static const char *const keys[] = {"is",   "are",    "can", "have",    "has", "if",
                                       "when", "unless", "but", "because", "or"};
    for (int32_t at = 0; at + 1 < words.count; at++) {
        for (size_t i = 0; i < COUNT_OF(keys); i++) {
            if (strcmp(words.items[at].key, keys[i]) == 0) {
                warn(resolver, statement, words, "clause-as-word", "\"%s\" is read as if it were one word",
                     quote(resolver, words));
                hint(resolver, "Say one thing in each sentence, and put any conditions before the noun: Old "
                               "goats are tame.");
                return;
            }
        }
    }
}

/* "Goats are afraid of wolves" may have been meant as a relation. */
static void warn_of_object(Resolver *resolver, const Statement *statement, Words words)
{
    int32_t verb_length = words.count - 1 - (words.count > 2 && words.items[words.count - 2].keyword == T_A);
    if (verb_length < 2 || statement->objects.count > 1 || !is_preposition(&words.items[verb_length - 1]) ||
        find_noun(resolver->arena, resolver->lexicon, VEC_LAST(words).key) == NONE)
        return;
    warn(resolver, statement, words, "long-adjective", "\"%s\" is read as one adjective",
         quote(resolver, words));
    hint(resolver, "To relate them instead, say how many: \"%s one ...\" or \"%s many ...\".",
         quote(resolver, words_slice(words, 0, verb_length)),
         quote(resolver, words_slice(words, 0, verb_length)));
}

static Mentions resolve_traits(Resolver *resolver, Statement *statement, const Item *item)
{
    if (statement->objects.conjunction != T_OR)
        warn_of_clause(resolver, statement, item->words);
    if (item->names_kind) {
        Mentions mentions = resolve_mentions(resolver, statement, item);
        if (!mentions.count ||
            resolver->ontology->terms.items[VEC_LAST(mentions).trait.term].class != TERM_NAME)
            return mentions;
    }
    Mentions mentions = read_modifiers(resolver->arena, resolver->lexicon, item->words);
    if (!mentions.count || (item->words.count == 1 && item->words.items->keyword == T_NOT)) {
        reject(resolver, statement, item->words, "bad-option", "\"%s\" is not an adjective or a kind",
               quote(resolver, item->words));
        hint(resolver, "Name what they may be, as in: Goats can be tame.");
        return (Mentions){0};
    }
    VEC_EACH (mention, mentions)
        note_mention(resolver, statement, *mention);
    warn_of_object(resolver, statement, item->words);
    return mentions;
}

/* False after rejecting the statement. */
static bool resolve_trait(Resolver *resolver, Statement *statement, const Item *item, Trait *trait)
{
    Mentions mentions = resolve_traits(resolver, statement, item);
    if (mentions.count > 1) {
        reject(resolver, statement, item->words, "bad-option",
               "\"%s\" is several words in one, but only a single adjective or kind fits here",
               quote(resolver, item->words));
        hint(resolver,
             "Make it a kind of its own, as in \"A lapdog is a kind of tame dog\", and use that here.");
    }
    if (mentions.count != 1)
        return false;
    *trait = mentions.items->trait;
    return true;
}

/* ---- Offers ---- */

typedef struct {
    double trait, weight; /* Two doubles, so that a key has no padding. */
} OptionKey;

static int compare_options(const void *first, const void *second)
{
    const OptionKey *a = first, *b = second;
    return (a->trait > b->trait) - (a->trait < b->trait);
}

static void add_offer(Resolver *resolver, Statement *statement, Offer offer)
{
    size_t count = (size_t)offer.options.count;
    OptionKey *key = NEW_ARRAY(resolver->arena, OptionKey, count + 2);
    for (size_t i = 0; i < count; i++)
        key[i] = (OptionKey){2 * offer.options.items[i].trait.term + offer.options.items[i].trait.negated,
                             offer.options.items[i].weight};
    qsort(key, count, sizeof *key, compare_options);
    key[count] = (OptionKey){offer.subject, offer.is_set};
    key[count + 1] = (OptionKey){offer.min, offer.max};
    int32_t *seen = table_entry(&resolver->offers, key, (count + 2) * sizeof *key);
    if (*seen == NONE && statement->form)
        VEC_PUSH(resolver->arena, resolver->ontology->offers, offer);
    *seen = 1;
}

/* An option that is listed twice counts once, with both weights. */
static bool resolve_options(Resolver *resolver, Statement *statement, Items items, Offer *offer)
{
    Table places = {.arena = resolver->arena};
    bool warned = false;
    VEC_EACH (item, items) {
        Option option = {.weight = resolve_weight(resolver, statement, item)};
        if (!statement->form || !resolve_trait(resolver, statement, item, &option.trait))
            return false;
        int32_t key = 2 * option.trait.term + option.trait.negated,
                *place = table_entry(&places, &key, sizeof key);
        if (*place == NONE || !offer->options.count) {
            *place = offer->options.count;
            VEC_PUSH(resolver->arena, offer->options, option);
            continue;
        }
        offer->options.items[*place].weight += option.weight;
        if (!warned) {
            warn(resolver, statement, item->words, "repeated-option", "\"%s\" is in this list twice",
                 quote(resolver, item->words));
            hint(resolver, "List it once. To make it likelier, give it a weight: %s (2).",
                 quote(resolver, item->words));
        }
        warned = true;
    }
    return true;
}

static void offer_items(Resolver *resolver, Statement *statement, PhraseId subject, Items items)
{
    bool optional = (statement->mood & (MOOD_CAN | MOOD_ONLY)) == MOOD_CAN;
    Offer offer = {.sentence = statement->sentence, .subject = subject, .min = !optional, .max = 1};
    if (resolve_options(resolver, statement, items, &offer))
        add_offer(resolver, statement, offer);
}

static bool check_size(Resolver *resolver, Statement *statement, double min, double max, int32_t options)
{
    if (statement->mood & (MOOD_NOT | MOOD_USUALLY | MOOD_RARELY)) {
        reject(resolver, statement, WHOLE, "bad-modal",
               "a choice of several goes only with \"is\" or \"can be\"");
        hint(resolver, "Write it as: A goat can be at most 2 of shy, loud, or greedy.");
    } else if (min < 0 || min > max || min != floor(min) || max != floor(max) || min > options) {
        reject(resolver, statement, statement->quantity.words, "bad-number",
               "it is not possible to choose \"%s\" of %d options",
               quote(resolver, statement->quantity.words), options);
        hint(resolver, "Use whole numbers from 0 to %d, the smaller first.", options);
    }
    return statement->form != 0;
}

void resolve_set(Resolver *resolver, Statement *statement, PhraseId subject)
{
    Quantity size = statement->quantity;
    if (size.type == QUANTITY_SOME)
        size = (Quantity){QUANTITY_NUMBER, 1, INFINITY, false, size.words};
    if (size.type == QUANTITY_NUMBER && statement->mood & MOOD_CAN && size.min >= 0)
        size.min = 0;
    Offer offer = {.sentence = statement->sentence, .subject = subject, .is_set = true};
    if (!resolve_options(resolver, statement, statement->objects, &offer) ||
        !check_size(resolver, statement, size.min, size.max, offer.options.count))
        return;
    offer.min = (int32_t)size.min;
    offer.max = (int32_t)fmin(size.max, offer.options.count);
    add_offer(resolver, statement, offer);
}

/* ---- Implications and tendencies ---- */

static void add_implication(Resolver *resolver, const Statement *statement, PhraseId subject, Trait trait)
{
    VEC_PUSH(resolver->arena, resolver->ontology->implications,
             (Implication){statement->sentence, subject, trait});
}

static void assert_item(Resolver *resolver, Statement *statement, PhraseId subject, const Item *item)
{
    if (!(statement->mood & (MOOD_NOT | MOOD_USUALLY | MOOD_RARELY))) {
        Mentions mentions = resolve_traits(resolver, statement, item);
        VEC_EACH (mention, mentions)
            add_implication(resolver, statement, subject, mention->trait);
        return;
    }
    Trait trait;
    if (!resolve_trait(resolver, statement, item, &trait))
        return;
    trait.negated ^= (statement->mood & MOOD_NOT) != 0;
    if (statement->mood & (MOOD_USUALLY | MOOD_RARELY)) {
        bool likely = ((statement->mood & MOOD_USUALLY) != 0) != trait.negated;
        VEC_PUSH(resolver->arena, resolver->ontology->tendencies,
                 (Tendency){statement->sentence, subject, trait.term, likely ? usual_chance : rare_chance});
    } else {
        add_implication(resolver, statement, subject, trait);
    }
}

/* "between 1 and 20 years old" would otherwise be two adjectives. */
static bool states_range(const Items *items)
{
    Words first = items->items->words;
    return items->count == 2 && items->conjunction == T_AND && first.count > 1 &&
           first.items[0].keyword == T_BETWEEN && first.items[1].keyword == T_NUMBER;
}

static bool check_wording(Resolver *resolver, Statement *statement)
{
    const Items *items = &statement->objects;
    Words all = words_through(items->items->words, VEC_LAST(*items).words);
    bool tends = statement->mood & (MOOD_USUALLY | MOOD_RARELY);
    if (states_range(items)) {
        reject(resolver, statement, all, "bad-option", "a range of numbers needs \"have\" and a property");
        hint(resolver, "Write it as: Goats have an age between 1 and 15.");
    } else if (items->count > 1 && !items->conjunction && !(statement->mood & (MOOD_NOT | MOOD_CAN))) {
        reject(resolver, statement, all, "ambiguous-list", "this list has no \"and\" and no \"or\"");
        hint(resolver, "Put \"or\" before the last item if one of them holds, or \"and\" if they all do.");
    } else if (items->count > 1 && items->conjunction == T_AND && statement->mood & MOOD_NOT) {
        reject(resolver, statement, all, "ambiguous-list",
               "it is not clear whether each of these is ruled out, or only all at once");
        hint(resolver, "To rule out each, write: Goats are neither tame nor shy. To rule out the pair, "
                       "write: Tame goats are not shy.");
    } else if (tends && items->conjunction == T_OR && !(statement->mood & MOOD_NOT)) {
        reject(resolver, statement, all, "bad-modal", "\"usually\" and \"rarely\" do not go with a choice");
        hint(resolver, "Use weights instead: Goats are shaggy (9) or sleek.");
    }
    return statement->form != 0;
}

void resolve_predicate(Resolver *resolver, Statement *statement, PhraseId subject)
{
    if (!check_wording(resolver, statement))
        return;
    bool offers = offers_choice(statement) && !(statement->mood & (MOOD_USUALLY | MOOD_RARELY));
    if (offers && statement->objects.conjunction != T_AND) {
        offer_items(resolver, statement, subject, statement->objects);
        return;
    }
    for (Item *item = statement->objects.items; item <= &VEC_LAST(statement->objects) && statement->form;
         item++) {
        if (offers) {
            offer_items(resolver, statement, subject, (Items){.items = item, .count = 1});
        } else if (item->weight) {
            reject(resolver, statement, (Words){item->weight, 1}, "bad-weight",
                   "a weight needs a choice to weigh");
            hint(resolver, "Use it with \"or\" or \"can be\": Goats are shaggy (3) or sleek.");
        } else {
            assert_item(resolver, statement, subject, item);
        }
    }
}

/* In "Cats are orange or black", a generator that also has fruit would make oranges of its cats. */
static void check_offer(Resolver *resolver, const Offer *offer)
{
    const Term *terms = resolver->ontology->terms.items;
    const Statement *statement = &resolver->statements.items[offer->sentence];
    TermId head = phrase_head(resolver->ontology, offer->subject), stranger = NONE;
    bool has_adjective = false;
    VEC_EACH (option, offer->options) {
        TermId term = option->trait.term;
        has_adjective |= terms[term].class == TERM_ADJECTIVE;
        if (terms[term].class == TERM_KIND && !taxonomy_is_a(&resolver->taxonomy, term, head))
            stranger = term;
    }
    if (!has_adjective || stranger == NONE)
        return;
    bool deliberate = false;
    VEC_EACH (item, statement->objects)
        deliberate |= item->determiner != NULL;
    if (!deliberate) {
        warn(resolver, statement, WHOLE, "kind-among-adjectives",
             "\"%s\" is a kind, so whatever is %s here gains all the rules of that kind",
             terms[stranger].name, terms[stranger].name);
        hint(resolver,
             "If that is what you want, put \"a\" before it. If not, choose another word, such as "
             "\"%s-like\".",
             terms[stranger].name);
    }
}

void check_options(Resolver *resolver)
{
    VEC_EACH (offer, resolver->ontology->offers)
        check_offer(resolver, offer);
}
