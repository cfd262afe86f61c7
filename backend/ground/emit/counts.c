/* Grounds "There are at least 20 houses", and counts around each cell of a map. */
#include "backend/ground/emit/emitter.h"

static bool kind_is_reached(const Emitter *emitter, TermId kind, bool *visited)
{
    if (visited[kind])
        return false;
    visited[kind] = true;
    VEC_EACH (role, emitter->problem->layout.roles)
        if (role_term(role, kind) != LIT_FALSE)
            return true;
    VEC_EACH (link, emitter->index->taxonomy.up[kind])
        if (kind_is_reached(emitter, emitter->ontology->subkinds.items[*link].parent, visited))
            return true;
    return false;
}

/* A count of goats says nothing about an invention that has only shrubs, nor one of a row without a map. */
static bool count_applies(const Emitter *emitter, const Count *count)
{
    VEC_EACH (trait, emitter->ontology->phrases.items[count->phrase].traits)
        if (emitter->ontology->terms.items[trait->term].class == TERM_PLACE)
            return emitter->problem->layout.grid.cells.count > 0;
    Arena *scratch = arena_child(emitter->scratch);
    bool reached = kind_is_reached(emitter, phrase_head(emitter->ontology, count->phrase),
                                   NEW_ARRAY(scratch, bool, emitter->ontology->terms.count));
    arena_free(scratch);
    return reached;
}

/* Whether the kinds lie under different subkinds of one kind, going by first parents. */
static bool kinds_exclude(const Emitter *emitter, TermId a, TermId b)
{
    const Taxonomy *taxonomy = &emitter->index->taxonomy;
    if (taxonomy_is_a(taxonomy, a, b) || taxonomy_is_a(taxonomy, b, a))
        return false;
    while (a != b) {
        TermId *deeper = taxonomy->depth[a] > taxonomy->depth[b] ? &a : &b;
        if (!taxonomy->up[*deeper].count)
            return false;
        *deeper = taxonomy_first_parent(taxonomy, *deeper);
    }
    return true;
}

/* Counts of kinds that exclude each other compete for the same individuals. A solver needs
 * exponential time to see that they do not fit, but one sum shows it. */
typedef struct {
    IntVec kinds;
    bool *is_candidate; /* For each individual. */
    int64_t needed, candidates;
} Demand;

static bool demand_fits(Emitter *emitter, Demand *demand, const Count *count)
{
    TermId head = phrase_head(emitter->ontology, count->phrase);
    VEC_EACH (kind, demand->kinds)
        if (!kinds_exclude(emitter, *kind, head))
            return true;
    VEC_PUSH(emitter->scratch, demand->kinds, head);
    demand->needed += count->min;
    const Lit *matches = emitter_matches(emitter, count->phrase);
    for (IndividualId id = 0; id < emitter->problem->layout.individuals.count; id++) {
        demand->candidates += matches[id] != LIT_FALSE && !demand->is_candidate[id];
        demand->is_candidate[id] |= matches[id] != LIT_FALSE;
    }
    return demand->needed <= demand->candidates;
}

void emit_counts(Emitter *emitter)
{
    if (!emitter->ontology->counts.count)
        return;
    int32_t individuals = emitter->problem->layout.individuals.count;
    Demand demand = {.is_candidate = NEW_ARRAY(emitter->scratch, bool, individuals)};
    VEC_EACH (count, emitter->ontology->counts) {
        if (!count_applies(emitter, count))
            continue;
        int32_t min = emitter->problem->request->is_trial ? 0 : count->min;
        const Lit *matches = emitter_matches(emitter, count->phrase);
        emitter->lits.count = 0;
        for (IndividualId id = 0; id < individuals; id++)
            emitter_add(emitter, matches[id]);
        emit_begin(emitter->sink, count->sentence);
        emit_tally(emitter->sink, LIT_TRUE, emitter->lits.items, emitter->lits.count, min, count->max);
        if (min > 0 && !demand_fits(emitter, &demand, count))
            EMIT(emitter->sink, LIT_FALSE);
    }
}

static void gather_vicinity(Emitter *emitter, const Vicinity *rule, const Lit *counted, int32_t cell)
{
    const Grid *grid = &emitter->problem->layout.grid;
    int64_t row = cell / grid->width, column = cell % grid->width, radius = rule->radius;
    int64_t top = row > radius ? row - radius : 0,
            bottom = row + radius < grid->height ? row + radius : grid->height - 1;
    int64_t left = column > radius ? column - radius : 0,
            right = column + radius < grid->width ? column + radius : grid->width - 1;
    VEC_RESERVE(emitter->scratch, emitter->lits, (bottom - top + 1) * (right - left + 1));
    Lit *next = emitter->lits.items;
    for (int64_t r = top; r <= bottom; r++) {
        const IndividualId *cells = grid->cells.items + r * grid->width;
        bool is_narrow = rule->sides_only && r != row;
        for (int64_t c = is_narrow ? column : left, last = is_narrow ? column : right; c <= last; c++)
            if (c != column || r != row || rule->with_self)
                *next++ = counted[cells[c]];
    }
    emitter->lits.count = (int32_t)(next - emitter->lits.items);
}

void emit_vicinity(Emitter *emitter, const Vicinity *rule)
{
    const Grid *grid = &emitter->problem->layout.grid;
    const Lit *subjects = emitter_matches(emitter, rule->subject);
    const Lit *counted = emitter_matches(emitter, rule->counted);
    emit_begin(emitter->sink, rule->sentence);
    for (int32_t cell = 0; cell < grid->cells.count && !emitter->sink->stopped; cell++) {
        Lit guard = subjects[grid->cells.items[cell]];
        if (guard == LIT_FALSE)
            continue;
        gather_vicinity(emitter, rule, counted, cell);
        emit_tally(emitter->sink, guard, emitter->lits.items, emitter->lits.count, rule->min, rule->max);
    }
}

void emit_palette(Emitter *emitter, const Palette *palette)
{
    emit_begin(emitter->sink, palette->sentence);
    VEC_EACH (cell, emitter->problem->layout.grid.cells) {
        emitter->lits.count = 0;
        VEC_EACH (phrase, palette->phrases)
            emitter_add(emitter, emitter_matches(emitter, *phrase)[*cell]);
        emit_cardinality(emitter->sink, LIT_TRUE, emitter->lits.items, emitter->lits.count, !palette->forbids,
                         palette->forbids ? 0 : UNBOUNDED);
    }
}
