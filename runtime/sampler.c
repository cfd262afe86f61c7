#include "runtime/sampler.h"

#include "runtime/circuit/gibbs.h"
#include "runtime/draw/paint/painter.h"
#include "runtime/draw/repertoire.h"
#include "runtime/draw/search.h"

struct Distribution {
    const Layout *layout;
    const Schedule *schedule;
    bool is_impossible;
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
    Status status = search_component(search, component);
    *exact &= !wants_paint && search->findings.departed_at == NONE;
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

Status sampler_draw(Sampler *sampler, uint64_t seed, uint64_t index, Deadline deadline, Outcome *outcome)
{
    const Distribution *distribution = sampler->distribution;
    if (distribution->is_impossible)
        return STATUS_IMPOSSIBLE;
    search_reset(&sampler->search, rng_stream(seed, index), deadline);
    *outcome = (Outcome){.model = sampler->search.trail.values, .seed = seed, .index = index, .exact = true};
    Status status = STATUS_OK;
    for (int32_t component = 0; component < distribution->schedule->components && status == STATUS_OK;
         component++)
        status = distribution->weighing ? draw_posterior(sampler, component, &outcome->exact)
                                        : draw_declared(sampler, component, &outcome->exact);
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
