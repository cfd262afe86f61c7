#include "cli/call/result.h"
#include "cli/commands.h"
#include "cli/steps/circuit_flags.h"
#include "cli/steps/inputs.h"
#include "cli/steps/questions.h"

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
