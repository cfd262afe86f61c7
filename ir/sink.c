#include "ir/sink.h"

void emit_begin(Sink *sink, SentenceId origin)
{
    if (sink->begin)
        sink->begin(sink, origin);
}

void emit_clause(Sink *sink, Lit *lits, int32_t count)
{
    int32_t kept = 0;
    for (int32_t i = 0; i < count; i++) {
        if (lits[i] == LIT_TRUE)
            return;
        if (lits[i] != LIT_FALSE)
            lits[kept++] = lits[i];
    }
    sink->clause(sink, lits, kept);
}

void emit_binary_clauses(Sink *sink, const Lit *lits, int32_t clauses)
{
    if (sink->binary_clauses)
        sink->binary_clauses(sink, lits, clauses);
    else
        for (int32_t i = 0; i < clauses; i++)
            sink->clause(sink, lits + 2 * (size_t)i, 2);
}

static void emit_bounded(Sink *sink, Lit guard, Lit *lits, int32_t count, int32_t min, int32_t max,
                         bool is_tally)
{
    if (guard == LIT_FALSE)
        return;
    int32_t known = 0, constants = 0;
    for (int32_t i = 0; i < count; i++) {
        known += lits[i] == LIT_TRUE;
        constants += lit_is_constant(lits[i]);
    }
    int32_t kept = constants ? 0 : count;
    for (int32_t i = 0; constants && i < count; i++)
        if (!lit_is_constant(lits[i]))
            lits[kept++] = lits[i];
    min = min > known ? min - known : 0;
    max = max - known < kept ? max - known : kept;
    if (min > max)
        EMIT(sink, -guard);
    else if (min > 0 || max < kept)
        sink->cardinality(sink, &(Cardinality){guard, lits, kept, min, max, is_tally});
}

void emit_cardinality(Sink *sink, Lit guard, Lit *lits, int32_t count, int32_t min, int32_t max)
{
    emit_bounded(sink, guard, lits, count, min, max, false);
}

void emit_tally(Sink *sink, Lit guard, Lit *lits, int32_t count, int32_t min, int32_t max)
{
    emit_bounded(sink, guard, lits, count, min, max, true);
}

void emit_conjunction(Sink *sink, Lit all, Lit *lits, int32_t count)
{
    if (sink->conjunction) {
        sink->conjunction(sink, all, lits, count);
        return;
    }
    for (int32_t i = 0; i < count; i++) {
        EMIT(sink, -all, lits[i]);
        lits[i] = -lits[i];
    }
    if (count == 2)
        EMIT(sink, all, lits[0], lits[1]);
    else
        emit_cardinality(sink, -all, lits, count, 1, count);
}

Lit emit_and(Sink *sink, Lit *lits, int32_t count)
{
    int32_t kept = 0;
    for (int32_t i = 0; i < count; i++) {
        if (lits[i] == LIT_FALSE)
            return LIT_FALSE;
        if (lits[i] != LIT_TRUE)
            lits[kept++] = lits[i];
    }
    if (kept < 2)
        return kept ? lits[0] : LIT_TRUE;

    Lit all = sink_new_variable(sink);
    emit_conjunction(sink, all, lits, kept);
    return all;
}
