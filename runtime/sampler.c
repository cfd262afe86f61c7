#include "runtime/sampler.h"

#include "runtime/circuit/gibbs.h"
#include "runtime/draw/paint/painter.h"
#include "runtime/draw/pairs/pairing.h"
#include "runtime/draw/repertoire.h"
#include "runtime/draw/search.h"

/* Below this, a network for the whole request is cheap, and quicker to draw from many times. */
enum { FEWEST_COPIES = 500 };

struct Distribution {
    const Layout *layout;
    const Schedule *schedule;
    bool is_impossible;
    int32_t copies; /* If above 0, the rest describes one individual, which is drawn this many times. */
    const Problem *unpaired; /* If set, the rest describes this, and its pairs are drawn by `families`. */
    Families families;
    const Repertoire **repertoires; /* NULL unless it is the declared distribution. */
    const Atlas *atlas;             /* NULL unless a map may have to be painted. */
    const Weighing *weighing;       /* NULL unless it is the posterior. */
    const double *log_weights;      /* Likewise. */
};

struct Sampler {
    const Distribution *distribution;
    Search search;
    Painter *painter;
    Gibbs *gibbs;
    Pairing *pairing;
    Value *crowd; /* The model of all the copies. */
    bool has_leftovers;
};

static Distribution *distribution_new(Arena *arena, const Problem *problem, bool weighted)
{
    Distribution *distribution = NEW(arena, Distribution);
    distribution->layout = &problem->layout;
    distribution->schedule = schedule_build(arena, network_build(arena, problem, weighted));
    distribution->is_impossible = !distribution->schedule->consistent;
    return distribution;
}

static void survey_map(Arena *arena, const Problem *problem, Distribution *distribution)
{
    if (problem->layout.grid.cells.count && !distribution->is_impossible)
        distribution->atlas = atlas_build(arena, problem, distribution->schedule);
}

Distribution *distribution_declared(Arena *arena, const Problem *problem)
{
    Distribution *distribution = distribution_new(arena, problem, false);
    if (!distribution->is_impossible)
        distribution->repertoires = repertoires_build(arena, distribution->schedule);
    survey_map(arena, problem, distribution);
    return distribution;
}

/* Whether the request is for many of one thing, and no rule ties one of them to another. */
static bool is_crowd_of_strangers(const Problem *problem)
{
    const Ontology *ontology = problem->ontology;
    const Layout *layout = &problem->layout;
    if (problem->request->groups.count != 1 || problem->request->groups.items[0].count < FEWEST_COPIES ||
        layout->grid.cells.count || problem->kept.count || ontology->counts.count || ontology->webs.count)
        return false;
    VEC_EACH (pairs, layout->verbs)
        if (pairs->count)
            return false;
    VEC_EACH (term, ontology->terms)
        if (term->class == TERM_NAME)
            return false;
    return true;
}

/* `grounder` is the one that made `problem`. */
static Distribution *distribution_in_copies(Arena *arena, const Problem *problem, Grounder *grounder)
{
    if (!is_crowd_of_strangers(problem))
        return distribution_declared(arena, problem);
    Group group = problem->request->groups.items[0];
    Request *one = NEW(arena, Request);
    one->text = problem->request->text;
    VEC_PUSH(arena, one->groups, (Group){.phrase = group.phrase, .count = 1});
    const Problem *single = grounder(arena, problem->ontology, one, &(Diags){.arena = arena});
    Distribution *distribution = distribution_declared(arena, single);
    distribution->copies = (int32_t)group.count;
    return distribution;
}

Distribution *distribution_by_matchmaker(Arena *arena, const Problem *problem, Families families)
{
    const Problem *unpaired =
        ground_individuals(arena, problem->ontology, problem->request, &(Diags){.arena = arena});
    Distribution *distribution = distribution_in_copies(arena, unpaired, ground_individuals);
    distribution->unpaired = unpaired;
    distribution->families = families;
    return distribution;
}

Distribution *distribution_for_drawing(Arena *arena, const Problem *problem)
{
    Families families = find_families(arena, problem);
    return families_beat_a_network(problem, &families) ? distribution_by_matchmaker(arena, problem, families)
                                                       : distribution_in_copies(arena, problem, ground);
}

Problem *ground_for_drawing(Arena *arena, const Ontology *ontology, const Request *request, Diags *diags)
{
    Diags too_large = {.arena = arena};
    Problem *problem = ground(arena, ontology, request, &too_large);
    if (problem)
        return problem;
    problem = ground_individuals(arena, ontology, request, &(Diags){.arena = arena});
    if (problem && !problem_needs_posterior(problem)) {
        Families families = find_families(arena, problem);
        if (families_beat_a_network(problem, &families))
            return problem;
    }
    diags_append(diags, &too_large);
    return NULL;
}

Distribution *distribution_posterior(Arena *arena, const Problem *problem, CircuitLimits limits)
{
    Distribution *distribution = distribution_new(arena, problem, true);
    const Circuit *circuit = circuit_compile(arena, &problem->layout, distribution->schedule, limits);
    distribution->is_impossible = circuit->is_impossible;
    if (circuit->is_impossible)
        return distribution;
    distribution->log_weights = network_log_weights(arena, distribution->schedule->network);
    Weighing *weighing = NEW(arena, Weighing);
    *weighing = circuit_weigh(arena, circuit, distribution->log_weights);
    distribution->weighing = weighing;
    if (!circuit->is_whole)
        survey_map(arena, problem, distribution);
    return distribution;
}

bool distribution_is_approximate(const Distribution *distribution)
{
    return distribution->weighing && !distribution->weighing->circuit->is_whole;
}

bool distribution_is_impossible(const Distribution *distribution)
{
    return distribution->is_impossible;
}

