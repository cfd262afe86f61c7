#include "cli/studio/api/easel.h"

#include "cli/steps/circuit_flags.h"
#include "runtime/batch.h"

Status easel_set_up(Exchange *exchange, Easel *easel)
{
    *easel = (Easel){exchange, .seed = body_seed(exchange)};
    easel->first = (uint64_t)body_number(exchange, "first", 0, INT32_MAX, 0);
    Status status = ground_draft(exchange, &easel->question);
    if (status != STATUS_OK)
        return status;
    const Problem *problem = easel->question.problem;
    const Distribution *distribution = choose_distribution(exchange->call, problem, FOR_DRAWING);
    if (!distribution)
        return STATUS_INVALID;
    easel->sampler = sampler_new(exchange->call->arena, distribution);
    easel->renderer = renderer_new(exchange->call->arena, problem->ontology, &problem->layout);
    return STATUS_OK;
}

bool easel_has_map(const Easel *easel)
{
    return easel->question.problem->layout.grid.cells.count > 0;
}

Status easel_draw(Easel *easel, uint64_t offset)
{
    Call *call = easel->exchange->call;
    Status status = sampler_draw(easel->sampler, easel->seed, easel->first + offset,
                                 easel->exchange->deadline, &easel->outcome);
    easel->outcome.kept = easel->question.kept ? &easel->question.kept->values : NULL;
    if (status == STATUS_GAVE_UP)
        report_timeout(call->diags, call_seconds(call, &flag_timeout, 0));
    return status;
}

Status easel_conclude(const Easel *easel, Status status)
{
    return status == STATUS_IMPOSSIBLE ? put_conflict(easel->exchange, &easel->question) : status;
}
