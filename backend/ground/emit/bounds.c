/* Grounds "can follow one other goat" and its relatives. */
#include "backend/ground/emit/emitter.h"

/* How many pairs one individual must and may be in, on one side of a verb, whatever else it is. */
typedef struct {
    int32_t min, max;
} Degree;

/* Whether being on that side of the verb already implies matching `phrase`. */
static bool side_implies(const Emitter *emitter, VerbId verb, bool object_side, PhraseId phrase)
{
    const Taxonomy *taxonomy = &emitter->index->taxonomy;
    bool symmetric = emitter->ontology->verbs.items[verb].symmetric;
    VEC_EACH (index, emitter->index->verbs[verb].domains) {
        const Domain *domain = &emitter->ontology->domains.items[*index];
        if ((symmetric || object_side) && !taxonomy_entails(taxonomy, domain->object, phrase))
            return false;
        if ((symmetric || !object_side) && !taxonomy_entails(taxonomy, domain->subject, phrase))
            return false;
    }
    return true;
}

static int list_neighbors(const Layout *layout, IndividualId individual, IndividualId sides[4])
{
    int32_t cell = layout_cell(layout, individual);
    int count = cell == NONE ? 0 : grid_sides(&layout->grid, cell, sides);
    for (int i = 0; i < count; i++)
        sides[i] = layout->grid.cells.items[sides[i]];
    return count;
}

/* A subject's pairs are one run of variables, unless the verb is symmetric. */
static void gather_row(Emitter *emitter, const Pairs *pairs, int32_t row)
{
    int32_t count = pairs_row_length(pairs, row), first = (int32_t)(pairs->first + pairs->row_start[row]);
    VEC_RESERVE(emitter->scratch, emitter->lits, count);
    Lit *lits = emitter->lits.items;
    for (int32_t i = 0; i < count; i++)
        lits[i] = first + i;
    emitter->lits.count = count;
}

/* Gathers the literals that count towards `holder`'s bound; `counted` is NULL if all its pairs do.
 * Returns whether they all did. */
static bool gather_partners(Emitter *emitter, const Bound *bound, IndividualId holder, const Lit *counted)
{
    const Pairs *pairs = emitter_pairs(emitter, bound->verb);
    if (!counted && !bound->per_object && !pairs->symmetric && pairs->count &&
        pairs->row_of[holder] != NONE) {
        gather_row(emitter, pairs, pairs->row_of[holder]);
        return true;
    }
    IntVec partners = bound->per_object ? pairs->subjects : pairs->objects;
    IndividualId sides[4];
    if (pairs->neighbors)
        partners = (IntVec){sides, list_neighbors(&emitter->problem->layout, holder, sides), 0};
    VEC_RESERVE(emitter->scratch, emitter->lits, partners.count);
    int32_t count = 0;
    bool counts_all = true;
    VEC_EACH (partner, partners) {
        Lit related =
            bound->per_object ? pairs_lit(pairs, *partner, holder) : pairs_lit(pairs, holder, *partner);
        if (counted && counted[*partner] != LIT_TRUE && related != LIT_FALSE) {
            related = emit_and(emitter->sink, LITS(related, counted[*partner]));
            counts_all = false;
        }
        emitter->lits.items[count++] = related;
    }
    emitter->lits.count = count;
    return counts_all;
}

/* In a circle, pairs with outsiders have used up some of the bound. */
static Degree degree_left(const Emitter *emitter, int32_t index, IndividualId holder)
{
    const Bound *bound = &emitter->ontology->bounds.items[index];
    const Circle *circle = emitter->problem->plan->circle;
    int32_t used = circle ? circle->outside_pairs[index][holder] : 0;
    return (Degree){bound->min > used ? bound->min - used : 0,
                    bound->max == UNBOUNDED ? UNBOUNDED : bound->max - used};
}

static void emit_bound(Emitter *emitter, int32_t index, Degree *degrees)
{
    const Bound *bound = &emitter->ontology->bounds.items[index];
    PhraseId holders = bound_holders(bound), partners = bound_partners(bound);
    const Lit *guards = emitter_matches(emitter, holders);
    const Lit *counted = side_implies(emitter, bound->verb, !bound->per_object, partners)
                             ? NULL
                             : emitter_matches(emitter, partners);
    bool needs_guard = bound->min > 0 || !side_implies(emitter, bound->verb, bound->per_object, holders);

    emit_begin(emitter->sink, bound->sentence);
    for (IndividualId who = 0; who < emitter->problem->layout.individuals.count; who++) {
        if (guards[who] == LIT_FALSE || emitter->sink->stopped)
            continue;
        Lit guard = needs_guard ? guards[who] : LIT_TRUE;
        bool counts_all = gather_partners(emitter, bound, who, counted);
        Degree left = degree_left(emitter, index, who);
        emit_tally(emitter->sink, guard, emitter->lits.items, emitter->lits.count, left.min, left.max);
        if (guard == LIT_TRUE && degrees[who].min < left.min)
            degrees[who].min = left.min;
        if (guard == LIT_TRUE && counts_all && degrees[who].max > left.max)
            degrees[who].max = left.max;
    }
}

static Degree *open_degrees(Arena *arena, int32_t individuals)
{
    Degree *degrees = NEW_ARRAY(arena, Degree, individuals);
    for (int32_t i = 0; i < individuals; i++)
        degrees[i].max = UNBOUNDED;
    return degrees;
}

typedef struct {
    int64_t min, max;
} Total;

static Total total_degree(const Degree *degrees, const IntVec *individuals)
{
    Total total = {0};
    VEC_EACH (individual, *individuals) {
        total.min += degrees[*individual].min;
        total.max += degrees[*individual].max;
    }
    return total;
}

/* Eleven people cannot all pair off, and ten riders cannot share nine horses. A solver needs
 * exponential time to see either, but one sum shows it. */
static bool degrees_add_up(const Pairs *pairs, const Degree *as_subject, const Degree *as_object)
{
    Total out = total_degree(as_subject, &pairs->subjects), in = total_degree(as_object, &pairs->objects);
    if (pairs->symmetric)
        return pairs->with_self || out.min != out.max || out.min % 2 == 0;
    return out.min <= in.max && in.min <= out.max;
}

void emit_bounds(Emitter *emitter, VerbId verb)
{
    const IntVec *indexes = &emitter->index->verbs[verb].bounds;
    const Pairs *pairs = emitter_pairs(emitter, verb);
    /* Like the other rules about a cell's surroundings, these say nothing without a map. */
    if (!indexes->count || (pairs->neighbors && !emitter->problem->layout.grid.cells.count))
        return;
    Arena *scratch = arena_child(emitter->scratch);
    int32_t individuals = emitter->problem->layout.individuals.count;
    Degree *as_subject = open_degrees(scratch, individuals);
    Degree *as_object = pairs->symmetric ? as_subject : open_degrees(scratch, individuals);
    VEC_EACH (index, *indexes)
        emit_bound(emitter, *index,
                   emitter->ontology->bounds.items[*index].per_object ? as_object : as_subject);
    if (!degrees_add_up(pairs, as_subject, as_object))
        EMIT(emitter->sink, LIT_FALSE);
    arena_free(scratch);
}
