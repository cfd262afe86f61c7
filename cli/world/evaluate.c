#include "world/rank/evaluate.h"
#include "cli/commands.h"
#include "cli/progress_bar.h"
#include "cli/result.h"
#include "cli/world/describe_report.h"
#include "cli/world/training.h"
#include "support/format/tabular.h"

#include <inttypes.h>

enum { DEFAULT_FOLDS = 10, MAX_FOLDS = 100, FORMAT_JSON = 1 };

static const Flag flag_folds = {
    "--folds", NULL, FLAG_NUMBER, "N", "Hold back each of N parts in turn (10)", 2, MAX_FOLDS};
static const Flag flag_jobs = {"--jobs", "-j",     FLAG_NUMBER, "N", "Work on N folds at a time (1)",
                               1,        MAX_FOLDS};
static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|json",
                                 .help = "How to show the figures"};

static const struct {
    const char *key, *label;
} methods[METHOD_COUNT] = {
    [METHOD_RANDOM] = {"random", "Random"},
    [METHOD_PROPORTIONAL] = {"data_proportional", "Data-proportional"},
    [METHOD_TFIDF] = {"tfidf", "TF-IDF"},
    [METHOD_EMBEDDING] = {"embedding", "Embedding"},
    [METHOD_BLEND] = {"blend", "Blend"},
};

typedef struct {
    uint64_t seed;
    int32_t folds;
    Evaluation ranking;
    DescribeQuality describing;
} Report;

static double percent(const TaskResult *task, Method method)
{
    return 100.0 * (double)task->hits[method] / (double)task->questions;
}

static void add_method_row(Tabular *table, const TaskResult *tasks, Method method)
{
    tabular_text(table, methods[method].label);
    for (Tie tie = 0; tie <= TIE_CONTENTS; tie++) {
        if (tasks[tie].questions)
            tabular_number(table, "%.1f", percent(&tasks[tie], method));
        else
            tabular_number(table, "-");
    }
    tabular_end_row(table);
}

static void write_text(const Report *report, Text *out)
{
    const TaskResult *tasks = report->ranking.tasks;
    Tabular table = {.arena = out->arena};
    tabular_text(&table, "");
    for (Tie tie = 0; tie <= TIE_CONTENTS; tie++)
        tabular_text(&table, tie_name(tie));
    tabular_end_row(&table);
    for (Method method = 0; method < METHOD_COUNT; method++)
        add_method_row(&table, tasks, method);
    tabular_text(&table, "Candidates");
    for (Tie tie = 0; tie <= TIE_CONTENTS; tie++)
        tabular_number(&table, "%d", tasks[tie].candidates);
    tabular_end_row(&table);
    tabular_text(&table, "Pairs tested");
    for (Tie tie = 0; tie <= TIE_CONTENTS; tie++)
        tabular_number(&table, "%" PRId64, tasks[tie].pairs);
    tabular_end_row(&table);
    text_format(out, "Hits@1: how often the true name ranks first, in percent, over %d folds\n\n",
                report->folds);
    tabular_write_text(&table, out);
    describe_report_text(&report->describing, out);
}

static void write_task(const TaskResult *task, Text *out)
{
    text_format(out, "{\"candidates\": %d, \"pairs\": %" PRId64, task->candidates, task->pairs);
    for (Method method = 0; method < METHOD_COUNT; method++) {
        if (task->questions)
            text_format(out, ", \"%s\": %.2f", methods[method].key, percent(task, method));
        else
            text_format(out, ", \"%s\": null", methods[method].key);
    }
    text_add_char(out, '}');
}

static void write_json(const Report *report, Text *out)
{
    text_format(out, "{\"format\": 1, \"seed\": %" PRIu64 ", \"folds\": %d, \"hits_at_1\": {", report->seed,
                report->folds);
    for (Tie tie = 0; tie <= TIE_CONTENTS; tie++) {
        text_format(out, "%s\n  \"%s\": ", tie ? "," : "", tie_name(tie));
        write_task(&report->ranking.tasks[tie], out);
    }
    text_add(out, "\n}, \"describe\": ");
    describe_report_json(&report->describing, out);
    text_add(out, "}\n");
}

static void warn_if_untested(Call *call, const Evaluation *ranking)
{
    for (Tie tie = 0; tie <= TIE_CONTENTS; tie++)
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
    Report report = {options.seed, .folds = (int32_t)call_number(call, &flag_folds, DEFAULT_FOLDS)};
    report.ranking = world_evaluate(call->arena, catalog, &options, report.folds,
                                    (int32_t)call_number(call, &flag_jobs, 1));
    report.describing = describe_quality(call->arena, catalog, &options);
    progress_bar_clear(options.progress);
    warn_if_untested(call, &report.ranking);
    Text text = {.arena = call->arena};
    (call_number(call, &flag_format, 0) == FORMAT_JSON ? write_json : write_text)(&report, &text);
    return result_write(call, &text);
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
