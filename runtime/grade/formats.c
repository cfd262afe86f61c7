#include "runtime/grade/gradebook.h"
#include "support/format/escape.h"
#include "support/format/tabular.h"

static void add_lines(const char *prefix, const char *lines, Text *out)
{
    while (*lines) {
        size_t length = strcspn(lines, "\n");
        text_add(out, prefix);
        escape_line_bytes(out, lines, length);
        text_add_char(out, '\n');
        lines += length + (lines[length] == '\n');
    }
}

static void add_line(const char *prefix, const char *line, Text *out)
{
    text_add(out, prefix);
    escape_line(out, line);
    text_add_char(out, '\n');
}

static void add_reason(const Gradebook *book, const Mark *mark, const char *margin, Text *out)
{
    if (mark->reason)
        add_line(margin,
                 format_string(book->arena, "%s:%d: %s%s", mark->file, mark->line, mark->reason,
                               mark->detail ? ":" : ""),
                 out);
    if (mark->detail)
        add_lines(format_string(book->arena, "%s  ", margin), mark->detail, out);
}

/* ---- Text ---- */

static void write_text(const Gradebook *book, Text *out)
{
    static const char *const labels[] = {"pass  ", "FAIL  ", "????  "};
    VEC_EACH (grade, book->grades) {
        if (book->grades.count > 1)
            add_line("", grade->name, out);
        if (grade->error)
            add_line("ERROR ", grade->error, out);
        VEC_EACH (mark, grade->marks) {
            add_line(labels[mark->result], mark->title, out);
            add_reason(book, mark, "      ", out);
        }
    }
    if (book->errors && book->grades.count > 1)
        text_format(out, "%d of %d generators could not be tested\n", book->errors, book->grades.count);
    text_format(out, "%d passed, %d failed", book->tally.passed, book->tally.failed);
    if (book->tally.undecided)
        text_format(out, ", %d undecided", book->tally.undecided);
    text_add_char(out, '\n');
}

/* ---- TAP ---- */

/* Unescaped, a generator named "# TODO" would have its failures excused. */
static void add_tap_point(const Gradebook *book, bool passed, int32_t number, const char *name,
                          const char *title, Text *out)
{
    Text description = {.arena = book->arena};
    for (const char *at = format_string(book->arena, "%s: %s", name, title); *at; at++) {
        if (*at == '#' || *at == '\\')
            text_add_char(&description, '\\');
        text_add_char(&description, *at);
    }
    text_format(out, "%sok %d", passed ? "" : "not ", number);
    add_line(" - ", text_string(&description), out);
}

static int32_t count_cases(Tally tally, int32_t errors)
{
    return tally.passed + tally.failed + tally.undecided + errors;
}

static void write_tap(const Gradebook *book, Text *out)
{
    int32_t planned = count_cases(book->tally, book->errors), number = 0;
    text_format(out, "TAP version 13\n1..%d%s\n", planned, planned ? "" : " # SKIP there are no tests");
    VEC_EACH (grade, book->grades) {
        if (grade->error) {
            add_tap_point(book, false, ++number, grade->name, "the generator loads", out);
            add_line("# ", grade->error, out);
        }
        VEC_EACH (mark, grade->marks) {
            add_tap_point(book, mark->result == TRIAL_PASSED, ++number, grade->name, mark->title, out);
            add_reason(book, mark, "# ", out);
        }
    }
}

/* ---- JUnit ---- */

static void add_attribute(const char *name, const char *value, Text *out)
{
    text_format(out, " %s=\"", name);
    escape_xml(out, value);
    text_add_char(out, '"');
}

static void open_suite(const char *opening, const char *name, Tally tally, int32_t errors, Text *out)
{
    text_add(out, opening);
    add_attribute("name", name, out);
    text_format(out, " tests=\"%d\" failures=\"%d\" errors=\"%d\">\n", count_cases(tally, errors),
                tally.failed, tally.undecided + errors);
}

