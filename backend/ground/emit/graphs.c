/* Grounds connection and the absence of loops, as rules about graphs. */
#include "backend/ground/emit/emitter.h"

typedef struct {
    Arena *arena;
    LitVec nodes;
    VEC(Edge) edges;
} Sketch;

/* Emits the rule about the sketched graph, and frees the sketch. */
static void emit_sketch(Emitter *emitter, Sketch *sketch, GraphRule rule)
{
    rule.nodes = sketch->nodes.items;
    rule.node_count = sketch->nodes.count;
    rule.edges = sketch->edges.items;
    rule.edge_count = sketch->edges.count;
    if (rule.node_count > 1 && emitter->sink->graph)
        emitter->sink->graph(emitter->sink, &rule);
    else if (rule.node_count > 1 && !emitter->sink->stopped)
        encode_graph(sketch->arena, &rule, emitter->problem->graph_encoding, emitter->sink);
    arena_free(sketch->arena);
}

static Sketch sketch_grid(Emitter *emitter, PhraseId phrase)
{
    const Grid *grid = &emitter->problem->layout.grid;
    const Lit *matches = emitter_matches(emitter, phrase);
    Sketch sketch = {.arena = arena_child(emitter->scratch)};
    for (int32_t cell = 0; cell < grid->cells.count; cell++) {
        VEC_PUSH(sketch.arena, sketch.nodes, matches[grid->cells.items[cell]]);
        int32_t sides[4];
        for (int i = 0, count = grid_sides(grid, cell, sides); i < count; i++)
            if (sides[i] > cell)
                VEC_PUSH(sketch.arena, sketch.edges, (Edge){cell, sides[i], LIT_TRUE});
    }
    return sketch;
}

void emit_region(Emitter *emitter, const Region *region)
{
    Sketch sketch = sketch_grid(emitter, region->phrase);
    emit_begin(emitter->sink, region->sentence);
    emit_sketch(emitter, &sketch,
                (GraphRule){.type = GRAPH_CONNECTED, .width = emitter->problem->layout.grid.width});
}

/* Requires the cell at `place` to be a node, and returns it; NONE if the map has no such cell. */
static int32_t require_end(Emitter *emitter, const Sketch *sketch, TermId place)
{
    const Grid *grid = &emitter->problem->layout.grid;
    int32_t cell = sketch->nodes.count - 1;
    while (cell != NONE && !area_contains(&emitter->ontology->terms.items[place].area, grid, cell))
        cell--;
    EMIT(emitter->sink, cell == NONE ? LIT_FALSE : sketch->nodes.items[cell]);
    return cell;
}

void emit_route(Emitter *emitter, const Route *route)
{
    Sketch sketch = sketch_grid(emitter, route->phrase);
    emit_begin(emitter->sink, route->sentence);
    GraphRule rule = {.type = GRAPH_PATH, .width = emitter->problem->layout.grid.width};
    rule.from = require_end(emitter, &sketch, route->from);
    rule.to = require_end(emitter, &sketch, route->to);
    if (rule.from == NONE || rule.to == NONE || rule.from == rule.to)
        arena_free(sketch.arena);
    else
        emit_sketch(emitter, &sketch, rule);
}

/* Without a phrase, the nodes are all who can take part in the verb. */
static Lit node_lit(Emitter *emitter, const Web *web, IndividualId id)
{
    const Pairs *pairs = emitter_pairs(emitter, web->verb);
    if (web->phrase != NONE)
        return emitter_matches(emitter, web->phrase)[id];
    return pairs->count && (pairs->row_of[id] != NONE || pairs->column_of[id] != NONE) ? LIT_TRUE : LIT_FALSE;
}

/* The sentence that connects everyone who takes part in a verb without loops, or NULL. Encoded as one
 * tree the two rules are easy for a solver, and encoded apart they are very hard. */
static const Web *find_spanning_web(Emitter *emitter, VerbId verb)
{
    const Pairs *pairs = emitter_pairs(emitter, verb);
    const Web *spanning = NULL;
    bool has_no_loops = false;
    VEC_EACH (web, emitter->ontology->webs) {
        has_no_loops |= web->verb == verb && web->phrase == NONE;
        if (web->verb == verb && web->phrase != NONE &&
            all_match(emitter_matches(emitter, web->phrase), &pairs->subjects))
            spanning = web;
    }
    return has_no_loops && pairs->symmetric && !emitter->sink->graph ? spanning : NULL;
}

void emit_web(Emitter *emitter, const Web *web)
{
    const Layout *layout = &emitter->problem->layout;
    const Pairs *pairs = emitter_pairs(emitter, web->verb);
    Sketch sketch = {.arena = arena_child(emitter->scratch)};
    int32_t *node_of = NEW_ARRAY(sketch.arena, int32_t, layout->individuals.count);
    for (IndividualId id = 0; id < layout->individuals.count; id++) {
        Lit lit = node_lit(emitter, web, id);
        node_of[id] = lit == LIT_FALSE ? NONE : sketch.nodes.count;
        if (lit != LIT_FALSE)
            VEC_PUSH(sketch.arena, sketch.nodes, lit);
    }

    emit_begin(emitter->sink, web->sentence);
    for (PairWalk at = {.pairs = pairs}; pair_walk_next(&at);) {
        if (at.subject == at.object && web->phrase == NONE)
            EMIT(emitter->sink, -at.lit);
        else if (at.subject != at.object && node_of[at.subject] != NONE && node_of[at.object] != NONE)
            VEC_PUSH(sketch.arena, sketch.edges, (Edge){node_of[at.subject], node_of[at.object], at.lit});
    }
    GraphRule rule = {.type = web->phrase != NONE ? GRAPH_CONNECTED
                              : pairs->symmetric  ? GRAPH_FOREST
                                                  : GRAPH_ACYCLIC};
    const Web *spanning = find_spanning_web(emitter, web->verb);
    rule.is_tree = web == spanning;
    if (spanning && web->phrase == NONE)
        sketch.nodes.count = 0;
    if (pairs->neighbors && sketch.nodes.count == layout->grid.cells.count)
        rule.width = layout->grid.width;
    emit_sketch(emitter, &sketch, rule);
}
