/* Using a noun or a name declares it, so "Wizzards can be evil" would silently be about nobody. */
#include "frontend/resolve/rules/rules.h"
#include "support/spelling.h"

/* Shorter words are too often one letter from another, and each search passes over every term. */
enum { SHORTEST_WORD = 5, MAX_SEARCHES = 100 };

/* A kind that only one sentence speaks of, and not by listing it as a subkind. */
static bool is_stray(const Resolver *resolver, TermId id, const bool *is_subkind)
{
    const Term *term = &resolver->ontology->terms.items[id];
    return term->class == TERM_KIND && !is_subkind[id] && resolver->usages.items[id].mentions == 1 &&
           resolver->statements.items[term->sentence].form && strlen(term->name) >= SHORTEST_WORD &&
           !strpbrk(term->name, " 0123456789");
}

/* Of two strays, the later is the slip. Slips seldom touch the first letter: "lizard" is not "wizard". */
static const Term *find_intended(const Resolver *resolver, TermId stray, const bool *is_subkind)
{
    const Term *terms = resolver->ontology->terms.items, *typed = &terms[stray];
    for (TermId id = 0; id < resolver->ontology->terms.count; id++) {
        const Term *term = &terms[id];
        if (term->class == TERM_KIND && term->sentence != typed->sentence &&
            (*term->name | ' ') == (*typed->name | ' ') &&
            (edit_distance(term->name, typed->name, 1) == 1 ||
             edit_distance(term->plural, typed->name, 1) == 1) &&
            (term->sentence < typed->sentence || !is_stray(resolver, id, is_subkind)))
            return term;
    }
    return NULL;
}

static Words find_word(Resolver *resolver, const Statement *statement, TermId noun)
{
    VEC_EACH (word, statement->words)
        if (find_noun(resolver->arena, resolver->lexicon, word->key) == noun)
            return (Words){word, 1};
    return WHOLE;
}

void check_misspelt_kinds(Resolver *resolver)
{
    const Ontology *ontology = resolver->ontology;
    bool *is_subkind = NEW_ARRAY(resolver->arena, bool, ontology->terms.count);
    VEC_EACH (link, ontology->subkinds)
        is_subkind[link->child] = true;
    for (int32_t id = 0, searches = 0; id < ontology->terms.count && searches < MAX_SEARCHES; id++) {
        if (!is_stray(resolver, id, is_subkind))
            continue;
        searches++;
        const Term *intended = find_intended(resolver, id, is_subkind);
        if (!intended)
            continue;
        const Statement *statement = &resolver->statements.items[ontology->terms.items[id].sentence];
        warn(resolver, statement, find_word(resolver, statement, id), "similar-kind",
             "\"%s\" is read as a new kind, which no other sentence uses", ontology->terms.items[id].name);
        hint(resolver, "Did you mean \"%s\"?", intended->name);
    }
}

void check_names(Resolver *resolver)
{
    const Ontology *ontology = resolver->ontology;
    bool *has_kind = NEW_ARRAY(resolver->arena, bool, ontology->terms.count);
    VEC_EACH (rule, ontology->implications)
        has_kind[phrase_head(ontology, rule->subject)] |=
            !rule->trait.negated && ontology->terms.items[rule->trait.term].class == TERM_KIND;
    VEC_EACH (offer, ontology->offers)
        has_kind[phrase_head(ontology, offer->subject)] |=
            ontology->terms.items[offer->options.items->trait.term].class == TERM_KIND;
    for (TermId id = 0; id < ontology->terms.count; id++) {
        const Term *term = &ontology->terms.items[id];
        if (term->class != TERM_NAME || has_kind[id] || !resolver->statements.items[term->sentence].form)
            continue;
        warn(resolver, &resolver->statements.items[term->sentence], WHOLE, "name-without-kind",
             "\"%s\" is read as the name of one individual, but nothing says what it is", term->name);
        if (!hint_wording(resolver, AS_NEW_NOUN, term->name))
            hint(resolver,
                 "Add a sentence such as \"%s is a goat.\" If you meant a kind of thing, put \"a\" before it "
                 "or "
                 "use the plural.",
                 term->name);
    }
}
