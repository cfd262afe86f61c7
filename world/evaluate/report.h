/* How well a model guesses what it was not shown, as tables and as JSON. */
#ifndef FIGMENT_WORLD_EVALUATE_REPORT_H
#define FIGMENT_WORLD_EVALUATE_REPORT_H

#include "world/evaluate/evaluate.h"
#include "world/evaluate/quality.h"

typedef struct {
    uint64_t seed;
    int32_t folds;
    Evaluation ranking;
    DescribeQuality describing;
} ModelReport;

void model_report_write_text(const ModelReport *report, Text *out);
void model_report_write_json(const ModelReport *report, Text *out);

#endif
