/* Grounds the choices about a pair: whether it is related, and in which way. */
#include "backend/ground/emit/emitter.h"
#include "backend/ground/stages.h"
#include "backend/ground/weights.h"

static Lit way_lit(const Emitter *emitter, Pair way)
{
    return pairs_lit(emitter_pairs(emitter, way.verb), way.subject, way.object);
}

/* Appends the ways in which `pair` can hold to `ways`, and puts their literals in the emitter. */
static void list_ways(Emitter *emitter, Pair pair, PairVec *ways)
{
    const Verb *verbs = emitter->ontology->verbs.items;
    int32_t first = ways->count;
    VEC_EACH (way, emitter->index->verbs[pair.verb].ways) {
        VEC_PUSH(emitter->scratch, *ways, (Pair){*way, pair.subject, pair.object});
        if (verbs[pair.verb].symmetric && !verbs[*way].symmetric && pair.subject != pair.object)
            VEC_PUSH(emitter->scratch, *ways, (Pair){*way, pair.object, pair.subject});
    }
    emitter->lits.count = 0;
    for (int32_t i = first; i < ways->count; i++)
        emitter_add(emitter, way_lit(emitter, ways->items[i]));
}

void emit_ways(Emitter *emitter, VerbId verb)
{
    if (!emitter->index->verbs[verb].ways.count)
        return;
    emit_begin(emitter->sink, emitter->index->verbs[verb].first_way);
    PairVec ways = {0};
    for (PairWalk at = {.pairs = emitter_pairs(emitter, verb)}; pair_walk_next(&at); ways.count = 0) {
        list_ways(emitter, (Pair){verb, at.subject, at.object}, &ways);
        emit_cardinality(emitter->sink, at.lit, emitter->lits.items, emitter->lits.count, 1, 1);
    }
}

typedef struct {
    Emitter *emitter;
    Arena *scratch;
    PairVec pending;
    DoubleVec weights;
    Admissions admissions;
} Chooser;

/* A way can be reached from several parents, or from both directions, but makes its own choice once. */
static bool chooses_next(const Emitter *emitter, VerbId parent, Pair way)
{
    const VerbRules *rules = &emitter->index->verbs[way.verb];
    return rules->ways.count && rules->parents.items[0] == parent && way_lit(emitter, way) != LIT_FALSE &&
           (!emitter->ontology->verbs.items[way.verb].symmetric || way.subject <= way.object ||
            emitter->ontology->verbs.items[parent].symmetric);
}

static void choose_way(Chooser *chooser, Pair pair, int32_t stage)
{
    Emitter *emitter = chooser->emitter;
    PairVec *pending = &chooser->pending;
    int32_t first = pending->count, kept = first;
    list_ways(emitter, pair, pending);
    chooser->weights.count = 0;
    for (int32_t i = first; i < pending->count; i++) {
        const Verb *way = &emitter->ontology->verbs.items[pending->items[i].verb];
        VEC_PUSH(emitter->scratch, chooser->weights, way_weight(way));
        if (chooses_next(emitter, pair.verb, pending->items[i]))
            pending->items[kept++] = pending->items[i];
    }
    pending->count = kept;
    emit_choice(chooser->scratch, emitter->sink,
                &(Choice){.stage = stage,
                          .guard = way_lit(emitter, pair),
                          .lits = emitter->lits.items,
                          .weights = chooser->weights.items,
                          .count = emitter->lits.count,
                          .min = 1,
                          .max = 1,
                          .follows = true,
                          .options_imply_guard = true});
}

static void choose_pairs(Chooser *chooser, VerbId verb, int32_t stage)
{
    Emitter *emitter = chooser->emitter;
    PairWalk at = {.pairs = emitter_pairs(emitter, verb)};
    const double *chance = &emitter->ontology->verbs.items[verb].chance;
    Choice whether = {.stage = stage,
                      .guard = LIT_TRUE,
                      .lits = &at.lit,
                      .weights = chance,
                      .count = 1,
                      .none_weight = 1 - *chance,
                      .max = 1,
                      .options_imply_guard = true};
    while (pair_walk_next(&at)) {
        /* A pair that cannot be related makes no choice, so it must not weigh as if it had said no. */
        if (emitter->sink->weight)
            whether.guard = define_pair_is_open(emitter, verb, &at, &chooser->admissions);
        emit_choice(chooser->scratch, emitter->sink, &whether);
        if (!emitter->index->verbs[verb].ways.count)
            continue;
        chooser->pending.count = 0;
        choose_way(chooser, (Pair){verb, at.subject, at.object}, stage);
        for (int32_t i = 0; i < chooser->pending.count; i++)
            choose_way(chooser, chooser->pending.items[i], stage);
    }
}

void emit_pair_choices(Emitter *emitter)
{
    Chooser chooser = {.emitter = emitter, .scratch = arena_child(emitter->scratch)};
    const int32_t *stages = stages_of_verbs(emitter->scratch, emitter->index);
    for (VerbId verb = 0; verb < emitter->ontology->verbs.count; verb++)
        if (!emitter->index->verbs[verb].parents.count)
            choose_pairs(&chooser, verb, emitter->problem->plan->first_pair_stage + stages[verb]);
}
