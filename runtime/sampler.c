#include "runtime/sampler.h"

#include "runtime/circuit/gibbs.h"
#include "runtime/draw/paint/painter.h"
#include "runtime/draw/pairs/pairing.h"
#include "runtime/draw/search.h"

/* Rules that this many drafts in a row have failed will hardly be met by chance. */
enum { MOST_DRAFTS = 200 };

struct Sampler {
    const Distribution *distribution;
    Search search;
    Painter *painter;
    Gibbs *gibbs;
    Pairing *pairing;
    Value *crowd; /* The model of all the copies. */
};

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
        sampler->pairing =
            pairing_new(arena, distribution->unpaired, &distribution->families, distribution->fallback);
    if (distribution->atlas)
        sampler->painter =
            painter_new(arena, distribution->atlas, &sampler->search.trail, &sampler->search.rng);
    if (distribution_is_approximate(distribution))
        sampler->gibbs =
            gibbs_new(arena, distribution->layout, distribution->schedule, distribution->log_weights);
    return sampler;
}

/* A repertoire or a diagram writes values behind the trail's back, which is safe: components share nothing.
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
    return search_component(search, component, exact);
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
    sampler->search.has_leftovers = false;
    outcome->model = sampler->crowd ? sampler->crowd : sampler->search.trail.values;
    Status status = sampler->crowd ? draw_copies(sampler, rng, deadline, &outcome->exact)
                                   : draw_components(sampler, rng, deadline, &outcome->exact);
    if (status != STATUS_OK || !sampler->pairing)
        return status;
    return add_pairs(sampler->pairing, sampler->search.has_leftovers, &sampler->search.rng, deadline,
                     outcome);
}

Status sampler_draw(Sampler *sampler, uint64_t seed, uint64_t index, Deadline deadline, Outcome *outcome)
{
    if (sampler->distribution->is_impossible)
        return STATUS_IMPOSSIBLE;
    *outcome = (Outcome){.seed = seed, .index = index, .exact = true};
    Status status = draw_model(sampler, rng_stream(seed, index), deadline, outcome);
    for (int drafts = 1;
         status == STATUS_GAVE_UP && sampler->pairing && drafts < MOST_DRAFTS && !deadline_passed(deadline);
         drafts++) {
        outcome->exact = false;
        status = draw_model(sampler, sampler->search.rng, deadline, outcome);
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
