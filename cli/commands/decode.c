#include "cli/call/overwrite.h"
#include "cli/commands.h"
#include "cli/steps/inputs.h"
#include "cli/steps/solving.h"
#include "runtime/solve/solve.h"
#include "support/system/input.h"

#include <unistd.h>

static Status run(Call *call)
{
    const char *path = call_operand(call, 0), *model_path = call_operand(call, 1);
    if (!is_compiled_path(path)) {
        diag_error(call->diags, "usage", NOWHERE, "%s is not a compiled .cnf or .opb file", path);
        diag_hint(call->diags, "The compiled file comes first, then the model. For example: %s",
                  call->command->example);
        return STATUS_USAGE;
    }
    const Compiled *compiled = compiled_load(call->arena, path, call->diags);
    if (!compiled)
        return STATUS_INVALID;
    Display display;
    if (choose_display(call, &compiled->layout, 1, &display) != STATUS_OK)
        return STATUS_USAGE;

    if (model_path && !strcmp(model_path, "-"))
        model_path = NULL;
    if (!output_spares(call, model_path ? model_path : "/dev/stdin"))
        return STATUS_USAGE;
    if (!model_path && isatty(STDIN_FILENO)) {
        diag_note(call->diags, "reading", NOWHERE, "paste the solver's answer, then press Ctrl-D");
        report_diags(call);
    }
    char *answer = read_text(call->arena, model_path, PROCESS_DEFAULT_OUTPUT_LIMIT, NOWHERE, call->diags);
    if (!answer)
        return STATUS_INVALID;
    Text text = {call->arena, answer, strlen(answer), strlen(answer) + 1};
    uint64_t seed = choose_seed(call);
    const Value *model = NULL;
    Status status = decode_answer(call->arena, compiled, &text, model_path ? model_path : "standard input",
                                  seed, &model, call->diags);
    return show_solution(call, &display, compiled, status, model, seed);
}

const Command decode_command = {
    .name = "decode",
    .operands = "COMPILED [MODEL]",
    .summary = "Check a solver's answer and show the invention",
    .example = "cadical herd.cnf | figment decode herd.cnf",
    .min_operands = 1,
    .max_operands = 2,
    .flags = (const Flag *const[]){&flag_seed, &flag_render_format, &flag_output, NULL},
    .run = run,
};
