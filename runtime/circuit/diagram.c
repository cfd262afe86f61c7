#include "runtime/circuit/diagram.h"

#include "runtime/circuit/frontier.h"
#include "runtime/circuit/order.h"

#include <math.h>

/* Every order is tried at each of these widths; only the one that got furthest is taken further. */
static const int32_t trial_widths[] = {1024, 32768};
enum {
    /* A diagram is abandoned once its current width, kept up to the end, would overshoot this much. */
    HOPELESS_OVERSHOOT = 8,
    NODES_PER_CLOCK_CHECK = 4096,
    SLOTS_PER_TRIAL_NODE = 16,
};

typedef struct {
    uint32_t hash;  /* Spares a look at a frontier that differs, which would miss the cache. */
    int32_t number; /* The frontier's, plus 1. */
} Entry;

/* The distinct frontiers of one level. Its room is reused while it suits, since fresh pages are slow. */
typedef struct {
    Arena *arena;
    int32_t slots, count;
    VEC(Slot) frontiers;
    VEC(Entry) table; /* Its count is a power of 2. */
} Level;

static void level_start(Level *level, int32_t most)
{
    int32_t entries = 4;
    while (entries <= most + most / 2)
        entries *= 2;
    int64_t room = ((int64_t)most + 1) * level->slots;
    if (room > level->frontiers.capacity || 4 * room < level->frontiers.capacity ||
        entries > level->table.capacity) {
        arena_clear(level->arena);
        *level = (Level){.arena = level->arena, .slots = level->slots};
        VEC_RESERVE(level->arena, level->frontiers, room + room / 4);
        VEC_RESERVE(level->arena, level->table, entries);
    }
    memset(level->table.items, 0, (size_t)entries * sizeof(Entry));
    level->table.count = entries;
    level->count = 0;
}

static Slot *level_frontier(const Level *level, int32_t index)
{
    return level->frontiers.items + (size_t)index * (size_t)level->slots;
}

/* Keeps the frontier that has been written after the last, unless it is there already. Returns its number. */
static int32_t level_add(Level *level)
{
    const Slot *draft = level_frontier(level, level->count);
    size_t size = (size_t)level->slots * sizeof(Slot);
    uint32_t hash = (uint32_t)hash_bytes(draft, size);
    for (uint32_t i = hash;; i++) {
        Entry *entry = &level->table.items[i & (uint32_t)(level->table.count - 1)];
        if (!entry->number)
            *entry = (Entry){hash, ++level->count};
        else if (entry->hash != hash || memcmp(level_frontier(level, entry->number - 1), draft, size) != 0)
            continue;
        return entry->number - 1;
    }
}

typedef struct {
    Arena *arena; /* Holds the diagram, and is freed if that fails. */
    const CircuitLimits *limits;
    int32_t widest;
    FrontierPlan plan;
    Diagram *diagram;
    Level current, next;
    Slot *labels;
} Build;

static bool fits(const Build *build, int32_t level)
{
    double width = build->current.count, nodes = build->diagram->nodes.count + width,
           limit = (double)build->limits->bytes;
    double frontier_bytes = 3 * width * ((double)build->plan.slots + 3) * sizeof(Slot);
    /* A long frontier makes each node slow, so in a trial it counts as several. */
    double effort =
        width * (build->widest == INT32_MAX ? 1 : 1 + (double)build->plan.slots / SLOTS_PER_TRIAL_NODE);
    return effort <= build->widest && nodes < INT32_MAX / 2 && frontier_bytes < INT32_MAX &&
           nodes * BYTES_PER_NODE + frontier_bytes <= limit &&
           width * (build->plan.levels - level) * BYTES_PER_NODE <= HOPELESS_OVERSHOOT * limit;
}

static bool expand_level(Build *build, int32_t level)
{
    level_start(&build->next, 2 * build->current.count);
    for (int32_t index = 0; index < build->current.count; index++) {
        if ((build->diagram->nodes.count + 1) % NODES_PER_CLOCK_CHECK == 0) {
            progress_report(build->limits->progress, "building the circuit",
                            (double)level / build->plan.levels);
            if (deadline_passed(build->limits->deadline))
                return false;
        }
        Node node;
        for (int holds = 0; holds < 2; holds++) {
            Slot *frontier = level_frontier(&build->next, build->next.count);
            memcpy(frontier, level_frontier(&build->current, index),
                   (size_t)build->next.slots * sizeof(Slot));
            bool allowed =
                frontier_step(&build->plan, level, holds ? VALUE_TRUE : VALUE_FALSE, frontier, build->labels);
            node.next[holds] = !allowed                          ? NONE
                               : level + 1 == build->plan.levels ? 0
                                                                 : level_add(&build->next);
        }
        build->diagram->has_solution |=
            level + 1 == build->plan.levels && (node.next[0] == 0 || node.next[1] == 0);
        VEC_PUSH(build->arena, build->diagram->nodes, node);
    }
    return true;
}

