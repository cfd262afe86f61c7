#include "cli/count.h"

#include "cli/call/progress_bar.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "cli/steps/circuit_flags.h"
#include "cli/steps/inputs.h"

const char *count_inventions(Call *call, const Problem *problem)
{
    CircuitLimits limits = choose_circuit_limits(call, 1);
    const Schedule *schedule = schedule_build(call->arena, network_build(call->arena, problem, false));
    const Circuit *circuit = circuit_compile(call->arena, &problem->layout, schedule, limits);
    progress_bar_clear(limits.progress);
    if (!circuit->is_whole && !circuit->is_impossible) {
        report_circuit_too_large(call, &limits, SEVERITY_ERROR);
        return NULL;
    }
    return circuit_count(call->arena, circuit);
}

static Status run_count(Call *call)
{
    const Problem *problem;
    Status status = load_problem(call, &problem);
    if (status != STATUS_OK)
        return status;
    const char *count = count_inventions(call, problem);
    if (!count)
        return STATUS_GAVE_UP;
    Text text = {.arena = call->arena};
    text_add(&text, count);
    text_add_char(&text, '\n');
    return result_write(call, &text);
}

const Command count_command = {
    .name = "count",
    .operands = "(SOURCE [REQUEST] | COMPILED)",
    .summary = "Count the possible inventions exactly",
    .example = "figment count herd.gen \"2 goats\"",
    .min_operands = 1,
    .max_operands = 2,
    .flags = (const Flag *const[]){&flag_memory, &flag_timeout, &flag_output, NULL},
    .run = run_count,
};
