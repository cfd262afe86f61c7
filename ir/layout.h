/* Who is in an invention, and what each primary variable says about them.
 *
 * This is all that decoding needs, so the symbol map stores it: a compiled file stays readable even
 * if the grounder comes to number things differently. Individuals' variables come first, in order,
 * then each verb's. */
#ifndef FIGMENT_IR_LAYOUT_H
#define FIGMENT_IR_LAYOUT_H

#include "ir/literal.h"
#include "ir/ontology.h"

typedef int32_t RoleId, IndividualId;

typedef struct {
    TermId term;
    Lit lit; /* LIT_TRUE, or one of the role's variables. */
} RoleTerm;

/* What interchangeable individuals share. Its variables are numbered from 1. */
typedef struct {
    VEC(RoleTerm) terms; /* Sorted by term; all other terms are false. */
    Lit exists;          /* LIT_TRUE, or a variable. All of an absent individual's variables are false. */
    int32_t variables;
    TermId noun; /* What its individuals were asked for as: a kind, or their name. */
} Role;

/* Requested individuals come first, then named ones; each is followed by its parts, depth first. */
typedef struct {
    RoleId role;
    int32_t base;       /* The role's variable v is the problem's variable base + v. */
    int32_t group;      /* The request's group that asked for it, or NONE. */
    TermId name;        /* NONE unless it is a named individual. */
    IndividualId owner; /* NONE unless it is a part. */
    PartId part;
    int32_t ordinal; /* From 0: its place in its part, or among those requested with its noun. */
} Individual;

/* That `subject` is related to `object` by `verb`. */
typedef struct {
    VerbId verb;
    IndividualId subject, object;
} Pair;

typedef VEC(Pair) PairVec;

/* One variable for each subject and object, row by row. For a symmetric verb the two lists are
 * equal, and a row starts at the subject's own column. With `neighbors`, a row has only the cells
 * that share a side with its subject. */
typedef struct {
    IntVec subjects, objects; /* Sorted. Empty if the request does not reach the verb. */
    bool with_self;           /* Whether an individual is paired with itself. */
    bool neighbors;
    int32_t first; /* The first variable. */

    /* Derived by pairs_index. */
    bool symmetric;
    int64_t count;
    int32_t *row_of, *column_of; /* For each individual, its place in each list, or NONE. */
    int64_t *row_start;          /* For each row, how many variables come before it. */
    IntVec partners;             /* With `neighbors`, each variable's object. */
} Pairs;

typedef struct {
    VEC(Role) roles;
    VEC(Individual) individuals;
    VEC(Pairs) verbs; /* One for each verb of the ontology. */
    Grid grid;
    int32_t primary;
} Layout;

/* In the role's own numbering; LIT_FALSE for a term that it cannot have. */
Lit role_term(const Role *role, TermId term);

/* Moves a literal from the role's numbering to the problem's. */
static inline Lit individual_lit(const Individual *individual, Lit local)
{
    if (lit_is_constant(local))
        return local;
    return local > 0 ? local + individual->base : local - individual->base;
}

Lit layout_term(const Layout *layout, IndividualId individual, TermId term);
Lit layout_exists(const Layout *layout, IndividualId individual);

/* The individual itself, unless it is a part. */
static inline IndividualId layout_outermost(const Layout *layout, IndividualId individual)
{
    while (layout->individuals.items[individual].owner != NONE)
        individual = layout->individuals.items[individual].owner;
    return individual;
}

/* The cell that an individual is, or NONE. A cell's ordinal is its number. */
static inline int32_t layout_cell(const Layout *layout, IndividualId individual)
{
    int32_t cell = layout->individuals.items[individual].ordinal;
    return cell < layout->grid.cells.count && layout->grid.cells.items[cell] == individual ? cell : NONE;
}

/* Needs the layout's individuals and grid. */
void pairs_index(Arena *arena, Pairs *pairs, bool symmetric, const Layout *layout);

static inline Lit neighbor_lit(const Pairs *pairs, int32_t row, IndividualId object)
{
    for (int64_t i = pairs->row_start[row]; i < pairs->row_start[row + 1]; i++)
        if (pairs->partners.items[i] == object)
            return (Lit)(pairs->first + i);
    return LIT_FALSE;
}

/* LIT_FALSE for a pair that has no variable. */
static inline Lit pairs_lit(const Pairs *pairs, IndividualId subject, IndividualId object)
{
    if (!pairs->count || (subject == object && !pairs->with_self))
        return LIT_FALSE;
    bool turn = pairs->symmetric && subject > object;
    int32_t row = pairs->row_of[turn ? object : subject], column = pairs->column_of[turn ? subject : object];
    if (row == NONE || column == NONE)
        return LIT_FALSE;
    if (pairs->neighbors)
        return neighbor_lit(pairs, row, turn ? subject : object);
    if (pairs->symmetric)
        column -= row + !pairs->with_self;
    else if (!pairs->with_self && object > subject && pairs->column_of[subject] != NONE)
        column--;
    return (Lit)(pairs->first + pairs->row_start[row] + column);
}

/* The object of the variable that is `offset` places into `row`. */
static inline IndividualId pairs_object(const Pairs *pairs, int32_t row, int32_t offset)
{
    if (pairs->neighbors)
        return pairs->partners.items[pairs->row_start[row] + offset];
    if (pairs->symmetric)
        return pairs->objects.items[row + !pairs->with_self + offset];
    int32_t own = pairs->with_self ? NONE : pairs->column_of[pairs->subjects.items[row]];
    return pairs->objects.items[offset + (own != NONE && offset >= own)];
}

static inline int32_t pairs_row_length(const Pairs *pairs, int32_t row)
{
    return (int32_t)(pairs->row_start[row + 1] - pairs->row_start[row]);
}

/* Visits each of a verb's variables: `for (PairWalk at = {.pairs = pairs}; pair_walk_next(&at);)`. */
typedef struct {
    const Pairs *pairs;
    int32_t row, offset;
    IndividualId subject, object;
    Lit lit;
} PairWalk;

static inline bool pair_walk_next(PairWalk *walk)
{
    const Pairs *pairs = walk->pairs;
    for (; pairs->count && walk->row < pairs->subjects.count; walk->row++, walk->offset = 0) {
        if (walk->offset < pairs_row_length(pairs, walk->row)) {
            walk->subject = pairs->subjects.items[walk->row];
            walk->object = pairs_object(pairs, walk->row, walk->offset);
            walk->lit = (Lit)(pairs->first + pairs->row_start[walk->row] + walk->offset++);
            return true;
        }
    }
    return false;
}

/* What one primary variable says. */
typedef struct {
    IndividualId subject;
    TermId term;         /* NONE for a pair, and for "the subject exists". */
    VerbId verb;         /* NONE unless it is a pair. */
    IndividualId object; /* Likewise. */
} Meaning;

Meaning layout_meaning(const Layout *layout, int32_t variable);
/* Appends a label that holds in every invention: "goat 2", "Old Billy" or "goat 2's horn 1". */
void layout_label(const Layout *layout, const Ontology *ontology, IndividualId individual, Text *out);
/* Appends "goat 2 is shaggy" or "goat 2 follows goat 3". */
void layout_describe(const Layout *layout, const Ontology *ontology, int32_t variable, Text *out);

#endif
