#include "cli/world/describe_report.h"

#include "support/format/tabular.h"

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

void describe_report_text(const DescribeQuality *quality, Text *out)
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

void describe_report_json(const DescribeQuality *quality, Text *out)
{
    for (size_t task = 0; task < COUNT_OF(TASKS); task++) {
        MeanF1 result = result_of(quality, task);
        text_format(out,
                    "%s\n  \"%s\": {\"f1\": %s, \"tested\": %d, \"paper\": %.1f, \"paper_pretrained\": %.1f}",
                    task ? "," : "{", TASKS[task].name,
                    result.count ? format_string(out->arena, "%.2f", 100 * result.f1) : "null", result.count,
                    TASKS[task].paper_plain, TASKS[task].paper_pretrained);
    }
    text_add(out, "\n}");
}
