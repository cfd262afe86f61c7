#include "runtime/odds/certainty.h"

#include "runtime/network/oracle.h"

#include <math.h>

enum { CONFLICTS_PER_QUESTION = 5000, EFFORT_IN_ALL = 10000000, MOST_VARIABLES_ASKED_ABOUT = 30000 };

typedef struct {
    Arena *arena;
    const Odds *odds;
    const Schedule *schedule;
    Deadline deadline;

    /* Made at the first need. */
    Oracle *oracle;
    Trail trail;
    int32_t loaded; /* The component that the oracle holds. */
    int64_t effort;
} Prover;

static void prepare(Prover *prover)
{
    const Schedule *schedule = prover->schedule;
    prover->oracle = oracle_new(prover->arena, schedule);
    prover->trail = trail_new(prover->arena, schedule->network);
    trail_reset(&prover->trail, &schedule->start);
}

/* The literals are open, and in one component. */
static bool oracle_refutes(Prover *prover, const LitVec *lits)
{
    int32_t component = prover->schedule->component_of[lit_variable(lits->items[0])];
    if (bucket(&prover->schedule->variables, component).count > MOST_VARIABLES_ASKED_ABOUT)
        return false;
    if (prover->loaded != component)
        oracle_load(prover->oracle, component, NULL, 0, prover->deadline);
    prover->loaded = component;
    Reply reply = oracle_ask(prover->oracle, lits->items, lits->count, CONFLICTS_PER_QUESTION);
    prover->effort += reply.effort;
    return reply.answer == SAT_UNSATISFIABLE;
}

static bool search_refutes(Prover *prover, const LitVec *lits)
{
    if (prover->effort + prover->trail.undone > EFFORT_IN_ALL || deadline_passed(prover->deadline))
        return false;
    if (!prover->oracle)
        prepare(prover);
    bool conflicts = !trail_assume_all(&prover->trail, lits->items, lits->count);
    trail_undo(&prover->trail, 0);
    return conflicts || oracle_refutes(prover, lits);
}

static bool is_never(const Odds *odds, Lit lit)
{
    if (lit_is_constant(lit))
        return lit == LIT_FALSE;
    return odds->chances[lit_variable(lit)] == (lit < 0);
}

/* Whether no invention has both. A second that is open must be tied to the first by some rule. */
static bool refutes(Prover *prover, Lit first, Lit second)
{
    const Odds *odds = prover->odds;
    if (first == -second || is_never(odds, first) || is_never(odds, second))
        return true;
    Lit open[2];
    LitVec lits = {open, 0, 2};
    if (!is_never(odds, -first))
        open[lits.count++] = first;
    if (!is_never(odds, -second))
        open[lits.count++] = second;
    if (!lits.count || (lits.count == 1 && !isnan(odds_chance(odds, open[0]))))
        return false;
    return search_refutes(prover, &lits);
}

static bool prove_never(Prover *prover, const Figure *figure)
{
    VEC_EACH (lit, figure->lits)
        if (!refutes(prover, *lit, LIT_TRUE))
            return false;
    return true;
}

static bool prove_always(Prover *prover, const Figure *figure)
{
    if (figure->lits.count != figure->among.count)
        return false;
    for (int32_t i = 0; i < figure->lits.count; i++)
        if (!refutes(prover, figure->among.items[i], -figure->lits.items[i]))
            return false;
    return true;
}

static void judge(Prover *prover, Figure *figure)
{
    if (figure->certainty != CERTAINTY_NONE || (!figure->exact && !prover->odds->samples))
        return;
    if (figure->chance == 0 && prove_never(prover, figure))
        figure->certainty = CERTAINTY_NEVER;
    else if (figure->chance > 1 - 1e-9 && prove_always(prover, figure))
        figure->certainty = CERTAINTY_ALWAYS;
    else
        return;
    figure->chance = figure->certainty == CERTAINTY_ALWAYS;
    figure->margin = 0;
    figure->exact = true;
}

void find_certainties(Arena *arena, Odds *odds, Deadline deadline)
{
    Prover prover = {arena_child(arena), odds, odds->distribution->schedule, deadline, .loaded = NONE};
    odds->exact = true;
    VEC_EACH (crowd, odds->crowds) {
        VEC_EACH (figure, crowd->figures) {
            judge(&prover, figure);
            odds->exact &= figure->exact;
        }
    }
    arena_free(prover.arena);
}
