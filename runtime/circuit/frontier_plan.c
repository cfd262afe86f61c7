/* Operations are first listed with a name for each thing that needs a slot. A thing gets its slot at
 * its first use and gives it back after its last, so the frontier is only as wide as it must be. */
#include "runtime/circuit/frontier.h"

/* A variable in more quotas than this is remembered once, rather than opening them all early. */
enum { MOST_QUOTAS_OPENED = 256 };

typedef struct {
    int32_t graph; /* NONE unless it is a node. */
    int32_t uses_left;
    int32_t slot;    /* NONE until its first use. */
    bool is_certain; /* A node that holds anyway, and enters with its first edge. */
    int32_t label;
} Thing;

typedef struct {
    IntVec free;
    int32_t count;
} Pool;

typedef struct {
    Arena *arena, *scratch;
    const Puzzle *puzzle;
    int32_t *level_of;
    int32_t *quota_uses; /* For each variable. */
    int32_t memories;    /* The first of the things that remember literals. */
    VEC(Thing) things;
    VEC(Op) drafts; /* With things for slots. */
    IntVec draft_levels;
    Pool pool, *node_pools;
    FrontierPlan *plan;
} Planner;

static int32_t new_things(Planner *planner, int32_t count, int32_t graph)
{
    for (int32_t i = 0; i < count; i++)
        VEC_PUSH(planner->scratch, planner->things, (Thing){.graph = graph, .slot = NONE});
    return planner->things.count - count;
}

static int32_t level_of(const Planner *planner, Lit lit)
{
    return lit_is_constant(lit) ? 0 : planner->level_of[lit_variable(lit)];
}

static Value value_making(Lit lit)
{
    return lit > 0 ? VALUE_TRUE : VALUE_FALSE;
}

static void draft(Planner *planner, int32_t level, Op op)
{
    VEC_PUSH(planner->scratch, planner->drafts, op);
    VEC_PUSH(planner->scratch, planner->draft_levels, level);
    planner->things.items[op.slot].uses_left++;
    if (op.only_if)
        planner->things.items[op.only_if - 1].uses_left++;
}

/* Drafts an operation that runs if `lit` holds. */
static void draft_if(Planner *planner, Lit lit, OpType type, int32_t thing, int32_t number)
{
    draft(planner, level_of(planner, lit),
          (Op){.type = type, .when = value_making(lit), .slot = thing, .number = number});
}

/* The thing that says whether `lit` held. */
static int32_t remember(Planner *planner, Lit lit)
{
    int32_t memory = planner->memories + network_slot(lit);
    if (!planner->things.items[memory].uses_left)
        draft_if(planner, lit, OP_REMEMBER, memory, 0);
    return memory;
}

/* ---- Clauses and quotas ---- */

/* One kind that bars many later pairs is best remembered; many kinds that imply one adjective are
 * best folded into a demand on it. */
static void draft_clauses(Planner *planner)
{
    int32_t slots = network_slot(-planner->puzzle->variables.count) + 1;
    int32_t demands = new_things(planner, slots / 2, NONE);
    int32_t *as_earlier = NEW_ARRAY(planner->scratch, int32_t, slots),
            *as_later = NEW_ARRAY(planner->scratch, int32_t, slots);
    for (int pass = 0; pass < 2; pass++) {
        VEC_EACH (clause, planner->puzzle->clauses) {
            bool in_order = level_of(planner, clause->first) < level_of(planner, clause->second);
            Lit earlier = in_order ? clause->first : clause->second,
                later = in_order ? clause->second : clause->first;
            int32_t demand = demands + lit_variable(later);
            if (pass == 0) {
                as_earlier[network_slot(earlier)]++;
                as_later[network_slot(later)]++;
            } else if (as_earlier[network_slot(earlier)] > as_later[network_slot(later)]) {
                draft_if(planner, -later, OP_FORBID, remember(planner, -earlier), 0);
            } else {
                if (!planner->things.items[demand].uses_left)
                    draft(planner, level_of(planner, later), (Op){.type = OP_OBEY, .slot = demand});
                draft_if(planner, -earlier, OP_DEMAND, demand, value_making(later));
            }
        }
    }
}

