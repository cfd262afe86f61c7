/* Counts the paths through a circuit exactly. */
#include "runtime/circuit/circuit.h"

#include <gmp.h>

/* One number for each node of a level, all of the same length. */
typedef struct {
    Arena *arena;
    mp_limb_t *limbs;
    mp_size_t length;
} Numbers;

static mp_limb_t *number_at(const Numbers *numbers, int32_t index)
{
    return numbers->limbs + (size_t)index * (size_t)numbers->length;
}

/* Numbers gain at most a bit with each level, and get another limb when one of them is about to need it. */
static void sum_level(const Diagram *diagram, int32_t level, const Numbers *below, Numbers *here)
{
    bool nearly_full = false;
    for (int32_t i = 0; i < diagram_width(diagram, level + 1); i++)
        nearly_full |= number_at(below, i)[below->length - 1] >> (GMP_NUMB_BITS - 1);
    arena_clear(here->arena);
    here->length = below->length + nearly_full;
    here->limbs = NEW_ARRAY(here->arena, mp_limb_t, here->length * diagram_width(diagram, level));
    for (int32_t i = 0; i < diagram_width(diagram, level); i++) {
        const Node *node = &diagram->nodes.items[diagram->first[level] + i];
        for (int holds = 0; holds < 2; holds++)
            if (node->next[holds] != NONE)
                mpn_add(number_at(here, i), number_at(here, i), here->length,
                        number_at(below, node->next[holds]), below->length);
    }
}

static void count_paths(Arena *arena, const Diagram *diagram, mpz_t paths)
{
    Arena *scratch = arena_child(arena);
    Numbers below = {arena_child(scratch), &(mp_limb_t){1}, 1}, here = {.arena = arena_child(scratch)};
    for (int32_t level = diagram->levels - 1; level >= 0; level--) {
        sum_level(diagram, level, &below, &here);
        Numbers done = below;
        below = here;
        here = done;
    }
    mpz_t view;
    mpz_set(paths, mpz_roinit_n(view, below.limbs, below.length));
    arena_free(scratch);
}

static void clear_integer(void *integer)
{
    mpz_clear(integer);
}

static mpz_ptr new_integer(Arena *arena, unsigned long value)
{
    mpz_ptr integer = arena_array(arena, 1, sizeof(mpz_t));
    mpz_init_set_ui(integer, value);
    arena_defer(arena, clear_integer, integer);
    return integer;
}

const char *circuit_count(Arena *arena, const Circuit *circuit)
{
    if (circuit->is_impossible)
        return "0";
    unsigned long *uses = NEW_ARRAY(arena, unsigned long, circuit->diagrams.count);
    for (int32_t component = 0; component < circuit->schedule->components; component++)
        uses[circuit->diagram_of[component]]++;

    mpz_ptr total = new_integer(arena, 1), factor = new_integer(arena, 1);
    for (int32_t i = 0; i < circuit->diagrams.count; i++) {
        count_paths(arena, circuit->diagrams.items[i], factor);
        mpz_pow_ui(factor, factor, uses[i]);
        mpz_mul(total, total, factor);
    }
    return mpz_get_str(NEW_ARRAY(arena, char, mpz_sizeinbase(total, 10) + 2), 10, total);
}
