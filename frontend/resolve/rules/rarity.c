/* "Pygmies are rare", "Butting is very common". */
#include "frontend/resolve/rules/rules.h"

static void set_chance(Resolver *resolver, Statement *statement, const Item *item, double *chance,
                       double unset)
{
    double stated = chance_of_rarity(resolver, statement->objects.items->words);
    if (*chance != unset && *chance != stated) {
        reject(resolver, statement, WHOLE, "conflict", "another sentence already says how common \"%s\" is",
               quote(resolver, item->words));
        hint(resolver, "Keep only one of the two sentences.");
    }
    *chance = stated;
}

static void resolve_subject(Resolver *resolver, Statement *statement, const Item *item)
{
    Mentions mentions = read_noun_phrase(resolver->arena, resolver->lexicon, item);
    if (!mentions.count)
        mentions = read_modifiers(resolver->arena, resolver->lexicon, item->words);
    VerbId verb = find_named_verb(resolver, item->words);
    bool says_is = statement->mood & MOOD_IS && !item->determiner;
    if (verb != NONE && (!mentions.count || says_is)) {
        set_chance(resolver, statement, item, &resolver->ontology->verbs.items[verb].chance, 0.5);
    } else if (!mentions.count) {
        reject(resolver, statement, item->words, "unknown-word", "nothing says what \"%s\" is",
               quote(resolver, item->words));
        hint_term(resolver, quote(resolver, item->words),
                  "Only a kind or a verb that other sentences introduce can be rare or common.");
    } else if (mentions.count > 1 || mentions.items->trait.negated ||
               resolver->ontology->terms.items[mentions.items->trait.term].class == TERM_NAME) {
        reject(resolver, statement, item->words, "bad-rarity", "\"%s\" is not a single kind or verb",
               quote(resolver, item->words));
        hint(resolver,
             "To make an adjective rare or common, write: Goats are rarely tame. Goats are usually tame.");
    } else {
        note_mention(resolver, statement, mentions.items[0]);
        set_chance(resolver, statement, item, &resolver->usages.items[mentions.items->trait.term].chance, 0);
    }
}

void resolve_rarity(Resolver *resolver, Statement *statement)
{
    VEC_EACH (item, statement->subjects)
        if (statement->form)
            resolve_subject(resolver, statement, item);
}

static double odds_of(const Resolver *resolver, TermId term)
{
    double chance = resolver->usages.items[term].chance;
    return chance > 0 ? chance / (1 - chance) : 1;
}

/* An adjective has no rarity of its own, so its weight changes wherever it is offered. */
void settle_rarities(Resolver *resolver)
{
    Ontology *ontology = resolver->ontology;
    for (TermId term = 0; term < ontology->terms.count; term++)
        if (ontology->terms.items[term].class == TERM_KIND)
            ontology->terms.items[term].rarity = odds_of(resolver, term);
    VEC_EACH (offer, ontology->offers)
        VEC_EACH (option, offer->options)
            if (ontology->terms.items[option->trait.term].class == TERM_ADJECTIVE && !option->trait.negated)
                option->weight *= odds_of(resolver, option->trait.term);
}