static void draft_quota(Planner *planner, const Quota *quota)
{
    int32_t thing = new_things(planner, 1, NONE), guard_level = level_of(planner, quota->guard);
    int32_t *levels = NEW_ARRAY(planner->scratch, int32_t, quota->count), place = 0;
    if (quota->guard != LIT_TRUE) {
        draft_if(planner, -quota->guard, OP_RELEASE, thing, INT32_MAX);
        draft_if(planner, quota->guard, OP_LIMIT, thing, quota->most);
    }
    VEC_EACH_OF (member, puzzle_members(planner->puzzle, quota)) {
        int32_t level = level_of(planner, *member);
        Op op = {.type = OP_COUNT, .when = value_making(*member), .slot = thing, .number = quota->most};
        if (level < guard_level && planner->quota_uses[lit_variable(*member)] > MOST_QUOTAS_OPENED) {
            level = guard_level;
            op.when = VALUE_OPEN;
            op.only_if = remember(planner, *member) + 1;
        }
        draft(planner, level, op);
        op.type = OP_LIMIT;
        if (level >= guard_level)
            draft(planner, level, op);
        levels[place++] = level;
    }
    ints_sort(levels, quota->count);
    for (int32_t i = quota->count - 1; i >= 0 && quota->count - 1 - i <= quota->most; i--)
        draft(planner, levels[i],
              (Op){.type = OP_RELEASE, .slot = thing, .number = quota->most - (quota->count - 1 - i)});
}

/* ---- Graphs ---- */

