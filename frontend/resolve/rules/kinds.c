/* "A kid is a kind of goat", and how rare a kind is. */
#include "frontend/resolve/rules/rules.h"
#include "ir/limits.h"
#include "support/graph/digraph.h"
#include "support/unicode.h"

enum { UNWEIGHTED = 0 }; /* A link's weight until the kinds are settled, if none was written. */

static void add_link(Resolver *resolver, Statement *statement, const Item *item, Subkind link)
{
    TermId key[] = {link.child, link.parent};
    int32_t *place = table_entry(&resolver->subkinds, key, sizeof key);
    if (*place == NONE) {
        *place = resolver->ontology->subkinds.count;
        VEC_PUSH(resolver->arena, resolver->ontology->subkinds, link);
        return;
    }
    Subkind *earlier = &resolver->ontology->subkinds.items[*place];
    if (earlier->weight == UNWEIGHTED) {
        earlier->weight = link.weight;
    } else if (link.weight != UNWEIGHTED && link.weight != earlier->weight) {
        reject(resolver, statement, item->words, "conflict", "\"%s\" already has the weight %g",
               quote(resolver, item->words), earlier->weight);
        hint(resolver, "Give it a weight in only one place.");
    }
}

static void link_to_parent(Resolver *resolver, Statement *statement, const Item *item, TermId child,
                           Mentions parent)
{
    double weight = item->weight ? resolve_weight(resolver, statement, item) : UNWEIGHTED;
    add_link(resolver, statement, item,
             (Subkind){statement->sentence, child, VEC_LAST(parent).trait.term, weight});
    for (int32_t i = 0; i + 1 < parent.count; i++) {
        Phrase phrase = {0};
        VEC_PUSH(resolver->arena, phrase.traits, (Trait){child, false});
        Implication rule = {statement->sentence, intern_phrase(resolver, phrase), parent.items[i].trait};
        VEC_PUSH(resolver->arena, resolver->ontology->implications, rule);
    }
}

static IntVec resolve_children(Resolver *resolver, const Statement *statement)
{
    IntVec children = {0};
    VEC_EACH (item, statement->subjects) {
        TermId child = declare_noun(resolver, statement, item);
        note_mention(resolver, statement,
                     (Mention){{child, false}, quote(resolver, item->words), item->words.items->opens});
        VEC_PUSH(resolver->arena, children, child);
        if (children.count > 1 && starts_upper(item->words.items->text))
            resolver->usages.items[children.items[0]].keeps_capital = true;
    }
    return children;
}

void resolve_kinds(Resolver *resolver, Statement *statement)
{
    IntVec children = resolve_children(resolver, statement);
    Words first = statement->subjects.items->words;
    if (children.count == 1 && words_find(first, T_AND) != NONE) {
        warn(resolver, statement, first, "one-kind", "\"%s\" is read as one kind", quote(resolver, first));
        hint(resolver, "For two kinds, write \"are kinds of\".");
    }
    if (statement->objects.count > 1 && statement->objects.conjunction == T_OR) {
        reject(resolver, statement, statement->objects.items[1].words, "ambiguous-list",
               "a kind cannot choose between parents");
        hint(resolver, "For a choice, write: A kid is a pet or a pest.");
        return;
    }
    VEC_EACH (object, statement->objects) {
        if (VEC_LAST(object->words).keyword == T_WEIGHT) {
            reject(resolver, statement, words_from(object->words, object->words.count - 1), "bad-weight",
                   "a weight belongs after the subkind");
            hint(resolver, "Write it as: A Boer (3) is a kind of goat.");
            return;
        }
        Mentions parent = resolve_mentions(resolver, statement, object);
        for (int32_t i = 0; parent.count && i < children.count && statement->form; i++)
            link_to_parent(resolver, statement, &statement->subjects.items[i], children.items[i], parent);
    }
}

/* ---- The whole hierarchy ---- */

static void report_cycle(Resolver *resolver, const IntVec *cycle)
{
    const Ontology *ontology = resolver->ontology;
    const Subkind *first = &ontology->subkinds.items[cycle->items[0]];
    Text chain = {.arena = resolver->arena};
    for (int32_t i = 0; i < cycle->count; i++)
        add_to_chain(&chain, i, i ? ", which is a kind of" : " is a kind of",
                     ontology->terms.items[ontology->subkinds.items[cycle->items[i]].parent].name);
    reject(resolver, &resolver->statements.items[first->sentence], WHOLE, "kind-cycle",
           "a kind cannot be a kind of itself: \"%s\"%s", ontology->terms.items[first->child].name,
           text_string(&chain));
    hint(resolver, "Remove one of these links, or turn it round. The narrower kind comes first: A kid is a "
                   "kind of goat.");
}

static void drop_implied_links(Resolver *resolver, const Digraph *parents)
{
    Ontology *ontology = resolver->ontology;
    const bool *implied = digraph_shortcuts(parents, ontology->subkinds.count);
    int32_t kept = 0;
    for (int32_t i = 0; i < ontology->subkinds.count; i++) {
        Subkind link = ontology->subkinds.items[i];
        if (!implied[i]) {
            link.weight = link.weight == UNWEIGHTED ? 1 : link.weight;
            ontology->subkinds.items[kept++] = link;
        } else if (link.weight != UNWEIGHTED) {
            warn(resolver, &resolver->statements.items[link.sentence], WHOLE, "unused-weight",
                 "the weight of \"%s\" has no effect, because it is a kind of \"%s\" by way of another kind",
                 ontology->terms.items[link.child].name, ontology->terms.items[link.parent].name);
            hint(resolver, "Put the weight in the sentence that lists it under its nearest kind.");
        }
    }
    ontology->subkinds.count = kept;
}

bool settle_kinds(Resolver *resolver)
{
    const Ontology *ontology = resolver->ontology;
    Digraph parents = digraph_new(resolver->arena, ontology->terms.count);
    for (int32_t i = 0; i < ontology->subkinds.count; i++)
        digraph_add_labelled(&parents, ontology->subkinds.items[i].child, ontology->subkinds.items[i].parent,
                             i);
    Survey survey = digraph_survey(&parents);
    VEC_EACH (cycle, survey.cycles)
        report_cycle(resolver, cycle);
    if (survey.cycles.count)
        return false;
    if (survey.depth > MAX_KIND_DEPTH) {
        reject(resolver, &resolver->statements.items[ontology->subkinds.items[survey.deepest].sentence],
               WHOLE, "too-deep", "kinds are nested more than %d deep", MAX_KIND_DEPTH);
        hint(resolver, "List more of them side by side, under one parent.");
        return false;
    }
    drop_implied_links(resolver, &parents);
    resolver->taxonomy = taxonomy_build(resolver->arena, ontology);
    return true;
}
