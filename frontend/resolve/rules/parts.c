/* "A goat has two horns", and whether parts ever come to an end. */
#include "frontend/inflect/inflect.h"
#include "frontend/resolve/rules/rules.h"
#include "ir/limits.h"
#include "support/graph/digraph.h"

#include <math.h>

static bool is_vague(const Item *item)
{
    Words words = item_with_determiner(item);
    int first = words.items->keyword, second = words.count > 1 ? words.items[1].keyword : 0;
    if (item->determiner && first != T_A && first != T_NUMBER && first != T_THE)
        return true;
    return first == T_BETWEEN || (first == T_AT && (second == T_LEAST || second == T_MOST)) ||
           (first == T_UP && second == T_TO) || second == T_THAN ||
           (first == T_NUMBER && (second == T_TO || words.count == 1));
}

/* 0 after rejecting the statement. */
static int32_t resolve_part_count(Resolver *resolver, Statement *statement, const Item *item)
{
    Words words = item_with_determiner(item);
    double count = words.items->keyword == T_NUMBER && item->determiner ? words.items->number : 1;
    if (statement->objects.count > 1 && statement->objects.conjunction == T_OR) {
        reject(resolver, statement, WHOLE, "optional-part", "\"have\" cannot choose between parts");
        hint(resolver,
             "Give one part, and let it vary in a second sentence: \"A goat has a coat.\" and \"Coats are "
             "brown or white.\"");
    } else if (is_vague(item) || statement->mood & ~(unsigned)MOOD_MUST) {
        reject(resolver, statement, words, "optional-part", "a part must be there in a fixed number");
        hint(resolver, "Give the number, as in \"Horned goats have two horns.\" To relate things that exist "
                       "anyway, write \"can have many\".");
    } else if (count < 1 || count > MAX_INDIVIDUALS || count != floor(count)) {
        reject(resolver, statement, words, "bad-number", "nothing can have %s parts", words.items->text);
        hint(resolver, "Use a whole number from 1 to %d.", MAX_INDIVIDUALS);
    } else if (statement->name.count && statement->objects.count > 1) {
        reject(resolver, statement, statement->name, "ambiguous-list",
               "it is not clear which part has this name");
        hint(resolver, "Write a sentence for each part.");
    }
    return statement->form ? (int32_t)count : 0;
}

static void name_part(Resolver *resolver, const Statement *statement, const char *noun, Part *part)
{
    Arena *arena = resolver->arena;
    const char *called = statement->name.count ? statement_text(arena, statement, statement->name) : NULL;
    const char *singular =
        resolver->ontology->terms.items[phrase_head(resolver->ontology, part->phrase)].name;
    bool called_plural = called && strcmp(called, noun_singular(arena, called)) != 0;
    part->name = called ? called : noun;
    if (part->count == 1)
        part->member_name = part->name;
    else if (called_plural)
        part->member_name = noun_singular(arena, called);
    else
        part->member_name =
            strcmp(text_key(arena, noun), text_key(arena, singular)) == 0 ? noun : noun_singular(arena, noun);
}

/* Saying the same thing twice gives one part, not two. */
static void add_part(Resolver *resolver, Part part)
{
    const char *name = text_key(resolver->arena, part.name);
    int32_t *seen =
        table_string_entry(&resolver->parts, format_string(resolver->arena, "%s\n%d %d %d", name,
                                                           part.subject, part.phrase, part.count));
    if (*seen != NONE)
        return;
    *seen = resolver->ontology->parts.count;
    *table_string_entry(&resolver->parts, name) = resolver->ontology->parts.count;
    VEC_PUSH(resolver->arena, resolver->ontology->parts, part);
}

void resolve_parts(Resolver *resolver, Statement *statement, PhraseId subject)
{
    VEC_EACH (item, statement->objects) {
        Part part = {.sentence = statement->sentence,
                     .subject = subject,
                     .count = resolve_part_count(resolver, statement, item)};
        Mentions mentions = part.count ? resolve_mentions(resolver, statement, item) : (Mentions){0};
        if (!mentions.count)
            return;
        part.phrase = intern_phrase(resolver, phrase_of(resolver->arena, mentions));
        name_part(resolver, statement, VEC_LAST(mentions).text, &part);
        add_part(resolver, part);
    }
}

