#include "runtime/circuit/circuit.h"

#include <math.h>

typedef struct {
    Arena *arena, *scratch;
    const Layout *layout;
    Circuit *circuit;
    CircuitLimits limits; /* What is left of them. */
    PuzzleCutter *cutter;
    Table known; /* From a puzzle's key to its place in `diagrams`. */
} Compiler;

static int32_t compile_component(Compiler *compiler, int32_t component)
{
    Circuit *circuit = compiler->circuit;
    const Schedule *schedule = circuit->schedule;
    arena_clear(compiler->scratch);
    Puzzle puzzle = cut_puzzle(compiler->cutter, compiler->scratch, schedule->start.values,
                               bucket(&schedule->variables, component), bucket(&schedule->graphs, component));
    Text key = {.arena = compiler->scratch};
    puzzle_key(&puzzle, &key);
    int32_t *place = table_entry(&compiler->known, key.data, key.length);
    if (*place == NONE) {
        const Diagram *diagram =
            diagram_compile(compiler->arena, &puzzle, compiler->layout, &compiler->limits);
        *place = circuit->diagrams.count;
        VEC_PUSH(compiler->arena, circuit->diagrams, diagram);
        compiler->limits.bytes -= diagram ? (int64_t)diagram->nodes.count * BYTES_PER_NODE : 0;
        circuit->is_impossible |= diagram && !diagram->has_solution;
    }
    return circuit->diagrams.items[*place] ? *place : NONE;
}

Circuit *circuit_compile(Arena *arena, const Layout *layout, const Schedule *schedule, CircuitLimits limits)
{
    Circuit *circuit = NEW(arena, Circuit);
    *circuit = (Circuit){.schedule = schedule,
                         .diagram_of = NEW_ARRAY(arena, int32_t, schedule->components),
                         .is_whole = true,
                         .is_impossible = !schedule->consistent};
    Arena *lasting = arena_child(arena);
    Compiler compiler = {arena,
                         arena_child(lasting),
                         layout,
                         circuit,
                         limits,
                         puzzle_cutter_new(lasting, schedule->network),
                         {.arena = lasting}};
    for (int32_t component = 0; component < schedule->components && !circuit->is_impossible; component++) {
        circuit->diagram_of[component] = compile_component(&compiler, component);
        circuit->is_whole &= circuit->diagram_of[component] != NONE;
    }
    arena_free(lasting);
    return circuit;
}

static int32_t level_variable(const Diagram *diagram, IntVec variables, int32_t level)
{
    return variables.items[diagram->order[level] - 1];
}

double *level_weights(Arena *arena, const Diagram *diagram, IntVec variables, const double *log_weights)
{
    double *weights = NEW_ARRAY(arena, double, 2 * (int64_t)diagram->levels + 1), *next = weights;
    for (int32_t level = 0; level < diagram->levels; level++) {
        *next++ = log_weights[-level_variable(diagram, variables, level)];
        *next++ = log_weights[level_variable(diagram, variables, level)];
    }
    return weights;
}

static double log_weight_of_start(const Schedule *schedule, const double *log_weights)
{
    double total = 0;
    for (int32_t i = 0; i < schedule->start.count; i++)
        total += log_weights[schedule->start.lits[i]];
    return total;
}

/* Components with the same diagram and the same weights are weighed once. */
Weighing circuit_weigh(Arena *arena, const Circuit *circuit, const double *log_weights)
{
    const Schedule *schedule = circuit->schedule;
    Weighing weighing = {circuit, NEW_ARRAY(arena, const double *, schedule->components),
                         log_weight_of_start(schedule, log_weights)};
    Table known = {.arena = arena_child(arena)};
    double *totals = NEW_ARRAY(known.arena, double, schedule->components);
    Arena *scratch = arena_child(known.arena);
    for (int32_t component = 0; component < schedule->components; component++, arena_clear(scratch)) {
        if (circuit->diagram_of[component] == NONE)
            continue;
        const Diagram *diagram = circuit->diagrams.items[circuit->diagram_of[component]];
        double *weights =
            level_weights(scratch, diagram, bucket(&schedule->variables, component), log_weights);
        size_t count = 2 * (size_t)diagram->levels;
        weights[count] = circuit->diagram_of[component];
        int32_t *twin = table_entry(&known, weights, (count + 1) * sizeof *weights);
        if (*twin == NONE) {
            *twin = component;
            double *chances = NEW_ARRAY(arena, double, diagram->nodes.count);
            totals[component] = diagram_weigh(scratch, diagram, weights, chances);
            weighing.chances[component] = chances;
        }
        weighing.chances[component] = weighing.chances[*twin];
        weighing.log_total += totals[*twin];
    }
    arena_free(known.arena);
    return weighing;
}

/* Pours a chance of 1 in at the top, and measures how much takes true at each level. */
static void pour(Arena *scratch, const Diagram *diagram, const double *chances, IntVec variables,
                 double *marginals)
{
    double *reach = NEW_ARRAY(scratch, double, diagram->nodes.count + 1);
    reach[0] = 1;
    for (int32_t level = 0; level < diagram->levels; level++) {
        double *below = reach + diagram->first[level + 1], taken[2] = {0};
        for (int32_t i = diagram->first[level]; i < diagram->first[level + 1]; i++) {
            for (int holds = 0; holds < 2; holds++) {
                double flow = reach[i] * (holds ? chances[i] : 1 - chances[i]);
                if (flow > 0) {
                    below[diagram->nodes.items[i].next[holds]] += flow;
                    taken[holds] += flow;
                }
            }
        }
        marginals[level_variable(diagram, variables, level)] = taken[1] / (taken[0] + taken[1]);
    }
}

double *weighing_marginals(Arena *arena, const Weighing *weighing)
{
    const Circuit *circuit = weighing->circuit;
    const Schedule *schedule = circuit->schedule;
    double *marginals = NEW_ARRAY(arena, double, schedule->network->variables + 1);
    for (int32_t variable = 1; variable <= schedule->network->variables; variable++) {
        Value value = schedule->start.values[variable];
        marginals[variable] = value == VALUE_OPEN ? (double)NAN : (double)(value == VALUE_TRUE);
    }
    Arena *scratch = arena_child(arena);
    for (int32_t component = 0; component < schedule->components; component++, arena_clear(scratch))
        if (circuit->diagram_of[component] != NONE)
            pour(scratch, circuit->diagrams.items[circuit->diagram_of[component]],
                 weighing->chances[component], bucket(&schedule->variables, component), marginals);
    arena_free(scratch);
    return marginals;
}

void diagram_draw(const Diagram *diagram, const double *chances, IntVec variables, Rng *rng, Value *values)
{
    for (int32_t level = 0, index = 0; level < diagram->levels; level++) {
        int32_t node = diagram->first[level] + index, variable = level_variable(diagram, variables, level);
        bool holds = rng_unit(rng) < chances[node];
        values_set(values, holds ? variable : -variable);
        index = diagram->nodes.items[node].next[holds];
    }
}

void weighing_draw(const Weighing *weighing, int32_t component, Rng *rng, Value *values)
{
    const Circuit *circuit = weighing->circuit;
    diagram_draw(circuit->diagrams.items[circuit->diagram_of[component]], weighing->chances[component],
                 bucket(&circuit->schedule->variables, component), rng, values);
}