static int32_t later_level(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

static void draft_edge(Planner *planner, int32_t index, const Edge *edge, int32_t first_node)
{
    const Lit *nodes = planner->puzzle->graphs.items[index].nodes.items;
    int32_t level =
        later_level(level_of(planner, edge->lit),
                    later_level(level_of(planner, nodes[edge->from]), level_of(planner, nodes[edge->to])));
    Op join = {.type = OP_JOIN,
               .slot = first_node + edge->from,
               .other = first_node + edge->to,

               .graph = index};
    if (edge->lit != LIT_TRUE && level_of(planner, edge->lit) == level) {
        join.when = value_making(edge->lit);
    } else if (edge->lit != LIT_TRUE) {
        join.only_if = remember(planner, edge->lit) + 1;
    }
    draft(planner, level, join);
    planner->things.items[join.other].uses_left++;
}

static void draft_graph(Planner *planner, int32_t index)
{
    const ReducedGraph *graph = &planner->puzzle->graphs.items[index];
    int32_t first = new_things(planner, graph->nodes.count, index);
    if (graph->type == GRAPH_PATH) {
        planner->things.items[first + graph->from].label = LABEL_FROM;
        planner->things.items[first + graph->to].label = LABEL_TO;
    }
    for (int32_t node = 0; node < graph->nodes.count; node++) {
        Lit lit = graph->nodes.items[node];
        planner->things.items[first + node].is_certain = lit == LIT_TRUE;
        if (lit != LIT_TRUE)
            draft(planner, level_of(planner, lit),
                  (Op){OP_ENTER, value_making(lit), first + node, .graph = index});
    }
    VEC_EACH (edge, graph->edges)
        draft_edge(planner, index, edge, first);
    /* A node without edges still has to come and go, which can break the rule. */
    for (int32_t node = 0; node < graph->nodes.count; node++)
        if (!planner->things.items[first + node].uses_left)
            draft(planner, 0, (Op){.type = OP_RELABEL, .slot = first + node, .graph = index});
}

/* ---- Slots ---- */

static void add_op(Planner *planner, Op op)
{
    VEC_PUSH(planner->arena, planner->plan->ops, op);
}

static Pool *pool_of(Planner *planner, const Thing *thing)
{
    return thing->graph == NONE ? &planner->pool : &planner->node_pools[thing->graph];
}

static int32_t take_slot(Planner *planner, int32_t index)
{
    Thing *thing = &planner->things.items[index];
    Pool *pool = pool_of(planner, thing);
    if (thing->slot == NONE) {
        thing->slot = pool->free.count ? pool->free.items[--pool->free.count] : pool->count++;
        if (thing->is_certain)
            add_op(
                planner,
                (Op){.type = OP_ENTER, .slot = thing->slot, .number = thing->label, .graph = thing->graph});
    }
    return thing->slot;
}

static void finish_use(Planner *planner, int32_t index)
{
    Thing *thing = &planner->things.items[index];
    if (--thing->uses_left)
        return;
    add_op(
        planner,
        (Op){.type = thing->graph == NONE ? OP_CLEAR : OP_LEAVE, .slot = thing->slot, .graph = thing->graph});
    VEC_PUSH(planner->scratch, pool_of(planner, thing)->free, thing->slot);
}

static void place_op(Planner *planner, Op drafted)
{
    Op op = drafted;
    bool joins = op.type == OP_JOIN;
    op.slot = take_slot(planner, drafted.slot);
    op.other = joins ? take_slot(planner, drafted.other) : 0;
    op.only_if = drafted.only_if ? take_slot(planner, drafted.only_if - 1) + 1 : 0;
    add_op(planner, op);
    finish_use(planner, drafted.slot);
    if (joins)
        finish_use(planner, drafted.other);
    if (drafted.only_if)
        finish_use(planner, drafted.only_if - 1);
}

static void place_level(Planner *planner, IntVec drafts)
{
    int32_t touched = NONE; /* Each graph's drafts are together. */
    VEC_EACH (index, drafts) {
        Op op = planner->drafts.items[*index];
        if (op.type >= OP_ENTER && touched != op.graph && touched != NONE)
            add_op(planner, (Op){.type = OP_RELABEL, .graph = touched});
        touched = op.type >= OP_ENTER ? op.graph : touched;
        place_op(planner, op);
    }
    if (touched != NONE)
        add_op(planner, (Op){.type = OP_RELABEL, .graph = touched});
}

static bool place_graphs(Planner *planner)
{
    FrontierPlan *plan = planner->plan;
    plan->slots = planner->pool.count;
    plan->graphs = NEW_ARRAY(planner->arena, GraphSlots, planner->puzzle->graphs.count);
    for (int32_t i = 0; i < planner->puzzle->graphs.count; i++) {
        plan->graphs[i] = (GraphSlots){planner->puzzle->graphs.items[i].type, plan->slots + 1,
                                       planner->node_pools[i].count};
        plan->slots += 1 + plan->graphs[i].count;
        if (plan->graphs[i].type == GRAPH_ACYCLIC && plan->graphs[i].count > MOST_DIRECTED_NODES)
            return false;
    }
    return true;
}

bool frontier_plan(Arena *arena, const Puzzle *puzzle, const int32_t *order, FrontierPlan *plan)
{
    *plan = (FrontierPlan){.levels = puzzle->variables.count,
                           .first_op = NEW_ARRAY(arena, int32_t, puzzle->variables.count + 1)};
    Planner planner = {.arena = arena, .scratch = arena_child(arena), .puzzle = puzzle, .plan = plan};
    planner.level_of = NEW_ARRAY(planner.scratch, int32_t, plan->levels + 1);
    planner.node_pools = NEW_ARRAY(planner.scratch, Pool, puzzle->graphs.count);
    for (int32_t level = 0; level < plan->levels; level++)
        planner.level_of[order[level]] = level;

    planner.quota_uses = NEW_ARRAY(planner.scratch, int32_t, plan->levels + 1);
    VEC_EACH (member, puzzle->members)
        planner.quota_uses[lit_variable(*member)]++;

    VEC_RESERVE(planner.scratch, planner.things, plan->levels);
    planner.memories = new_things(&planner, network_slot(-plan->levels) + 1, NONE);
    draft_clauses(&planner);
    VEC_EACH (quota, puzzle->quotas)
        draft_quota(&planner, quota);
    for (int32_t i = 0; i < puzzle->graphs.count; i++)
        draft_graph(&planner, i);
    Buckets by_level =
        buckets_sort(planner.scratch, planner.draft_levels.items, NULL, planner.drafts.count, plan->levels);
    for (int32_t level = 0; level < plan->levels; level++) {
        place_level(&planner, bucket(&by_level, level));
        plan->first_op[level + 1] = plan->ops.count;
    }
    bool fits = place_graphs(&planner);
    arena_free(planner.scratch);
    return fits;
}
