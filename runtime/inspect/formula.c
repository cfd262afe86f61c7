#include "runtime/inspect/formula.h"

#include "runtime/keep/fact.h"

/* Helpers can be nested without limit, so one that would be longer than this goes by its number. */
enum { MAX_SPELLED_VARIABLES = 12 };

/* NULL for a primary variable. Valid until the next call. */
static Helper *helper_of(Speller *speller, Lit lit)
{
    int32_t place = lit_variable(lit) - speller->problem->layout.primary - 1;
    if (place < 0)
        return NULL;
    while (speller->helpers.count <= place)
        VEC_PUSH(speller->arena, speller->helpers, (Helper){0});
    return &speller->helpers.items[place];
}

bool speller_define(Speller *speller, Lit all, const Lit *lits, int32_t count)
{
    Helper defined = {.first = speller->conjuncts.count, .count = count};
    for (int32_t i = 0; i < count; i++) {
        const Helper *inner = helper_of(speller, lits[i]);
        defined.size += inner && inner->size ? inner->size : 1;
        VEC_PUSH(speller->arena, speller->conjuncts, lits[i]);
    }
    Helper *helper = helper_of(speller, all);
    if (helper->is_named || defined.size > MAX_SPELLED_VARIABLES)
        defined.size = 0;
    *helper = defined;
    return defined.size > 0;
}

static void spell_primary(const Speller *speller, Lit lit, Text *out)
{
    const Layout *layout = &speller->problem->layout;
    const Ontology *ontology = speller->problem->ontology;
    if (lit > 0) {
        layout_describe(layout, ontology, lit, out);
        return;
    }
    Meaning meaning = layout_meaning(layout, -lit);
    if (meaning.verb != NONE) {
        fact_describe(layout, ontology, (Fact){meaning, false}, out);
        return;
    }
    layout_label(layout, ontology, meaning.subject, out);
    if (meaning.term != NONE)
        text_format(out, " is not %s", ontology->terms.items[meaning.term].name);
    else
        text_add(out, " does not exist");
}

static void spell_lit(Speller *speller, Lit lit, Text *out);

/* The opposite of "a and b" is spelled "not a or not b". */
static void spell_conjuncts(Speller *speller, Lit lit, Text *out)
{
    Helper helper = *helper_of(speller, lit);
    for (int32_t i = 0; i < helper.count; i++) {
        Lit conjunct = speller->conjuncts.items[helper.first + i];
        if (i)
            text_add(out, lit > 0 ? " and " : " or ");
        spell_lit(speller, lit > 0 ? conjunct : -conjunct, out);
    }
}

static void spell_lit(Speller *speller, Lit lit, Text *out)
{
    Helper *helper = helper_of(speller, lit);
    if (!helper) {
        spell_primary(speller, lit, out);
    } else if (!helper->size) {
        helper->is_named = true;
        text_format(out, "%shelper %d", lit < 0 ? "not " : "", lit_variable(lit));
    } else {
        text_add_char(out, '(');
        spell_conjuncts(speller, lit, out);
        text_add_char(out, ')');
    }
}

void spell_definition(Speller *speller, Lit all, Text *out)
{
    text_format(out, "helper %d means ", all);
    spell_conjuncts(speller, all, out);
}

/* Returns how many of the literals have that sign. */
static int32_t spell_side(Speller *speller, const Lit *lits, int32_t count, bool conditions, Text *out)
{
    int32_t spelled = 0;
    for (int32_t i = 0; i < count; i++) {
        if ((lits[i] < 0) != conditions)
            continue;
        if (spelled++)
            text_add(out, conditions ? " and " : " or ");
        spell_lit(speller, lit_variable(lits[i]), out);
    }
    return spelled;
}

/* Negative literals are the conditions; if all are negative, the last is the consequence. */
void spell_clause(Speller *speller, const Lit *lits, int32_t count, Text *out)
{
    if (!count) {
        text_add(out, "this can never hold");
        return;
    }
    bool all_negative = true;
    for (int32_t i = 0; i < count; i++)
        all_negative &= lits[i] < 0;
    if (spell_side(speller, lits, count - all_negative, true, out))
        text_add(out, " → ");
    if (all_negative)
        spell_lit(speller, lits[count - 1], out);
    else
        spell_side(speller, lits, count, false, out);
}

void spell_bounds(int32_t min, int32_t max, int32_t most, Text *out)
{
    if (min == max)
        text_format(out, "exactly %d", min);
    else if (max >= most && !min)
        text_add(out, "any number");
    else if (max >= most)
        text_format(out, "at least %d", min);
    else if (!min)
        text_format(out, "at most %d", max);
    else
        text_format(out, "%d to %d", min, max);
}

void spell_cardinality(Speller *speller, const Cardinality *constraint, Text *out)
{
    if (constraint->guard != LIT_TRUE) {
        spell_lit(speller, constraint->guard, out);
        text_add(out, " → ");
    }
    spell_bounds(constraint->min, constraint->max, constraint->count, out);
    for (int32_t i = 0; i < constraint->count; i++) {
        text_add(out, i ? "; " : " of: ");
        spell_lit(speller, constraint->lits[i], out);
    }
}

/* ---- Graphs ---- */

static void spell_cell(const GraphRule *rule, int32_t cell, Text *out)
{
    text_format(out, "row %d, column %d", cell / rule->width + 1, cell % rule->width + 1);
}

static void spell_graph_type(const GraphRule *rule, Text *out)
{
    static const char *const demands[] = {[GRAPH_CONNECTED] = "all connected",
                                          [GRAPH_PATH] = "a path",
                                          [GRAPH_FOREST] = "no loops",
                                          [GRAPH_ACYCLIC] = "no loops that follow the links' direction"};
    text_add(out, demands[rule->type]);
    if (rule->type != GRAPH_PATH || !rule->width)
        return;
    text_add(out, " from ");
    spell_cell(rule, rule->from, out);
    text_add(out, " to ");
    spell_cell(rule, rule->to, out);
}

/* What is certain has no variable to name it by, and is counted instead. */
static void spell_members(Speller *speller, const Lit *lits, int32_t count, const char *opening, Text *out)
{
    int32_t spelled = 0, certain = 0;
    for (int32_t i = 0; i < count; i++) {
        certain += lits[i] == LIT_TRUE;
        if (lit_is_constant(lits[i]))
            continue;
        text_add(out, spelled++ ? "; " : opening);
        spell_lit(speller, lits[i], out);
    }
    if (spelled && certain)
        text_format(out, "; and %d more that are certain", certain);
}

void spell_graph(Speller *speller, const GraphRule *rule, Text *out)
{
    Arena *scratch = arena_child(speller->arena);
    Lit *links = NEW_ARRAY(scratch, Lit, rule->edge_count);
    for (int32_t i = 0; i < rule->edge_count; i++)
        links[i] = rule->edges[i].lit;
    spell_graph_type(rule, out);
    spell_members(speller, rule->nodes, rule->node_count, ", among those that hold of: ", out);
    spell_members(speller, links, rule->edge_count, ", by the links that hold of: ", out);
    arena_free(scratch);
}
