/* "Goats can nibble many shrubs": domains, bounds and laws. */
#include "frontend/resolve/rules/rules.h"

#include <math.h>

typedef struct {
    double min, max;
} Limits;

static bool is_name(const Resolver *resolver, PhraseId phrase)
{
    return resolver->ontology->terms.items[phrase_head(resolver->ontology, phrase)].class == TERM_NAME;
}

static bool is_allowed(const Statement *statement)
{
    return (statement->mood & (MOOD_CAN | MOOD_NOT)) == MOOD_CAN;
}

static void warn_of_joined_verbs(Resolver *resolver, const Statement *statement)
{
    Words verb = statement->verb;
    if (words_find(verb, T_AND) == NONE && words_find(verb, T_OR) == NONE)
        return;
    warn(resolver, statement, verb, "joined-verbs", "\"%s\" is read as one verb", quote(resolver, verb));
    hint(resolver, "Write a sentence for each verb. To forbid both at once, add: Following and butting are "
                   "mutually exclusive.");
}

/* Its verb is NONE after rejecting the statement. */
static VerbUse resolve_verb(Resolver *resolver, Statement *statement)
{
    if (statement->mood & (MOOD_USUALLY | MOOD_RARELY)) {
        reject(resolver, statement, WHOLE, "bad-modal",
               "\"usually\", \"rarely\" and \"most\" do not go with a verb");
        hint(resolver, "Use \"can\" here, and add a sentence such as: Butting is rare.");
        return (VerbUse){NONE, false};
    }
    warn_of_joined_verbs(resolver, statement);
    VerbUse use = find_clause_verb(resolver, statement, statement->verb);
    Verb *verb = &resolver->ontology->verbs.items[use.verb];
    if (statement->sentence < verb->sentence)
        verb->sentence = statement->sentence;
    return use;
}

static void add_domain(Resolver *resolver, Domain domain, bool as_fallback)
{
    if (as_fallback)
        VEC_PUSH(resolver->arena, resolver->fallback_domains, domain);
    else
        VEC_PUSH(resolver->arena, resolver->ontology->domains, domain);
}

static void add_law(Resolver *resolver, const Statement *statement, LawType type, VerbId verb,
                    PhraseId subject)
{
    VEC_PUSH(resolver->arena, resolver->ontology->laws, (Law){statement->sentence, type, verb, subject});
}

static void add_bound(Resolver *resolver, const Statement *statement, VerbUse use, PhraseId subject,
                      PhraseId object, Limits limits)
{
    Bound bound = {statement->sentence,
                   use.verb,
                   use.passive ? object : subject,
                   use.passive ? subject : object,
                   (int32_t)fmin(limits.min, UNBOUNDED - 1),
                   (int32_t)fmin(limits.max, UNBOUNDED),
                   use.passive};
    bool is_fact = is_name(resolver, subject) && is_name(resolver, object) && !is_allowed(statement);
    add_domain(resolver, (Domain){bound.sentence, bound.verb, bound.subject, bound.object},
               is_fact || !bound.max);
    if (bound.min > 0 || bound.max < UNBOUNDED)
        VEC_PUSH(resolver->arena, resolver->ontology->bounds, bound);
}

/* ---- How many ---- */

static Limits forbidden_limits(Resolver *resolver, Statement *statement)
{
    Quantity quantity = statement->quantity;
    if (quantity.type == QUANTITY_RANGE && isinf(quantity.max)) /* "cannot ... more than 2" */
        return (Limits){0, fmax(quantity.min - 1, 0)};
    if (quantity.type == QUANTITY_RANGE || quantity.type == QUANTITY_NUMBER ||
        quantity.type == QUANTITY_ALL) {
        reject(resolver, statement, quantity.words, "bad-modal",
               "it is not clear what \"not\" means with \"%s\"", quote(resolver, quantity.words));
        hint(resolver, "Say what is allowed, as in \"can nibble at most 2 shrubs\", or forbid them all: "
                       "\"cannot nibble any shrubs\".");
    }
    return (Limits){0, 0};
}

static Limits stated_limits(Resolver *resolver, Statement *statement)
{
    Quantity quantity = statement->quantity;
    bool can = is_allowed(statement);
    if (statement->mood & MOOD_NOT)
        return forbidden_limits(resolver, statement);
    if (quantity.type == QUANTITY_ALL && !can) {
        reject(resolver, statement, quantity.words, "bad-number", "\"%s\" does not say how many are required",
               quote(resolver, quantity.words));
        hint(resolver, "Give a number, as in \"must know at least 2 goats\", or use \"can\".");
    }
    if (quantity.type == QUANTITY_RANGE || quantity.type == QUANTITY_NUMBER)
        return (Limits){quantity.type == QUANTITY_NUMBER && can ? 0 : quantity.min, quantity.max};
    return (Limits){can ? 0 : 1, INFINITY};
}

