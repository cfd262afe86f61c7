#include "runtime/solve/check.h"

#include "runtime/solve/leftover.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct {
    Arena *arena;
    const Compiled *compiled;
    Diags *diags;
    Value *model;
    bool omitted_is_false, omits_helpers;
    bool *constrained;
    Leftover *leftover; /* Made when it is first needed. */
} Checker;

static SentenceId origin_of(const Written *written, int64_t index)
{
    int32_t at = VEC_LOWER_BOUND(written->blocks, first, index + 1) - 1;
    const WrittenBlock *block = at < 0 ? NULL : &written->blocks.items[at];
    return block && index < block->first + block->count ? block->origin : ORIGIN_DEFINITION;
}

static bool report_broken(const Checker *checker, SentenceId origin, const char *detail)
{
    const Compiled *compiled = checker->compiled;
    Span span = origin >= 0 ? compiled->ontology.sentences.items[origin].span : NOWHERE;
    const char *rule = "this sentence";
    if (origin == ORIGIN_REQUEST)
        rule = format_string(checker->arena, "the request \"%s\"", compiled->request.text);
    else if (origin == ORIGIN_CLOSURE)
        rule = "the rule that nothing holds unless a sentence allows it";
    else if (origin == ORIGIN_DEFINITION)
        rule = "the definition of a helper variable";
    diag_error(checker->diags, "broken-constraint", span, "the model breaks %s%s", rule, detail);
    return false;
}

static bool report_incomplete(const Checker *checker, int32_t variable)
{
    const Compiled *compiled = checker->compiled;
    Text meaning = {.arena = checker->arena};
    if (variable <= compiled->layout.primary)
        layout_describe(&compiled->layout, &compiled->ontology, variable, &meaning);
    else
        text_add(&meaning, "a helper");
    diag_error(checker->diags, "incomplete-model", NOWHERE,
               "the model is incomplete: it needs a value for variable %d (%s)", variable,
               text_string(&meaning));
    return false;
}

/* Leaves only the open literals, and the bound that they must still reach. Returns their total weight. */
static int64_t apply_model(const Checker *checker, Constraint *constraint)
{
    int32_t open = 0;
    int64_t open_weight = 0;
    VEC_EACH (addend, constraint->addends) {
        int32_t variable = lit_variable(addend->lit);
        checker->constrained[variable] = true;
        bool is_left_to_us = checker->omits_helpers && variable > checker->compiled->layout.primary;
        if (checker->model[variable] == VALUE_OPEN && checker->omitted_is_false && !is_left_to_us)
            checker->model[variable] = VALUE_FALSE;
        if (checker->model[variable] == VALUE_OPEN) {
            open_weight += addend->weight;
            constraint->addends.items[open++] = *addend;
        } else if (lit_holds(checker->model, addend->lit)) {
            constraint->bound -= addend->weight;
        }
    }
    constraint->addends.count = open;
    return open_weight;
}

static int by_variable(const void *a, const void *b)
{
    return lit_variable(((const WeightedLit *)a)->lit) - lit_variable(((const WeightedLit *)b)->lit);
}

/* Above 0 where a variable appears with both signs. Sorts the addends. */
static int64_t least_sum(Constraint *constraint)
{
    WeightedLit *addends = constraint->addends.items;
    qsort(addends, (size_t)constraint->addends.count, sizeof *addends, by_variable);
    int64_t least = 0;
    for (int32_t i = 0; i < constraint->addends.count;) {
        int64_t sums[2] = {0, 0};
        int32_t variable = lit_variable(addends[i].lit);
        for (; i < constraint->addends.count && lit_variable(addends[i].lit) == variable; i++)
            sums[addends[i].lit > 0] += addends[i].weight;
        least += sums[0] < sums[1] ? sums[0] : sums[1];
    }
    return least;
}

static bool check_constraint(Checker *checker, Constraint *constraint)
{
    const Compiled *compiled = checker->compiled;
    int64_t most = apply_model(checker, constraint);
    if (constraint->bound <= 0)
        return true;
    SentenceId origin = origin_of(&compiled->written, constraint->index);
    if (most < constraint->bound)
        return report_broken(checker, origin,
                             format_string(checker->arena,
                                           " (constraint %" PRId64 " of the problem, on line %" PRId64 ")",
                                           constraint->index + 1, constraint->line));
    if (least_sum(constraint) >= constraint->bound)
        return true;
    int32_t first_open = lit_variable(constraint->addends.items[0].lit);
    if (first_open <= compiled->layout.primary || !checker->omits_helpers)
        return report_incomplete(checker, first_open);
    if (!checker->leftover)
        checker->leftover = leftover_new(checker->arena, compiled->written.variables);
    leftover_add(checker->leftover, constraint, origin);
    return true;
}

static bool check_constraints(Checker *checker)
{
    const Compiled *compiled = checker->compiled;
    ConstraintReader *reader =
        constraints_open(checker->arena, compiled->path, &compiled->written, checker->diags);
    if (!reader)
        return false;
    for (Constraint *constraint; (constraint = constraints_next(reader));)
        if (!check_constraint(checker, constraint))
            return false;
    if (constraints_failed(reader))
        return false;
    SentenceId origin;
    return !checker->leftover || leftover_can_hold(checker->leftover, &origin) ||
           report_broken(checker, origin, "");
}

static bool gives_helpers(const Compiled *compiled, const Value *model)
{
    for (int32_t variable = compiled->layout.primary + 1; variable <= compiled->written.variables; variable++)
        if (model[variable] != VALUE_OPEN)
            return true;
    return false;
}

bool check_model(Arena *arena, const Compiled *compiled, Answer *answer, bool reopen, Diags *diags)
{
    Checker checker = {arena_child(arena),
                       compiled,
                       diags,
                       answer->model,
                       .omitted_is_false = answer->lists_only_true,
                       .omits_helpers = !gives_helpers(compiled, answer->model)};
    checker.constrained = NEW_ARRAY(checker.arena, bool, compiled->written.variables + 1);
    bool holds = check_constraints(&checker);
    for (int32_t variable = 1; holds && reopen && variable <= compiled->layout.primary; variable++)
        if (!checker.constrained[variable])
            answer->model[variable] = VALUE_OPEN;
    arena_free(checker.arena);
    return holds;
}
