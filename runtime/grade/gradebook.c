#include "runtime/grade/gradebook.h"

#include "runtime/trial/joint_trial.h"

static void tally_add(Tally *tally, TrialResult result)
{
    tally->passed += result == TRIAL_PASSED;
    tally->failed += result == TRIAL_FAILED;
    tally->undecided += result == TRIAL_UNDECIDED;
}

static Deadline test_deadline(const Gradebook *book)
{
    return (Deadline){deadline_in(book->seconds_each).at, book->cancelled};
}

static Mark mark_test(const Gradebook *book, Arena *scratch, const Ontology *ontology, const Test *test,
                      int32_t shared, bool has_passed)
{
    Arena *arena = book->arena;
    Trial trial = has_passed ? (Trial){.result = TRIAL_PASSED}
                             : try_test(scratch, ontology, test, book->explains, test_deadline(book));
    Span span = ontology->sentences.items[test->sentence].span;
    Mark mark = {arena_string(arena, test->title),
                 arena_string(arena, span.file),
                 span.line,
                 shared,
                 trial.result,
                 trial.reason ? arena_string(arena, trial.reason) : NULL,
                 trial.detail ? arena_string(arena, trial.detail) : NULL};
    arena_clear(scratch);
    return mark;
}

void gradebook_add(Gradebook *book, Arena *scratch, const char *name, const Ontology *ontology, TestVec tests,
                   const int32_t *shared)
{
    Grade grade = {.name = arena_string(book->arena, name)};
    const bool *passed = try_tests_jointly(book->arena, ontology, tests, test_deadline(book));
    for (int32_t i = 0; i < tests.count; i++) {
        Mark mark = mark_test(book, scratch, ontology, &tests.items[i], shared ? shared[i] : NONE, passed[i]);
        VEC_PUSH(book->arena, grade.marks, mark);
        tally_add(&grade.tally, mark.result);
    }
    VEC_PUSH(book->arena, book->grades, grade);
    VEC_EACH (mark, grade.marks)
        tally_add(&book->tally, mark->result);
}

void gradebook_add_error(Gradebook *book, const char *name, const Diag *error)
{
    Text line = {.arena = book->arena};
    if (error->span.file && error->span.line)
        text_format(&line, "%s:%d: ", error->span.file, error->span.line);
    text_add(&line, error->message);
    Grade grade = {.name = arena_string(book->arena, name), .error = text_string(&line)};
    VEC_PUSH(book->arena, book->grades, grade);
    book->errors++;
}
