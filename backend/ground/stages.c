/* Causes come before consequences, so the order is a topological one. Each term has two nodes:
 * one after everything that pushes on it, and one after it has been decided. */
#include "backend/ground/stages.h"

#include "support/graph/digraph.h"

struct Stages {
    Arena *arena;
    const RuleIndex *index;
    const Ontology *ontology;
    bool *live;   /* For each phrase. */
    bool *gained; /* For each term: some role can have it other than as a native kind. */
    IntVec *tendencies_of;
    int32_t *ranks;
    int32_t kind_stages;
};

typedef enum { PUSHED, DECIDED, SUBKINDS, TERM_NODES } TermNode;
typedef enum { OFFER_READY, OFFER_MADE, OFFER_NODES } OfferNode;

static int32_t term_node(TermId term, TermNode which)
{
    return term * TERM_NODES + (int32_t)which;
}

static int32_t offer_node(const Ontology *ontology, int32_t offer, OfferNode which)
{
    return ontology->terms.count * TERM_NODES + offer * OFFER_NODES + (int32_t)which;
}

static int32_t tendency_node(const Ontology *ontology, int32_t tendency)
{
    return offer_node(ontology, ontology->offers.count, OFFER_READY) + tendency;
}

Stages *stages_new(Arena *arena, const RuleIndex *index)
{
    const Ontology *ontology = index->taxonomy.ontology;
    Stages *stages = NEW(arena, Stages);
    *stages = (Stages){.arena = arena,
                       .index = index,
                       .ontology = ontology,
                       .live = NEW_ARRAY(arena, bool, ontology->phrases.count),
                       .gained = NEW_ARRAY(arena, bool, ontology->terms.count),
                       .tendencies_of = NEW_ARRAY(arena, IntVec, ontology->terms.count)};
    return stages;
}

void stages_include(Stages *stages, const Reach *reach)
{
    VEC_EACH (phrase, reach->phrases)
        stages->live[*phrase] = true;
    VEC_EACH (term, reach->terms) {
        stages->gained[*term] |= !reach->of_term[*term].native && !reach->of_term[*term].certain;
        if (stages->index->taxonomy.depth[*term] >= stages->kind_stages)
            stages->kind_stages = stages->index->taxonomy.depth[*term] + 1;
    }
}

static void wait_for_subject(const Stages *stages, Digraph *graph, PhraseId subject, int32_t node)
{
    VEC_EACH (trait, stages->ontology->phrases.items[subject].traits)
        if (stages->gained[trait->term])
            digraph_add(graph, term_node(trait->term, DECIDED), node);
}

static void link_terms(const Stages *stages, Digraph *graph)
{
    const Ontology *ontology = stages->ontology;
    for (TermId term = 0; term < ontology->terms.count; term++) {
        digraph_add(graph, term_node(term, PUSHED), term_node(term, DECIDED));
        digraph_add(graph, term_node(term, PUSHED), term_node(term, SUBKINDS));
    }
    VEC_EACH (link, ontology->subkinds) {
        digraph_add(graph, term_node(link->parent, DECIDED), term_node(link->parent, SUBKINDS));
        digraph_add(graph, term_node(link->parent, SUBKINDS), term_node(link->child, DECIDED));
    }
    VEC_EACH (rule, ontology->implications)
        if (stages->live[rule->subject])
            wait_for_subject(stages, graph, rule->subject, term_node(rule->trait.term, PUSHED));
}

/* A tendency waits for all subjects about its term, since a narrower one overrides it. */
static void link_tendencies(const Stages *stages, Digraph *graph)
{
    const Ontology *ontology = stages->ontology;
    for (TermId term = 0; term < ontology->terms.count; term++) {
        VEC_EACH (tendency, stages->tendencies_of[term]) {
            int32_t node = tendency_node(ontology, *tendency);
            wait_for_subject(stages, graph, ontology->tendencies.items[*tendency].subject,
                             term_node(term, PUSHED));
            digraph_add(graph, term_node(term, PUSHED), node);
            digraph_add(graph, node, term_node(term, DECIDED));
        }
    }
}