static bool check_limits(Resolver *resolver, Statement *statement, Limits limits)
{
    Words words = statement->quantity.words;
    if (limits.min < 0 || limits.min > limits.max || limits.min != floor(limits.min) ||
        limits.max != floor(limits.max)) {
        reject(resolver, statement, words, "bad-number", "nothing can be related to \"%s\" things",
               quote(resolver, words));
        hint(resolver, "Use whole numbers from 0 up, the smaller first.");
    } else if (statement->objects.count > 1 && limits.max > 0 &&
               (!isinf(limits.max) || (limits.min > 0 && statement->objects.conjunction == T_OR))) {
        reject(resolver, statement, statement->objects.items[1].words, "ambiguous-list",
               "it is not clear how to count several kinds of object");
        hint(resolver, "Write a sentence for each, or make them kinds of one thing and count that.");
    }
    return statement->form != 0;
}

static void warn_of_article(Resolver *resolver, const Statement *statement)
{
    Words words = statement->quantity.words;
    if (statement->quantity.type != QUANTITY_ARTICLE || statement->mood & MOOD_NOT)
        return;
    warn(resolver, statement, words, "vague-article", "\"%s\" sets no upper limit here",
         quote(resolver, words));
    if (statement->verb.count == 1 && statement->verb.items->keyword == T_HAVE)
        hint(resolver, "Write \"one\" or \"many\" to relate them. For a part that comes with its owner, "
                       "write \"has a\" alone.");
    else if (statement->mood & MOOD_BE)
        hint(resolver, "Write \"one\" for a limit of one, or \"many\" for no limit. To make these words one "
                       "adjective, join them with hyphens.");
    else
        hint(resolver, "Write \"one\" for a limit of one, or \"%s\" for no limit.",
             is_allowed(statement) ? "many" : "some");
}

void resolve_relation(Resolver *resolver, Statement *statement, PhraseId subject)
{
    VerbUse use = resolve_verb(resolver, statement);
    Limits limits = stated_limits(resolver, statement);
    if (!statement->form || !check_limits(resolver, statement, limits))
        return;
    warn_of_article(resolver, statement);
    VEC_EACH (item, statement->objects) {
        PhraseId object = resolve_phrase(resolver, statement, item);
        if (object == NONE)
            return;
        add_bound(resolver, statement, use, subject, object, limits);
    }
    if (statement->quantity.other)
        add_law(resolver, statement, LAW_NEVER_ITSELF, use.verb, subject);
}

/* ---- "themselves" and "each other" ---- */

void resolve_reflexive(Resolver *resolver, Statement *statement, PhraseId subject)
{
    VerbId verb = resolve_verb(resolver, statement).verb;
    if (verb == NONE)
        return;
    add_domain(resolver, (Domain){statement->sentence, verb, subject, subject}, true);
    if (!is_allowed(statement))
        add_law(resolver, statement, statement->mood & MOOD_NOT ? LAW_NEVER_ITSELF : LAW_ALWAYS_ITSELF, verb,
                subject);
}

static void relate_both_ways(Resolver *resolver, const Statement *statement, VerbId verb, PhraseId first,
                             PhraseId second)
{
    bool forbids = statement->mood & MOOD_NOT;
    bool is_fact = is_name(resolver, first) && is_name(resolver, second) && !is_allowed(statement);
    Limits limits = {is_fact && !forbids, forbids ? 0 : INFINITY};
    add_bound(resolver, statement, (VerbUse){verb, false}, first, second, limits);
    if (forbids)
        add_bound(resolver, statement, (VerbUse){verb, false}, second, first, limits);
}

static void make_symmetric(Verb *verb, const Statement *statement)
{
    if (!verb->symmetric)
        verb->symmetry = statement->sentence;
    verb->symmetric = true;
    verb->neighbors |= (statement->mood & MOOD_NEIGHBORS) != 0;
}

/* With two subjects, as in "Cats and dogs can chase each other", it is about one of each. */
void resolve_mutual(Resolver *resolver, Statement *statement)
{
    enum { MAX_SUBJECTS = 64 };
    VerbId verb = resolve_verb(resolver, statement).verb;
    if (statement->subjects.count > MAX_SUBJECTS) {
        reject(resolver, statement, WHOLE, "ambiguous-list", "more than %d subjects share one \"each other\"",
               MAX_SUBJECTS);
        hint(resolver, "Make them kinds of one thing, and write the sentence about that.");
    }
    IntVec subjects = {0};
    for (int32_t i = 0; i < statement->subjects.count && statement->form; i++)
        VEC_PUSH(resolver->arena, subjects,
                 resolve_phrase(resolver, statement, &statement->subjects.items[i]));
    if (!statement->form)
        return;
    bool forbids = statement->mood & MOOD_NOT;
    if (!forbids)
        make_symmetric(&resolver->ontology->verbs.items[verb], statement);
    if (subjects.count == 1 && !forbids && statement->mood & MOOD_MUST) {
        warn(resolver, statement, WHOLE, "bad-modal",
             "\"each other\" makes the verb mutual, but does not require it");
        hint(resolver, "Write \"can\" here. To require it, add a sentence such as: A goat must know at least "
                       "one other goat.");
    }
    for (int32_t second = 1; second < subjects.count; second++)
        for (int32_t first = 0; first < second; first++)
            relate_both_ways(resolver, statement, verb, subjects.items[first], subjects.items[second]);
    if (subjects.count == 1) {
        add_domain(resolver, (Domain){statement->sentence, verb, subjects.items[0], subjects.items[0]},
                   forbids);
        if (forbids)
            add_law(resolver, statement, LAW_NEVER_BOTH_WAYS, verb, subjects.items[0]);
    }
}