bool distribution_paints(const Distribution *distribution, int32_t component)
{
    return distribution->atlas && atlas_wants_paint(distribution->atlas, component);
}

const Schedule *distribution_schedule(const Distribution *distribution)
{
    return distribution->schedule;
}

const Weighing *distribution_weighing(const Distribution *distribution)
{
    return distribution->weighing;
}

Sampler *sampler_new(Arena *arena, const Distribution *distribution)
{
    Sampler *sampler = NEW(arena, Sampler);
    sampler->distribution = distribution;
    if (!distribution->is_impossible)
        sampler->search = search_new(arena, distribution->schedule);
    if (distribution->copies)
        sampler->crowd =
            NEW_ARRAY(arena, Value, (int64_t)distribution->copies * distribution->layout->primary + 1);
    if (distribution->unpaired)
        sampler->pairing = pairing_new(arena, distribution->unpaired, &distribution->families);
    if (distribution->atlas)
        sampler->painter =
            painter_new(arena, distribution->atlas, &sampler->search.trail, &sampler->search.rng);
    if (distribution_is_approximate(distribution))
        sampler->gibbs =
            gibbs_new(arena, distribution->layout, distribution->schedule, distribution->log_weights);
    return sampler;
}

/* A repertoire or a diagram writes values behind the trail's back; components share nothing, so that is safe.
 */
static Status draw_declared(Sampler *sampler, int32_t component, bool *exact)
{
    Search *search = &sampler->search;
    const Distribution *distribution = sampler->distribution;
    if (distribution->repertoires && distribution->repertoires[component]) {
        repertoire_draw(distribution->repertoires[component],
                        bucket(&distribution->schedule->variables, component), &search->rng,
                        search->trail.values);
        return STATUS_OK;
    }
    bool wants_paint = distribution_paints(distribution, component);
    if (wants_paint && paint_component(sampler->painter, component, search->deadline))
        return STATUS_OK;
    *exact &= !wants_paint;
    Status status = search_component(search, component, exact);
    sampler->has_leftovers |= search->has_leftovers;
    return status;
}

static Status draw_posterior(Sampler *sampler, int32_t component, bool *exact)
{
    Search *search = &sampler->search;
    const Weighing *weighing = sampler->distribution->weighing;
    if (weighing->chances[component]) {
        weighing_draw(weighing, component, &search->rng, search->trail.values);
        return STATUS_OK;
    }
    *exact = false;
    Status status = draw_declared(sampler, component, exact);
    if (status == STATUS_OK &&
        !gibbs_wander(sampler->gibbs, component, &search->rng, search->deadline, search->trail.values))
        return STATUS_GAVE_UP;
    return status;
}

static Status draw_components(Sampler *sampler, Rng rng, Deadline deadline, bool *exact)
{
    const Distribution *distribution = sampler->distribution;
    search_reset(&sampler->search, rng, deadline);
    Status status = STATUS_OK;
    for (int32_t component = 0; component < distribution->schedule->components && status == STATUS_OK;
         component++)
        status = distribution->weighing ? draw_posterior(sampler, component, exact)
                                        : draw_declared(sampler, component, exact);
    return status;
}

/* Each individual's variables follow those of the one before, parts included. */
static Status draw_copies(Sampler *sampler, Rng rng, Deadline deadline, bool *exact)
{
    size_t primary = (size_t)sampler->distribution->layout->primary;
    Status status = STATUS_OK;
    for (int32_t copy = 0; copy < sampler->distribution->copies && status == STATUS_OK; copy++) {
        status = draw_components(sampler, rng, deadline, exact);
        memcpy(sampler->crowd + 1 + (size_t)copy * primary, sampler->search.trail.values + 1, primary);
        rng = sampler->search.rng;
    }
    return status;
}

static Status draw_model(Sampler *sampler, Rng rng, Deadline deadline, Outcome *outcome)
{
    sampler->has_leftovers = false;
    outcome->model = sampler->crowd ? sampler->crowd : sampler->search.trail.values;
    Status status = sampler->crowd ? draw_copies(sampler, rng, deadline, &outcome->exact)
                                   : draw_components(sampler, rng, deadline, &outcome->exact);
    if (status != STATUS_OK || !sampler->pairing)
        return status;
    return add_pairs(sampler->pairing, sampler->has_leftovers, &sampler->search.rng, deadline, outcome);
}

Status sampler_draw(Sampler *sampler, uint64_t seed, uint64_t index, Deadline deadline, Outcome *outcome)
{
    if (sampler->distribution->is_impossible)
        return STATUS_IMPOSSIBLE;
    *outcome = (Outcome){.seed = seed, .index = index, .exact = true};
    Status status = draw_model(sampler, rng_stream(seed, index), deadline, outcome);
    while (status == STATUS_INVALID) {
        outcome->exact = false;
        status = deadline_passed(deadline) ? STATUS_GAVE_UP
                                           : draw_model(sampler, sampler->search.rng, deadline, outcome);
    }
    return status;
}

Status draw_once(Arena *arena, const Problem *problem, uint64_t seed, Deadline deadline, Outcome *outcome)
{
    if (!problem)
        return STATUS_GAVE_UP;
    return sampler_draw(sampler_new(arena, distribution_declared(arena, problem)), seed, 0, deadline,
                        outcome);
}

Verdict decide(Arena *arena, const Problem *problem, Deadline deadline)
{
    Arena *scratch = arena_child(arena);
    Outcome outcome;
    Status status = draw_once(scratch, problem, 0, deadline, &outcome);
    arena_free(scratch);
    if (status == STATUS_GAVE_UP)
        return VERDICT_UNKNOWN;
    return status == STATUS_OK ? VERDICT_POSSIBLE : VERDICT_IMPOSSIBLE;
}
