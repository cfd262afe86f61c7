#include "runtime/draw/paint/stroke.h"

enum {
    LIGHT_STROKE_DECISIONS = 48,
    MOST_MEMBERS_RANKED = 128,
    LIGHT_TRIES = 12,
    FAILURES_PER_NEED = 100,
};
/* How often a need is met by any member rather than the most useful, so that every map can come up. */
static const double whim = 0.1;

Bookmark painter_mark(const Painter *painter)
{
    return (Bookmark){painter->trail->count, painter->decisions.count, painter->joined.count};
}

void painter_undo(Painter *painter, Bookmark mark)
{
    trail_undo(painter->trail, mark.trail);
    painter->decisions.count = mark.decisions;
    while (painter->joined.count > mark.joined) {
        Spot spot = painter->joined.items[--painter->joined.count];
        painter->regions[spot.graph].joined[spot.cell] = false;
        painter->regions[spot.graph].size--;
    }
}

bool painter_assume(Painter *painter, Lit lit)
{
    if (painter->trail->values[lit] != VALUE_OPEN)
        return painter->trail->values[lit] == VALUE_TRUE;
    Bookmark mark = painter_mark(painter);
    VEC_PUSH(painter->arena, painter->decisions, lit);
    if (trail_assume(painter->trail, lit))
        return true;
    painter_undo(painter, mark);
    return false;
}

/* ---- Needs ----
 * A lower bound is stored as a quota on negated literals, so it is met by making members false. */

static int32_t shortfall(const Painter *painter, const Quota *quota)
{
    int32_t missing = quota->count - quota->most;
    VEC_EACH_OF (member, quota_members(painter->network, quota))
        if (painter->trail->values[*member] == VALUE_FALSE && !--missing)
            break;
    return missing;
}

static int32_t needs_served(const Painter *painter, Lit member)
{
    int32_t served = 0;
    VEC_EACH_OF (watcher, bucket(&painter->network->watchers, network_slot(member))) {
        const Quota *quota = &painter->network->quotas.items[*watcher < 0 ? ~*watcher : *watcher];
        served += *watcher >= 0 && quota->is_need && painter->trail->values[quota->guard] == VALUE_TRUE;
    }
    return served;
}

/* A literal that brings the need nearer, or 0. Preferring one that serves other needs too makes
 * lakes and rooms close up rather than sprawl. */
static Lit choose_member(Painter *painter, const Quota *quota)
{
    LitVec members = quota_members(painter->network, quota);
    bool ranks = members.count <= MOST_MEMBERS_RANKED && rng_unit(painter->rng) >= whim;
    for (int probe = 0; members.count > MOST_MEMBERS_RANKED && probe < MOST_MEMBERS_RANKED; probe++) {
        Lit member = members.items[rng_index(painter->rng, members.count)];
        if (painter->trail->values[member] == VALUE_OPEN)
            return -member;
    }
    Lit best = 0;
    double best_score = -1;
    VEC_EACH (member, members) {
        if (painter->trail->values[*member] != VALUE_OPEN)
            continue;
        double score = rng_unit(painter->rng) + (ranks ? needs_served(painter, *member) : 0);
        if (score > best_score) {
            best = -*member;
            best_score = score;
        }
    }
    return best;
}

static bool fulfil(Painter *painter, const Quota *quota)
{
    while (shortfall(painter, quota)) {
        Lit lit = choose_member(painter, quota);
        if (!lit || (!painter_assume(painter, lit) && !painter_assume(painter, -lit)))
            return false;
    }
    return true;
}

/* ---- Strokes ---- */

static void note_obligations(Painter *painter)
{
    const Network *network = painter->network;
    while (painter->scanned < painter->trail->count) {
        int32_t slot = network_slot(painter->trail->lits[painter->scanned++]);
        VEC_EACH_OF (watcher, bucket(&network->watchers, slot))
            if (*watcher < 0 && network->quotas.items[~*watcher].is_need)
                VEC_PUSH(painter->arena, painter->needs, ~*watcher);
        if (!network->graphs.count)
            continue;
        VEC_EACH_OF (index, bucket(&network->graph_watchers, slot)) {
            GraphEvent event = network->graph_events.items[*index];
            if (event.type == NODE_HOLDS && network->graphs.items[event.graph].is_region)
                VEC_PUSH(painter->arena, painter->loose, (Spot){event.graph, event.element});
        }
    }
}

static Bookmark begin_stroke(Painter *painter)
{
    painter->scanned = painter->trail->count;
    painter->loose.count = painter->needs.count = 0;
    return painter_mark(painter);
}

static bool end_stroke(Painter *painter, Bookmark mark, Pressure pressure, bool going_well)
{
    int32_t loose_done = 0, needs_done = 0;
    while (going_well) {
        note_obligations(painter);
        if (pressure == STROKE_LIGHT &&
            (painter->loose.count || painter->decisions.count - mark.decisions > LIGHT_STROKE_DECISIONS))
            break;
        if (loose_done < painter->loose.count)
            going_well = join_region(painter, painter->loose.items[loose_done++]);
        else if (needs_done < painter->needs.count)
            going_well = fulfil(painter, &painter->network->quotas.items[painter->needs.items[needs_done++]]);
        else
            return true;
    }
    painter_undo(painter, mark);
    return false;
}

bool stroke(Painter *painter, const Lit *lits, int32_t count, Pressure pressure)
{
    Bookmark mark = begin_stroke(painter);
    bool going_well = true;
    for (int32_t i = 0; i < count && going_well; i++)
        going_well = painter_assume(painter, lits[i]);
    return end_stroke(painter, mark, pressure, going_well);
}

bool stroke_to_join(Painter *painter, Spot spot)
{
    Bookmark mark = begin_stroke(painter);
    return end_stroke(painter, mark, STROKE_FULL, join_region(painter, spot));
}

static bool place_member(Painter *painter, const Quota *quota)
{
    for (int tries = 0; tries < FAILURES_PER_NEED; tries++) {
        Lit lit = choose_member(painter, quota);
        if (!lit || stroke(painter, &lit, 1, tries < LIGHT_TRIES ? STROKE_LIGHT : STROKE_FULL))
            return true;
    }
    return false;
}

bool meet_need(Painter *painter, int32_t index)
{
    const Quota *quota = &painter->network->quotas.items[index];
    Bookmark mark = painter_mark(painter);
    /* A stroke may place several members, so count again now and then; every time would be quadratic. */
    for (int32_t missing; (missing = shortfall(painter, quota));) {
        for (int32_t placed = 0; placed <= missing / 64; placed++) {
            if (!place_member(painter, quota)) {
                painter_undo(painter, mark);
                return false;
            }
        }
    }
    return true;
}
