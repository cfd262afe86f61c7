/* Fills in one cell at a time, favouring the options that have fallen behind their weights. */
#include "runtime/draw/options.h"
#include "runtime/draw/paint/stroke.h"

#include <math.h>

enum {
    STROKES_PER_PATCH = 40, /* Failed ones, before the patch is given up. */
    SET_TRIES = 6,
    WASTE_PER_PATCH = 200,
    FREE_PATCHES = 100,
};

/* An option that is 4% behind has its weight doubled. The slack keeps small numbers from mattering. */
static const double steering_power = 16, steering_slack = 16, most_steering = 1000, hopeless = 1e-9;

typedef struct {
    IntVec picks;
    Pressure pressure;
    int32_t failures_left;
} Filling;

static Tally *tallies_of(const Painter *painter, const Pick *pick)
{
    int32_t first = painter->atlas->first_tally[pick->menu];
    return first == NONE ? NULL : painter->tallies + first;
}

static double steering(const Painter *painter, const Tally *tally)
{
    if (tally->wasted > WASTE_PER_PATCH * (painter->patches_filled + FREE_PATCHES))
        return hopeless;
    double factor = pow((tally->expected + steering_slack) / (tally->taken + steering_slack), steering_power);
    return fmin(fmax(factor, 1 / most_steering), most_steering);
}

static void record_pick(Painter *painter, const Pick *pick)
{
    const Menu *menu = &painter->network->menus.items[pick->menu];
    const Value *given = painter->atlas->schedule->start.values;
    Tally *tallies = tallies_of(painter, pick);
    if (!tallies || painter->trail->values[pick->guard] != VALUE_TRUE)
        return;
    double total = 0;
    for (int32_t i = 0; i < menu_outcomes(menu); i++)
        total += given[pick_outcome(painter->network, pick, i)] != VALUE_FALSE ? menu->weights[i] : 0;
    for (int32_t i = 0; i < menu_outcomes(menu); i++) {
        Lit lit = pick_outcome(painter->network, pick, i);
        tallies[i].expected += given[lit] != VALUE_FALSE ? menu->weights[i] / total : 0;
        tallies[i].taken += painter->trail->values[lit] == VALUE_TRUE;
    }
}

static bool fill_from(Painter *painter, Filling *filling, int32_t next);

static bool try_lits(Painter *painter, Filling *filling, int32_t next, const Lit *lits, int32_t count)
{
    Bookmark mark = painter_mark(painter);
    if (stroke(painter, lits, count, filling->pressure) && fill_from(painter, filling, next))
        return true;
    painter_undo(painter, mark);
    filling->failures_left--;
    return false;
}

static bool fill_set(Painter *painter, Filling *filling, int32_t next, const Pick *pick)
{
    const Menu *menu = &painter->network->menus.items[pick->menu];
    for (int tries = 0; tries < SET_TRIES && filling->failures_left > 0; tries++) {
        LitVec set = draw_set(painter->scratch, menu, pick_options(painter->network, pick),
                              painter->trail->values, painter->rng);
        if (try_lits(painter, filling, next, set.items, set.count))
            return true;
    }
    return false;
}

static bool fill_option(Painter *painter, Filling *filling, int32_t next, const Pick *pick)
{
    const Menu *menu = &painter->network->menus.items[pick->menu];
    Tally *tallies = tallies_of(painter, pick);
    int32_t count = menu_outcomes(menu);
    double *weights = NEW_ARRAY(painter->scratch, double, count);
    for (int32_t i = 0; i < count; i++)
        if (painter->trail->values[pick_outcome(painter->network, pick, i)] == VALUE_OPEN)
            weights[i] = menu->weights[i] * (tallies ? steering(painter, &tallies[i]) : 1);

    for (int32_t i; filling->failures_left > 0 && (i = rng_weighted(painter->rng, weights, count)) != NONE;) {
        weights[i] = 0;
        Lit lit = pick_outcome(painter->network, pick, i);
        int64_t undone = painter->trail->undone;
        if (try_lits(painter, filling, next, &lit, 1))
            return true;
        if (tallies)
            tallies[i].wasted += painter->trail->undone - undone;
    }
    return false;
}

static bool fill_from(Painter *painter, Filling *filling, int32_t next)
{
    while (next < filling->picks.count) {
        const Pick *pick = &painter->network->picks.items[filling->picks.items[next++]];
        if (pick_is_open(painter->network, pick, painter->trail->values))
            return painter->network->menus.items[pick->menu].is_set
                       ? fill_set(painter, filling, next, pick)
                       : fill_option(painter, filling, next, pick);
    }
    return true;
}

bool fill_patch(Painter *painter, int32_t patch)
{
    IntVec picks = bucket(&painter->atlas->patches, patch);
    arena_clear(painter->scratch);
    if (!fill_from(painter, &(Filling){picks, STROKE_LIGHT, STROKES_PER_PATCH}, 0) &&
        !fill_from(painter, &(Filling){picks, STROKE_FULL, STROKES_PER_PATCH}, 0))
        return false;
    VEC_EACH (pick, picks)
        record_pick(painter, &painter->network->picks.items[*pick]);
    painter->patches_filled++;
    return true;
}
