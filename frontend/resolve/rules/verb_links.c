/* "Grooming is a way of knowing" and its relatives, and the domains that verbs get through them. */
#include "frontend/resolve/rules/rules.h"
#include "support/graph/digraph.h"
#include "support/spelling.h"

#include <stdlib.h>

static void add_link(Resolver *resolver, Statement *statement, LinkType type, const Item *first,
                     const Item *second)
{
    VerbLink link = {statement->sentence, type, find_named_verb(resolver, first->words),
                     find_named_verb(resolver, second->words)};
    if (first->weight && statement->form) {
        reject(resolver, statement, (Words){first->weight, 1}, "bad-weight", "a verb cannot have a weight");
        hint(resolver, "Add a sentence such as: Grooming is rare.");
    }
    int32_t key[] = {(int32_t)type, link.verb, link.other};
    int32_t *seen = table_entry(&resolver->verb_links, key, sizeof key);
    if (*seen == NONE)
        VEC_PUSH(resolver->arena, resolver->ontology->verb_links, link);
    *seen = 1;
}

void resolve_verb_link(Resolver *resolver, Statement *statement)
{
    LinkType type = statement->form == T_IMPLIES_FORM ? LINK_IMPLIES : LINK_EXCLUDES;
    if (statement->form == T_WAY_FORM)
        type = LINK_WAY_OF;
    if (statement->subjects.count + statement->objects.count < 2 ||
        (type == LINK_IMPLIES && statement->objects.conjunction == T_OR)) {
        reject(resolver, statement, WHOLE, "ambiguous-list",
               "it is not clear which verbs this sentence links");
        hint(resolver,
             "Write \"Following and butting are mutually exclusive\" or \"Following implies knowing\".");
        return;
    }
    VEC_EACH (subject, statement->subjects) {
        VEC_EACH (object, statement->objects)
            add_link(resolver, statement, type, subject, object);
        for (const Item *later = subject + 1; !statement->objects.count && later != subject_end; later++)
            add_link(resolver, statement, type, subject, later);
    }
}

static bool check_ways(Resolver *resolver)
{
    const Ontology *ontology = resolver->ontology;
    const VerbLink *links = ontology->verb_links.items;
    Digraph ways = digraph_new(resolver->arena, ontology->verbs.count);
    for (int32_t i = 0; i < ontology->verb_links.count; i++)
        if (links[i].type == LINK_WAY_OF)
            digraph_add_labelled(&ways, links[i].verb, links[i].other, i);
    Survey survey = digraph_survey(&ways);
    VEC_EACH (cycle, survey.cycles) {
        const VerbLink *first = &links[cycle->items[0]];
        Text chain = {.arena = resolver->arena};
        for (int32_t i = 0; i < cycle->count; i++)
            add_to_chain(&chain, i, i ? ", which is a way of" : " is a way of",
                         ontology->verbs.items[links[cycle->items[i]].other].gerund);
        reject(resolver, &resolver->statements.items[first->sentence], WHOLE, "way-cycle",
               "a verb cannot be a way of itself: \"%s\"%s", ontology->verbs.items[first->verb].gerund,
               text_string(&chain));
        hint(resolver,
             "Remove one of these sentences. The narrower verb comes first: Grooming is a way of knowing.");
    }
    return !survey.cycles.count;
}

/* ---- Inherited domains ---- */

typedef struct {
    Resolver *resolver;
    bool *has_domain; /* For each verb. */
    Table known;
    Digraph to_ways, to_implied;
} Heritage;

static void adopt(Heritage *heritage, Domain domain)
{
    Ontology *ontology = heritage->resolver->ontology;
    int32_t key[] = {domain.verb, domain.subject, domain.object};
    int32_t *seen = table_entry(&heritage->known, key, sizeof key);
    if (*seen != NONE)
        return;
    *seen = 1;
    heritage->has_domain[domain.verb] = true;
    VEC_PUSH(heritage->resolver->arena, ontology->domains, domain);
}

static bool *verbs_without_domain(const Heritage *heritage)
{
    int32_t count = heritage->resolver->ontology->verbs.count;
    bool *lacking = NEW_ARRAY(heritage->resolver->arena, bool, count);
    for (VerbId verb = 0; verb < count; verb++)
        lacking[verb] = !heritage->has_domain[verb];
    return lacking;
}

/* Copies domains along the edges, as far as they go, into the verbs that have none. A symmetric
 * verb's domain holds both ways round, which its heir may need to be told. */
