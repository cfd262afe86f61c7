#include "runtime/map/constraints.h"
#include "tests/unit/harness.h"

#define CNF_HEADER "c note\np cnf 3 1\n"
#define OPB_HEADER "* #variable= 3 #constraint= 1\n* note\n"

static ConstraintReader *open_text(Arena *arena, ProblemFormat format, const char *text, Diags *diags)
{
    const char *path;
    Output *output = output_open_unnamed(arena, &path, diags);
    output_write(output, text, strlen(text));
    assert_true(output_flush(output, diags));
    Written *written = NEW(arena, Written);
    *written = (Written){.format = format, .variables = 3, .constraints = 1};
    return constraints_open(arena, path, written, diags);
}

static bool is_accepted(Arena *arena, ProblemFormat format, const char *text)
{
    Diags diags = {.arena = arena};
    ConstraintReader *reader = open_text(arena, format, text, &diags);
    while (reader && constraints_next(reader))
        continue;
    assert_int_equal(diags.errors, !reader || constraints_failed(reader));
    return !diags.errors;
}

static void negative_weights_move_to_the_opposite_literal(Arena *arena)
{
    Diags diags = {.arena = arena};
    const Constraint *constraint =
        constraints_next(open_text(arena, FORMAT_OPB, OPB_HEADER "+2 x1 -3 x3 >= -1 ;\n", &diags));
    assert_int_equal(constraint->addends.count, 2);
    assert_memory_equal(constraint->addends.items, ((WeightedLit[]){{1, 2}, {-3, 3}}),
                        2 * sizeof(WeightedLit));
    assert_int_equal(constraint->bound, 2);
    assert_int_equal(constraint->line, 3);
}

static void malformed_cnf_is_rejected(Arena *arena)
{
    const char *const bodies[] = {"",        "1 2\n",  "1 4 0\n",         "1 0\n2 0\n",   "1 0 2 0\n",
                                  "1 x 0\n", "1 -2 0", "99999999999 0\n", "c late\n1 0\n"};
    assert_true(is_accepted(arena, FORMAT_CNF, CNF_HEADER "1 -3 0\n"));
    assert_true(is_accepted(arena, FORMAT_CNF, CNF_HEADER "0\n"));
    assert_false(is_accepted(arena, FORMAT_CNF, ""));
    assert_false(is_accepted(arena, FORMAT_CNF, "p cnf 4 1\n1 0\n"));
    for (size_t i = 0; i < COUNT_OF(bodies); i++)
        assert_false(is_accepted(arena, FORMAT_CNF, format_string(arena, CNF_HEADER "%s", bodies[i])));
}

static void malformed_opb_is_rejected(Arena *arena)
{
    const char *const bodies[] = {"",
                                  ">= 0 ;\n",
                                  "+1 x1 = 1 ;\n",
                                  "+1 x1 >= 1\n",
                                  "+1 x0 >= 1 ;\n",
                                  "+1 x4 >= 1 ;\n",
                                  "+1 ~x1 >= 1 ;\n",
                                  "x1 >= 1 ;\n"};
    assert_true(is_accepted(arena, FORMAT_OPB, OPB_HEADER "+1 x1 >= 1 ;\n* end\n"));
    for (size_t i = 0; i < COUNT_OF(bodies); i++)
        assert_false(is_accepted(arena, FORMAT_OPB, format_string(arena, OPB_HEADER "%s", bodies[i])));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(negative_weights_move_to_the_opposite_literal),
        ARENA_TEST(malformed_cnf_is_rejected),
        ARENA_TEST(malformed_opb_is_rejected),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
