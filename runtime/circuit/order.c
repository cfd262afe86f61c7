#include "runtime/circuit/order.h"

#include "support/graph/heap.h"

#include <stdlib.h>

/* ---- By meaning ---- */

typedef struct {
    int64_t keys[3];
    int32_t after; /* For a helper, the primary variable that it comes after; else itself. */
    int32_t variable;
} Position;

static int compare_positions(const void *left, const void *right)
{
    const Position *a = left, *b = right;
    for (size_t i = 0; i < COUNT_OF(a->keys); i++)
        if (a->keys[i] != b->keys[i])
            return a->keys[i] < b->keys[i] ? -1 : 1;
    return a->after != b->after ? a->after - b->after : a->variable - b->variable;
}

/* Parts go with their owner, and individuals that are not cells go before the map. */
static int64_t sweep_rank(const Layout *layout, IndividualId id)
{
    id = layout_outermost(layout, id);
    const Grid *grid = &layout->grid;
    int32_t cell = layout_cell(layout, id);
    if (cell == NONE)
        return id - layout->individuals.count;
    return grid->width <= grid->height ? cell : cell % grid->width * grid->height + cell / grid->width;
}

static Position position_of(const Layout *layout, Meaning meaning, OrderStyle style, int32_t variable)
{
    bool is_pair = meaning.verb != NONE;
    int64_t subject = sweep_rank(layout, meaning.subject),
            object = is_pair ? sweep_rank(layout, meaning.object) : subject;
    int64_t earlier = subject < object ? subject : object, later = subject < object ? object : subject;
    if (style == ORDER_SWEEP)
        return (Position){{later, is_pair, earlier}, variable, variable};
    if (style == ORDER_BY_SUBJECT)
        return (Position){{is_pair, subject, object}, variable, variable};
    return (Position){{is_pair, earlier, later}, variable, variable};
}

/* A helper is decided right after the last variable that it is defined from, so it never branches. */
static Buckets find_helper_inputs(Arena *arena, const Puzzle *puzzle, int32_t first_helper)
{
    IntVec helpers = {0}, inputs = {0};
    bool *has_inputs = NEW_ARRAY(arena, bool, puzzle->variables.count + 1);
    VEC_EACH (clause, puzzle->clauses) {
        if (-clause->second < first_helper)
            continue;
        VEC_PUSH(arena, helpers, -clause->second);
        VEC_PUSH(arena, inputs, lit_variable(clause->first));
        has_inputs[-clause->second] = true;
    }
    VEC_EACH (quota, puzzle->quotas) {
        int32_t guard = lit_variable(quota->guard);
        if (guard == LIT_TRUE || guard < first_helper || has_inputs[guard])
            continue;
        VEC_EACH_OF (member, puzzle_members(puzzle, quota)) {
            VEC_PUSH(arena, helpers, guard);
            VEC_PUSH(arena, inputs, lit_variable(*member));
        }
    }
    return buckets_sort(arena, helpers.items, inputs.items, helpers.count, puzzle->variables.count + 1);
}

static void order_by_meaning(Arena *arena, const Puzzle *puzzle, const Layout *layout, OrderStyle style,
                             int32_t *order)
{
    int32_t count = puzzle->variables.count, variable = 1;
    Position *positions = NEW_ARRAY(arena, Position, count + 1);
    for (; variable <= count && puzzle->variables.items[variable - 1] <= layout->primary; variable++)
        positions[variable] = position_of(
            layout, layout_meaning(layout, puzzle->variables.items[variable - 1]), style, variable);
    Buckets inputs = find_helper_inputs(arena, puzzle, variable);
    for (; variable <= count; variable++) {
        Position last = {.keys = {INT64_MIN}};
        VEC_EACH_OF (input, bucket(&inputs, variable))
            if (*input < variable && compare_positions(&positions[*input], &last) > 0)
                last = positions[*input];
        positions[variable] = last;
        positions[variable].variable = variable;
    }
    qsort(positions + 1, (size_t)count, sizeof *positions, compare_positions);
    for (int32_t i = 0; i < count; i++)
        order[i] = positions[i + 1].variable;
}

/* ---- Greedily ---- */

/* Which variables each constraint ties together. A graph counts as one tie for each node. */
typedef struct {
    Arena *arena;
    IntVec ties, variables;
    int32_t count;
} Ties;

static void tie(Ties *ties, int32_t index, Lit lit)
{
    if (lit_is_constant(lit))
        return;
    VEC_PUSH(ties->arena, ties->ties, index);
    VEC_PUSH(ties->arena, ties->variables, lit_variable(lit));
}

static Ties gather_ties(Arena *arena, const Puzzle *puzzle)
{
    Ties ties = {.arena = arena};
    VEC_EACH (clause, puzzle->clauses) {
        tie(&ties, ties.count, clause->first);
        tie(&ties, ties.count++, clause->second);
    }
    VEC_EACH (quota, puzzle->quotas) {
        VEC_EACH_OF (member, puzzle_members(puzzle, quota))
            tie(&ties, ties.count, *member);
        tie(&ties, ties.count++, quota->guard);
    }
    VEC_EACH (graph, puzzle->graphs) {
        VEC_EACH (edge, graph->edges) {
            int32_t ends[] = {edge->from, edge->to};
            for (int end = 0; end < 2; end++) {
                tie(&ties, ties.count + ends[end], edge->lit);
                tie(&ties, ties.count + ends[end], graph->nodes.items[ends[1 - end]]);
            }
        }
        VEC_EACH (node, graph->nodes)
            tie(&ties, ties.count++, *node);
    }
    return ties;
}

