#include "ir/layout.h"

Lit role_term(const Role *role, TermId term)
{
    int32_t at = VEC_LOWER_BOUND(role->terms, term, term);
    return at < role->terms.count && role->terms.items[at].term == term ? role->terms.items[at].lit
                                                                        : LIT_FALSE;
}

Lit layout_term(const Layout *layout, IndividualId individual, TermId term)
{
    const Individual *who = &layout->individuals.items[individual];
    return individual_lit(who, role_term(&layout->roles.items[who->role], term));
}

Lit layout_exists(const Layout *layout, IndividualId individual)
{
    const Individual *who = &layout->individuals.items[individual];
    return individual_lit(who, layout->roles.items[who->role].exists);
}

static int32_t *places(Arena *arena, const IntVec *members, int32_t individuals)
{
    int32_t *place = NEW_ARRAY(arena, int32_t, individuals);
    for (int32_t i = 0; i < individuals; i++)
        place[i] = NONE;
    for (int32_t i = 0; i < members->count; i++)
        place[members->items[i]] = i;
    return place;
}

static void add_neighbors(Arena *arena, Pairs *pairs, const Layout *layout, IndividualId subject)
{
    int32_t cell = layout_cell(layout, subject), sides[4];
    for (int i = 0, count = cell == NONE ? 0 : grid_sides(&layout->grid, cell, sides); i < count; i++) {
        IndividualId object = layout->grid.cells.items[sides[i]];
        if (pairs->column_of[object] != NONE && (!pairs->symmetric || object > subject))
            VEC_PUSH(arena, pairs->partners, object);
    }
    pairs->count = pairs->partners.count;
}

void pairs_index(Arena *arena, Pairs *pairs, bool symmetric, const Layout *layout)
{
    int32_t individuals = layout->individuals.count;
    pairs->symmetric = symmetric;
    pairs->count = 0;
    pairs->row_start = NEW_ARRAY(arena, int64_t, pairs->subjects.count + 1);
    if (!pairs->subjects.count || !pairs->objects.count)
        return;
    pairs->row_of = places(arena, &pairs->subjects, individuals);
    pairs->column_of = places(arena, &pairs->objects, individuals);
    for (int32_t row = 0; row < pairs->subjects.count; row++) {
        bool skips_self = !pairs->with_self && pairs->column_of[pairs->subjects.items[row]] != NONE;
        if (pairs->neighbors)
            add_neighbors(arena, pairs, layout, pairs->subjects.items[row]);
        else
            pairs->count += pairs->objects.count - (symmetric ? row : 0) - skips_self;
        pairs->row_start[row + 1] = pairs->count;
    }
}

static Meaning pair_meaning(const Pairs *pairs, VerbId verb, int32_t offset)
{
    int32_t row = 0, last = pairs->subjects.count - 1;
    while (row < last) {
        int32_t middle = last - (last - row) / 2;
        if (pairs->row_start[middle] <= offset)
            row = middle;
        else
            last = middle - 1;
    }
    IndividualId object = pairs_object(pairs, row, (int32_t)(offset - pairs->row_start[row]));
    return (Meaning){pairs->subjects.items[row], NONE, verb, object};
}

static Meaning term_meaning(const Layout *layout, int32_t variable)
{
    IndividualId who = VEC_LOWER_BOUND(layout->individuals, base, variable) - 1;
    const Individual *individual = &layout->individuals.items[who];
    const Role *role = &layout->roles.items[individual->role];
    Lit local = variable - individual->base;
    VEC_EACH (entry, role->terms)
        if (entry->lit == local && local != role->exists)
            return (Meaning){who, entry->term, NONE, NONE};
    return (Meaning){who, NONE, NONE, NONE};
}

Meaning layout_meaning(const Layout *layout, int32_t variable)
{
    for (VerbId verb = 0; verb < layout->verbs.count; verb++) {
        const Pairs *pairs = &layout->verbs.items[verb];
        if (variable >= pairs->first && variable - pairs->first < pairs->count)
            return pair_meaning(pairs, verb, variable - pairs->first);
    }
    return term_meaning(layout, variable);
}

void layout_label(const Layout *layout, const Ontology *ontology, IndividualId individual, Text *out)
{
    const Individual *who = &layout->individuals.items[individual];
    int32_t cell = layout_cell(layout, individual);
    if (cell != NONE) {
        text_format(out, "row %d, column %d", cell / layout->grid.width + 1, cell % layout->grid.width + 1);
        return;
    }
    bool numbered = who->name == NONE;
    if (who->owner == NONE) {
        text_add(out, ontology->terms.items[layout->roles.items[who->role].noun].name);
    } else {
        const Part *part = &ontology->parts.items[who->part];
        layout_label(layout, ontology, who->owner, out);
        text_add(out, "'s ");
        text_add(out, part->member_name);
        numbered = part->count > 1;
    }
    if (numbered) {
        text_add_char(out, ' ');
        text_add_int(out, (int64_t)who->ordinal + 1);
    }
}

void layout_describe(const Layout *layout, const Ontology *ontology, int32_t variable, Text *out)
{
    Meaning meaning = layout_meaning(layout, variable);
    layout_label(layout, ontology, meaning.subject, out);
    if (meaning.verb != NONE) {
        text_format(out, " %s ", ontology->verbs.items[meaning.verb].singular);
        layout_label(layout, ontology, meaning.object, out);
    } else if (meaning.term != NONE) {
        text_format(out, " is %s", ontology->terms.items[meaning.term].name);
    } else {
        text_add(out, " exists");
    }
}
