#include "world/evaluate/report.h"

#include "support/format/json_put.h"
#include "support/format/tabular.h"

#include <inttypes.h>

/* ---- Describing ---- */

/* The sorts, and then affordances. The figures are Table 4 of Fan et al. (2020). */
static const struct {
    const char *name;
    double paper_plain, paper_pretrained;
} TASKS[SORT_COUNT + 1] = {
    {"location", 23.3, 26.3},
    {"character", 28.4, 29.3},
    {"object", 32.5, 38.8},
    {"affordances", 57.0, 62.6},
};

static MeanF1 result_of(const DescribeQuality *quality, size_t task)
{
    return task < SORT_COUNT ? quality->text[task] : quality->affordances;
}

static void add_quality_text(const DescribeQuality *quality, Text *out)
{
    static const char *const headings[] = {"", "F1", "Tested", "Paper", "Paper, pretrained"};
    Tabular table = {.arena = out->arena};
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        tabular_text(&table, headings[i]);
    tabular_end_row(&table);
    for (size_t task = 0; task < COUNT_OF(TASKS); task++) {
        MeanF1 result = result_of(quality, task);
        tabular_text(&table, TASKS[task].name);
        if (result.count)
            tabular_number(&table, "%.1f", 100 * result.f1);
        else
            tabular_number(&table, "-");
        tabular_number(&table, "%d", result.count);
        tabular_number(&table, "%.1f", TASKS[task].paper_plain);
        tabular_number(&table, "%.1f", TASKS[task].paper_pretrained);
        tabular_end_row(&table);
    }
    text_add(out, "\nDescribing held-out names: overlap with the true words and affordances, in percent\n\n");
    tabular_write_text(&table, out);
    text_add(out,
             "\nThe paper's figures (Fan et al. 2020, Table 4) are for a Transformer on its own split of\n"
             "LIGHT, so they are not strictly comparable.\n");
}

static void put_quality(const DescribeQuality *quality, Text *out)
{
    json_put(out, "describe", "{");
    for (size_t task = 0; task < COUNT_OF(TASKS); task++) {
        MeanF1 result = result_of(quality, task);
        json_put(out, TASKS[task].name, "{");
        json_put(out, "f1", result.count ? format_string(out->arena, "%.2f", 100 * result.f1) : "null");
        json_put_int(out, "tested", result.count);
        json_put(out, "paper", format_string(out->arena, "%.1f", TASKS[task].paper_plain));
        json_put(out, "paper_pretrained", format_string(out->arena, "%.1f", TASKS[task].paper_pretrained));
        text_add_char(out, '}');
    }
    text_add_char(out, '}');
}

/* ---- Ranking, and the whole ---- */

static const struct {
    const char *key, *label;
} methods[METHOD_COUNT] = {
    [METHOD_RANDOM] = {"random", "Random"},
    [METHOD_PROPORTIONAL] = {"data_proportional", "Data-proportional"},
    [METHOD_TFIDF] = {"tfidf", "TF-IDF"},
    [METHOD_EMBEDDING] = {"embedding", "Embedding"},
    [METHOD_BLEND] = {"blend", "Blend"},
};

static double percent(const TaskResult *task, Method method)
{
    return 100.0 * (double)task->hits[method] / (double)task->questions;
}

static void add_method_row(Tabular *table, const TaskResult *tasks, Method method)
{
    tabular_text(table, methods[method].label);
    for (Tie tie = 0; tie < RANKED_TIES; tie++) {
        if (tasks[tie].questions)
            tabular_number(table, "%.1f", percent(&tasks[tie], method));
        else
            tabular_number(table, "-");
    }
    tabular_end_row(table);
}

void model_report_write_text(const ModelReport *report, Text *out)
{
    const TaskResult *tasks = report->ranking.tasks;
    Tabular table = {.arena = out->arena};
    tabular_text(&table, "");
    for (Tie tie = 0; tie < RANKED_TIES; tie++)
        tabular_text(&table, tie_name(tie));
    tabular_end_row(&table);
    for (Method method = 0; method < METHOD_COUNT; method++)
        add_method_row(&table, tasks, method);
    tabular_text(&table, "Candidates");
    for (Tie tie = 0; tie < RANKED_TIES; tie++)
        tabular_number(&table, "%d", tasks[tie].candidates);
    tabular_end_row(&table);
    tabular_text(&table, "Pairs tested");
    for (Tie tie = 0; tie < RANKED_TIES; tie++)
        tabular_number(&table, "%" PRId64, tasks[tie].pairs);
    tabular_end_row(&table);
    text_format(out, "Hits@1: how often the true name ranks first, in percent, over %d folds\n\n",
                report->folds);
    tabular_write_text(&table, out);
    add_quality_text(&report->describing, out);
}

static void put_task(Tie tie, const TaskResult *task, Text *out)
{
    json_put(out, tie_name(tie), "{");
    json_put_int(out, "candidates", task->candidates);
    json_put_int(out, "pairs", task->pairs);
    for (Method method = 0; method < METHOD_COUNT; method++)
        json_put(out, methods[method].key,
                 task->questions ? format_string(out->arena, "%.2f", percent(task, method)) : "null");
    text_add_char(out, '}');
}

void model_report_write_json(const ModelReport *report, Text *out)
{
    text_add_char(out, '{');
    json_put_int(out, "format", 1);
    json_put_unsigned(out, "seed", report->seed);
    json_put_int(out, "folds", report->folds);
    json_put(out, "hits_at_1", "{");
    for (Tie tie = 0; tie < RANKED_TIES; tie++)
        put_task(tie, &report->ranking.tasks[tie], out);
    text_add_char(out, '}');
    put_quality(&report->describing, out);
    text_add(out, "}\n");
}
