#include "backend/encode/cardinality.h"
#include "tests/unit/harness.h"

#include <string.h>

/* Collects the clauses of one constraint, each ended by 0. */
typedef struct {
    Sink sink;
    Arena *arena;
    Encoder *encoder;
    LitVec lits;
    int64_t clauses;
} Formula;

static void collect_clause(Sink *sink, const Lit *lits, int32_t count)
{
    Formula *formula = (Formula *)sink;
    for (int32_t i = 0; i < count; i++) {
        assert_in_range(lit_variable(lits[i]), 1, sink->variables);
        VEC_PUSH(formula->arena, formula->lits, lits[i]);
    }
    VEC_PUSH(formula->arena, formula->lits, 0);
    formula->clauses++;
}

static void encode_as_predicted(Sink *sink, const Cardinality *constraint)
{
    Formula *formula = (Formula *)sink;
    EncodedSize size = encoded_size(formula->encoder, constraint);
    int32_t before = sink->variables;
    encode_cardinality(formula->encoder, constraint, sink);
    assert_int_equal(size.helpers, sink->variables - before);
    assert_int_equal(size.clauses, formula->clauses);
    assert_int_equal(size.literals, formula->lits.count - formula->clauses);
}

static Formula encode(Arena *arena, Encoder *encoder, Cardinality constraint, int32_t variables)
{
    Formula formula = {{.clause = collect_clause, .cardinality = encode_as_predicted, .variables = variables},
                       .arena = arena,
                       .encoder = encoder};
    Lit *lits = arena_copy(arena, constraint.lits, (size_t)constraint.count, sizeof(Lit));
    emit_cardinality(&formula.sink, constraint.guard, lits, constraint.count, constraint.min, constraint.max);
    return formula;
}

static void assign(Value *model, Lit lit)
{
    model[lit_variable(lit)] = lit > 0 ? VALUE_TRUE : VALUE_FALSE;
}

/* False on a conflict. Otherwise `branch` is an open literal of an unsatisfied clause, or 0. */
static bool propagate(const Formula *formula, Value *model, Lit *branch)
{
    for (bool changed = true; changed;) {
        changed = false;
        *branch = 0;
        for (int32_t i = 0; i < formula->lits.count; i++) {
            bool satisfied = false;
            Lit open = 0;
            int32_t open_count = 0;
            for (Lit lit; (lit = formula->lits.items[i]); i++) {
                satisfied = satisfied || lit_holds(model, lit);
                if (model[lit_variable(lit)] == VALUE_OPEN) {
                    open = lit;
                    open_count++;
                }
            }
            if (satisfied)
                continue;
            if (!open_count)
                return false;
            *branch = open;
            if (open_count == 1) {
                assign(model, open);
                changed = true;
            }
        }
    }
    return true;
}

static bool satisfiable(const Formula *formula, Value *model)
{
    Lit branch;
    if (!propagate(formula, model, &branch))
        return false;
    if (!branch)
        return true;
    Value *other = arena_copy(formula->arena, model, (size_t)formula->sink.variables + 1, sizeof *model);
    assign(model, branch);
    assign(other, -branch);
    return satisfiable(formula, model) || satisfiable(formula, other);
}

static void check_model(const Formula *formula, Cardinality constraint, Value *model)
{
    int32_t sum = 0;
    for (int32_t i = 0; i < constraint.count; i++)
        sum += lit_holds(model, constraint.lits[i]);
    bool allowed = !lit_holds(model, constraint.guard) || (constraint.min <= sum && sum <= constraint.max);
    assert_int_equal(satisfiable(formula, model), allowed);
}

static void check_every_model(Arena *arena, Encoder *encoder, Cardinality constraint, int32_t variables)
{
    Arena *scratch = arena_child(arena);
    Formula formula = encode(scratch, encoder, constraint, variables);
    for (uint32_t bits = 0; bits < 1U << variables; bits++) {
        Value *model = NEW_ARRAY(scratch, Value, formula.sink.variables + 1);
        for (Lit variable = 1; variable <= variables; variable++)
            assign(model, (bits >> (variable - 1) & 1) ? variable : -variable);
        check_model(&formula, constraint, model);
    }
    arena_free(scratch);
}

static void check_every_bound(Arena *arena, Lit guard, const Lit *lits, int32_t count, int32_t variables)
{
    for (Encoding encoding = 0; encoding < ENCODING_COUNT; encoding++) {
        Encoder *encoder = encoder_new(arena, encoding);
        for (int32_t min = 0; min <= count + 1; min++)
            for (int32_t max = 0; max <= count + 1; max++)
                check_every_model(arena, encoder, (Cardinality){guard, lits, count, min, max, false},
                                  variables);
    }
}

static Lit *first_variables(Arena *arena, int32_t count)
{
    Lit *lits = NEW_ARRAY(arena, Lit, count);
    for (int32_t i = 0; i < count; i++)
        lits[i] = i + 1;
    return lits;
}

static void small_constraints_agree_with_brute_force(Arena *arena)
{
    for (int32_t count = 0; count <= 7; count++) {
        check_every_bound(arena, LIT_TRUE, first_variables(arena, count), count, count);
        check_every_bound(arena, -(count + 1), first_variables(arena, count), count, count + 1);
    }
}

