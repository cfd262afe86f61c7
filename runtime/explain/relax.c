#include "runtime/explain/relax.h"

/* The lists of rules that go when they are waived. Subkinds go too, but are classed apart. */
#define EACH_RULE_LIST(DO) \
    DO(offers);            \
    DO(implications);      \
    DO(verb_links);        \
    DO(bounds);            \
    DO(laws);              \
    DO(webs);              \
    DO(counts);            \
    DO(vicinities);        \
    DO(regions);           \
    DO(routes);            \
    DO(palettes);          \
    DO(ranges)

typedef struct {
    Arena *arena;
    const Ontology *source;
    const bool *in_force;
    Ontology *copy;
} Relaxer;

static void classify(SentenceType *types, SentenceId sentence, SentenceType type)
{
    if (sentence >= 0)
        types[sentence] = type;
}

SentenceType *classify_sentences(Arena *arena, const Ontology *ontology)
{
    SentenceType *types = NEW_ARRAY(arena, SentenceType, ontology->sentences.count);
#define CLASSIFY_RULES(list)        \
    VEC_EACH (rule, ontology->list) \
    classify(types, rule->sentence, SENTENCE_RULE)
    EACH_RULE_LIST(CLASSIFY_RULES);
    VEC_EACH (verb, ontology->verbs)
        classify(types, verb->symmetry, SENTENCE_RULE);
    VEC_EACH (part, ontology->parts)
        classify(types, part->sentence, SENTENCE_PART);
    VEC_EACH (link, ontology->subkinds)
        classify(types, link->sentence, SENTENCE_KINDS);
    return types;
}

static bool is_waived(const Relaxer *relaxer, SentenceId sentence)
{
    return sentence >= 0 && !relaxer->in_force[sentence];
}

static void offer_freely(Arena *arena, Ontology *copy, SentenceId sentence, PhraseId subject, TermId term)
{
    Option *option = NEW(arena, Option);
    *option = (Option){{term, false}, 1};
    VEC_PUSH(arena, copy->offers,
             (Offer){.sentence = sentence, .subject = subject, .options = {option, 1, 1}, .max = 1});
}

void relax_offer(Arena *arena, Ontology *copy, SentenceId sentence, TermId noun, TermId term)
{
    Trait *head = NEW(arena, Trait);
    head->term = noun;
    VEC_PUSH(arena, copy->phrases, (Phrase){.traits = {head, 1, 1}});
    offer_freely(arena, copy, sentence, copy->phrases.count - 1, term);
}

static void relax_adjectives(const Relaxer *relaxer)
{
    Arena *arena = relaxer->arena;
    Ontology *copy = relaxer->copy;
    VEC_EACH (offer, relaxer->source->offers)
        if (is_waived(relaxer, offer->sentence))
            VEC_EACH (option, offer->options)
                offer_freely(arena, copy, offer->sentence, offer->subject, option->trait.term);
    VEC_EACH (rule, relaxer->source->implications)
        if (is_waived(relaxer, rule->sentence) && !rule->trait.negated)
            offer_freely(arena, copy, rule->sentence, rule->subject, rule->trait.term);
}

/* A parent that loses a subkind must not be forced into the remaining ones, so it gains a nameless one. */
static void relax_kinds(const Relaxer *relaxer)
{
    Arena *arena = relaxer->arena;
    Ontology *copy = relaxer->copy;
    bool *needs_other = NEW_ARRAY(arena, bool, copy->terms.count);
    VEC_EACH (link, copy->subkinds)
        needs_other[link->parent] = true;
    VEC_EACH (link, relaxer->source->subkinds) {
        if (!is_waived(relaxer, link->sentence))
            continue;
        relax_offer(arena, copy, link->sentence, link->parent, link->child);
        relax_offer(arena, copy, link->sentence, link->child, link->parent);
        if (!needs_other[link->parent])
            continue;
        needs_other[link->parent] = false;
        VEC_PUSH(arena, copy->subkinds, (Subkind){link->sentence, copy->terms.count, link->parent, 1});
        VEC_PUSH(arena, copy->terms, relaxer->source->terms.items[link->parent]);
    }
}

