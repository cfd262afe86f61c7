/* Ordinary sentences declare their words, so one that misses a place or a tile would pass in silence. */
#include "frontend/resolve/rules/rules.h"
#include "support/spelling.h"

/* "All tiles on the border are wals" would quietly make them a new kind. */
static void check_placed_predicate(Resolver *resolver, const Statement *statement, const Item *item)
{
    TermId term = find_modifier(resolver->arena, resolver->lexicon, words_key(resolver->arena, item->words));
    const Term *terms = resolver->ontology->terms.items;
    if (term == NONE || terms[term].sentence != statement->sentence || resolver->taxonomy.up[term].count ||
        resolver->taxonomy.down[term].count || !can_afford_suggestion(resolver))
        return;
    Suggestion suggestion = {.typed = quote(resolver, item->words)};
    VEC_EACH (link, resolver->ontology->subkinds) {
        suggestion_offer(&suggestion, terms[link->child].name);
        suggestion_offer(&suggestion, terms[link->child].plural);
    }
    bool starts_alike =
        suggestion.best && *text_key(resolver->arena, suggestion.best) == *item->words.items->key;
    if (starts_alike && suggestion.distance <= 1) { /* Not "tall" for "wall". */
        warn(resolver, statement, item->words, "not-a-tile",
             "\"%s\" is read as a new word, not as a kind of tile", suggestion.typed);
        hint(resolver, "Did you mean \"%s\"?", suggestion.best);
    }
}

static void check_placed_subject(Resolver *resolver, Statement *statement, const Item *item)
{
    Mentions mentions = read_noun_phrase(resolver->arena, resolver->lexicon, item);
    if (!mentions.count || resolver->on_tiles[VEC_LAST(mentions).trait.term])
        return;
    reject(resolver, statement, item->words, "not-a-tile",
           "only tiles have a place, and no tile can be \"%s\"", VEC_LAST(mentions).text);
    Suggestion suggestion = {.typed = VEC_LAST(mentions).text};
    for (TermId term = 0; term < resolver->ontology->terms.count && can_afford_suggestion(resolver); term++)
        if (resolver->on_tiles[term])
            suggestion_offer(&suggestion, resolver->ontology->terms.items[term].plural);
    if (suggestion.best)
        hint(resolver, "Did you mean \"%s\"?", suggestion.best);
    else
        hint(resolver, "Add it to the kinds of tile, or leave out the place.");
}

/* "Tiles in the middle" would be a new kind, which is on no map. */
static void check_unplaced_subject(Resolver *resolver, const Statement *statement, const Item *item)
{
    Words words = item->words;
    int32_t at = 1;
    while (at < words.count && !is_preposition(&words.items[at]))
        at++;
    if (at == words.count || words.items[at].keyword == T_OF)
        return;
    TermId noun = find_noun(resolver->arena, resolver->lexicon, words.items[at - 1].key);
    TermId whole = find_noun(resolver->arena, resolver->lexicon, words_key(resolver->arena, words));
    if (noun == NONE || whole == NONE || !resolver->on_tiles[noun] || resolver->on_tiles[whole])
        return;
    warn(resolver, statement, words_from(words, at), "bad-place",
         "\"%s\" is not a place, so \"%s\" is read as a new kind", quote(resolver, words_from(words, at)),
         quote(resolver, words));
    hint(resolver, "Places go like \"on the border\", \"in rows 2 to 5\" or \"at row 2, column 5\".");
}

/* "The border is wall" would be about a new kind too. */
static void check_place_as_subject(Resolver *resolver, const Statement *statement, const Item *item)
{
    if (!is_bare_place(item->words))
        return;
    TermId noun = find_noun(resolver->arena, resolver->lexicon, words_key(resolver->arena, item->words));
    if (noun != NONE && resolver->on_tiles[noun])
        return;
    warn(resolver, statement, item->words, "bad-place",
         "\"%s\" is read as a new word, not as a place on the map", quote(resolver, item->words));
    hint(resolver, "Put the place after a noun, as in \"Tiles on the border are walls\".");
}

void check_lost_places(Resolver *resolver)
{
    if (resolver->lexicon->tile == NONE)
        return;
    survey_terms(resolver);
    VEC_EACH (statement, resolver->statements) {
        VEC_EACH (item, statement->subjects) {
            if (statement->form && item->place.count)
                check_placed_subject(resolver, statement, item);
            else if (statement->form)
                check_unplaced_subject(resolver, statement, item);
            if (statement->form == T_PREDICATE_FORM)
                check_place_as_subject(resolver, statement, item);
        }
        if (statement->form == T_PREDICATE_FORM && has_place(statement->subjects))
            VEC_EACH (item, statement->objects)
                check_placed_predicate(resolver, statement, item);
    }
}
