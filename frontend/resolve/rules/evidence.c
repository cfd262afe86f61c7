/* "It is 3 times as likely that ...". Its rule declares nothing, so a misspelt word is an error. */
#include "frontend/resolve/rules/rules.h"

static const double least_factor = 1e-30, greatest_factor = 1e30;

static void add_evidence(Resolver *resolver, const Statement *statement, Evidence evidence)
{
    evidence.sentence = statement->sentence;
    evidence.factor = statement->factor;
    VEC_PUSH(resolver->arena, resolver->ontology->evidence, evidence);
}

static void reject_rule(Resolver *resolver, Statement *rule)
{
    reject(resolver, rule, rule->words, "bad-evidence",
           "this is not something that can be made more or less likely");
    hint(resolver,
         "After \"that\", put a count (there are at least 2 tame goats), a fixed cell (the top left "
         "tile is a wall) or a plain rule (old goats are tame).");
}

/* NONE after rejecting the rule. With several, the factor might apply once, or once for each. */
static PhraseId resolve_lone_phrase(Resolver *resolver, Statement *rule, Items items)
{
    IntVec phrases = resolve_known_phrases(resolver, rule, items);
    if (phrases.count > 1) {
        reject(resolver, rule, VEC_LAST(items).words, "ambiguous-list",
               "it is not clear whether each of these is meant, or only all at once");
        hint(resolver, "Write a sentence for each, or make them kinds of one thing and speak of that.");
    }
    return rule->form ? phrases.items[0] : NONE;
}

static void weigh_count(Resolver *resolver, const Statement *statement)
{
    Statement *rule = statement->rule;
    if (rule->mood & MOOD_CAN && !(rule->mood & MOOD_NOT) && rule->quantity.type < QUANTITY_NUMBER) {
        reject_rule(resolver, rule); /* "There can be some" holds of everything. */
        return;
    }
    Tally tally = resolve_tally(resolver, rule);
    PhraseId phrase = resolve_lone_phrase(resolver, rule, rule->objects);
    if (phrase != NONE)
        add_evidence(resolver, statement,
                     (Evidence){.type = EVIDENCE_COUNT,
                                .subject = phrase,
                                .phrase = phrase,
                                .min = tally.min,
                                .max = tally.max});
}

/* ---- Implications and fixed cells ---- */

static bool is_implication(Resolver *resolver, const Statement *rule)
{
    const Items *objects = &rule->objects;
    VEC_EACH (item, *objects)
        if (item->weight)
            return false;
    /* "All roads are connected", unless the generator has such an adjective. */
    if (rule->second_reading &&
        !read_modifiers(resolver->arena, resolver->lexicon, objects->items->words).count)
        return false;
    bool denies_all_at_once = rule->mood & MOOD_NOT && objects->conjunction == T_AND;
    return !offers_choice(rule) && !(rule->mood & (MOOD_USUALLY | MOOD_RARELY)) && !denies_all_at_once;
}

/* Adds what the item says of the subject to `said`, or rejects the rule. */
static void add_predicate(Resolver *resolver, Statement *rule, const Item *item, Mentions *said)
{
    Mentions mentions = resolve_known_terms(resolver, rule, item);
    bool denies = rule->mood & MOOD_NOT;
    if (rule->subjects.items->place.count)
        check_on_tiles(resolver, rule, item, mentions);
    VEC_EACH (mention, mentions) {
        bool is_name = resolver->ontology->terms.items[mention->trait.term].class == TERM_NAME;
        if (rule->form && (is_name || (denies && mentions.count > 1)))
            reject_rule(resolver, rule);
        mention->trait.negated ^= denies;
        VEC_PUSH(resolver->arena, *said, *mention);
    }
}

/* "All tiles in row 1", but not "walls in row 1", which differ from map to map. */
static bool names_cells(const Resolver *resolver, const Statement *rule, PhraseId subject)
{
    return rule->subjects.items->place.count &&
           resolver->ontology->phrases.items[subject].traits.count == 2 &&
           phrase_head(resolver->ontology, subject) == resolver->lexicon->tile;
}

static void weigh_implication(Resolver *resolver, const Statement *statement)
{
    Statement *rule = statement->rule;
    PhraseId subject = resolve_lone_phrase(resolver, rule, rule->subjects);
    Mentions both_sides = {0};
    for (int32_t i = 0; i < rule->objects.count && rule->form; i++)
        add_predicate(resolver, rule, &rule->objects.items[i], &both_sides);
    if (!rule->form)
        return;
    VEC_EACH (trait, resolver->ontology->phrases.items[subject].traits)
        VEC_PUSH(resolver->arena, both_sides, (Mention){.trait = *trait});
    PhraseId phrase = intern_phrase(resolver, phrase_of(resolver->arena, both_sides));
    bool once = names_cells(resolver, rule, subject);
    add_evidence(resolver, statement,
                 (Evidence){.type = once ? EVIDENCE_ALL : EVIDENCE_EACH,
                            .subject = once ? subject : phrase,
                            .phrase = phrase,
                            .max = UNBOUNDED});
}

static void check_factor(Resolver *resolver, Statement *statement)
{
    if (statement->factor >= least_factor && statement->factor <= greatest_factor)
        return;
    Words number = words_slice(statement->name, 0, 1);
    if (number.items->number <= 0) {
        reject(resolver, statement, number, "bad-number", "this number must be above 0");
        hint(resolver, "For less likely, write \"half as likely\" or \"10 times less likely\". To rule "
                       "something out, say so in a sentence of its own.");
    } else {
        reject(resolver, statement, number, "bad-number", "this number is too far from 1");
        hint(resolver, "Use one with at most 30 digits.");
    }
}

void resolve_evidence(Resolver *resolver, Statement *statement)
{
    Statement *rule = statement->rule;
    check_factor(resolver, statement);
    if (rule->form == T_PREDICATE_FORM) {
        apply_determiners(resolver, rule);
        if (!rule->form)
            return;
    }
    if (rule->form == T_COUNT_FORM)
        weigh_count(resolver, statement);
    else if (rule->form == T_PREDICATE_FORM && is_implication(resolver, rule))
        weigh_implication(resolver, statement);
    else
        reject_rule(resolver, rule);
}