static void add_junit_case(const Grade *grade, const Mark *mark, Text *out)
{
    text_add(out, "    <testcase");
    add_attribute("classname", grade->name, out);
    add_attribute("name", mark->title, out);
    if (mark->file) {
        add_attribute("file", mark->file, out);
        text_format(out, " line=\"%d\"", mark->line);
    }
    if (mark->result == TRIAL_PASSED) {
        text_add(out, "/>\n");
        return;
    }
    const char *element = mark->result == TRIAL_FAILED ? "failure" : "error";
    text_format(out, ">\n      <%s", element);
    add_attribute("message", mark->reason, out);
    text_add_char(out, '>');
    escape_xml(out, mark->detail ? mark->detail : mark->reason);
    text_format(out, "</%s>\n    </testcase>\n", element);
}

static void write_junit(const Gradebook *book, Text *out)
{
    text_add(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    open_suite("<testsuites", "figment", book->tally, book->errors, out);
    VEC_EACH (grade, book->grades) {
        open_suite("  <testsuite", grade->name, grade->tally, grade->error != NULL, out);
        if (grade->error)
            add_junit_case(
                grade,
                &(Mark){.title = "the generator loads", .result = TRIAL_UNDECIDED, .reason = grade->error},
                out);
        VEC_EACH (mark, grade->marks)
            add_junit_case(grade, mark, out);
        text_add(out, "  </testsuite>\n");
    }
    text_add(out, "</testsuites>\n");
}

/* ---- CSV ---- */

static const char *const result_names[] = {"pass", "fail", "undecided"};

/* "Every kind of" makes more tests in one generator than in another, so a column is a whole sentence. */
static void add_shared_cells(const Gradebook *book, const Grade *grade, Tabular *table)
{
    TrialResult *results = NEW_ARRAY(table->arena, TrialResult, book->shared.count);
    VEC_EACH (mark, grade->marks)
        if (mark->shared != NONE && mark->result != TRIAL_PASSED && results[mark->shared] != TRIAL_FAILED)
            results[mark->shared] = mark->result;
    int32_t passed = 0;
    for (int32_t i = 0; i < book->shared.count; i++)
        passed += !grade->error && results[i] == TRIAL_PASSED;
    tabular_number(table, "%d", passed);
    for (int32_t i = 0; i < book->shared.count; i++)
        tabular_text(table, grade->error ? "error" : result_names[results[i]]);
}

static const char *grade_status(const Grade *grade)
{
    if (grade->error)
        return "error";
    if (!grade->marks.count)
        return "no tests";
    if (grade->tally.failed)
        return result_names[TRIAL_FAILED];
    return result_names[grade->tally.undecided ? TRIAL_UNDECIDED : TRIAL_PASSED];
}

static void add_headings(const Gradebook *book, Tabular *table)
{
    static const char *const headings[] = {"generator", "status", "passed", "failed", "undecided"};
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        tabular_text(table, headings[i]);
    if (book->shared.count)
        tabular_text(table, "shared passed");
    VEC_EACH (sentence, book->shared)
        tabular_text(table, *sentence);
    tabular_text(table, "error");
    tabular_end_row(table);
}

static void write_csv(const Gradebook *book, Text *out)
{
    Tabular table = {.arena = book->arena};
    add_headings(book, &table);
    VEC_EACH (grade, book->grades) {
        tabular_text(&table, grade->name);
        tabular_text(&table, grade_status(grade));
        tabular_number(&table, "%d", grade->tally.passed);
        tabular_number(&table, "%d", grade->tally.failed);
        tabular_number(&table, "%d", grade->tally.undecided);
        if (book->shared.count)
            add_shared_cells(book, grade, &table);
        tabular_text(&table, grade->error ? grade->error : "");
        tabular_end_row(&table);
    }
    tabular_write_csv(&table, out);
}

void gradebook_write(const Gradebook *book, GradesFormat format, Text *out)
{
    static void (*const writers[])(const Gradebook *book, Text *out) = {[GRADES_TEXT] = write_text,
                                                                        [GRADES_TAP] = write_tap,
                                                                        [GRADES_JUNIT] = write_junit,
                                                                        [GRADES_CSV] = write_csv};
    writers[format](book, out);
}
