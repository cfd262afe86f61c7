#include "runtime/solve/leftover.h"

#include <cryptominisat5/cryptominisat_c.h>

struct Leftover {
    Sink sink;
    Arena *arena;
    SATSolver *solver;
    Encoder *encoder;
    /* Each origin's clauses hold only under an assumption of their own, so that a conflict names it. */
    Table switch_of;
    VEC(c_Lit) switches;
    IntVec origins;
    Lit current_switch;
    VEC(c_Lit) clause;
    LitVec lits;
};

static c_Lit solver_lit(Lit lit)
{
    return (c_Lit){(uint32_t)(lit_variable(lit) - 1) * 2 + (lit < 0)};
}

static void add_clause(Sink *sink, const Lit *lits, int32_t count)
{
    Leftover *leftover = (Leftover *)sink;
    cmsat_new_vars(leftover->solver, (unsigned)sink->variables - cmsat_nvars(leftover->solver));
    leftover->clause.count = 0;
    VEC_PUSH(leftover->arena, leftover->clause, solver_lit(-leftover->current_switch));
    for (int32_t i = 0; i < count; i++)
        VEC_PUSH(leftover->arena, leftover->clause, solver_lit(lits[i]));
    cmsat_add_clause(leftover->solver, leftover->clause.items, (size_t)leftover->clause.count);
}

static void free_solver(void *solver)
{
    cmsat_free(solver);
}

Leftover *leftover_new(Arena *arena, int32_t variables)
{
    Leftover *leftover = NEW(arena, Leftover);
    *leftover = (Leftover){{.clause = add_clause, .variables = variables}, arena, .switch_of.arena = arena};
    leftover->encoder = encoder_new(arena, ENCODING_AUTO);
    leftover->solver = cmsat_new();
    arena_defer(arena, free_solver, leftover->solver);
    return leftover;
}

static void switch_to(Leftover *leftover, SentenceId origin)
{
    Lit *lit = table_entry(&leftover->switch_of, &origin, sizeof origin);
    if (*lit == NONE) {
        *lit = sink_new_variable(&leftover->sink);
        VEC_PUSH(leftover->arena, leftover->switches, solver_lit(*lit));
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
    Cardinality at_least = {LIT_TRUE, lits->items, lits->count, (int32_t)constraint->bound, lits->count};
    if (constraint->bound == 1)
        add_clause(&leftover->sink, lits->items, lits->count);
    else
        encode_cardinality(leftover->encoder, &at_least, &leftover->sink);
}

bool leftover_can_hold(Leftover *leftover, SentenceId *origin)
{
    c_lbool result = cmsat_solve_with_assumptions(leftover->solver, leftover->switches.items,
                                                  (size_t)leftover->switches.count);
    if (result.x == L_TRUE)
        return true;
    *origin = ORIGIN_DEFINITION; /* The lowest, so that a sentence is blamed if one took part. */
    slice_Lit conflict = cmsat_get_conflict(leftover->solver);
    for (size_t i = 0; i < conflict.num_vals; i++)
        for (int32_t j = 0; j < leftover->switches.count; j++)
            if (conflict.vals[i].x / 2 == leftover->switches.items[j].x / 2 &&
                leftover->origins.items[j] > *origin)
                *origin = leftover->origins.items[j];
    return false;
}
