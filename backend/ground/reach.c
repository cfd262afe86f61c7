#include "backend/ground/reach.h"

static const Ontology *ontology_of(const Reach *reach)
{
    return reach->index->taxonomy.ontology;
}

Reach reach_new(Arena *arena, const RuleIndex *index)
{
    const Ontology *ontology = index->taxonomy.ontology;
    return (Reach){.arena = arena,
                   .index = index,
                   .of_term = NEW_ARRAY(arena, TermReach, ontology->terms.count),
                   .phrase_is_live = NEW_ARRAY(arena, bool, ontology->phrases.count)};
}

static void forget(Reach *reach)
{
    VEC_EACH (term, reach->terms) {
        TermReach *state = &reach->of_term[*term];
        state->grants.count = state->tendencies.count = 0;
        *state = (TermReach){.grants = state->grants, .tendencies = state->tendencies};
    }
    VEC_EACH (phrase, reach->phrases)
        reach->phrase_is_live[*phrase] = false;
    reach->terms.count = reach->phrases.count = 0;
}

static void allow_with_ancestors(Reach *reach, TermId term, bool certain)
{
    TermReach *state = &reach->of_term[term];
    if (state->possible && (state->certain || !certain))
        return;
    if (!state->possible)
        VEC_PUSH(reach->arena, reach->terms, term);
    state->possible = true;
    state->certain |= certain;
    VEC_EACH (link, reach->index->taxonomy.up[term])
        allow_with_ancestors(reach, ontology_of(reach)->subkinds.items[*link].parent, certain);
}

static void allow_with_subkinds(Reach *reach, TermId term, bool native)
{
    TermReach *state = &reach->of_term[term];
    if (state->subkinds_too && (state->native || !native))
        return;
    state->subkinds_too = true;
    state->native |= native;
    allow_with_ancestors(reach, term, false);
    VEC_EACH (link, reach->index->taxonomy.down[term])
        allow_with_subkinds(reach, ontology_of(reach)->subkinds.items[*link].child, native);
}

static void require(Reach *reach, TermId noun)
{
    allow_with_ancestors(reach, noun, true);
    allow_with_subkinds(reach, noun, true);
}

/* "Old Billy is a goat" settles his kind as surely as a request does. */
static void require_stated_kinds(Reach *reach, TermId name)
{
    const Ontology *ontology = ontology_of(reach);
    VEC_EACH (phrase, reach->index->phrases_needing[name]) {
        if (ontology->phrases.items[*phrase].traits.count > 1)
            continue;
        VEC_EACH (rule, reach->index->phrases[*phrase].implications)
            if (trait_is_noun(ontology, ontology->implications.items[*rule].trait))
                require(reach, ontology->implications.items[*rule].trait.term);
    }
}

static void grant(Reach *reach, PhraseId subject, TermId term)
{
    allow_with_subkinds(reach, term, false);
    IntVec *grants = &reach->of_term[term].grants;
    if (!grants->count || VEC_LAST(*grants) != subject)
        VEC_PUSH(reach->arena, *grants, subject);
}

static void apply_rules(Reach *reach, PhraseId phrase)
{
    const Ontology *ontology = ontology_of(reach);
    const PhraseRules *rules = &reach->index->phrases[phrase];
    VEC_EACH (rule, rules->offers)
        VEC_EACH (option, ontology->offers.items[*rule].options)
            grant(reach, phrase, option->trait.term);
    VEC_EACH (rule, rules->implications)
        if (!ontology->implications.items[*rule].trait.negated)
            grant(reach, phrase, ontology->implications.items[*rule].trait.term);
    VEC_EACH (rule, rules->tendencies) {
        TermId term = ontology->tendencies.items[*rule].term;
        grant(reach, phrase, term);
        VEC_PUSH(reach->arena, reach->of_term[term].tendencies, *rule);
    }
}

static bool could_match(const Reach *reach, PhraseId phrase)
{
    const Ontology *ontology = ontology_of(reach);
    VEC_EACH (trait, ontology->phrases.items[phrase].traits) {
        const TermReach *state = &reach->of_term[trait->term];
        if (trait->negated ? state->certain : trait_is_noun(ontology, *trait) && !state->possible)
            return false;
    }
    return true;
}

static void wake_phrases(Reach *reach, TermId term)
{
    VEC_EACH (phrase, reach->index->phrases_needing[term]) {
        if (reach->phrase_is_live[*phrase] || !could_match(reach, *phrase))
            continue;
        reach->phrase_is_live[*phrase] = true;
        VEC_PUSH(reach->arena, reach->phrases, *phrase);
        apply_rules(reach, *phrase);
    }
}

void reach_explore(Reach *reach, const Phrase *asked, bool requires_adjectives)
{
    const Ontology *ontology = ontology_of(reach);
    forget(reach);
    VEC_EACH (trait, asked->traits) {
        if (trait_is_noun(ontology, *trait) || (requires_adjectives && !trait->negated))
            require(reach, trait->term);
        if (!trait->negated && ontology->terms.items[trait->term].class == TERM_NAME)
            require_stated_kinds(reach, trait->term);
    }
    for (int32_t i = 0; i < reach->terms.count; i++)
        wake_phrases(reach, reach->terms.items[i]);
    ints_sort(reach->terms.items, reach->terms.count);
    ints_sort(reach->phrases.items, reach->phrases.count);
}