static void repeated_and_opposite_literals_count_each_time(Arena *arena)
{
    const Lit lits[] = {1, 1, -1, 2, LIT_TRUE, -3, 2, 3, LIT_FALSE, -2, 1, 4};
    const Lit guards[] = {LIT_TRUE, LIT_FALSE, 1, -2};
    for (size_t i = 0; i < COUNT_OF(guards); i++)
        for (int32_t count = 2; count <= (int32_t)COUNT_OF(lits); count++)
            check_every_bound(arena, guards[i], lits, count, 4);
}

/* Makes `sum` of the first `count` variables true, and leaves the rest as `rest`. */
static Value *scattered_model(const Formula *formula, int32_t count, int32_t sum, Value rest, uint32_t *seed)
{
    Value *model = NEW_ARRAY(formula->arena, Value, formula->sink.variables + 1);
    for (int32_t left = count; left > 0; left--) {
        *seed = *seed * 1664525 + 1013904223;
        bool chosen = (int32_t)((*seed >> 8) % (uint32_t)left) < sum;
        model[left] = (Value)(chosen ? VALUE_TRUE : rest);
        sum -= chosen;
    }
    return model;
}

/* These lengths reach the product encoding and several levels of merging. */
static void long_constraints_hold_at_their_edges(Arena *arena)
{
    const Encoding encodings[] = {ENCODING_AUTO, ENCODING_SEQUENTIAL, ENCODING_TOTALIZER, ENCODING_NETWORK};
    uint32_t seed = 1;
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        for (int32_t count = 17; count < 80; count += 15) {
            Arena *scratch = arena_child(arena);
            Encoder *encoder = encoder_new(scratch, encodings[i]);
            for (int32_t bound = 1; bound < count; bound += 1 + count / 40) {
                Cardinality exact = {LIT_TRUE, first_variables(scratch, count), count, bound, bound, false};
                Formula formula = encode(scratch, encoder, exact, count);
                for (int32_t sum = bound - 1; sum <= bound + 1; sum++)
                    check_model(&formula, exact, scattered_model(&formula, count, sum, VALUE_FALSE, &seed));
            }
            arena_free(scratch);
        }
    }
}

static void reaching_the_bound_propagates_to_the_rest(Arena *arena)
{
    const int32_t shapes[][2] = {{20, 1}, {1500, 1}, {40, 3}, {60, 25}, {60, 50}};
    uint32_t seed = 2;
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        int32_t count = shapes[i][0], max = shapes[i][1];
        Cardinality constraint = {count + 1, first_variables(arena, count), count, 0, max, false};
        Formula formula = encode(arena, encoder_new(arena, ENCODING_AUTO), constraint, count + 1);
        Value *model = scattered_model(&formula, count, max, VALUE_OPEN, &seed);
        Lit branch;
        assign(model, constraint.guard);
        assert_true(propagate(&formula, model, &branch));
        assert_null(memchr(model + 1, VALUE_OPEN, (size_t)count));
    }
}

static EncodedSize size_of(Arena *arena, Encoding encoding, int32_t count, int32_t min, int32_t max)
{
    Cardinality constraint = {LIT_TRUE, first_variables(arena, count), count, min, max, false};
    return encoded_size(encoder_new(arena, encoding), &constraint);
}

static void sizes_stay_small(Arena *arena)
{
    assert_int_equal(size_of(arena, ENCODING_NETWORK, 1000, 1, 1000).clauses, 1);
    assert_int_equal(size_of(arena, ENCODING_AUTO, 4, 1, 1).helpers, 0);
    assert_in_range(size_of(arena, ENCODING_AUTO, 1000, 0, 1).clauses, 1, 2200);
    assert_in_range(size_of(arena, ENCODING_AUTO, 1000, 999, 1000).clauses, 1, 2200);
    assert_in_range(size_of(arena, ENCODING_AUTO, 1000, 2, 1000).clauses, 1, 4000);
    assert_in_range(size_of(arena, ENCODING_AUTO, 16000, 0, 5000).clauses, 1, 16000 * 120);
    assert_true(size_of(arena, ENCODING_PAIRWISE, 1000, 0, 500).too_large);
}

static void a_totalizer_is_preferred_to_a_somewhat_smaller_network(Arena *arena)
{
    int64_t totalizer = size_of(arena, ENCODING_TOTALIZER, 400, 0, 80).clauses;
    assert_true(size_of(arena, ENCODING_NETWORK, 400, 0, 80).clauses < totalizer);
    assert_int_equal(size_of(arena, ENCODING_AUTO, 400, 0, 80).clauses, totalizer);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(small_constraints_agree_with_brute_force),
        ARENA_TEST(repeated_and_opposite_literals_count_each_time),
        ARENA_TEST(long_constraints_hold_at_their_edges),
        ARENA_TEST(reaching_the_bound_propagates_to_the_rest),
        ARENA_TEST(sizes_stay_small),
        ARENA_TEST(a_totalizer_is_preferred_to_a_somewhat_smaller_network),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
