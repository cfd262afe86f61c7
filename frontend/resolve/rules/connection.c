/* "All ... are connected" and "... has no loops". */
#include "frontend/resolve/rules/rules.h"
#include "support/spelling.h"

bool check_plain_mood(Resolver *resolver, Statement *statement)
{
    if (statement->mood & ~(unsigned)(MOOD_BE | MOOD_IS | MOOD_MUST)) {
        reject(resolver, statement, WHOLE, "bad-modal", "this kind of rule cannot be optional or forbidden");
        hint(resolver, "Start with \"all\" or \"a\", and use \"are\" or \"is\" alone.");
    }
    return statement->form != 0;
}

static bool check_one_means(Resolver *resolver, Statement *statement, int32_t count, const char *advice)
{
    if (count > 1) {
        reject(resolver, statement, statement->means.items[1].words, "ambiguous-list",
               "only one thing can follow \"by\"");
        hint(resolver, "%s", advice);
    }
    return statement->form != 0;
}

/* The one phrase that is to be connected, as a `whole`; NONE after rejecting the statement. */
static PhraseId resolve_connected(Resolver *resolver, Statement *statement, const char *whole)
{
    IntVec phrases = resolve_known_phrases(resolver, statement, statement->subjects);
    if (phrases.count > 1) {
        reject(resolver, statement, statement->subjects.items[1].words, "ambiguous-list",
               "it is not clear whether these form one %s or one each", whole);
        hint(resolver, "Write a sentence for each, or make them kinds of one thing and connect that.");
    }
    return phrases.count == 1 ? phrases.items[0] : NONE;
}

/* ---- By tiles ---- */

void resolve_region(Resolver *resolver, Statement *statement)
{
    check_plain_mood(resolver, statement);
    PhraseId phrase = resolve_connected(resolver, statement, "region");
    if (phrase != NONE)
        VEC_PUSH(resolver->arena, resolver->ontology->regions, (Region){statement->sentence, phrase});
}

/* The place, if the phrase is "the tile" of one cell; otherwise NONE. */
static TermId named_cell(const Resolver *resolver, PhraseId id)
{
    const Phrase *phrase = &resolver->ontology->phrases.items[id];
    TermId place = phrase->traits.items->term;
    const Term *term = &resolver->ontology->terms.items[place];
    bool is_cell = phrase->traits.count == 2 && VEC_LAST(phrase->traits).term == resolver->lexicon->tile &&
                   term->class == TERM_PLACE && area_is_one_cell(&term->area);
    return is_cell ? place : NONE;
}

static bool all_name_cells(const Resolver *resolver, IntVec phrases)
{
    VEC_EACH (phrase, phrases)
        if (named_cell(resolver, *phrase) == NONE)
            return false;
    return true;
}

static void add_routes(Resolver *resolver, SentenceId sentence, IntVec ends, PhraseId way)
{
    for (int32_t i = ends.count > 1; i < ends.count; i++)
        VEC_PUSH(
            resolver->arena, resolver->ontology->routes,
            (Route){sentence, named_cell(resolver, ends.items[0]), named_cell(resolver, ends.items[i]), way});
}

static void add_network(Resolver *resolver, SentenceId sentence, IntVec ends, PhraseId way)
{
    VEC_PUSH(resolver->arena, resolver->ontology->regions, (Region){sentence, way});
    VEC_EACH (end, ends)
        if (*end != way)
            VEC_PUSH(resolver->arena, resolver->ontology->vicinities,
                     (Vicinity){sentence, *end, way, .min = 1, .max = UNBOUNDED, .radius = 1,
                                .sides_only = true, .with_self = true});
}

void resolve_joined(Resolver *resolver, Statement *statement)
{
    check_plain_mood(resolver, statement);
    IntVec ends = resolve_known_phrases(resolver, statement, statement->subjects);
    IntVec others = resolve_known_phrases(resolver, statement, statement->objects);
    IntVec ways = resolve_known_phrases(resolver, statement, statement->means);
    if (!check_one_means(
            resolver, statement, ways.count,
            "Give them a kind in common, as in \"Road and bridge are kinds of way\", and use that."))
        return;
    VEC_EACH (other, others)
        if (!ints_contain(&ends, *other))
            VEC_PUSH(resolver->arena, ends, *other);
    if (all_name_cells(resolver, ends))
        add_routes(resolver, statement->sentence, ends, ways.items[0]);
    else
        add_network(resolver, statement->sentence, ends, ways.items[0]);
}

/* ---- By a verb ---- */

/* NONE after rejecting the statement. */
static VerbId resolve_named_verb(Resolver *resolver, Statement *statement, Words words)
{
    VerbId verb = find_named_verb(resolver, words);
    if (verb != NONE)
        return verb;
    Suggestion suggestion = {.typed = quote(resolver, words)};
    for (VerbId known = 0; known < resolver->ontology->verbs.count && can_afford_suggestion(resolver);
         known++)
        suggestion_offer(&suggestion, resolver->ontology->verbs.items[known].gerund);
    reject(resolver, statement, words, "unknown-verb", "no sentence introduces the verb \"%s\"",
           suggestion.typed);
    if (suggestion.best)
        hint(resolver, "Did you mean \"%s\"?", suggestion.best);
    else
        hint(resolver, "Introduce it as in \"Goats can know each other\", and name it in full here.");
    return NONE;
}

void resolve_web(Resolver *resolver, Statement *statement)
{
    if (!check_plain_mood(resolver, statement) ||
        !check_one_means(resolver, statement, statement->means.count,
                         "Make them ways of one verb, as in \"Grooming is a way of knowing\", and use that."))
        return;
    VerbId verb = resolve_named_verb(resolver, statement, statement->means.items->words);
    PhraseId phrase = resolve_connected(resolver, statement, "group");
    if (phrase != NONE)
        VEC_PUSH(resolver->arena, resolver->ontology->webs, (Web){statement->sentence, verb, phrase});
}

void resolve_loops(Resolver *resolver, Statement *statement)
{
    VEC_EACH (item, statement->subjects) {
        VerbId verb = resolve_named_verb(resolver, statement, item->words);
        if (verb != NONE)
            VEC_PUSH(resolver->arena, resolver->ontology->webs, (Web){statement->sentence, verb, NONE});
    }
}
