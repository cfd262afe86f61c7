#include "frontend/lint/uses.h"

typedef struct {
    const Ontology *ontology;
    Uses uses;
    TermId *first_noun; /* For each sentence, or NONE. */
} Survey;

static Use *new_uses(Arena *arena, int32_t count)
{
    Use *uses = NEW_ARRAY(arena, Use, count);
    for (int32_t i = 0; i < count; i++)
        uses[i].sentence = NONE;
    return uses;
}

static void note(Use *use, SentenceId sentence)
{
    if (use->sentence == NONE)
        use->sentence = sentence;
    use->is_repeated |= use->sentence != sentence;
}

static void note_term(Survey *survey, SentenceId sentence, TermId term)
{
    Use *uses = survey->uses.terms;
    note(&uses[term], sentence);
    if (survey->ontology->terms.items[term].class == TERM_ADJECTIVE)
        return;
    TermId *first = &survey->first_noun[sentence];
    if (*first == NONE)
        *first = term;
    else if (*first != term)
        uses[*first].is_linked = uses[term].is_linked = true;
}

static void note_phrase(Survey *survey, SentenceId sentence, PhraseId phrase)
{
    if (phrase != NONE)
        VEC_EACH (trait, survey->ontology->phrases.items[phrase].traits)
            note_term(survey, sentence, trait->term);
}

#define NOTE_PHRASES(list, field)           \
    VEC_EACH (rule, survey->ontology->list) \
    note_phrase(survey, rule->sentence, rule->field)

static void survey_individuals(Survey *survey)
{
    const Ontology *ontology = survey->ontology;
    VEC_EACH (link, ontology->subkinds) {
        note_term(survey, link->sentence, link->child);
        note_term(survey, link->sentence, link->parent);
        survey->uses.terms[link->child].is_listed = true;
    }
    VEC_EACH (offer, ontology->offers) {
        VEC_EACH (option, offer->options) {
            note_term(survey, offer->sentence, option->trait.term);
            survey->uses.terms[option->trait.term].is_listed |= offer->options.count > 1;
        }
    }
    VEC_EACH (rule, ontology->implications)
        note_term(survey, rule->sentence, rule->trait.term);
    VEC_EACH (rule, ontology->tendencies)
        note_term(survey, rule->sentence, rule->term);
    NOTE_PHRASES(offers, subject);
    NOTE_PHRASES(implications, subject);
    NOTE_PHRASES(tendencies, subject);
}

static void survey_verbs(Survey *survey)
{
    const Ontology *ontology = survey->ontology;
    Use *verbs = survey->uses.verbs;
    VEC_EACH (domain, ontology->domains)
        note(&verbs[domain->verb], domain->sentence);
    VEC_EACH (rule, ontology->bounds)
        note(&verbs[rule->verb], rule->sentence);
    VEC_EACH (rule, ontology->laws)
        note(&verbs[rule->verb], rule->sentence);
    VEC_EACH (link, ontology->verb_links) {
        note(&verbs[link->verb], link->sentence);
        note(&verbs[link->other], link->sentence);
    }
    NOTE_PHRASES(domains, subject);
    NOTE_PHRASES(domains, object);
    NOTE_PHRASES(bounds, subject);
    NOTE_PHRASES(bounds, object);
    NOTE_PHRASES(laws, subject);
    NOTE_PHRASES(webs, phrase);
}

static void survey_counts(Survey *survey)
{
    NOTE_PHRASES(counts, phrase);
    NOTE_PHRASES(vicinities, subject);
    NOTE_PHRASES(vicinities, counted);
    NOTE_PHRASES(regions, phrase);
    NOTE_PHRASES(routes, phrase);
    NOTE_PHRASES(evidence, phrase);
}

static void survey_details(Survey *survey)
{
    VEC_EACH (range, survey->ontology->ranges)
        note(&survey->uses.properties[range->property], range->sentence);
    VEC_EACH (listing, survey->ontology->listings)
        note(&survey->uses.properties[listing->property], listing->sentence);
    NOTE_PHRASES(ranges, subject);
    NOTE_PHRASES(listings, subject);
    NOTE_PHRASES(parts, subject);
    NOTE_PHRASES(parts, phrase);
    NOTE_PHRASES(templates, subject);
}

Uses find_uses(Arena *arena, const Ontology *ontology)
{
    Survey survey = {ontology,
                     {new_uses(arena, ontology->terms.count), new_uses(arena, ontology->verbs.count),
                      new_uses(arena, ontology->properties.count)},
                     NEW_ARRAY(arena, TermId, ontology->sentences.count)};
    for (SentenceId sentence = 0; sentence < ontology->sentences.count; sentence++)
        survey.first_noun[sentence] = NONE;
    survey_individuals(&survey);
    survey_verbs(&survey);
    survey_counts(&survey);
    survey_details(&survey);
    return survey.uses;
}
