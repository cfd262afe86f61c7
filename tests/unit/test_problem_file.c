/* The writers, fed with constraints that no generator is likely to produce. This file defines
 * ground_emit, so the real grounder is not linked. */
#include "backend/write/problem_file.h"
#include "ir/limits.h"
#include "support/system/input.h"
#include "tests/unit/harness.h"

#include <stdlib.h>
#include <unistd.h>

typedef struct {
    SentenceId origin;
    Cardinality constraint;
} Step;

struct Plan {
    int32_t variables;
    VEC(Step) steps;
    int32_t steps_taken; /* In the latest pass. */
};

void ground_emit(Arena *arena, const Problem *problem, Sink *sink)
{
    struct Plan *plan = problem->plan;
    sink->variables = plan->variables;
    for (plan->steps_taken = 0; plan->steps_taken < plan->steps.count && !sink->stopped;) {
        Step step = plan->steps.items[plan->steps_taken++];
        Cardinality given = step.constraint;
        Lit *lits = arena_copy(arena, given.lits, (size_t)given.count, sizeof *lits);
        emit_begin(sink, step.origin);
        emit_cardinality(sink, given.guard, lits, given.count, given.min, given.max);
    }
}

typedef struct {
    Ontology ontology;
    Request request;
    struct Plan plan;
    Problem problem;
    Diags diags;
    Written written;
} Fixture;

static Fixture *fixture_new(Arena *arena, int32_t variables)
{
    Fixture *fixture = NEW(arena, Fixture);
    fixture->request.text = "a goat";
    fixture->plan.variables = variables;
    fixture->problem = (Problem){&fixture->ontology, &fixture->request, .plan = &fixture->plan};
    fixture->diags.arena = arena;
    return fixture;
}

static void add_step(Fixture *fixture, SentenceId origin, Cardinality constraint)
{
    VEC_PUSH(fixture->diags.arena, fixture->plan.steps, (Step){origin, constraint});
}

static Status write_to(Fixture *fixture, const char *path, WriteOptions options)
{
    Arena *arena = fixture->diags.arena;
    Output *output = output_open(arena, path, &fixture->diags);
    Status status =
        write_problem(arena, &fixture->problem, &options, output, &fixture->written, &fixture->diags);
    return status == STATUS_OK && !output_commit(output, &fixture->diags) ? STATUS_INVALID : status;
}

static char *written_text(Fixture *fixture, WriteOptions options)
{
    char path[] = "/tmp/figment-test-XXXXXX";
    close(mkstemp(path));
    Text text = {.arena = fixture->diags.arena};
    Status status = write_to(fixture, path, options);
    read_bytes(path, MAX_FILE_BYTES, NOWHERE, &text, &fixture->diags);
    unlink(path);
    assert_int_equal(status, STATUS_OK);
    assert_int_equal(fixture->written.checksum, hash_bytes(text.data, text.length));
    return text_string(&text);
}

