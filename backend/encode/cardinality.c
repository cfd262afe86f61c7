#include "backend/encode/cardinality.h"

#include "backend/encode/threshold.h"

/* One bound that needs more literals than this would fill gigabytes. */
enum { MAX_THRESHOLD_LITERALS = 200000000 };

/* How many times the size of a network a totalizer may be, and still be chosen. */
enum { TOTALIZER_ALLOWANCE = 3 };

static const struct {
    const char *name;
    ThresholdEncoding *encode;
} ENCODINGS[ENCODING_COUNT] = {
    [ENCODING_AUTO] = {"auto", NULL},
    [ENCODING_PAIRWISE] = {"pairwise", encode_pairwise},
    [ENCODING_SEQUENTIAL] = {"sequential", encode_sequential},
    [ENCODING_TOTALIZER] = {"totalizer", encode_totalizer},
    [ENCODING_NETWORK] = {"network", encode_network},
};

/* How thresholds of one shape are encoded. */
typedef struct {
    ThresholdEncoding *encode;
    EncodedSize size;
} Recipe;

struct Encoder {
    Arena *arena, *scratch;
    Encoding encoding;
    Table recipe_of_shape;
    VEC(Recipe) recipes;
};

const char *encoding_name(Encoding encoding)
{
    return ENCODINGS[encoding].name;
}

Encoder *encoder_new(Arena *arena, Encoding encoding)
{
    Encoder *encoder = NEW(arena, Encoder);
    *encoder = (Encoder){arena, arena_child(arena), encoding, .recipe_of_shape = {.arena = arena}};
    return encoder;
}

/* A sink that only counts, and stops at its budget of literals. */
typedef struct {
    Sink sink;
    EncodedSize size;
    int64_t budget;
} Meter;

static void meter_clause(Sink *sink, const Lit *lits, int32_t count)
{
    (void)lits;
    Meter *meter = (Meter *)sink;
    meter->size.clauses++;
    meter->size.literals += count;
    sink->stopped = meter->size.literals > meter->budget;
}

/* Sizes come from a trial run, so that they cannot disagree with the clauses. */
static Recipe measure(Encoder *encoder, ThresholdEncoding *encode, const Threshold *threshold, int64_t budget)
{
    Meter meter = {.sink.clause = meter_clause, .budget = budget};
    Arena *scratch = arena_child(encoder->scratch);
    encode(scratch, threshold, &meter.sink);
    arena_free(scratch);
    meter.size.helpers = meter.sink.variables;
    meter.size.too_large = meter.sink.stopped;
    return (Recipe){encode, meter.size};
}

/* The numbers in the file, and a charge for each variable that a solver must track. */
static int64_t cost(EncodedSize size)
{
    return size.literals + size.clauses + 2 * size.helpers;
}

/* The network goes first: it is never far from the best, so it keeps the other trials short. */
static Recipe smallest_recipe(Encoder *encoder, const Threshold *threshold)
{
    Recipe best = measure(encoder, encode_network, threshold, MAX_THRESHOLD_LITERALS);
    for (Encoding rival = ENCODING_PAIRWISE; rival < ENCODING_NETWORK && !best.size.too_large; rival++) {
        Recipe recipe = measure(encoder, ENCODINGS[rival].encode, threshold, cost(best.size));
        if (!recipe.size.too_large && cost(recipe.size) < cost(best.size))
            best = recipe;
    }
    return best;
}

/* Solvers settle tight counts sooner with a totalizer than with a network, so it is worth some room. */
static Recipe best_recipe(Encoder *encoder, const Threshold *threshold)
{
    Recipe smallest = smallest_recipe(encoder, threshold);
    if (smallest.encode != encode_network || smallest.size.too_large)
        return smallest;
    int64_t allowance = TOTALIZER_ALLOWANCE * cost(smallest.size);
    Recipe totalizer = measure(encoder, encode_totalizer, threshold,
                               allowance < MAX_THRESHOLD_LITERALS ? allowance : MAX_THRESHOLD_LITERALS);
    return !totalizer.size.too_large && cost(totalizer.size) <= allowance ? totalizer : smallest;
}

/* NULL if it takes trials to choose. */
static ThresholdEncoding *evident_encoding(const Encoder *encoder, const Threshold *threshold)
{
    if (threshold->level == 1) /* "None" is a unit for each literal, and "some" is one clause. */
        return encode_pairwise;
    if (encoder->encoding == ENCODING_AUTO && threshold->upper && threshold->level == 2)
        return encode_at_most_one;
    return ENCODINGS[encoder->encoding].encode;
}

static Recipe recipe_for(Encoder *encoder, const Threshold *threshold)
{
    int32_t shape[] = {threshold->count, threshold->level, threshold->upper, threshold->guard == LIT_TRUE};
    int32_t *index = table_entry(&encoder->recipe_of_shape, shape, sizeof shape);
    if (*index == NONE) {
        ThresholdEncoding *encode = evident_encoding(encoder, threshold);
        Recipe recipe = encode ? measure(encoder, encode, threshold, MAX_THRESHOLD_LITERALS)
                               : best_recipe(encoder, threshold);
        VEC_PUSH(encoder->arena, encoder->recipes, recipe);
        *index = encoder->recipes.count - 1;
    }
    return encoder->recipes.items[*index];
}

/* Counting costs more the higher it goes, so "all but two are true" becomes "two are false". */
static Threshold lowest_form(Arena *scratch, const Cardinality *constraint, int32_t level, bool upper)
{
    int32_t count = constraint->count, opposite_level = count - level + 1;
    if (level < opposite_level || (level == opposite_level && upper))
        return (Threshold){constraint->guard, constraint->lits, count, level, upper};
    Lit *negated = NEW_ARRAY(scratch, Lit, count);
    for (int32_t i = 0; i < count; i++)
        negated[i] = -constraint->lits[i];
    return (Threshold){constraint->guard, negated, count, opposite_level, !upper};
}

/* Returns how many thresholds there are. They last until the next constraint. */
static int split_bounds(Encoder *encoder, const Cardinality *constraint, Threshold thresholds[2])
{
    arena_clear(encoder->scratch);
    int count = 0;
    if (constraint->min > 0)
        thresholds[count++] = lowest_form(encoder->scratch, constraint, constraint->min, false);
    if (constraint->max < constraint->count)
        thresholds[count++] = lowest_form(encoder->scratch, constraint, constraint->max + 1, true);
    return count;
}

void encode_cardinality(Encoder *encoder, const Cardinality *constraint, Sink *sink)
{
    Threshold thresholds[2];
    int count = split_bounds(encoder, constraint, thresholds);
    for (int i = 0; i < count; i++) {
        ThresholdEncoding *encode = evident_encoding(encoder, &thresholds[i]);
        if (!encode)
            encode = recipe_for(encoder, &thresholds[i]).encode;
        encode(encoder->scratch, &thresholds[i], sink);
    }
}

EncodedSize encoded_size(Encoder *encoder, const Cardinality *constraint)
{
    Threshold thresholds[2];
    int count = split_bounds(encoder, constraint, thresholds);
    EncodedSize total = {0};
    for (int i = 0; i < count && !total.too_large; i++) {
        EncodedSize size = recipe_for(encoder, &thresholds[i]).size;
        total = (EncodedSize){total.clauses + size.clauses, total.literals + size.literals,
                              total.helpers + size.helpers, size.too_large};
    }
    return total;
}
