#include "runtime/network/oracle.h"

#include "backend/encode/cardinality.h"
#include "backend/encode/graph.h"

enum { EFFORT_PER_CONFLICT = 200, EFFORT_PER_QUESTION = 200, CLAUSES_PER_CLOCK_READING = 65536 };
/* So that the solver's coarser clock never ends a question before the deadline, which would change a draw. */
static const double spare_seconds = 0.1;

struct Oracle {
    Sink sink; /* Feeds the solver. */
    Arena *arena, *solver_arena;
    const Schedule *schedule;
    Encoder *encoder;
    Sat *sat;
    IntVec variables; /* The component's. */
    Lit *solver_lit;  /* For each variable: the solver's, or a constant. */
    Value *witness;
    LitVec lits;
    int64_t size;
    Deadline deadline;
};

static void feed_clause(Sink *sink, const Lit *lits, int32_t count)
{
    Oracle *oracle = (Oracle *)sink;
    if (++oracle->size % CLAUSES_PER_CLOCK_READING == 0)
        sink->stopped |= deadline_passed(oracle->deadline);
    if (!sink->stopped)
        sat_add_clause(oracle->sat, lits, count);
}

static void feed_cardinality(Sink *sink, const Cardinality *constraint)
{
    encode_cardinality(((Oracle *)sink)->encoder, constraint, sink);
}

Oracle *oracle_new(Arena *arena, const Schedule *schedule)
{
    const Network *network = schedule->network;
    Oracle *oracle = NEW(arena, Oracle);
    *oracle = (Oracle){.sink = {.clause = feed_clause, .cardinality = feed_cardinality},
                       .arena = arena,
                       .solver_arena = arena_child(arena),
                       .schedule = schedule,
                       .encoder = encoder_new(arena, ENCODING_AUTO),
                       .solver_lit = NEW_ARRAY(arena, Lit, network->variables + 1),
                       .witness = values_new(arena, network)};
    for (int32_t variable = 1; variable <= network->variables; variable++)
        oracle->solver_lit[variable] = schedule->start.values[variable] == VALUE_TRUE ? LIT_TRUE : LIT_FALSE;
    return oracle;
}

static Lit translate(const Oracle *oracle, Lit lit)
{
    return lit > 0 ? oracle->solver_lit[lit] : -oracle->solver_lit[-lit];
}

static void translate_all(Oracle *oracle, const Lit *lits, int32_t count)
{
    VEC_RESERVE(oracle->arena, oracle->lits, count);
    for (int32_t i = 0; i < count; i++)
        oracle->lits.items[i] = translate(oracle, lits[i]);
}

static void number_variables(Oracle *oracle, const Lit *given, int32_t given_count)
{
    VEC_EACH (variable, oracle->variables)
        oracle->solver_lit[*variable] = 0;
    for (int32_t i = 0; i < given_count; i++)
        oracle->solver_lit[lit_variable(given[i])] = given[i] > 0 ? LIT_TRUE : LIT_FALSE;
    oracle->sink.variables = 0;
    VEC_EACH (variable, oracle->variables)
        if (!oracle->solver_lit[*variable])
            oracle->solver_lit[*variable] = sink_new_variable(&oracle->sink);
}

/* Each binary clause is stored under both its literals, and is fed from the lower variable. */
static void feed_implications(Oracle *oracle, Lit cause)
{
    LitVec implied = bucket(&oracle->schedule->network->implied, network_slot(cause));
    VEC_EACH (effect, implied)
        if (lit_variable(*effect) >= lit_variable(cause))
            EMIT(&oracle->sink, -translate(oracle, cause), translate(oracle, *effect));
}

static void feed_quota(Oracle *oracle, const Quota *quota)
{
    Lit guard = translate(oracle, quota->guard);
    if (guard == LIT_FALSE || oracle->sink.stopped)
        return;
    LitVec members = quota_members(oracle->schedule->network, quota);
    translate_all(oracle, members.items, members.count);
    emit_cardinality(&oracle->sink, guard, oracle->lits.items, members.count, 0, quota->most);
}

static void feed_graph(Oracle *oracle, GraphRule rule)
{
    Edge *edges = arena_copy(oracle->solver_arena, rule.edges, (size_t)rule.edge_count, sizeof(Edge));
    for (int32_t i = 0; i < rule.edge_count; i++)
        edges[i].lit = translate(oracle, edges[i].lit);
    translate_all(oracle, rule.nodes, rule.node_count);
    rule.nodes = oracle->lits.items;
    rule.edges = edges;
    encode_graph(oracle->solver_arena, &rule, GRAPH_ENCODING_AUTO, &oracle->sink);
}

void oracle_load(Oracle *oracle, int32_t component, const Lit *given, int32_t given_count, Deadline deadline)
{
    arena_clear(oracle->solver_arena);
    oracle->sat = sat_new();
    if (!oracle->sat)
        arena_exhausted(oracle->arena);
    arena_defer(oracle->solver_arena, sat_free, oracle->sat);

    oracle->size = 0;
    oracle->deadline = deadline;
    oracle->sink.stopped = false;
    oracle->variables = bucket(&oracle->schedule->variables, component);
    number_variables(oracle, given, given_count);
    VEC_EACH (variable, oracle->variables) {
        if (lit_is_constant(oracle->solver_lit[*variable]))
            continue;
        feed_implications(oracle, *variable);
        feed_implications(oracle, -*variable);
    }
    IntVec quotas = bucket(&oracle->schedule->quotas, component);
    VEC_EACH (index, quotas)
        feed_quota(oracle, &oracle->schedule->network->quotas.items[*index]);
    VEC_EACH_OF (index, bucket(&oracle->schedule->graphs, component))
        feed_graph(oracle, oracle->schedule->network->graphs.items[*index].rule);
}

static void keep_witness(Oracle *oracle)
{
    VEC_EACH (variable, oracle->variables) {
        Lit lit = oracle->solver_lit[*variable];
        bool holds = lit_is_constant(lit) ? lit == LIT_TRUE : sat_holds(oracle->sat, lit);
        values_set(oracle->witness, holds ? *variable : -*variable);
    }
}

Reply oracle_ask(Oracle *oracle, const Lit *assumptions, int32_t count, uint64_t max_conflicts)
{
    if (oracle->sink.stopped)
        return (Reply){.answer = SAT_UNKNOWN};
    translate_all(oracle, assumptions, count);
    sat_limit_time(oracle->sat, deadline_seconds_left(oracle->deadline) + spare_seconds);
    uint64_t conflicts_before = sat_conflicts(oracle->sat);
    Reply reply = {.answer = sat_solve(oracle->sat, oracle->lits.items, count, max_conflicts)};
    if (reply.answer == SAT_OUT_OF_MEMORY)
        arena_exhausted(oracle->arena);
    if (reply.answer == SAT_SATISFIABLE)
        keep_witness(oracle);
    else if (reply.answer == SAT_UNSATISFIABLE)
        reply.failed_prefix = sat_failed_prefix(oracle->sat);
    reply.effort = EFFORT_PER_QUESTION + oracle->size +
                   EFFORT_PER_CONFLICT * (int64_t)(sat_conflicts(oracle->sat) - conflicts_before);
    return reply;
}

const Value *oracle_witness(const Oracle *oracle)
{
    return oracle->witness;
}
