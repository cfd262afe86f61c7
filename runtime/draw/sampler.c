#include "runtime/draw/sampler.h"

#include "runtime/draw/paint/painter.h"
#include "runtime/draw/search.h"

struct Distribution {
    const Schedule *schedule;
    const Atlas *atlas; /* NULL without a map. */
};

struct Sampler {
    const Schedule *schedule;
    const Atlas *atlas;
    Search search;
    Painter *painter;
};

Distribution *distribution_declared(Arena *arena, const Problem *problem)
{
    Distribution *distribution = NEW(arena, Distribution);
    distribution->schedule = schedule_build(arena, network_build(arena, problem));
    if (problem->layout.grid.cells.count && distribution->schedule->consistent)
        distribution->atlas = atlas_build(arena, problem, distribution->schedule);
    return distribution;
}

Sampler *sampler_new(Arena *arena, const Distribution *distribution)
{
    Sampler *sampler = NEW(arena, Sampler);
    sampler->schedule = distribution->schedule;
    if (sampler->schedule->consistent)
        sampler->search = search_new(arena, sampler->schedule);
    sampler->atlas = distribution->atlas;
    if (sampler->atlas)
        sampler->painter = painter_new(arena, sampler->atlas, &sampler->search.trail, &sampler->search.rng);
    return sampler;
}

Status sampler_draw(Sampler *sampler, uint64_t seed, uint64_t index, Deadline deadline, Outcome *outcome)
{
    if (!sampler->schedule->consistent)
        return STATUS_IMPOSSIBLE;
    Search *search = &sampler->search;
    search_reset(search, rng_stream(seed, index), deadline);
    *outcome = (Outcome){.model = search->trail.values, .seed = seed, .index = index, .exact = true};
    for (int32_t component = 0; component < sampler->schedule->components; component++) {
        bool wants_paint = sampler->atlas && atlas_wants_paint(sampler->atlas, component);
        if (wants_paint && paint_component(sampler->painter, component, deadline))
            continue;
        Status status = search_component(search, component);
        if (status != STATUS_OK)
            return status;
        outcome->exact &= !wants_paint && search->findings.departed_at == NONE;
    }
    return STATUS_OK;
}

Verdict decide(Arena *arena, const Problem *problem, Deadline deadline)
{
    Arena *scratch = arena_child(arena);
    Outcome outcome;
    Status status =
        sampler_draw(sampler_new(scratch, distribution_declared(scratch, problem)), 0, 0, deadline, &outcome);
    arena_free(scratch);
    if (status == STATUS_GAVE_UP)
        return VERDICT_UNKNOWN;
    return status == STATUS_OK ? VERDICT_POSSIBLE : VERDICT_IMPOSSIBLE;
}
