/* The phrases of counts and map sentences. They declare nothing, so a misspelt one is an error. */
#include "frontend/resolve/rules/rules.h"
#include "support/graph/digraph.h"

/* An edge leads from a term to each term that its bearers may have too. */
static Digraph graph_of_gains(Resolver *resolver)
{
    const Ontology *ontology = resolver->ontology;
    Digraph gains = digraph_new(resolver->arena, ontology->terms.count);
    VEC_EACH (link, ontology->subkinds) {
        digraph_add(&gains, link->parent, link->child);
        digraph_add(&gains, link->child, link->parent);
    }
    VEC_EACH (offer, ontology->offers)
        VEC_EACH (option, offer->options)
            digraph_add(&gains, phrase_head(ontology, offer->subject), option->trait.term);
    VEC_EACH (rule, ontology->tendencies)
        digraph_add(&gains, phrase_head(ontology, rule->subject), rule->term);
    VEC_EACH (rule, ontology->implications)
        if (!rule->trait.negated)
            digraph_add(&gains, phrase_head(ontology, rule->subject), rule->trait.term);
    return gains;
}

/* Going up by first parents; NONE if that leads to no kind that covers both. */
static TermId common_kind(const Resolver *resolver, TermId first, TermId second)
{
    const Taxonomy *taxonomy = &resolver->taxonomy;
    while (first != NONE && !taxonomy_is_a(taxonomy, second, first))
        first = taxonomy_first_parent(taxonomy, first);
    return first;
}

static TermId *find_bearers(Resolver *resolver, const Digraph *gains)
{
    const Term *terms = resolver->ontology->terms.items;
    TermId *bearers = NEW_ARRAY(resolver->arena, TermId, gains->nodes);
    bool *seen = NEW_ARRAY(resolver->arena, bool, gains->nodes);
    for (TermId term = 0; term < gains->nodes; term++)
        bearers[term] = NONE;
    for (TermId kind = 0; kind < gains->nodes; kind++) {
        VEC_EACH (edge, gains->edges[kind]) {
            if (terms[kind].class != TERM_KIND || terms[edge->to].class != TERM_ADJECTIVE)
                continue;
            bearers[edge->to] = seen[edge->to] ? common_kind(resolver, bearers[edge->to], kind) : kind;
            seen[edge->to] = true;
        }
    }
    return bearers;
}

void survey_terms(Resolver *resolver)
{
    if (resolver->bearers)
        return;
    Digraph gains = graph_of_gains(resolver);
    resolver->bearers = find_bearers(resolver, &gains);
    if (resolver->lexicon->tile != NONE)
        resolver->on_tiles = digraph_reachable(&gains, resolver->lexicon->tile);
}

/* ---- Reading ---- */

/* "2 leaders", where "leader" is an adjective. */
static Mentions read_plural_adjective(Resolver *resolver, Words words)
{
    Arena *arena = resolver->arena;
    const Lexicon *lexicon = resolver->lexicon;
    TermId whole = find_inflected(arena, lexicon, &lexicon->adjectives, words_key(arena, words));
    TermId last =
        whole != NONE ? whole : find_inflected(arena, lexicon, &lexicon->adjectives, VEC_LAST(words).key);
    Mentions mentions = {0};
    if (last != NONE && whole == NONE)
        mentions = read_modifiers(arena, lexicon, words_slice(words, 0, words.count - 1));
    if (whole != NONE || mentions.count)
        VEC_PUSH(arena, mentions, (Mention){{last, false}, quote(resolver, words), false});
    return mentions;
}