/* A verb that becomes directed may still relate its pairs either way round. */
static void relax_symmetry(const Relaxer *relaxer)
{
    Ontology *copy = relaxer->copy;
    VEC_EACH (verb, copy->verbs)
        verb->symmetric &= !is_waived(relaxer, verb->symmetry);
    VEC_EACH (domain, relaxer->source->domains)
        if (is_waived(relaxer, copy->verbs.items[domain->verb].symmetry) && domain->subject != domain->object)
            VEC_PUSH(relaxer->arena, copy->domains,
                     (Domain){domain->sentence, domain->verb, domain->object, domain->subject});
}

/* Like a kind, a verb that loses a way gains a nameless one. */
static void relax_ways(const Relaxer *relaxer)
{
    Arena *arena = relaxer->arena;
    Ontology *copy = relaxer->copy;
    bool *has_ways = NEW_ARRAY(arena, bool, copy->verbs.count);
    VerbId *other_way =
        NEW_ARRAY(arena, VerbId, copy->verbs.count); /* 0 for none: a new verb is never first. */
    VEC_EACH (link, copy->verb_links)
        has_ways[link->other] |= link->type == LINK_WAY_OF;
    VEC_EACH (link, relaxer->source->verb_links) {
        if (link->type != LINK_WAY_OF || !is_waived(relaxer, link->sentence) || !has_ways[link->other] ||
            other_way[link->other])
            continue;
        Verb other = copy->verbs.items[link->other];
        other_way[link->other] = copy->verbs.count;
        VEC_PUSH(arena, copy->verb_links,
                 (VerbLink){link->sentence, LINK_WAY_OF, copy->verbs.count, link->other});
        VEC_PUSH(arena, copy->verbs, other);
    }
    for (int32_t i = 0, count = copy->domains.count; i < count; i++) {
        Domain domain = copy->domains.items[i];
        domain.verb = other_way[domain.verb];
        if (domain.verb)
            VEC_PUSH(arena, copy->domains, domain);
    }
}

/* Makes the copy's list from the rules of the source's that are in force. It needs a `relaxer`. */
#define DROP_WAIVED(list)                                        \
    memset(&relaxer->copy->list, 0, sizeof relaxer->copy->list); \
    VEC_EACH (rule, relaxer->source->list)                       \
        if (!is_waived(relaxer, rule->sentence))                 \
    VEC_PUSH(relaxer->arena, relaxer->copy->list, *rule)

static void drop_waived_rules(const Relaxer *relaxer)
{
    EACH_RULE_LIST(DROP_WAIVED);
    DROP_WAIVED(subkinds);
}

Ontology *relax(Arena *arena, const Problem *problem, const bool *in_force)
{
    Ontology *copy = arena_copy(arena, problem->ontology, 1, sizeof *copy);
    Relaxer relaxer = {arena, problem->ontology, in_force, copy};
    VEC_OWN(arena, copy->terms);
    VEC_OWN(arena, copy->phrases);
    VEC_OWN(arena, copy->verbs);
    VEC_OWN(arena, copy->domains);
    VEC_OWN(arena, copy->parts);
    /* A way that is cut loose from its verb must not spread to every pair of cells. */
    for (VerbId verb = 0; verb < copy->verbs.count; verb++)
        copy->verbs.items[verb].neighbors = problem->layout.verbs.items[verb].neighbors;
    VEC_EACH (part, copy->parts)
        if (is_waived(&relaxer, part->sentence))
            part->count = 0;
    drop_waived_rules(&relaxer);
    relax_adjectives(&relaxer);
    relax_kinds(&relaxer);
    relax_symmetry(&relaxer);
    relax_ways(&relaxer);
    return copy;
}

void relax_delete(Arena *arena, Ontology *copy, const bool *present)
{
    const Ontology waived = *copy;
    const Relaxer *relaxer = &(Relaxer){arena, &waived, present, copy};
    DROP_WAIVED(offers);
    DROP_WAIVED(tendencies);
    DROP_WAIVED(domains);
    DROP_WAIVED(subkinds);
    DROP_WAIVED(verb_links);
}