typedef struct {
    Buckets members, ties_of;
    int32_t *left;   /* For each tie, its variables that are not placed. */
    double *urgency; /* For each variable. */
    bool *placed;
    Heap heap;
} Greedy;

/* Placing a variable draws the rest of its ties after it, and draws harder the fewer are left. */
static void pull_along(Greedy *greedy, int32_t index)
{
    IntVec members = bucket(&greedy->members, index);
    int32_t left = --greedy->left[index];
    if (left + 1 < members.count && left > 2)
        return;
    VEC_EACH (member, members) {
        if (greedy->placed[*member])
            continue;
        greedy->urgency[*member] += 1.0 / left;
        heap_push(&greedy->heap, -greedy->urgency[*member], *member);
    }
}

static void order_greedily(Arena *arena, const Puzzle *puzzle, int32_t *order)
{
    int32_t count = puzzle->variables.count;
    Ties ties = gather_ties(arena, puzzle);
    Greedy greedy = {
        .members = buckets_sort(arena, ties.ties.items, ties.variables.items, ties.ties.count, ties.count),
        .ties_of = buckets_sort(arena, ties.variables.items, ties.ties.items, ties.ties.count, count + 1),
        .left = NEW_ARRAY(arena, int32_t, ties.count),
        .urgency = NEW_ARRAY(arena, double, count + 1),
        .placed = NEW_ARRAY(arena, bool, count + 1),
        .heap.arena = arena};
    VEC_EACH (index, ties.ties)
        greedy.left[*index]++;
    for (int32_t variable = 1; variable <= count; variable++)
        heap_push(&greedy.heap, 0, variable);
    for (int32_t placed = 0; placed < count;) {
        int32_t variable = heap_pop(&greedy.heap).item;
        if (greedy.placed[variable])
            continue;
        greedy.placed[variable] = true;
        order[placed++] = variable;
        VEC_EACH_OF (index, bucket(&greedy.ties_of, variable))
            pull_along(&greedy, *index);
    }
}

/* ---- Nested ---- */

/* For each variable, the one guard of the quotas that it counts towards; 0 if it has none or several. */
static int32_t *find_sole_guards(Arena *arena, const Puzzle *puzzle)
{
    int32_t *guards = NEW_ARRAY(arena, int32_t, puzzle->variables.count + 1);
    VEC_EACH (quota, puzzle->quotas) {
        if (quota->guard == LIT_TRUE)
            continue;
        VEC_EACH_OF (member, puzzle_members(puzzle, quota)) {
            int32_t *guard = &guards[lit_variable(*member)];
            *guard = !*guard || *guard == lit_variable(quota->guard) ? lit_variable(quota->guard) : NONE;
        }
    }
    return guards;
}

typedef struct {
    Arena *arena;
    Buckets below;
    bool *is_placed;
    IntVec order, stack;
} Nesting;

static void place_with_all_below(Nesting *nesting, int32_t top)
{
    VEC_PUSH(nesting->arena, nesting->stack, top);
    while (nesting->stack.count) {
        int32_t variable = nesting->stack.items[--nesting->stack.count];
        if (nesting->is_placed[variable])
            continue;
        nesting->is_placed[variable] = true;
        nesting->order.items[nesting->order.count++] = variable;
        VEC_EACH_OF (next, bucket(&nesting->below, variable))
            VEC_PUSH(nesting->arena, nesting->stack, *next);
    }
}

/* Variables that several guards share come first. A helper goes below the last of its inputs. */
static void order_nested(Arena *arena, const Puzzle *puzzle, const Layout *layout, int32_t *order)
{
    int32_t count = puzzle->variables.count, first_helper = 1;
    while (first_helper <= count && puzzle->variables.items[first_helper - 1] <= layout->primary)
        first_helper++;
    const int32_t *guards = find_sole_guards(arena, puzzle);
    int32_t *above = NEW_ARRAY(arena, int32_t, count + 1);
    Buckets inputs = find_helper_inputs(arena, puzzle, first_helper);
    for (int32_t variable = 1; variable <= count; variable++) {
        above[variable] = guards[variable] == NONE ? 0 : guards[variable];
        VEC_EACH_OF (input, bucket(&inputs, variable))
            if (guards[*input] != NONE && *input > above[variable])
                above[variable] = *input;
    }
    Nesting nesting = {.arena = arena,
                       .below = buckets_sort(arena, above, NULL, count + 1, count + 1),
                       .is_placed = NEW_ARRAY(arena, bool, count + 1)};
    nesting.order.items = order;
    /* The last pass takes whatever has guards that run in a circle. */
    for (int pass = 0; pass < 3; pass++)
        for (int32_t variable = 1; variable <= count; variable++)
            if (pass == 0 ? guards[variable] == NONE : pass == 2 || !above[variable])
                place_with_all_below(&nesting, variable);
}

int32_t *order_variables(Arena *arena, const Puzzle *puzzle, const Layout *layout, OrderStyle style)
{
    int32_t *order = NEW_ARRAY(arena, int32_t, puzzle->variables.count);
    Arena *scratch = arena_child(arena);
    if (style == ORDER_GREEDY)
        order_greedily(scratch, puzzle, order);
    else if (style == ORDER_NESTED)
        order_nested(scratch, puzzle, layout, order);
    else
        order_by_meaning(scratch, puzzle, layout, style, order);
    arena_free(scratch);
    return order;
}
