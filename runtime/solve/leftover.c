#include "runtime/solve/leftover.h"

#include "runtime/network/sat.h"

struct Leftover {
    Sink sink;
    Arena *arena;
    Sat *sat;
    Encoder *encoder;
    /* Each origin's clauses hold only under an assumption of their own, so that a conflict names it. */
    Table switch_of;
    LitVec switches;
    IntVec origins;
    Lit current_switch;
    LitVec clause, lits;
};

static void add_clause(Sink *sink, const Lit *lits, int32_t count)
{
    Leftover *leftover = (Leftover *)sink;
    leftover->clause.count = 0;
    VEC_PUSH(leftover->arena, leftover->clause, -leftover->current_switch);
    for (int32_t i = 0; i < count; i++)
        VEC_PUSH(leftover->arena, leftover->clause, lits[i]);
    sat_add_clause(leftover->sat, leftover->clause.items, leftover->clause.count);
}

Leftover *leftover_new(Arena *arena, int32_t variables)
{
    Leftover *leftover = NEW(arena, Leftover);
    *leftover = (Leftover){{.clause = add_clause, .variables = variables}, arena, .switch_of.arena = arena};
    leftover->encoder = encoder_new(arena, ENCODING_AUTO);
    leftover->sat = sat_new();
    if (!leftover->sat)
        arena_exhausted(arena);
    arena_defer(arena, sat_free, leftover->sat);
    return leftover;
}

static void switch_to(Leftover *leftover, SentenceId origin)
{
    Lit *lit = table_entry(&leftover->switch_of, &origin, sizeof origin);
    if (*lit == NONE) {
        *lit = sink_new_variable(&leftover->sink);
        VEC_PUSH(leftover->arena, leftover->switches, *lit);
        VEC_PUSH(leftover->arena, leftover->origins, origin);
    }
    leftover->current_switch = *lit;
}

/* A weight is a literal said that many times. Figment's weights never pass the size of their constraint. */
void leftover_add(Leftover *leftover, const Constraint *constraint, SentenceId origin)
{
    switch_to(leftover, origin);
    LitVec *lits = &leftover->lits;
    lits->count = 0;
    VEC_EACH (addend, constraint->addends)
        for (int32_t i = 0; i < addend->weight && i < constraint->bound; i++)
            VEC_PUSH(leftover->arena, *lits, addend->lit);
    Cardinality at_least = {LIT_TRUE,    lits->items, lits->count, (int32_t)constraint->bound,
                            lits->count, false};
    if (constraint->bound == 1)
        add_clause(&leftover->sink, lits->items, lits->count);
    else
        encode_cardinality(leftover->encoder, &at_least, &leftover->sink);
}

/* Helpers only follow from the primary variables, so this is propagation and needs no limit. */
bool leftover_can_hold(Leftover *leftover, SentenceId *origin)
{
    SatAnswer answer =
        sat_solve(leftover->sat, leftover->switches.items, leftover->switches.count, INT32_MAX);
    if (answer == SAT_OUT_OF_MEMORY)
        arena_exhausted(leftover->arena);
    int32_t needed = answer == SAT_UNSATISFIABLE ? sat_failed_prefix(leftover->sat) : 0;
    *origin = needed ? leftover->origins.items[needed - 1] : ORIGIN_DEFINITION;
    return answer == SAT_SATISFIABLE;
}
