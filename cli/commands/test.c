#include "cli/call/overwrite.h"
#include "cli/call/result.h"
#include "cli/commands.h"
#include "cli/steps/inputs.h"
#include "frontend/shared_tests.h"
#include "runtime/batch.h"
#include "runtime/grade/gradebook.h"
#include "support/system/path.h"

#include <unistd.h>

static const Flag flag_tests = {"--tests", NULL, FLAG_TEXT, "FILE",
                                .help = "Add the tests in FILE to each generator"};
/* In the order of GradesFormat. */
static const Flag flag_format = {"--format", NULL, FLAG_CHOICE, "text|tap|junit|csv",
                                 .help = "How to show the results"};

typedef struct {
    Call *call;
    const SharedTests *shared;
    Gradebook book;
    const char *path; /* Of the generator that is being tested. */
    Arena *scratch;   /* Likewise. */
    bool would_overwrite;
} Grader;

static const Diag *first_error(const Diags *diags, int32_t from)
{
    while (diags->list.items[from].severity != SEVERITY_ERROR)
        from++;
    return &diags->list.items[from];
}

static void grade_generator(void *context)
{
    Grader *grader = context;
    Call *call = grader->call;
    int32_t earlier = call->diags->list.count;
    const Generator *generator = call->generator;
    if (!generator && check_is_source(call, grader->path))
        generator = generator_load_with_tests(grader->scratch, grader->path, grader->shared, call->diags);
    report_diags(call);
    if (!generator) {
        gradebook_add_error(&grader->book, grader->path, first_error(call->diags, earlier));
        return;
    }
    grader->would_overwrite = !output_spares_all(call, generator->files_read);
    if (grader->would_overwrite)
        return;
    gradebook_add(&grader->book, arena_child(grader->scratch), grader->path, &generator->ontology,
                  generator->tests, shared_tests_find(grader->scratch, grader->shared, generator));
    if (!generator->tests.count) {
        diag_note(call->diags, "no-tests", NOWHERE, "%s has no tests", grader->path);
        diag_hint(call->diags, "A test is a sentence such as \"Tame goats should exist.\"");
    }
}

static void grade_all(Grader *grader)
{
    Call *call = grader->call;
    for (int32_t i = 0; i < call->operands.count && !grader->would_overwrite; i++) {
        grader->path = call->operands.items[i];
        grader->scratch = arena_child(call->arena);
        bool finished = arena_run(grader->scratch, grade_generator, grader);
        arena_free(grader->scratch);
        if (!finished && grader->book.grades.count == i)
            gradebook_add_error(&grader->book, grader->path, &(Diag){.message = "ran out of memory"});
    }
}

/* Nothing tells which lists a faulty generator uses, so then only what is plainly a report is replaced. */
static const char *choose_output(Call *call, const Gradebook *book)
{
    const char *path = call_text(call, &flag_output);
    if (!path || !book->errors || access(path, F_OK) != 0 || path_has_extension(path, ".csv") ||
        path_has_extension(path, ".tap") || path_has_extension(path, ".xml"))
        return path;
    diag_note(call->diags, "output-spared", NOWHERE,
              "%s was not replaced, in case a generator with errors reads it", path);
    return NULL;
}

static Status read_shared_tests(Call *call, Grader *grader)
{
    const char *path = call_text(call, &flag_tests);
    if (!path)
        return STATUS_OK;
    if (!output_spares(call, path))
        return STATUS_USAGE;
    grader->shared = shared_tests_read(call->arena, path, call->diags);
    if (!grader->shared)
        return STATUS_INVALID;
    grader->book.shared = grader->shared->sentences;
    return STATUS_OK;
}

static Status run_test(Call *call)
{
    GradesFormat format = (GradesFormat)result_format(call, &flag_format, "txt|tap|junit,xml|csv");
    Grader grader = {call, .book = {.arena = call->arena,
                                    .seconds_each = call_seconds(call, &flag_timeout, DEFAULT_DRAW_SECONDS),
                                    .cancelled = call->cancelled,
                                    .explains = format != GRADES_CSV}};
    Status status = read_shared_tests(call, &grader);
    if (status != STATUS_OK)
        return status;
    grade_all(&grader);
    if (grader.would_overwrite)
        return STATUS_USAGE;

    const Gradebook *book = &grader.book;
    Text text = {.arena = call->arena};
    gradebook_write(book, format, &text);
    if (!write_whole_file(call->arena, choose_output(call, book), &text, call->diags))
        return STATUS_GAVE_UP;
    if (book->errors || book->tally.failed)
        return STATUS_INVALID;
    return book->tally.undecided ? STATUS_GAVE_UP : STATUS_OK;
}

const Command test_command = {
    .name = "test",
    .operands = "SOURCE...",
    .summary = "Run a generator's \"should exist\" sentences",
    .example = "figment test herd.gen",
    .min_operands = 1,
    .max_operands = INT32_MAX,
    .flags = (const Flag *const[]){&flag_tests, &flag_format, &flag_output, &flag_timeout, NULL},
    .run = run_test,
};
