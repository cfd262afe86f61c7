#include "cli/commands.h"
#include "cli/inputs.h"

static Status run_check(Call *call)
{
    return load_generator(call, call_operand(call, 0)) ? STATUS_OK : STATUS_INVALID;
}

const Command check_command = {
    .name = "check",
    .operands = "SOURCE",
    .summary = "Report a generator's errors and warnings",
    .example = "figment check goats.gen",
    .min_operands = 1,
    .max_operands = 1,
    .flags = (const Flag *const[]){NULL},
    .run = run_check,
};
