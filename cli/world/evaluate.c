#include "cli/call/progress_bar.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "cli/world/training.h"
#include "world/evaluate/report.h"

enum { DEFAULT_FOLDS = 10, MAX_FOLDS = 100 };
enum { AS_TEXT, AS_JSON };

static const Flag flag_folds = {
    "--folds", NULL, FLAG_NUMBER, "N", "Hold back each of N parts in turn (10)", 2, MAX_FOLDS};
static const Flag flag_jobs = {"--jobs", "-j",     FLAG_NUMBER, "N", "Work on N folds at a time (1)",
                               1,        MAX_FOLDS};
static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|json",
                                 .help = "How to show the figures"};

static void warn_if_untested(Call *call, const Evaluation *ranking)
{
    for (Tie tie = 0; tie < RANKED_TIES; tie++)
        if (ranking->tasks[tie].questions)
            return;
    diag_warning(call->diags, "catalog-small", NOWHERE, "the catalog is too small to measure a ranking");
    diag_hint(call->diags, "A true name is tested against %d others that the catalog uses in the same way.",
              ranking->tasks[TIE_CHARACTERS].candidates - 1);
}

static Status run_evaluate(Call *call)
{
    const Catalog *catalog;
    TrainOptions options;
    Status status = prepare_training(call, &catalog, &options);
    if (status != STATUS_OK)
        return status;
    Output *output = result_open(call);
    if (!output)
        return STATUS_GAVE_UP;
    ModelReport report = {options.seed, .folds = (int32_t)call_number(call, &flag_folds, DEFAULT_FOLDS)};
    report.ranking = world_evaluate(call->arena, catalog, &options, report.folds,
                                    (int32_t)call_number(call, &flag_jobs, 1));
    report.describing = describe_quality(call->arena, catalog, &options);
    progress_bar_clear(options.progress);
    warn_if_untested(call, &report.ranking);
    Text text = {.arena = call->arena};
    if (result_format(call, &flag_format, NULL) == AS_JSON)
        model_report_write_json(&report, &text);
    else
        model_report_write_text(&report, &text);
    return result_commit(call, output, &text);
}

const Command world_evaluate_command = {
    .name = "world evaluate",
    .operands = "CATALOG...",
    .summary = "Measure how well a model guesses what it was not shown",
    .example = "figment world evaluate realm.json",
    .min_operands = 1,
    .max_operands = INT32_MAX,
    .flags = (const Flag *const[]){&flag_folds, &flag_jobs, &flag_vectors, &flag_dimensions, &flag_epochs,
                                   &flag_seed, &flag_format, &flag_output, NULL},
    .run = run_evaluate,
};