static void annotations_merge_blocks_and_contain_their_text(Arena *arena)
{
    Fixture *fixture = fixture_new(arena, 3);
    const char *line = "Goats --seed=7\rp cnf\u2028\u00e9.";
    VEC_PUSH(arena, fixture->ontology.sentences,
             (Sentence){{.line = 4, .text = line, .end = (int32_t)strlen(line)}, "a\nb.gen"});
    add_step(fixture, 0, (Cardinality){LIT_TRUE, LITS(1, -2), 1, 1, false});
    add_step(fixture, ORIGIN_CLOSURE, (Cardinality){LIT_TRUE, LITS(1, 2), 0, 2, false});
    add_step(fixture, 0, (Cardinality){3, LITS(1, 2), 2, 2, false});
    add_step(fixture, ORIGIN_REQUEST, (Cardinality){LIT_TRUE, LITS(3), 1, 1, false});

    assert_string_equal(
        written_text(fixture, (WriteOptions){FORMAT_OPB, .annotate = true, .fingerprint = 0xAB}),
        "* #variable= 3 #constraint= 4\n"
        "* figment fingerprint 00000000000000ab\n"
        "* constraints 1 to 3: a b.gen:4: Goats - seed=7 p cnf   \u00e9.\n"
        "+1 x1 -1 x2 >= 0 ;\n"
        "-1 x1 +1 x2 >= 0 ;\n"
        "+1 x1 +1 x2 -2 x3 >= 0 ;\n"
        "* constraint 4: the request: a goat\n"
        "+1 x3 >= 1 ;\n");
    assert_string_equal(
        written_text(fixture, (WriteOptions){FORMAT_CNF, .annotate = true, .fingerprint = 0xAB}),
        "c figment fingerprint 00000000000000ab\n"
        "c clauses 1 to 4: a b.gen:4: Goats - seed=7 p cnf   \u00e9.\n"
        "c clause 5: the request: a goat\n"
        "c p show 0\n"
        "p cnf 3 5\n"
        "1 -2 0\n-1 2 0\n1 -3 0\n2 -3 0\n3 0\n");
    assert_int_equal(fixture->written.blocks.count, 2);
}

static void a_contradiction_needs_no_variables(Arena *arena)
{
    Fixture *fixture = fixture_new(arena, 0);
    add_step(fixture, ORIGIN_REQUEST, (Cardinality){LIT_TRUE, LITS(LIT_FALSE), 1, 1, false});
    assert_true(ends_with(written_text(fixture, (WriteOptions){.format = FORMAT_CNF}), "\np cnf 0 1\n0\n"));
    const char *opb = written_text(fixture, (WriteOptions){.format = FORMAT_OPB});
    assert_true(starts_with(opb, "* #variable= 1 #constraint= 1\n"));
    assert_true(ends_with(opb, "\n+1 x1 >= 2 ;\n"));
}

static void numbers_of_every_length_cross_the_buffer(Arena *arena)
{
    enum { LENGTH = 100000 };
    Fixture *fixture = fixture_new(arena, MAX_VARIABLES);
    Text expected = {.arena = arena};
    Lit *lits = NEW_ARRAY(arena, Lit, LENGTH);
    for (int32_t i = 0, power = 1; i < LENGTH; i++, power = power == MAX_VARIABLES ? 1 : 10 * power) {
        lits[i] = (i % 3 ? 1 : -1) * (power - i / 10 * 7919 % power);
        text_format(&expected, "%d ", lits[i]);
    }
    text_add(&expected, "0\n");
    add_step(fixture, ORIGIN_REQUEST, (Cardinality){LIT_TRUE, lits, LENGTH, 1, LENGTH, false});
    assert_true(
        ends_with(written_text(fixture, (WriteOptions){.format = FORMAT_CNF}), text_string(&expected)));
}

/* Also checks that the line has terms, each with its own variable and a coefficient. */
static bool inequality_holds(char *line, const Value *model)
{
    long sum = 0, seen = 0;
    while (*line == '+' || *line == '-') {
        long coefficient = strtol(line, &line, 10);
        assert_true(coefficient && starts_with(line, " x"));
        long variable = strtol(line + 2, &line, 10);
        assert_false(seen >> variable & 1);
        seen |= 1L << variable;
        sum += model[variable] == VALUE_TRUE ? coefficient : 0;
        line++;
    }
    assert_true(seen && starts_with(line, ">= "));
    long bound = strtol(line + 3, &line, 10);
    assert_true(starts_with(line, " ;\n"));
    return sum >= bound;
}

static bool opb_holds(char *opb, const Value *model, int64_t constraints)
{
    bool holds = true;
    for (char *line = opb; *line; line = strchr(line, '\n') + 1) {
        if (*line == '*')
            continue;
        holds = inequality_holds(line, model) && holds;
        constraints--;
    }
    assert_int_equal(constraints, 0);
    return holds;
}

