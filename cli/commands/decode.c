#include "cli/call/overwrite.h"
#include "cli/commands.h"
#include "cli/steps/solving.h"
#include "runtime/solve/solve.h"

#include <unistd.h>

static Status read_answer(Call *call, Input *answer)
{
    const char *path = call_operand(call, 1) ? call_operand(call, 1) : "-";
    bool is_piped = !strcmp(path, "-");
    if (!output_spares(call, path))
        return STATUS_USAGE;
    if (is_piped && isatty(STDIN_FILENO)) {
        diag_note(call->diags, "reading", NOWHERE, "paste the solver's answer, then press Ctrl-D");
        report_diags(call);
    }
    *answer = call_read(call, path, PROCESS_DEFAULT_OUTPUT_LIMIT);
    return answer->text ? STATUS_OK : STATUS_INVALID;
}

static Status run_decode(Call *call)
{
    const char *path = call_operand(call, 0);
    if (!is_compiled_path(path))
        return call_refuse(call, call_example(call, "The compiled file comes first, then the model."),
                           "%s is not a compiled .cnf or .opb file", path);
    const Compiled *compiled = compiled_load(call->arena, path, call->diags);
    if (!compiled)
        return STATUS_INVALID;
    Display display;
    if (choose_display(call, &compiled->layout, 1, &display) != STATUS_OK)
        return STATUS_USAGE;

    Input answer;
    Status status = read_answer(call, &answer);
    if (status != STATUS_OK)
        return status;
    Text text = {call->arena, answer.text, strlen(answer.text), strlen(answer.text) + 1};
    uint64_t seed = choose_seed(call);
    const Value *model = NULL;
    status = decode_answer(call->arena, compiled, &text, answer.name, seed, &model, call->diags);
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
    .run = run_decode,
};
