#include "cli/odds.h"

#include "cli/call/progress_bar.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "cli/impossible.h"
#include "cli/steps/circuit_flags.h"
#include "cli/steps/inputs.h"
#include "cli/steps/keeping.h"
#include "cli/weights_flag.h"
#include "runtime/batch.h"
#include "runtime/odds/report.h"

#include <inttypes.h>

typedef enum { ODDS_TEXT, ODDS_JSON, ODDS_SVG } OddsFormat;

static const Flag flag_samples = {
    "--samples", "-n", FLAG_NUMBER, "N", "Estimate from N samples, where odds cannot be exact", 1, INT32_MAX};
static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|json|svg",
                                 .help = "How to show the odds"};

static Status draw_samples(Call *call, Odds *odds, bool wants_histograms, Deadline deadline)
{
    Sampling sampling = {choose_seed(call),
                         (int64_t)call_number(call, &flag_samples, (uint64_t)odds_default_samples(odds)),
                         wants_histograms, deadline, progress_bar(call)};
    Status status = odds_sample(call->arena, odds, &sampling);
    progress_bar_clear(sampling.progress);
    if (status == STATUS_GAVE_UP)
        report_timeout(call->diags, call_seconds(call, &flag_timeout, DEFAULT_DRAW_SECONDS));
    else if (status == STATUS_OK && odds->samples < sampling.count)
        diag_note(call->diags, "fewer-samples", NOWHERE,
                  "time ran out after %" PRId64 " of %" PRId64 " samples", odds->samples, sampling.count);
    return status;
}

Status find_odds(Call *call, const Problem *problem, bool wants_histograms, Odds *odds)
{
    double seconds = call_seconds(call, &flag_timeout, 0);
    Deadline deadline = call_deadline(call, seconds);
    const Distribution *distribution = choose_distribution(call, problem, FOR_ODDS);
    if (!distribution)
        return STATUS_INVALID;
    /* Some of the time is kept for samples. */
    Status status = odds_solve(call->arena, problem, distribution, call_deadline(call, seconds / 3), odds);
    if (status == STATUS_OK && (odds->needs_samples || wants_histograms))
        return draw_samples(call, odds, wants_histograms, deadline);
    return status;
}

static Status run_odds(Call *call)
{
    static void (*const writers[])(const Odds *, Text *) = {odds_write_text, odds_write_json, odds_write_svg};
    if (result_has_extension(call, ".png") && !call_setting(call, &flag_format))
        return call_refuse(call, "For a picture, write an SVG file, as in -o odds.svg.",
                           "odds cannot be drawn as PNG");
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
