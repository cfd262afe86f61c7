#include "runtime/bench/report.h"

#include "runtime/bench/score.h"
#include "support/format/record.h"
#include "support/format/tabular.h"

enum { REPORT_FORMAT = 1 };

typedef struct {
    const char *file, *solver;
    RunResult result;
    double par2;
} Row;

typedef struct {
    int32_t format;
    RaceTerms terms;
    VEC(Row) runs;
    ScoreVec solvers;
} Report;

#define COUNTER(label, place)                            \
    {                                                    \
        label, offsetof(Score, place), .type = FIELD_INT \
    }

/* These give the columns of the tables as well as the members of the JSON. */
/* clang-format off */
RECORD(row_record, Row,
    {MEMBER(Row, file), .type = FIELD_TEXT},
    {MEMBER(Row, solver), .type = FIELD_TEXT},
    {"status", offsetof(Row, result.status), .type = FIELD_CHOICE, .choices = run_status_names},
    {"seconds", offsetof(Row, result.seconds), .type = FIELD_REAL},
    {"cpu_seconds", offsetof(Row, result.cpu_seconds), .type = FIELD_REAL},
    {"megabytes", offsetof(Row, result.megabytes), .type = FIELD_REAL},
    {MEMBER(Row, par2), .type = FIELD_REAL},
    {"detail", offsetof(Row, result.detail), .type = FIELD_TEXT});

RECORD(score_record, Score,
    {MEMBER(Score, solver), .type = FIELD_TEXT},
    COUNTER("runs", runs),
    COUNTER("solved", solved),
    COUNTER("sat", with_status[RUN_SAT]),
    COUNTER("unsat", with_status[RUN_UNSAT]),
    COUNTER("timeout", with_status[RUN_TIMEOUT]),
    COUNTER("memout", with_status[RUN_MEMOUT]),
    COUNTER("unknown", with_status[RUN_UNKNOWN]),
    COUNTER("crash", with_status[RUN_CRASH]),
    COUNTER("wrong", with_status[RUN_WRONG]),
    {MEMBER(Score, seconds), .type = FIELD_REAL},
    {MEMBER(Score, megabytes), .type = FIELD_REAL},
    {MEMBER(Score, par2), .type = FIELD_REAL});

RECORD(report_record, Report,
    {MEMBER(Report, format), .type = FIELD_INT},
    {"timeout", offsetof(Report, terms.timeout), .type = FIELD_REAL},
    {"memory", offsetof(Report, terms.megabytes), .type = FIELD_INT},
    {MEMBER(Report, runs), .type = FIELD_RECORD, .is_list = true, .record = &row_record},
    {MEMBER(Report, solvers), .type = FIELD_RECORD, .is_list = true, .record = &score_record});
/* clang-format on */

static void add_cell(Tabular *table, const Field *field, const void *place)
{
    if (field->type == FIELD_TEXT)
        tabular_text(table, *(const char *const *)place);
    else if (field->type == FIELD_CHOICE)
        tabular_text(table, field->choices[*(const int32_t *)place]);
    else if (field->type == FIELD_INT)
        tabular_number(table, "%d", *(const int32_t *)place);
    else
        tabular_number(table, "%.*f", strcmp(field->name, "megabytes") == 0 ? 1 : 3, *(const double *)place);
}

static void write_table(Arena *arena, const Record *record, const void *items, int32_t count,
                        RaceFormat format, Text *out)
{
    Tabular table = {.arena = arena};
    const Field *end = record->fields + record->count;
    for (const Field *field = record->fields; field < end; field++)
        tabular_text(&table, field->name);
    tabular_end_row(&table);
    for (int32_t i = 0; i < count; i++) {
        for (const Field *field = record->fields; field < end; field++)
            add_cell(&table, field, (const char *)items + (size_t)i * record->size + field->offset);
        tabular_end_row(&table);
    }
    (format == RACE_CSV ? tabular_write_csv : tabular_write_text)(&table, out);
}

void race_report(Arena *arena, const Race *race, RaceFormat format, bool summary, Text *out)
{
    Report report = {REPORT_FORMAT, race->terms, .solvers = race_scores(arena, race)};
    if (!summary)
        VEC_EACH (run, race->runs)
            VEC_PUSH(arena, report.runs, (Row){run->path, run->solver->name, run->result, run_par2(run)});
    if (format == RACE_JSON) {
        record_write(&report_record, &report, out);
        return;
    }
    if (!summary) {
        write_table(arena, &row_record, report.runs.items, report.runs.count, format, out);
        if (format == RACE_CSV)
            return;
        text_add_char(out, '\n');
    }
    write_table(arena, &score_record, report.solvers.items, report.solvers.count, format, out);
}
