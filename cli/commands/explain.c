#include "cli/call/overwrite.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "cli/steps/keeping.h"
#include "runtime/explain/report.h"

enum { DEFAULT_EXPLAIN_SECONDS = 60 };
enum { AS_TEXT, AS_JSON };

static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|json",
                                 .help = "How to show the explanation"};

static Status run_explain(Call *call)
{
    static const Status statuses[] = {[VERDICT_POSSIBLE] = STATUS_OK,
                                      [VERDICT_IMPOSSIBLE] = STATUS_IMPOSSIBLE,
                                      [VERDICT_UNKNOWN] = STATUS_GAVE_UP};
    if (!output_spares(call, call_text(call, &flag_keep)))
        return STATUS_USAGE;
    const Problem *problem;
    const Kept *kept;
    Status status = load_kept_problem(call, &problem, &kept);
    if (status != STATUS_OK)
        return status;
    Deadline deadline = call_deadline(call, call_seconds(call, &flag_timeout, DEFAULT_EXPLAIN_SECONDS));
    Explanation why = explain(call->arena, problem, kept, deadline);
    Text text = {.arena = call->arena};
    if (result_format(call, &flag_format, NULL) == AS_JSON)
        explanation_write_json(call->arena, &why, call->names_flags, &text);
    else
        explanation_write_text(call->arena, &why, call->names_flags, &text);
    return result_write(call, &text) == STATUS_OK ? statuses[why.verdict] : STATUS_GAVE_UP;
}

const Command explain_command = {
    .name = "explain",
    .operands = "(SOURCE [REQUEST] | COMPILED)",
    .summary = "Show which sentences make a request impossible",
    .example = "figment explain herd.gen \"a sleek Angora\"",
    .min_operands = 1,
    .max_operands = 2,
    .flags = (const Flag *const[]){&flag_keep, &flag_redo, &flag_format, &flag_output, &flag_timeout, NULL},
    .run = run_explain,
};