/* Returns how many levels were finished. */
static int32_t build_diagram(Build *build, const Puzzle *puzzle, const int32_t *order)
{
    Arena *scratch = arena_child(build->arena);
    if (!frontier_plan(scratch, puzzle, order, &build->plan))
        return 0;
    int32_t levels = build->plan.levels, slots = build->plan.slots + 1, level = 0;
    build->diagram = NEW(build->arena, Diagram);
    *build->diagram = (Diagram){.levels = levels,
                                .order = arena_copy(build->arena, order, (size_t)levels, sizeof *order),
                                .first = NEW_ARRAY(build->arena, int32_t, levels + 1)};
    build->labels = NEW_ARRAY(scratch, Slot, slots);
    build->current = (Level){.arena = arena_child(scratch), .slots = slots, .count = 1};
    build->current.frontiers.items = NEW_ARRAY(scratch, Slot, slots);
    build->next = (Level){.arena = arena_child(scratch), .slots = slots};
    for (; level < levels && fits(build, level) && expand_level(build, level); level++) {
        build->diagram->first[level + 1] = build->diagram->nodes.count;
        Level done = build->current;
        build->current = build->next;
        build->next = done;
    }
    arena_free(scratch);
    return level;
}

typedef struct {
    Arena *arena;
    const Puzzle *puzzle;
    const CircuitLimits *limits;
    const int32_t *orders[ORDER_STYLES], *best;
    int32_t furthest;
} Contest;

static Diagram *try_order(Contest *contest, const int32_t *order, int32_t widest)
{
    Build build = {.arena = arena_child(contest->arena), .limits = contest->limits, .widest = widest};
    int32_t finished = build_diagram(&build, contest->puzzle, order);
    if (finished == contest->puzzle->variables.count)
        return build.diagram;
    arena_free(build.arena);
    if (finished > contest->furthest) {
        contest->furthest = finished;
        contest->best = order;
    }
    return NULL;
}

static bool repeats_earlier_order(const Contest *contest, int style)
{
    for (int earlier = 0; earlier < style; earlier++)
        if (!memcmp(contest->orders[earlier], contest->orders[style],
                    (size_t)contest->puzzle->variables.count * sizeof(int32_t)))
            return true;
    return false;
}

Diagram *diagram_compile(Arena *arena, const Puzzle *puzzle, const Layout *layout,
                         const CircuitLimits *limits)
{
    Arena *scratch = arena_child(arena);
    Contest contest = {.arena = arena, .puzzle = puzzle, .limits = limits};
    Diagram *diagram = NULL;
    for (size_t round = 0; !diagram && round < COUNT_OF(trial_widths); round++) {
        contest.furthest = NONE;
        for (int style = 0; !diagram && style < ORDER_STYLES && !deadline_passed(limits->deadline); style++) {
            if (!contest.orders[style])
                contest.orders[style] = order_variables(scratch, puzzle, layout, (OrderStyle)style);
            if (!repeats_earlier_order(&contest, style))
                diagram = try_order(&contest, contest.orders[style], trial_widths[round]);
        }
    }
    if (!diagram && !deadline_passed(limits->deadline))
        diagram = try_order(&contest, contest.best, INT32_MAX);
    arena_free(scratch);
    return diagram;
}

/* Weights are kept as logarithms, because a large map's total is far outside what a double holds. */
double diagram_weigh(Arena *arena, const Diagram *diagram, const double *log_weights, double *chances)
{
    Arena *scratch = arena_child(arena);
    DoubleVec below = {0}, here = {0};
    VEC_PUSH(scratch, below, 0);
    for (int32_t level = diagram->levels - 1; level >= 0; level--) {
        here.count = 0;
        VEC_RESERVE(scratch, here, diagram_width(diagram, level));
        for (int32_t i = diagram->first[level]; i < diagram->first[level + 1]; i++) {
            const int32_t *next = diagram->nodes.items[i].next;
            double no = next[0] == NONE ? -INFINITY : log_weights[2 * (size_t)level] + below.items[next[0]];
            double yes =
                next[1] == NONE ? -INFINITY : log_weights[2 * (size_t)level + 1] + below.items[next[1]];
            double ratio = isinf(no) || isinf(yes) ? 0 : exp(-fabs(yes - no));
            chances[i] = (yes > no ? 1 : ratio) / (1 + ratio);
            VEC_PUSH(scratch, here, (yes > no ? yes : no) + (ratio > 0 ? log1p(ratio) : 0));
        }
        DoubleVec done = below;
        below = here;
        here = done;
    }
    double total = below.items[0];
    arena_free(scratch);
    return total;
}
