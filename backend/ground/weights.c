/* States the posterior distribution as weights on literals: an invention weighs the product of those
 * that hold. Every helper made here is defined in both directions, so it adds no models. */
#include "backend/ground/weights.h"

#include "ir/set_weights.h"

void emit_weight(Sink *sink, Lit lit, double factor)
{
    if (!lit_is_constant(lit) && factor != 1)
        sink->weight(sink, &(Weight){lit, factor, NONE});
}

static Lit emit_or(Sink *sink, Lit a, Lit b)
{
    return -emit_and(sink, LITS(-a, -b));
}

/* For each size from 0 to `largest`, a literal that says exactly that many of `lits` hold. */
static const Lit *emit_sizes(Arena *scratch, Sink *sink, const Lit *lits, int32_t count, int32_t largest)
{
    Lit *at_least = NEW_ARRAY(scratch, Lit, largest + 2);
    for (int32_t size = 0; size <= largest + 1; size++)
        at_least[size] = size ? LIT_FALSE : LIT_TRUE;
    for (int32_t i = 0; i < count; i++)
        for (int32_t size = largest + 1; size > 0; size--)
            at_least[size] = emit_or(sink, at_least[size], emit_and(sink, LITS(at_least[size - 1], lits[i])));
    for (int32_t size = 0; size <= largest; size++)
        at_least[size] = emit_and(sink, LITS(at_least[size], -at_least[size + 1]));
    return at_least;
}

static void weigh_option(Sink *sink, const Choice *choice, Lit option, double factor)
{
    if (factor != 1)
        emit_weight(sink, choice->options_imply_guard ? option : emit_and(sink, LITS(choice->guard, option)),
                    factor);
}

static void weigh_set(Arena *scratch, Sink *sink, const Choice *choice)
{
    for (int32_t i = 0; i < choice->count; i++)
        weigh_option(sink, choice, choice->lits[i], choice->weights[i]);
    SetWeights sets = set_weights(scratch, choice->weights, choice->count, choice->max);
    int32_t sizes = sets.max_size - choice->min + 1;
    const Lit *has_size =
        sizes > 1 ? emit_sizes(scratch, sink, choice->lits, choice->count, sets.max_size) : NULL;
    for (int32_t size = choice->min; size <= sets.max_size; size++)
        weigh_option(sink, choice, has_size ? has_size[size] : LIT_TRUE,
                     (double)(1 / (sizes * set_weight(&sets, 0, size))));
}

static void weigh_one_of(Arena *scratch, Sink *sink, const Choice *choice)
{
    double total = choice->none_weight;
    for (int32_t i = 0; i < choice->count; i++)
        total += choice->weights[i];
    for (int32_t i = 0; i < choice->count; i++)
        weigh_option(sink, choice, choice->lits[i], choice->weights[i] / total);
    if (choice->none_weight == 0)
        return;
    Lit *none = NEW_ARRAY(scratch, Lit, choice->count + 1);
    for (int32_t i = 0; i < choice->count; i++)
        none[i] = -choice->lits[i];
    none[choice->count] = choice->guard;
    emit_weight(sink, emit_and(sink, none, choice->count + 1), choice->none_weight / total);
}

void emit_choice(Arena *scratch, Sink *sink, const Choice *choice)
{
    if (sink->choice)
        sink->choice(sink, choice);
    if (!sink->weight)
        return;
    emit_begin(sink, ORIGIN_DEFINITION);
    if (choice->is_set)
        weigh_set(scratch, sink, choice);
    else
        weigh_one_of(scratch, sink, choice);
    arena_clear(scratch);
}
