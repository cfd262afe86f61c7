#include "cli/call/result.h"
#include "cli/commands.h"
#include "cli/steps/circuit_flags.h"
#include "cli/steps/display.h"
#include "cli/steps/inputs.h"
#include "cli/steps/keeping.h"
#include "cli/steps/questions.h"
#include "runtime/batch.h"

#include <inttypes.h>

enum { MAX_JOBS = 1024 };

static const Flag flag_count = {"--count", "-n", FLAG_NUMBER, "N", "Draw N inventions", 0, INT64_MAX};
static const Flag flag_first = {
    "--first", NULL, FLAG_NUMBER, "K", "Start at invention K of the seed, counting from 0", 0, INT64_MAX};
static const Flag flag_jobs = {"--jobs", "-j", FLAG_NUMBER, "N", "Draw on N threads", 1, MAX_JOBS};

static Status run_imagine(Call *call)
{
    Batch batch = {.first = call_number(call, &flag_first, 0),
                   .count = call_number(call, &flag_count, 1),
                   .jobs = (int32_t)call_number(call, &flag_jobs, 1),
                   .timeout = call_seconds(call, &flag_timeout, 0),
                   .cancelled = call->cancelled};
    call->only_draws = !call_setting(call, &flag_keep) && !call_setting(call, &flag_weights) &&
                       !call_number(call, &flag_distribution, 0);
    const Kept *kept;
    Status status = load_kept_problem(call, &batch.problem, &kept);
    Display display;
    if (status == STATUS_OK)
        status = choose_display(call, &batch.problem->layout, batch.count, &display);
    if (status != STATUS_OK)
        return status;
    batch.format = display.format;
    batch.settings = display.settings;
    batch.output = result_open(call);
    if (!batch.output)
        return STATUS_GAVE_UP;

    batch.kept = kept ? &kept->values : NULL;
    batch.distribution = choose_distribution(call, batch.problem, FOR_DRAWING);
    if (!batch.distribution)
        return STATUS_INVALID;
    batch.seed = choose_seed(call);
    status = batch_run(call->arena, &batch, call->diags);
    if (status == STATUS_IMPOSSIBLE)
        return report_impossible(call, batch.problem->ontology, batch.problem->request, kept);
    if (batch.inexact && !distribution_is_approximate(batch.distribution))
        diag_note(call->diags, "inexact", NOWHERE,
                  "the rules are tight, so %" PRIu64 " of the inventions follow the weights only roughly",
                  batch.inexact);
    /* After a failure, a pipe still gets the whole inventions drawn so far, and a file stays as it was. */
    bool written = status == STATUS_OK ? commit_display(call, &display, batch.output)
                                       : output_flush(batch.output, call->diags);
    return written ? status : STATUS_GAVE_UP;
}

const Command imagine_command = {
    .name = "imagine",
    .operands = "(SOURCE [REQUEST] | COMPILED)",
    .summary = "Draw random inventions",
    .example = "figment imagine herd.gen \"5 goats\"",
    .min_operands = 1,
    .max_operands = 2,
    .flags = (const Flag *const[]){&flag_count, &flag_first, &flag_jobs, &flag_distribution, &flag_weights,
                                   &flag_memory, &flag_keep, &flag_redo, &flag_seed, &flag_render_format,
                                   &flag_output, &flag_timeout, NULL},
    .run = run_imagine,
};