static void check_opb(Arena *arena, Cardinality constraint)
{
    enum { VARIABLES = 4 };
    Fixture *fixture = fixture_new(arena_child(arena), VARIABLES);
    add_step(fixture, ORIGIN_REQUEST, constraint);
    char *opb = written_text(fixture, (WriteOptions){.format = FORMAT_OPB});
    for (int bits = 0; bits < 1 << VARIABLES; bits++) {
        Value model[VARIABLES + 1] = {0};
        for (int i = 0; i < VARIABLES; i++)
            model[i + 1] = (bits >> i & 1) ? VALUE_TRUE : VALUE_FALSE;
        int32_t sum = 0;
        for (int32_t i = 0; i < constraint.count; i++)
            sum += lit_holds(model, constraint.lits[i]);
        assert_int_equal(opb_holds(opb, model, fixture->written.constraints),
                         !lit_holds(model, constraint.guard) ||
                             (constraint.min <= sum && sum <= constraint.max));
    }
    arena_free(fixture->diags.arena);
}

static void inequalities_agree_with_brute_force(Arena *arena)
{
    const Lit lists[][4] = {{1, -1, 2, -2}, {3, -1, 2, 1}, {-2, -2, 3, -2}};
    const Lit guards[] = {LIT_TRUE, 4, -4, 2, -2};
    for (size_t list = 0; list < COUNT_OF(lists); list++)
        for (size_t guard = 0; guard < COUNT_OF(guards); guard++)
            for (int32_t count = 1; count <= 4; count++)
                for (int32_t min = 0; min <= count + 1; min++)
                    for (int32_t max = min; max <= count + 1; max++)
                        check_opb(arena, (Cardinality){guards[guard], lists[list], count, min, max, false});
}

static Fixture *many_at_most_ones(Arena *arena, int32_t variables, int32_t constraints)
{
    enum { LENGTH = 1000 };
    Fixture *fixture = fixture_new(arena, variables);
    Lit *lits = NEW_ARRAY(arena, Lit, LENGTH);
    for (int32_t i = 0; i < LENGTH; i++)
        lits[i] = i + 1;
    for (int32_t i = 0; i < constraints; i++)
        add_step(fixture, ORIGIN_REQUEST, (Cardinality){LIT_TRUE, lits, LENGTH, 0, 1, false});
    return fixture;
}

static void oversize_files_are_refused(Arena *arena)
{
    Fixture *fixture = many_at_most_ones(arena, 1000, 2000);
    assert_int_equal(
        write_to(fixture, "/dev/null", (WriteOptions){FORMAT_CNF, .encoding = ENCODING_PAIRWISE}),
        STATUS_GAVE_UP);
    assert_non_null(strstr(VEC_LAST(fixture->diags.list).hint, "pairwise"));

    fixture = many_at_most_ones(arena, MAX_VARIABLES, 1);
    assert_int_equal(write_to(fixture, "/dev/null", (WriteOptions){.format = FORMAT_CNF}), STATUS_GAVE_UP);
    assert_non_null(strstr(VEC_LAST(fixture->diags.list).message, "variables"));
}

static void a_full_disk_ends_the_stream(Arena *arena)
{
    for (ProblemFormat format = FORMAT_CNF; format <= FORMAT_OPB; format++) {
        Fixture *fixture = many_at_most_ones(arena, 1000, 500);
        assert_int_equal(write_to(fixture, "/dev/full", (WriteOptions){.format = format}), STATUS_INVALID);
        assert_in_range(fixture->plan.steps_taken, 1, 100);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(annotations_merge_blocks_and_contain_their_text),
        ARENA_TEST(a_contradiction_needs_no_variables),
        ARENA_TEST(numbers_of_every_length_cross_the_buffer),
        ARENA_TEST(inequalities_agree_with_brute_force),
        ARENA_TEST(oversize_files_are_refused),
        ARENA_TEST(a_full_disk_ends_the_stream),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