/* ---- Nesting ---- */

/* Each part is a node, and so is each kind, twice: an individual that is known to be of the kind, which
 * leads to its parents and its parts; and one that could also be of any kind below it. */
typedef struct {
    Resolver *resolver;
    Digraph graph;
    int32_t known_base, open_base;
} Nesting;

static void add_kind_edges(Nesting *nesting)
{
    const Ontology *ontology = nesting->resolver->ontology;
    for (TermId kind = 0; kind < ontology->terms.count; kind++)
        digraph_add(&nesting->graph, nesting->open_base + kind, nesting->known_base + kind);
    VEC_EACH (link, ontology->subkinds) {
        digraph_add(&nesting->graph, nesting->known_base + link->child, nesting->known_base + link->parent);
        digraph_add(&nesting->graph, nesting->open_base + link->parent, nesting->open_base + link->child);
    }
}

/* With modifiers, only what is certain counts: whether the rest can happen depends on the other rules. */
static void add_part_edges(Nesting *nesting, PartId id, const IntVec *conditional)
{
    const Ontology *ontology = nesting->resolver->ontology;
    const Part *part = &ontology->parts.items[id];
    const Phrase *phrase = &ontology->phrases.items[part->phrase];
    if (ontology->phrases.items[part->subject].traits.count == 1)
        digraph_add_labelled(&nesting->graph, nesting->known_base + phrase_head(ontology, part->subject), id,
                             id);
    VEC_EACH (trait, phrase->traits)
        if (!trait->negated)
            digraph_add(&nesting->graph, id,
                        (phrase->traits.count == 1 ? nesting->open_base : nesting->known_base) + trait->term);
    if (phrase->traits.count > 1)
        VEC_EACH (inner, *conditional)
            if (taxonomy_entails(&nesting->resolver->taxonomy, part->phrase,
                                 ontology->parts.items[*inner].subject))
                digraph_add_labelled(&nesting->graph, id, *inner, *inner);
}

static void report_cycle(Resolver *resolver, const IntVec *cycle)
{
    const Ontology *ontology = resolver->ontology;
    const Part *first = &ontology->parts.items[cycle->items[0]];
    Text chain = {.arena = resolver->arena};
    for (int32_t i = 0; i < cycle->count; i++)
        add_to_chain(
            &chain, i, i ? ", which has" : " has",
            ontology->terms.items[phrase_head(ontology, ontology->parts.items[cycle->items[i]].phrase)].name);
    reject(resolver, &resolver->statements.items[first->sentence], WHOLE, "part-cycle",
           "a part would contain itself without end: \"%s\"%s",
           ontology->terms.items[phrase_head(ontology, first->subject)].name, text_string(&chain));
    hint(resolver, "Every part is a new individual with parts of its own. To link individuals instead, use a "
                   "verb: A goat can follow one other goat.");
}

void check_parts(Resolver *resolver)
{
    const Ontology *ontology = resolver->ontology;
    int32_t parts = ontology->parts.count, terms = ontology->terms.count;
    Nesting nesting = {resolver, digraph_new(resolver->arena, parts + 2 * terms), parts, parts + terms};
    IntVec conditional = {0};
    for (PartId id = 0; id < parts; id++)
        if (ontology->phrases.items[ontology->parts.items[id].subject].traits.count > 1)
            VEC_PUSH(resolver->arena, conditional, id);
    add_kind_edges(&nesting);
    for (PartId id = 0; id < parts; id++)
        add_part_edges(&nesting, id, &conditional);
    Survey survey = digraph_survey(&nesting.graph);
    VEC_EACH (cycle, survey.cycles)
        if (resolver->statements.items[ontology->parts.items[cycle->items[0]].sentence].form)
            report_cycle(resolver, cycle);
    if (!survey.cycles.count && survey.depth > MAX_PART_DEPTH) {
        reject(resolver, &resolver->statements.items[ontology->parts.items[survey.deepest].sentence], WHOLE,
               "too-deep", "parts are nested more than %d deep", MAX_PART_DEPTH);
        hint(resolver, "Give more of them directly to one owner.");
    }
}
