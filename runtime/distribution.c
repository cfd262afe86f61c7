#include "runtime/distribution.h"

/* Below this, a network for the whole request is cheap, and quicker to draw from many times. */
enum { FEWEST_COPIES = 500 };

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

static Distribution *distribution_in_copies(Arena *arena, const Problem *problem)
{
    if (!is_crowd_of_strangers(problem))
        return distribution_declared(arena, problem);
    Group group = problem->request->groups.items[0];
    Request *one = NEW(arena, Request);
    one->text = problem->request->text;
    VEC_PUSH(arena, one->groups, (Group){.phrase = group.phrase, .count = 1});
    const Problem *single = (problem_omits_pairs(problem) ? ground_individuals : ground)(
        arena, problem->ontology, one, &(Diags){.arena = arena});
    Distribution *distribution = distribution_declared(arena, single);
    distribution->copies = (int32_t)group.count;
    return distribution;
}

Distribution *distribution_by_matchmaker(Arena *arena, const Problem *problem, Families families)
{
    const Problem *unpaired =
        problem_omits_pairs(problem)
            ? problem
            : ground_individuals(arena, problem->ontology, problem->request, &(Diags){.arena = arena});
    Distribution *distribution = distribution_in_copies(arena, unpaired);
    distribution->unpaired = unpaired;
    distribution->families = families;
    distribution->fallback = fallback_new(arena, unpaired, &distribution->families);
    return distribution;
}

Distribution *distribution_for_drawing(Arena *arena, const Problem *problem)
{
    Families families = find_families(arena, problem);
    return families_beat_a_network(problem, &families) ? distribution_by_matchmaker(arena, problem, families)
                                                       : distribution_in_copies(arena, problem);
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

bool distribution_paints(const Distribution *distribution, int32_t component)
{
    return distribution->atlas && atlas_wants_paint(distribution->atlas, component);
}
