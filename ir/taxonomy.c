#include "ir/taxonomy.h"

/* Kinds become ready in order of depth, so the last parent to reach a child is its deepest. */
static void measure_depths(Arena *arena, Taxonomy *taxonomy)
{
    const Ontology *ontology = taxonomy->ontology;
    int32_t *parents_done = NEW_ARRAY(arena, int32_t, ontology->terms.count);
    IntVec ready = {0};
    for (TermId term = 0; term < ontology->terms.count; term++)
        if (!taxonomy->up[term].count)
            VEC_PUSH(arena, ready, term);
    for (int32_t i = 0; i < ready.count; i++) {
        TermId parent = ready.items[i];
        VEC_EACH (link, taxonomy->down[parent]) {
            TermId child = ontology->subkinds.items[*link].child;
            taxonomy->depth[child] = taxonomy->depth[parent] + 1;
            if (++parents_done[child] == taxonomy->up[child].count)
                VEC_PUSH(arena, ready, child);
        }
    }
}

Taxonomy taxonomy_build(Arena *arena, const Ontology *ontology)
{
    Taxonomy taxonomy = {
        .ontology = ontology,
        .down = NEW_ARRAY(arena, IntVec, ontology->terms.count),
        .up = NEW_ARRAY(arena, IntVec, ontology->terms.count),
        .depth = NEW_ARRAY(arena, int32_t, ontology->terms.count),
    };
    for (int32_t i = 0; i < ontology->subkinds.count; i++) {
        VEC_PUSH(arena, taxonomy.down[ontology->subkinds.items[i].parent], i);
        VEC_PUSH(arena, taxonomy.up[ontology->subkinds.items[i].child], i);
    }
    measure_depths(arena, &taxonomy);
    return taxonomy;
}

TermId taxonomy_first_parent(const Taxonomy *taxonomy, TermId kind)
{
    const IntVec *up = &taxonomy->up[kind];
    return up->count ? taxonomy->ontology->subkinds.items[up->items[0]].parent : NONE;
}

/* Kinds with several parents that a search has been through. Without it, stacked diamonds would
 * be searched once for each path. */
typedef struct {
    TermId kinds[1024];
    size_t count;
} Forks;

static bool first_visit(Forks *forks, TermId kind)
{
    for (size_t i = 0; i < forks->count; i++)
        if (forks->kinds[i] == kind)
            return false;
    if (forks->count < COUNT_OF(forks->kinds))
        forks->kinds[forks->count++] = kind;
    return true;
}

static bool climbs_to(const Taxonomy *taxonomy, TermId kind, TermId ancestor, Forks *forks)
{
    const Subkind *links = taxonomy->ontology->subkinds.items;
    while (taxonomy->depth[kind] > taxonomy->depth[ancestor]) {
        const IntVec *up = &taxonomy->up[kind];
        if (up->count > 1 && !first_visit(forks, kind))
            return false;
        for (int32_t i = 1; i < up->count; i++)
            if (climbs_to(taxonomy, links[up->items[i]].parent, ancestor, forks))
                return true;
        kind = links[up->items[0]].parent;
    }
    return kind == ancestor;
}

bool taxonomy_is_a(const Taxonomy *taxonomy, TermId kind, TermId ancestor)
{
    Forks forks;
    forks.count = 0;
    return climbs_to(taxonomy, kind, ancestor, &forks);
}

static bool phrase_entails_trait(const Taxonomy *taxonomy, const Phrase *phrase, Trait wanted)
{
    VEC_EACH (trait, phrase->traits)
        if (trait->negated == wanted.negated &&
            (wanted.negated ? taxonomy_is_a(taxonomy, wanted.term, trait->term)
                            : taxonomy_is_a(taxonomy, trait->term, wanted.term)))
            return true;
    return false;
}

bool taxonomy_entails(const Taxonomy *taxonomy, PhraseId narrow, PhraseId wide)
{
    const Phrase *phrases = taxonomy->ontology->phrases.items;
    VEC_EACH (trait, phrases[wide].traits)
        if (!phrase_entails_trait(taxonomy, &phrases[narrow], *trait))
            return false;
    return true;
}