static bool spread(Heritage *heritage, const Digraph *heirs)
{
    Ontology *ontology = heritage->resolver->ontology;
    const bool *lacking = verbs_without_domain(heritage);
    int32_t before = ontology->domains.count;
    for (int32_t i = 0; i < ontology->domains.count; i++) {
        Domain domain = ontology->domains.items[i];
        VEC_EACH (edge, heirs->edges[domain.verb]) {
            if (!lacking[edge->to])
                continue;
            adopt(heritage, (Domain){domain.sentence, edge->to, domain.subject, domain.object});
            if (ontology->verbs.items[domain.verb].symmetric && !ontology->verbs.items[edge->to].symmetric)
                adopt(heritage, (Domain){domain.sentence, edge->to, domain.object, domain.subject});
        }
    }
    return ontology->domains.count > before;
}

static void inherit(Heritage *heritage)
{
    do
        spread(heritage, &heritage->to_ways);
    while (spread(heritage, &heritage->to_implied));
}

static int compare_domains(const void *first, const void *second)
{
    const Domain *a = first, *b = second;
    if (a->sentence != b->sentence)
        return a->sentence - b->sentence;
    if (a->verb != b->verb)
        return a->verb - b->verb;
    return a->subject != b->subject ? a->subject - b->subject : a->object - b->object;
}

static Heritage start_heritage(Resolver *resolver)
{
    Arena *arena = resolver->arena;
    Ontology *ontology = resolver->ontology;
    int32_t verbs = ontology->verbs.count, stated = ontology->domains.count;
    Heritage heritage = {resolver,
                         NEW_ARRAY(arena, bool, verbs),
                         {.arena = arena},
                         digraph_new(arena, verbs),
                         digraph_new(arena, verbs)};
    VEC_EACH (link, ontology->verb_links) {
        if (link->type == LINK_WAY_OF)
            digraph_add(&heritage.to_ways, link->other, link->verb);
        if (link->type != LINK_EXCLUDES)
            digraph_add(&heritage.to_implied, link->verb, link->other);
    }
    ontology->domains.count = 0;
    for (int32_t i = 0; i < stated; i++)
        adopt(&heritage, ontology->domains.items[i]);
    return heritage;
}

/* Leaving the "to" off "relating to" is as small a slip as one wrong letter. */
static void offer_verb(Suggestion *suggestion, const char *gerund)
{
    if (starts_with(gerund, suggestion->typed) && gerund[strlen(suggestion->typed)] == ' ')
        *suggestion = (Suggestion){suggestion->typed, gerund, 1};
    else
        suggestion_offer(suggestion, gerund);
}

static void report_unused_verb(Resolver *resolver, const bool *lacking, const Verb *verb)
{
    Statement *statement = &resolver->statements.items[verb->sentence];
    if (!statement->form)
        return;
    Suggestion suggestion = {.typed = verb->gerund};
    for (VerbId known = 0; known < resolver->ontology->verbs.count && can_afford_suggestion(resolver);
         known++)
        if (!lacking[known])
            offer_verb(&suggestion, resolver->ontology->verbs.items[known].gerund);
    Words words = WHOLE;
    const Items *sides[] = {&statement->subjects, &statement->objects};
    for (size_t i = 0; i < COUNT_OF(sides); i++)
        VEC_EACH (item, *sides[i])
            if (find_named_verb(resolver, item->words) == verb - resolver->ontology->verbs.items)
                words = item->words;
    reject(resolver, statement, words, "unknown-verb", "no sentence introduces the verb \"%s\"",
           words.count ? quote(resolver, words) : verb->gerund);
    if (suggestion.best)
        hint(resolver, "Did you mean \"%s\"?", suggestion.best);
    else
        hint(resolver, "This sentence is about verbs. Introduce each as in \"Goats can follow many goats.\" "
                       "For adjectives, write \"Tame goats are not wild.\"");
}

void settle_verbs(Resolver *resolver)
{
    Ontology *ontology = resolver->ontology;
    if (!check_ways(resolver))
        return;
    Heritage heritage = start_heritage(resolver);
    inherit(&heritage);
    const bool *lacking = verbs_without_domain(&heritage);
    VEC_EACH (domain, resolver->fallback_domains)
        if (lacking[domain->verb])
            adopt(&heritage, *domain);
    inherit(&heritage);
    lacking = verbs_without_domain(&heritage);
    /* A way needs no sentence of its own, so the fault lies with the verb that it is a way of. */
    bool *is_way = NEW_ARRAY(resolver->arena, bool, ontology->verbs.count);
    VEC_EACH (link, ontology->verb_links)
        is_way[link->verb] |= link->type == LINK_WAY_OF;
    for (VerbId verb = 0; verb < ontology->verbs.count; verb++)
        if (lacking[verb] && !is_way[verb])
            report_unused_verb(resolver, lacking, &ontology->verbs.items[verb]);
    if (ontology->domains.count)
        qsort(ontology->domains.items, (size_t)ontology->domains.count, sizeof(Domain), compare_domains);
}