Mentions resolve_known_terms(Resolver *resolver, Statement *statement, const Item *item)
{
    Arena *arena = resolver->arena;
    Mentions mentions = read_noun_phrase(arena, resolver->lexicon, item);
    if (mentions.count)
        return mentions;
    mentions = read_modifiers(arena, resolver->lexicon, item->words);
    if (!mentions.count)
        mentions = read_plural_adjective(resolver, item->words);
    if (!mentions.count) {
        Words unknown = first_unknown(arena, resolver->lexicon, item->words);
        unknown = unknown.count ? words_through(unknown, item->words) : item->words;
        reject(resolver, statement, unknown, "unknown-word", "the generator has no kind or adjective \"%s\"",
               quote(resolver, unknown));
        hint_term(
            resolver, quote(resolver, unknown),
            resolver->lexicon->tile == NONE
                ? "Introduce it in a sentence of its own, such as: Goats can be tame."
                : "Introduce each word first, as in \"Grass and wall are kinds of tile.\" Places go like "
                  "\"on the border\", \"in rows 2 to 5\" or \"at row 2, column 5\".");
    }
    return with_place(arena, mentions, item);
}

static bool is_about_cells(const Statement *statement, const Item *item)
{
    int form = statement->form;
    return item->place.count || (form != T_COUNT_FORM && form != T_WEB_FORM && form != T_PREDICATE_FORM);
}

/* The noun for a phrase that has none; NONE after rejecting the statement. */
static TermId implied_head(Resolver *resolver, Statement *statement, const Item *item, Mentions mentions)
{
    TermId last = VEC_LAST(mentions).trait.term;
    if (is_about_cells(statement, item) || (resolver->on_tiles && resolver->on_tiles[last]))
        return resolver->lexicon->tile;
    if (resolver->bearers[last] == NONE) {
        reject(resolver, statement, item->words, "missing-noun",
               "\"%s\" does not say what kind of thing is meant", quote(resolver, item->words));
        hint(resolver, "End it with a noun, as in \"%s goats\".", words_key(resolver->arena, item->words));
    }
    return resolver->bearers[last];
}

void check_on_tiles(Resolver *resolver, Statement *statement, const Item *item, Mentions mentions)
{
    VEC_EACH (mention, mentions) {
        const Term *term = &resolver->ontology->terms.items[mention->trait.term];
        if (resolver->on_tiles[mention->trait.term] || term->class == TERM_PLACE || !statement->form)
            continue;
        reject(resolver, statement, item->words, "not-a-tile", "no tile can be \"%s\"", term->name);
        if (term->class == TERM_ADJECTIVE)
            hint(resolver, "Add a sentence such as: Tiles can be %s.", term->name);
        else
            hint(resolver, "Only kinds of tile are on the map. Add \"%s\" to the list of them.", term->name);
    }
}

static PhraseId resolve_known_phrase(Resolver *resolver, Statement *statement, const Item *item)
{
    Mentions mentions = resolve_known_terms(resolver, statement, item);
    if (is_about_cells(statement, item))
        check_on_tiles(resolver, statement, item, mentions);
    if (!statement->form)
        return NONE;
    Trait last = VEC_LAST(mentions).trait;
    if (last.negated || resolver->ontology->terms.items[last.term].class == TERM_ADJECTIVE) {
        Mention head = {.trait.term = implied_head(resolver, statement, item, mentions)};
        VEC_PUSH(resolver->arena, mentions, head);
    }
    return statement->form ? intern_phrase(resolver, phrase_of(resolver->arena, mentions)) : NONE;
}

/* "Tall, green grass" is one phrase, but "wet, dry, and wall" are three. */
static Items group_known(Resolver *resolver, Items items)
{
    return items.conjunction ? items : group_phrases(resolver->arena, resolver->lexicon, items);
}

IntVec resolve_known_phrases(Resolver *resolver, Statement *statement, Items items)
{
    survey_terms(resolver);
    IntVec phrases = {0};
    items = group_known(resolver, items);
    for (int32_t i = 0; i < items.count && statement->form; i++)
        VEC_PUSH(resolver->arena, phrases, resolve_known_phrase(resolver, statement, &items.items[i]));
    return statement->form ? phrases : (IntVec){0};
}
