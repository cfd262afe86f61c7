#include "runtime/map/promises.h"

#include "ir/limits.h"

/* Kinds under their parents, or ways under their verbs. */
typedef struct {
    Arena *arena;
    int32_t nodes;
    IntVec *parents;
    int32_t *children; /* How many each node has. */
} Hierarchy;

static Hierarchy hierarchy_new(Arena *arena, int32_t nodes)
{
    return (Hierarchy){arena, nodes, NEW_ARRAY(arena, IntVec, nodes), NEW_ARRAY(arena, int32_t, nodes)};
}

static void add_link(Hierarchy *hierarchy, int32_t child, int32_t parent)
{
    VEC_PUSH(hierarchy->arena, hierarchy->parents[child], parent);
    hierarchy->children[parent]++;
}

/* The number of links in the longest chain, or NONE if there is a cycle. Uses up `children`. */
static int32_t longest_chain(Hierarchy *hierarchy)
{
    int32_t *height = NEW_ARRAY(hierarchy->arena, int32_t, hierarchy->nodes), longest = 0;
    IntVec ready = {0};
    for (int32_t node = 0; node < hierarchy->nodes; node++)
        if (!hierarchy->children[node])
            VEC_PUSH(hierarchy->arena, ready, node);
    for (int32_t i = 0; i < ready.count; i++) {
        longest = height[ready.items[i]];
        VEC_EACH (parent, hierarchy->parents[ready.items[i]]) {
            height[*parent] = longest + 1;
            if (!--hierarchy->children[*parent])
                VEC_PUSH(hierarchy->arena, ready, *parent);
        }
    }
    return ready.count == hierarchy->nodes ? longest : NONE;
}

static void mark_ancestors(const Hierarchy *hierarchy, int32_t node, int32_t *marks, int32_t mark)
{
    VEC_EACH (parent, hierarchy->parents[node]) {
        if (marks[*parent] != mark) {
            marks[*parent] = mark;
            mark_ancestors(hierarchy, *parent, marks, mark);
        }
    }
}

/* Whether a link is repeated or, with `or_implied`, follows from others. */
static bool has_needless_link(const Hierarchy *hierarchy, bool or_implied)
{
    int32_t *marks = NEW_ARRAY(hierarchy->arena, int32_t, hierarchy->nodes);
    for (int32_t node = 0; node < hierarchy->nodes; node++) {
        const IntVec *parents = &hierarchy->parents[node];
        for (int32_t i = 0; or_implied && parents->count > 1 && i < parents->count; i++)
            mark_ancestors(hierarchy, parents->items[i], marks, node + 1);
        VEC_EACH (parent, *parents) {
            if (marks[*parent] == node + 1)
                return true;
            marks[*parent] = node + 1;
        }
    }
    return false;
}

static TermClass class_of(const Ontology *ontology, TermId term)
{
    return ontology->terms.items[term].class;
}

/* Whether rules can give it to an individual. */
static bool is_quality(const Ontology *ontology, TermId term)
{
    return class_of(ontology, term) == TERM_KIND || class_of(ontology, term) == TERM_ADJECTIVE;
}

static const char *kinds_fault(Arena *arena, const Ontology *ontology)
{
    Hierarchy kinds = hierarchy_new(arena, ontology->terms.count);
    VEC_EACH (link, ontology->subkinds) {
        if (class_of(ontology, link->child) != TERM_KIND || class_of(ontology, link->parent) != TERM_KIND)
            return "a subkind link joins terms that are not kinds";
        add_link(&kinds, link->child, link->parent);
    }
    int32_t depth = longest_chain(&kinds);
    if (depth == NONE)
        return "a kind is its own ancestor";
    if (depth > MAX_KIND_DEPTH)
        return "its kinds are nested too deeply";
    return has_needless_link(&kinds, true) ? "a subkind link follows from the others" : NULL;
}

