/* Puts each learned weight on the literals that it counts. */
#include "backend/ground/emit/emitter.h"
#include "ir/taxonomy.h"

typedef struct {
    Emitter *emitter;
    const Layout *layout;
    FeatureWords words;
    Taxonomy taxonomy;
    IntVec *wholes, *parts; /* For each term, those whom "of" means without "part", and with it. */
    PartId *part_names;     /* For each part, the first of its name. */
    const Lit ***links;     /* For each verb and cell, as from emit_link_counts; made on first use. */
    Weight weight;          /* Of the current feature. */
} Weigher;

/* What was learned of goats holds for those who are asked for as Boers, too. */
static void file_whole(Weigher *weigher, IndividualId id, TermId noun)
{
    IntVec *wholes = &weigher->wholes[noun];
    if (wholes->count && VEC_LAST(*wholes) == id)
        return;
    VEC_PUSH(weigher->emitter->scratch, *wholes, id);
    if (weigher->layout->individuals.items[id].name == NONE)
        VEC_EACH (link, weigher->taxonomy.up[noun])
            file_whole(weigher, id, weigher->emitter->ontology->subkinds.items[*link].parent);
}

static void file_individuals(Weigher *weigher)
{
    const Ontology *ontology = weigher->emitter->ontology;
    for (PartId part = 0; part < ontology->parts.count; part++)
        weigher->part_names[part] = feature_part(&weigher->words, ontology->parts.items[part].name);
    for (IndividualId id = 0; id < weigher->layout->individuals.count; id++) {
        const Individual *who = &weigher->layout->individuals.items[id];
        if (who->owner == NONE) {
            file_whole(weigher, id, weigher->layout->roles.items[who->role].noun);
        } else {
            TermId owner = phrase_head(ontology, ontology->parts.items[who->part].subject);
            VEC_PUSH(weigher->emitter->scratch, weigher->parts[owner], id);
        }
    }
}

static void weigh(Weigher *weigher, Lit lit)
{
    weigher->weight.lit = lit;
    if (!lit_is_constant(lit))
        weigher->emitter->sink->weight(weigher->emitter->sink, &weigher->weight);
}

static int32_t cell_at(const Grid *grid, const IntVec *position)
{
    return (position->items[0] - 1) * grid->width + position->items[1] - 1;
}

static void weigh_term(Weigher *weigher, const Feature *feature, FeatureIds ids)
{
    const Layout *layout = weigher->layout;
    if (feature->at.count) {
        IndividualId cell = layout->grid.cells.items[cell_at(&layout->grid, &feature->at)];
        weigh(weigher, layout_term(layout, cell, ids.term));
        return;
    }
    VEC_EACH_OF (id, (ids.part == NONE ? weigher->wholes : weigher->parts)[ids.of])
        if (ids.part == NONE || weigher->part_names[layout->individuals.items[*id].part] == ids.part)
            weigh(weigher, layout_term(layout, *id, ids.term));
}

static Lit link_lit(const Weigher *weigher, VerbId verb, int32_t from, int32_t to)
{
    const IndividualId *cells = weigher->layout->grid.cells.items;
    return pairs_lit(emitter_pairs(weigher->emitter, verb), cells[from], cells[to]);
}

/* For each number of links, a literal that says the cell has exactly that many. A counter would need five
 * times the helpers, and each helper is a level of the circuit. One must hold and only the right one can,
 * so they add no models. */
static const Lit *emit_link_counts(Emitter *emitter, const Lit *links, int32_t count)
{
    int32_t open = 0;
    for (int32_t i = 0; i < count; i++)
        open += links[i] != LIT_FALSE;
    Lit *has = NEW_ARRAY(emitter->scratch, Lit, MAX_LINKS + 1), copy[MAX_LINKS + 1];
    for (int32_t size = 0; size <= MAX_LINKS; size++) {
        has[size] = size <= open ? sink_new_variable(emitter->sink) : LIT_FALSE;
        memcpy(copy, links, (size_t)count * sizeof *links);
        emit_cardinality(emitter->sink, has[size], copy, count, size, size);
    }
    memcpy(copy, has, sizeof copy);
    emit_clause(emitter->sink, copy, MAX_LINKS + 1);
    return has;
}

static Lit has_links(Weigher *weigher, VerbId verb, int32_t cell, int32_t links)
{
    Emitter *emitter = weigher->emitter;
    const Grid *grid = &weigher->layout->grid;
    if (!weigher->links[verb])
        weigher->links[verb] = NEW_ARRAY(emitter->scratch, const Lit *, grid->cells.count);
    if (!weigher->links[verb][cell]) {
        int32_t sides[MAX_LINKS], count = grid_sides(grid, cell, sides);
        Lit lits[MAX_LINKS];
        for (int32_t i = 0; i < count; i++)
            lits[i] = link_lit(weigher, verb, cell, sides[i]);
        weigher->links[verb][cell] = emit_link_counts(emitter, lits, count);
    }
    return weigher->links[verb][cell][links];
}

static void weigh_verb(Weigher *weigher, const Feature *feature, VerbId verb)
{
    const Grid *grid = &weigher->layout->grid;
    if (feature->to.count)
        weigh(weigher, link_lit(weigher, verb, cell_at(grid, &feature->at), cell_at(grid, &feature->to)));
    else if (feature->at.count)
        weigh(weigher, has_links(weigher, verb, cell_at(grid, &feature->at), feature->links));
    else if (feature->links != NONE)
        for (int32_t cell = 0; cell < grid->cells.count; cell++)
            weigh(weigher, has_links(weigher, verb, cell, feature->links));
    else
        for (PairWalk at = {.pairs = emitter_pairs(weigher->emitter, verb)}; pair_walk_next(&at);)
            weigh(weigher, at.lit);
}

void emit_features(Emitter *emitter)
{
    Arena *scratch = emitter->scratch;
    const Ontology *ontology = emitter->ontology;
    Weigher weigher = {.emitter = emitter,
                       .layout = &emitter->problem->layout,
                       .words = feature_words(scratch, ontology),
                       .taxonomy = taxonomy_build(scratch, ontology),
                       .wholes = NEW_ARRAY(scratch, IntVec, ontology->terms.count),
                       .parts = NEW_ARRAY(scratch, IntVec, ontology->terms.count),
                       .part_names = NEW_ARRAY(scratch, PartId, ontology->parts.count),
                       .links = NEW_ARRAY(scratch, const Lit **, ontology->verbs.count)};
    file_individuals(&weigher);
    emit_begin(emitter->sink, ORIGIN_DEFINITION);
    const Features *features = &emitter->problem->features;
    for (int32_t i = 0; i < features->list.count; i++) {
        const Feature *feature = &features->list.items[i];
        FeatureIds ids = feature_ids(&weigher.words, feature);
        weigher.weight = (Weight){.factor = feature->factor, .feature = i};
        if (ids.unknown)
            continue;
        if (ids.verb == NONE)
            weigh_term(&weigher, feature, ids);
        else
            weigh_verb(&weigher, feature, ids.verb);
    }
}