/* What an offer needs before it can be made at all. A tendency goes just ahead of it. */
static void link_offer(const Stages *stages, Digraph *graph, int32_t index, int32_t *priority)
{
    const Ontology *ontology = stages->ontology;
    int32_t ready = offer_node(ontology, index, OFFER_READY), made = offer_node(ontology, index, OFFER_MADE);
    wait_for_subject(stages, graph, ontology->offers.items[index].subject, ready);
    digraph_add(graph, ready, made);
    VEC_EACH (option, ontology->offers.items[index].options) {
        digraph_add(graph, made, term_node(option->trait.term, DECIDED));
        VEC_EACH (tendency, stages->tendencies_of[option->trait.term]) {
            int32_t node = tendency_node(ontology, *tendency);
            digraph_add(graph, ready, node);
            digraph_add(graph, node, made);
            if (priority[made] <= priority[node])
                priority[node] = priority[made] - 1;
        }
    }
}

/* Kinds go by depth, then adjectives by sentence; the other nodes only pass order on. */
static int32_t *source_priorities(const Stages *stages, int32_t nodes)
{
    const Ontology *ontology = stages->ontology;
    int32_t *priority = NEW_ARRAY(stages->arena, int32_t, nodes);
    for (int32_t node = 0; node < nodes; node++)
        priority[node] = NONE;
    for (TermId term = 0; term < ontology->terms.count; term++)
        if (stages->index->taxonomy.down[term].count)
            priority[term_node(term, SUBKINDS)] = stages->index->taxonomy.depth[term];
    int32_t first = stages->kind_stages + 1;
    for (int32_t i = 0; i < ontology->offers.count; i++)
        priority[offer_node(ontology, i, OFFER_MADE)] = first + 2 * ontology->offers.items[i].sentence;
    for (int32_t i = 0; i < ontology->tendencies.count; i++)
        priority[tendency_node(ontology, i)] = first + 2 * ontology->tendencies.items[i].sentence;
    return priority;
}

int32_t stages_settle(Stages *stages)
{
    const Ontology *ontology = stages->ontology;
    for (int32_t i = 0; i < ontology->tendencies.count; i++)
        if (stages->live[ontology->tendencies.items[i].subject])
            VEC_PUSH(stages->arena, stages->tendencies_of[ontology->tendencies.items[i].term], i);

    Digraph graph = digraph_new(stages->arena, tendency_node(ontology, ontology->tendencies.count));
    int32_t *priority = source_priorities(stages, graph.nodes);
    link_terms(stages, &graph);
    link_tendencies(stages, &graph);
    for (int32_t i = 0; i < ontology->offers.count; i++)
        if (stages->live[ontology->offers.items[i].subject])
            link_offer(stages, &graph, i, priority);

    /* Where causes run in a circle, an offer must at least come after its own subject. */
    const int32_t *subjects_first = digraph_ranks(&graph, priority, priority);
    for (int32_t i = 0; i < ontology->offers.count; i++)
        if (stages->live[ontology->offers.items[i].subject])
            VEC_EACH (option, ontology->offers.items[i].options)
                digraph_add(&graph, term_node(option->trait.term, PUSHED),
                            offer_node(ontology, i, OFFER_READY));
    stages->ranks = digraph_ranks(&graph, priority, subjects_first);
    return 1 + stages->kind_stages + graph.nodes;
}

static int32_t stage_of(const Stages *stages, ChoiceId id)
{
    int32_t index = id / CHOICE_TYPES, after_kinds = 1 + stages->kind_stages;
    switch (id % CHOICE_TYPES) {
    case CHOOSE_NATIVE_SUBKIND:
        return 1 + stages->index->taxonomy.depth[index];
    case CHOOSE_GAINED_SUBKIND:
        return after_kinds + stages->ranks[term_node(index, SUBKINDS)];
    case CHOOSE_TENDENCY:
        return after_kinds + stages->ranks[tendency_node(stages->ontology, index)];
    case CHOOSE_OFFER:
        return after_kinds + stages->ranks[offer_node(stages->ontology, index, OFFER_MADE)];
    default:
        return 0;
    }
}

void stages_assign(const Stages *stages, Recipe *recipe)
{
    VEC_EACH (choice, recipe->choices)
        choice->stage = stage_of(stages, choice->stage);
}

int32_t *stages_of_verbs(Arena *arena, const RuleIndex *index)
{
    const Ontology *ontology = index->taxonomy.ontology;
    Digraph graph = digraph_new(arena, ontology->verbs.count);
    VEC_EACH (link, ontology->verb_links)
        if (link->type == LINK_IMPLIES)
            digraph_add(&graph, top_verb(index, link->verb), top_verb(index, link->other));
    return digraph_levels(&graph);
}
