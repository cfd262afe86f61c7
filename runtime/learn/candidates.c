#include "runtime/learn/candidates.h"

typedef struct {
    Arena *arena;
    const Ontology *ontology;
    const Layout *layout;
    Features features;
    Table shared; /* The shared features so far, by their descriptions. */
    Text key;
} Lister;

static const Feature BLANK = {"", "", "", "", "", .links = NONE, .factor = 1};

static void add(Lister *lister, Feature feature)
{
    if (!feature.at.count) {
        lister->key.length = 0;
        text_add_char(&lister->key, *feature.kind ? 'k' : 'a');
        feature_describe(&feature, &lister->key);
        int32_t *place = table_entry(&lister->shared, lister->key.data, lister->key.length);
        if (*place != NONE)
            return;
        *place = lister->features.list.count;
    }
    VEC_PUSH(lister->arena, lister->features.list, feature);
}

/* Adds a copy of `feature` for each kind and adjective that the individual may or may not have. */
static void add_terms(Lister *lister, IndividualId id, Feature feature)
{
    const Role *role = &lister->layout->roles.items[lister->layout->individuals.items[id].role];
    VEC_EACH (entry, role->terms) {
        const Term *term = &lister->ontology->terms.items[entry->term];
        feature.kind = term->class == TERM_KIND ? term->name : "";
        feature.adjective = term->class == TERM_ADJECTIVE ? term->name : "";
        if (entry->lit != LIT_TRUE && entry->lit != role->exists && (*feature.kind || *feature.adjective))
            add(lister, feature);
    }
}

static void add_individual(Lister *lister, IndividualId id)
{
    const Ontology *ontology = lister->ontology;
    const Individual *who = &lister->layout->individuals.items[id];
    Feature feature = BLANK;
    TermId of = lister->layout->roles.items[who->role].noun;
    if (who->owner != NONE) {
        of = phrase_head(ontology, ontology->parts.items[who->part].subject);
        feature.part = ontology->parts.items[who->part].name;
    }
    feature.of = ontology->terms.items[of].name;
    add_terms(lister, id, feature);
}

static void add_link_counts(Lister *lister, Feature feature, int32_t most)
{
    for (feature.links = 0; feature.links <= most; feature.links++)
        add(lister, feature);
}

static void add_verb(Lister *lister, VerbId verb)
{
    const Pairs *pairs = &lister->layout->verbs.items[verb];
    if (!pairs->count)
        return;
    Feature feature = BLANK;
    feature.verb = lister->ontology->verbs.items[verb].name;
    add(lister, feature);
    if (pairs->neighbors)
        add_link_counts(lister, feature, MAX_LINKS);
}

static IntVec position_of(const Lister *lister, int32_t cell)
{
    int32_t width = lister->layout->grid.width, position[] = {cell / width + 1, cell % width + 1};
    return (IntVec){arena_copy(lister->arena, position, 2, sizeof *position), 2, 2};
}

static void add_links(Lister *lister, VerbId verb, int32_t cell, Feature feature)
{
    const Grid *grid = &lister->layout->grid;
    const Pairs *pairs = &lister->layout->verbs.items[verb];
    feature.verb = lister->ontology->verbs.items[verb].name;
    int32_t sides[MAX_LINKS], most = 0;
    for (int i = 0, count = grid_sides(grid, cell, sides); i < count; i++) {
        if (pairs_lit(pairs, grid->cells.items[cell], grid->cells.items[sides[i]]) == LIT_FALSE)
            continue;
        most++;
        Feature link = feature;
        link.to = position_of(lister, sides[i]);
        if (!pairs->symmetric || sides[i] > cell)
            add(lister, link);
    }
    if (most)
        add_link_counts(lister, feature, most);
}

static void add_cell(Lister *lister, int32_t cell)
{
    Feature feature = BLANK;
    feature.at = position_of(lister, cell);
    add_terms(lister, lister->layout->grid.cells.items[cell], feature);
    for (VerbId verb = 0; verb < lister->layout->verbs.count; verb++)
        if (lister->layout->verbs.items[verb].neighbors)
            add_links(lister, verb, cell, feature);
}

Features candidate_features(Arena *arena, const Problem *problem, bool single_cells)
{
    const Layout *layout = &problem->layout;
    Arena *scratch = arena_child(arena);
    Lister lister = {
        arena, problem->ontology, layout, {.format = WEIGHTS_FORMAT}, {.arena = scratch}, {.arena = scratch}};
    for (IndividualId id = 0; id < layout->individuals.count; id++)
        add_individual(&lister, id);
    for (VerbId verb = 0; verb < layout->verbs.count; verb++)
        add_verb(&lister, verb);
    if (single_cells) {
        lister.features.width = layout->grid.width;
        lister.features.height = layout->grid.height;
        for (int32_t cell = 0; cell < layout->grid.cells.count; cell++)
            add_cell(&lister, cell);
    }
    arena_free(scratch);
    return lister.features;
}
