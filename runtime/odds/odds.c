#include "runtime/odds/odds.h"

#include "runtime/odds/certainty.h"
#include "runtime/odds/figures.h"
#include "runtime/odds/marginals.h"

/* NAN if any is unknown. */
static double expected_count(const Odds *odds, const LitVec *lits)
{
    long double total = 0;
    VEC_EACH (lit, *lits)
        total += odds_chance(odds, *lit);
    return (double)total;
}

static void settle(const Odds *odds, Figure *figure)
{
    double holding = expected_count(odds, &figure->lits), present = expected_count(odds, &figure->among);
    figure->exact = holding == 0 || !isnan(holding + present);
    if (figure->exact)
        figure->chance = holding == 0 ? 0 : fmin(holding / present, 1);
}

Status odds_solve(Arena *arena, const Problem *problem, const Distribution *distribution, Deadline deadline,
                  Odds *odds)
{
    *odds = (Odds){.problem = problem, .distribution = distribution};
    if (distribution->is_impossible)
        return STATUS_IMPOSSIBLE;
    const Weighing *weighing = distribution->weighing;
    odds->chances =
        weighing ? posterior_marginals(arena, weighing) : declared_marginals(arena, distribution, deadline);
    if (!odds->chances)
        return STATUS_IMPOSSIBLE;
    /* Even a component that no figure is about must be drawn, since it may be impossible. */
    for (int32_t variable = 1; variable <= distribution->schedule->network->variables; variable++)
        odds->needs_samples |= isnan(odds->chances[variable]);

    list_figures(arena, odds);
    VEC_EACH (crowd, odds->crowds)
        VEC_EACH (figure, crowd->figures)
            settle(odds, figure);
    find_certainties(arena, odds, deadline);
    return STATUS_OK;
}