static const char *verbs_fault(Arena *arena, const Ontology *ontology)
{
    VEC_EACH (bound, ontology->bounds)
        if (bound->min > bound->max)
            return "a bound's min is above its max";
    VEC_EACH (verb, ontology->verbs)
        if (verb->symmetry != NONE && !verb->symmetric)
            return "a verb that is not symmetric has a sentence for its symmetry";
    Hierarchy ways = hierarchy_new(arena, ontology->verbs.count);
    VEC_EACH (link, ontology->verb_links)
        if (link->type == LINK_WAY_OF)
            add_link(&ways, link->verb, link->other);
    if (longest_chain(&ways) == NONE)
        return "a verb is a way of itself";
    return has_needless_link(&ways, false) ? "a way of a verb is repeated" : NULL;
}

static bool has_head(const Ontology *ontology, const Phrase *phrase)
{
    if (!phrase->traits.count || VEC_LAST(phrase->traits).negated)
        return false;
    TermClass class = class_of(ontology, VEC_LAST(phrase->traits).term);
    return class == TERM_KIND || class == TERM_NAME;
}

static const char *wording_fault(const Ontology *ontology, const Request *request)
{
    VEC_EACH (sentence, ontology->sentences)
        if (sentence->span.start > sentence->span.end ||
            (size_t)sentence->span.end > strlen(sentence->span.text))
            return "a sentence lies outside its line";
    VEC_EACH (phrase, ontology->phrases)
        if (!has_head(ontology, phrase))
            return "a phrase does not end in a kind or a name";
    VEC_EACH (group, request->groups)
        if (!has_head(ontology, &group->phrase))
            return "a group of the request does not end in a kind or a name";
    VEC_EACH (template, ontology->templates)
        VEC_EACH (piece, template->pieces)
            if ((piece->type == PIECE_PROPERTY) != (piece->property != NONE))
                return "a piece of a template does not fit its type";
    return NULL;
}

static const char *traits_fault(const Ontology *ontology)
{
    VEC_EACH (offer, ontology->offers) {
        if (!offer->options.count || offer->min > offer->max || (!offer->is_set && offer->max != 1))
            return "an offer's min and max do not fit its options";
        VEC_EACH (option, offer->options)
            if (!is_quality(ontology, option->trait.term))
                return "an offer has a name or a place among its options";
    }
    VEC_EACH (implication, ontology->implications)
        if (!is_quality(ontology, implication->trait.term))
            return "an implication leads to a name or a place";
    VEC_EACH (tendency, ontology->tendencies)
        if (!is_quality(ontology, tendency->term))
            return "a tendency leads to a name or a place";
    return NULL;
}

static const char *evidence_fault(const Ontology *ontology)
{
    VEC_EACH (evidence, ontology->evidence)
        if (evidence->min > evidence->max ||
            (evidence->type != EVIDENCE_ALL && evidence->subject != evidence->phrase))
            return "a piece of evidence does not fit its type";
    return NULL;
}

static const char *properties_fault(Arena *arena, const Ontology *ontology)
{
    bool *has_range = NEW_ARRAY(arena, bool, ontology->properties.count);
    VEC_EACH (range, ontology->ranges) {
        if (range->low > range->high)
            return "a range's low is above its high";
        has_range[range->property] = true;
    }
    VEC_EACH (listing, ontology->listings)
        if (has_range[listing->property])
            return "a property has both a range and a list";
    VEC_EACH (list, ontology->lists)
        if (!list->entries.count)
            return "a list has no entries";
    return NULL;
}

const char *ontology_fault(Arena *arena, const Ontology *ontology, const Request *request)
{
    Arena *scratch = arena_child(arena);
    const char *faults[] = {
        wording_fault(ontology, request), kinds_fault(scratch, ontology),      traits_fault(ontology),
        verbs_fault(scratch, ontology),   properties_fault(scratch, ontology), evidence_fault(ontology)};
    arena_free(scratch);
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        if (faults[i])
            return faults[i];
    return NULL;
}
