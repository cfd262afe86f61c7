#include "cli/commands.h"
#include "cli/steps/inputs.h"
#include "cli/steps/questions.h"
#include "support/format/diag_write.h"
#include "support/system/output.h"

enum { DEFAULT_PROOF_SECONDS = 10 };
enum { CHECK_TEXT, CHECK_JSON };

static const Flag flag_strict = {"--strict", NULL, FLAG_SWITCH, NULL, .help = "Treat warnings as errors"};
static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|json",
                                 .help = "Report to people, or as JSON on standard output"};

static void promote_warnings(Diags *diags)
{
    VEC_EACH (diag, diags->list)
        if (diag->severity == SEVERITY_WARNING)
            diag->severity = SEVERITY_ERROR;
    diags->errors += diags->warnings;
    diags->warnings = 0;
}

static bool print_json(Call *call)
{
    Text text = {.arena = call->arena};
    diags_write_json(call->diags, &text);
    call->diags_reported = call->diags->list.count;
    return write_whole_file(call->arena, NULL, &text, call->diags);
}

static Status run_check(Call *call)
{
    const Generator *generator = load_generator_silently(call, call_operand(call, 0));
    if (generator)
        check_generator(call, generator, call_seconds(call, &flag_timeout, DEFAULT_PROOF_SECONDS));
    if (call_setting(call, &flag_strict))
        promote_warnings(call->diags);
    Status status = call->diags->errors ? STATUS_INVALID : STATUS_OK;
    if (call_number(call, &flag_format, CHECK_TEXT) == CHECK_JSON && !print_json(call))
        return STATUS_GAVE_UP;
    return status;
}

const Command check_command = {
    .name = "check",
    .operands = "SOURCE",
    .summary = "Report a generator's errors and warnings",
    .example = "figment check goats.gen",
    .min_operands = 1,
    .max_operands = 1,
    .flags = (const Flag *const[]){&flag_strict, &flag_format, &flag_timeout, NULL},
    .run = run_check,
};
