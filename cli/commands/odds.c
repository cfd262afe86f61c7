#include "cli/call/overwrite.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "cli/steps/circuit_flags.h"
#include "cli/steps/inputs.h"
#include "cli/steps/keeping.h"
#include "cli/steps/questions.h"
#include "runtime/odds/report/report.h"

typedef enum { ODDS_TEXT, ODDS_JSON, ODDS_SVG } OddsFormat;

static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|json|svg",
                                 .help = "How to show the odds"};

static Status run_odds(Call *call)
{
    static void (*const writers[])(const Odds *, Text *) = {odds_write_text, odds_write_json, odds_write_svg};
    if (result_has_extension(call, ".png") && !call_setting(call, &flag_format))
        return call_refuse(call, "For a picture, write an SVG file, as in -o odds.svg.",
                           "odds cannot be drawn as PNG");
    if (!output_spares(call, call_text(call, &flag_keep)))
        return STATUS_USAGE;
    const Problem *problem;
    const Kept *kept;
    Status status = load_kept_problem(call, &problem, &kept);
    if (status != STATUS_OK)
        return status;
    Output *output = result_open(call);
    if (!output)
        return STATUS_GAVE_UP;

    OddsFormat format = (OddsFormat)result_format(call, &flag_format, NULL);
    Odds odds;
    status = find_odds(call, problem, format == ODDS_SVG, &odds);
    if (status == STATUS_IMPOSSIBLE)
        return report_impossible(call, problem->ontology, problem->request, kept);
    if (status != STATUS_OK)
        return status;
    Text text = {.arena = call->arena};
    writers[format](&odds, &text);
    return result_commit(call, output, &text);
}

const Command odds_command = {
    .name = "odds",
    .operands = "(SOURCE [REQUEST] | COMPILED)",
    .summary = "Show how likely each kind, adjective and relation is",
    .example = "figment odds herd.gen \"5 goats\"",
    .min_operands = 1,
    .max_operands = 2,
    .flags = (const Flag *const[]){&flag_samples, &flag_distribution, &flag_weights, &flag_memory, &flag_keep,
                                   &flag_redo, &flag_seed, &flag_format, &flag_output, &flag_timeout, NULL},
    .run = run_odds,
};
