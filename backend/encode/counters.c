/* Encodings that count in unary, by adding up the counts of smaller groups of literals. They differ
 * in how they group and add: the sequential counter (Sinz) adds one literal at a time, the totalizer
 * (Bailleux and Boufkhad) adds halves, and the network (Asin and others) adds halves by odd-even merging.
 *
 * Only one direction is encoded. Under an upper threshold, true literals force a count up; under a
 * lower one, false literals force it down. */
#include "backend/encode/threshold.h"

/* Below this many digits in all, adding directly takes fewer clauses than merging. */
enum { SMALLEST_MERGE = 9 };

/* A number in unary: digit i, from 1, says "at least i". Digits that cannot matter are left out. */
typedef struct {
    const Lit *digits;
    int32_t length;
} Tally;

typedef struct {
    const Threshold *threshold;
    Sink *sink;
} Counter;

static int32_t smaller(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

static int32_t larger(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

static Lit digit(Tally tally, int32_t i)
{
    if (i == 0)
        return LIT_TRUE;
    return i <= tally.length ? tally.digits[i - 1] : LIT_FALSE;
}

/* Ties `sum` to "a + b is at least `level`". */
static void define_digit(const Counter *counter, Tally a, Tally b, int32_t level, Lit sum)
{
    bool upper = counter->threshold->upper;
    int32_t total = upper ? level : level - 1;
    for (int32_t i = larger(0, total - b.length); i <= smaller(a.length, total); i++) {
        if (upper)
            EMIT(counter->sink, -digit(a, i), -digit(b, total - i), sum);
        else
            EMIT(counter->sink, digit(a, i + 1), digit(b, total - i + 1), -sum);
    }
}

/* Makes digits `low` to `high` of a + b in `sum`. */
static Tally add_digits(const Counter *counter, Tally a, Tally b, int32_t low, int32_t high, Lit *sum)
{
    for (int32_t level = low; level <= high && !counter->sink->stopped; level++) {
        sum[level - 1] = sink_new_variable(counter->sink);
        define_digit(counter, a, b, level, sum[level - 1]);
    }
    return (Tally){sum, high};
}

/* Applies the threshold itself to a + b. The guard takes the place of the digit. */
static void bound_sum(const Counter *counter, Tally a, Tally b)
{
    const Threshold *threshold = counter->threshold;
    define_digit(counter, a, b, threshold->level, threshold->upper ? -threshold->guard : threshold->guard);
}

/* Adds the tallies of two groups that have `covered` literals between them. `sum` needs room for the
 * smaller of `covered` and the level. */
static Tally add_groups(const Counter *counter, Tally a, Tally b, int32_t covered, Lit *sum)
{
    const Threshold *threshold = counter->threshold;
    /* No group may pass an upper threshold, so that digit needs no helper. */
    if (threshold->upper || covered == threshold->count)
        bound_sum(counter, a, b);
    /* Lower digits would not reach the level even if all the other literals were true. */
    int32_t low = larger(1, threshold->level - (threshold->count - covered));
    int32_t high = smaller(covered, threshold->level - threshold->upper);
    return add_digits(counter, a, b, low, covered == threshold->count ? 0 : high, sum);
}

void encode_sequential(Arena *scratch, const Threshold *threshold, Sink *sink)
{
    Counter counter = {threshold, sink};
    Lit *sums[2] = {NEW_ARRAY(scratch, Lit, threshold->level), NEW_ARRAY(scratch, Lit, threshold->level)};
    Tally so_far = {threshold->lits, 1};
    for (int32_t i = 1; i < threshold->count && !sink->stopped; i++)
        so_far = add_groups(&counter, so_far, (Tally){threshold->lits + i, 1}, i + 1, sums[i % 2]);
}

static Tally total(Arena *scratch, const Counter *counter, const Lit *lits, int32_t count)
{
    if (count == 1 || counter->sink->stopped)
        return (Tally){lits, 1};
    Tally left = total(scratch, counter, lits, count / 2);
    Tally right = total(scratch, counter, lits + count / 2, count - count / 2);
    Lit *sum = NEW_ARRAY(scratch, Lit, smaller(count, counter->threshold->level));
    return add_groups(counter, left, right, count, sum);
}

void encode_totalizer(Arena *scratch, const Threshold *threshold, Sink *sink)
{
    total(scratch, &(Counter){threshold, sink}, threshold->lits, threshold->count);
}

/* Copies every second digit, from digit `first`, to `*room`, and moves that past them. */
static Tally alternate_digits(Tally tally, int32_t first, Lit **room)
{
    Tally result = {*room, 0};
    for (int32_t i = first; i <= tally.length; i += 2)
        (*room)[result.length++] = digit(tally, i);
    *room += result.length;
    return result;
}

/* Batcher's odd-even merge, cut off at `wanted` digits. `room` is working space. */
static Tally merge(const Counter *counter, Tally a, Tally b, int32_t wanted, Lit *sum, Lit *room)
{
    a.length = smaller(a.length, wanted);
    b.length = smaller(b.length, wanted);
    int32_t length = smaller(a.length + b.length, wanted);
    if (a.length + b.length < SMALLEST_MERGE || counter->sink->stopped)
        return add_digits(counter, a, b, 1, length, sum);

    Tally halves[2];
    for (int32_t i = 0; i < 2; i++) {
        int32_t half_wanted = length / 2 + 1 - i;
        Lit *half_sum = room, *rest = room + half_wanted;
        Tally half_a = alternate_digits(a, i + 1, &rest), half_b = alternate_digits(b, i + 1, &rest);
        halves[i] = merge(counter, half_a, half_b, half_wanted, half_sum, rest);
        room += half_wanted;
    }

    /* Interleaved, the halves are in order but for neighbours, which one comparison each puts right. */
    Tally odd = halves[0], even = halves[1];
    sum[0] = digit(odd, 1);
    for (int32_t i = 1; 2 * i <= length; i++) {
        Lit *pair = sum + 2 * (size_t)i - 1;
        if (i < odd.length && i <= even.length)
            add_digits(counter, (Tally){odd.digits + i, 1}, (Tally){even.digits + i - 1, 1}, 1,
                       smaller(2, length - 2 * i + 1), pair);
        else
            *pair = i < odd.length ? digit(odd, i + 1) : digit(even, i);
    }
    return (Tally){sum, length};
}

static Tally sort(Arena *scratch, const Counter *counter, const Lit *lits, int32_t count, Lit *room)
{
    if (count == 1 || counter->sink->stopped)
        return (Tally){lits, 1};
    Tally left = sort(scratch, counter, lits, count / 2, room);
    Tally right = sort(scratch, counter, lits + count / 2, count - count / 2, room);
    int32_t wanted = smaller(count, counter->threshold->level);
    return merge(counter, left, right, wanted, NEW_ARRAY(scratch, Lit, wanted), room);
}

void encode_network(Arena *scratch, const Threshold *threshold, Sink *sink)
{
    /* A merge of k digits holds 2k of its own, and each deeper one half as many, rounded up. */
    enum { ROOM_PER_DIGIT = 4, ROOM_FOR_ROUNDING = 256 };
    Lit *room = NEW_ARRAY(scratch, Lit, ROOM_PER_DIGIT * (size_t)threshold->level + ROOM_FOR_ROUNDING);
    Counter counter = {threshold, sink};
    int32_t half = threshold->count / 2;
    Tally left = sort(scratch, &counter, threshold->lits, half, room);
    Tally right = sort(scratch, &counter, threshold->lits + half, threshold->count - half, room);
    /* Only one digit of the last sum matters, and that needs no merge. */
    if (!sink->stopped)
        bound_sum(&counter, left, right);
}
