#include "runtime/map/promises.h"

#include "ir/limits.h"
#include "support/graph/digraph.h"

static bool has_repeated_edge(const Digraph *graph)
{
    int32_t *marks = NEW_ARRAY(graph->arena, int32_t, graph->nodes);
    for (int32_t node = 0; node < graph->nodes; node++) {
        VEC_EACH (edge, graph->edges[node]) {
            if (marks[edge->to] == node + 1)
                return true;
            marks[edge->to] = node + 1;
        }
    }
    return false;
}

static bool has_shortcut(const Digraph *graph, int32_t labels)
{
    const bool *is_shortcut = digraph_shortcuts(graph, labels);
    for (int32_t label = 0; label < labels; label++)
        if (is_shortcut[label])
            return true;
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
    Digraph kinds = digraph_new(arena, ontology->terms.count);
    for (int32_t i = 0; i < ontology->subkinds.count; i++) {
        const Subkind *link = &ontology->subkinds.items[i];
        if (class_of(ontology, link->child) != TERM_KIND || class_of(ontology, link->parent) != TERM_KIND)
            return "a subkind link joins terms that are not kinds";
        digraph_add_labelled(&kinds, link->child, link->parent, i);
    }
    Survey survey = digraph_survey(&kinds);
    if (survey.cycles.count)
        return "a kind is its own ancestor";
    if (survey.depth > MAX_KIND_DEPTH)
        return "its kinds are nested too deeply";
    bool has_needless_link = has_repeated_edge(&kinds) || has_shortcut(&kinds, ontology->subkinds.count);
    return has_needless_link ? "a subkind link follows from the others" : NULL;
}

static const char *verbs_fault(Arena *arena, const Ontology *ontology)
{
    VEC_EACH (bound, ontology->bounds)
        if (bound->min > bound->max)
            return "a bound's min is above its max";
    VEC_EACH (verb, ontology->verbs)
        if (verb->symmetry != NONE && !verb->symmetric)
            return "a verb that is not symmetric has a sentence for its symmetry";
    Digraph ways = digraph_new(arena, ontology->verbs.count);
    VEC_EACH (link, ontology->verb_links)
        if (link->type == LINK_WAY_OF)
            digraph_add(&ways, link->verb, link->other);
    if (digraph_survey(&ways).cycles.count)
        return "a verb is a way of itself";
    return has_repeated_edge(&ways) ? "a way of a verb is repeated" : NULL;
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
