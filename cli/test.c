#include "cli/commands.h"
#include "cli/inputs.h"
#include "cli/overwrite.h"
#include "runtime/batch.h"
#include "runtime/trial.h"

typedef struct {
    Text text;
    int32_t results[TRIAL_UNDECIDED + 1];
    bool unreadable;
    bool would_overwrite;
} Report;

static void add_indented(Text *out, const char *lines)
{
    while (*lines) {
        size_t length = strcspn(lines, "\n");
        text_format(out, "        %.*s\n", (int)length, lines);
        lines += length + (lines[length] == '\n');
    }
}

static void run_one(Call *call, const Ontology *ontology, const Test *test, Report *report)
{
    static const char *const labels[] = {"pass", "FAIL", "????"};
    Arena *scratch = arena_child(call->arena);
    Deadline deadline = deadline_in(call_seconds(call, &flag_timeout, DEFAULT_DRAW_SECONDS));
    Trial trial = try_test(scratch, ontology, test, deadline);
    report->results[trial.result]++;
    text_format(&report->text, "%s  %s\n", labels[trial.result], test->title);
    Span span = ontology->sentences.items[test->sentence].span;
    if (trial.reason)
        text_format(&report->text, "      %s:%d: %s%s\n", span.file, span.line, trial.reason,
                    trial.counterexample ? ":" : "");
    if (trial.counterexample)
        add_indented(&report->text, trial.counterexample);
    arena_free(scratch);
}

static void run_generator(Call *call, const char *path, Report *report)
{
    const Generator *generator = load_generator(call, path);
    if (!generator) {
        report->unreadable = true;
        return;
    }
    report->would_overwrite = !output_spares_all(call, generator->files_read);
    if (report->would_overwrite)
        return;
    if (call->operands.count > 1)
        text_format(&report->text, "%s\n", path);
    VEC_EACH (test, generator->tests)
        run_one(call, &generator->ontology, test, report);
    if (!generator->tests.count) {
        diag_note(call->diags, "no-tests", NOWHERE, "%s has no tests", path);
        diag_hint(call->diags, "A test is a sentence such as \"Tame goats should exist.\"");
    }
}

static Status run_test(Call *call)
{
    Report report = {.text.arena = call->arena};
    VEC_EACH (path, call->operands) {
        run_generator(call, *path, &report);
        if (report.would_overwrite)
            return STATUS_USAGE;
    }
    text_format(&report.text, "%d passed, %d failed", report.results[TRIAL_PASSED],
                report.results[TRIAL_FAILED]);
    if (report.results[TRIAL_UNDECIDED])
        text_format(&report.text, ", %d undecided", report.results[TRIAL_UNDECIDED]);
    text_add_char(&report.text, '\n');
    /* Nothing tells which lists a faulty generator uses, so no file is replaced. */
    const char *output = report.unreadable ? NULL : call_text(call, &flag_output);
    if (!write_whole_file(call->arena, output, &report.text, call->diags))
        return STATUS_GAVE_UP;
    if (report.unreadable || report.results[TRIAL_FAILED])
        return STATUS_INVALID;
    return report.results[TRIAL_UNDECIDED] ? STATUS_GAVE_UP : STATUS_OK;
}

const Command test_command = {
    .name = "test",
    .operands = "SOURCE...",
    .summary = "Run a generator's \"should exist\" sentences",
    .example = "figment test herd.gen",
    .min_operands = 1,
    .max_operands = INT32_MAX,
    .flags = (const Flag *const[]){&flag_output, &flag_timeout, NULL},
    .run = run_test,
};
