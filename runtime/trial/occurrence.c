/* Asks for many unrelated individuals at once, and ticks off every term that their invention shows. Only
 * a request that proves impossible is taken apart, so a healthy generator costs a few draws. */
#include "runtime/trial/occurrence.h"

#include "ir/taxonomy.h"
#include "runtime/sampler.h"

/* Grounding goes over the whole generator, so batches grow with it to keep their number level. */
enum { SMALL_BATCH = 512, TERMS_PER_EXTRA_QUESTION = 8, MAX_WARNINGS = 100 };

typedef struct {
    bool occurs;
    bool is_excused; /* It is absent on purpose, or for a cause that has its own warning. */
    IntVec bearers;  /* For an adjective, the seeds that might have it. */
    int32_t tried;
} Finding;

typedef struct {
    int32_t seed;
    TermId adjective; /* Or NONE. */
} Question;

typedef VEC(Question) Questions;

typedef struct {
    Arena *arena;
    Ontology ontology;
    Taxonomy taxonomy;
    VEC(Phrase) seeds; /* Nouns to ask for. */
    Finding *findings; /* For each term. */
    Deadline deadline;
    bool gave_up;
} Inquiry;

/* ---- The rules about one individual ---- */

static Phrase lone_noun(Arena *arena, TermId noun)
{
    Phrase phrase = {0};
    VEC_PUSH(arena, phrase.traits, (Trait){noun, false});
    return phrase;
}

/* Lets the phrase's noun have, or not have, those of its modifiers that are of `class`. */
static void offer_modifiers(Arena *arena, const Ontology *whole, PhraseId phrase, TermClass class,
                            Ontology *own)
{
    VEC_EACH (trait, whole->phrases.items[phrase].traits) {
        const Term *term = &whole->terms.items[trait->term];
        if (term->class != class || trait->negated)
            continue;
        VEC_PUSH(arena, own->tendencies, (Tendency){term->sentence, own->phrases.count, trait->term, 0.5});
        VEC_PUSH(arena, own->phrases, lone_noun(arena, phrase_head(whole, phrase)));
        own->terms.items[trait->term].class = TERM_ADJECTIVE;
    }
}

/* Being in a place, and being what a part is made to be, become free choices. That only allows more. */
static Ontology individual_rules(Arena *arena, const Ontology *whole)
{
    Ontology own = {.sentences = whole->sentences,
                    .terms = whole->terms,
                    .phrases = whole->phrases,
                    .properties = whole->properties,
                    .subkinds = whole->subkinds,
                    .offers = whole->offers,
                    .implications = whole->implications,
                    .tendencies = whole->tendencies,
                    .ranges = whole->ranges};
    VEC_OWN(arena, own.terms);
    VEC_OWN(arena, own.phrases);
    VEC_OWN(arena, own.tendencies);
    for (PhraseId phrase = 0; phrase < whole->phrases.count; phrase++)
        offer_modifiers(arena, whole, phrase, TERM_PLACE, &own);
    VEC_EACH (part, whole->parts)
        offer_modifiers(arena, whole, part->phrase, TERM_ADJECTIVE, &own);
    return own;
}

/* ---- Asking ---- */

static Phrase phrase_asked(Arena *arena, const Inquiry *inquiry, Question question)
{
    Phrase phrase = {0};
    if (question.adjective != NONE)
        VEC_PUSH(arena, phrase.traits, (Trait){question.adjective, false});
    VEC_EACH (trait, inquiry->seeds.items[question.seed].traits)
        VEC_PUSH(arena, phrase.traits, *trait);
    return phrase;
}

static const Role *role_of(const Layout *layout, const Individual *individual)
{
    return &layout->roles.items[individual->role];
}

static void note_bearer(Inquiry *inquiry, const Role *role, int32_t seed)
{
    VEC_EACH (entry, role->terms) {
        Finding *finding = &inquiry->findings[entry->term];
        if (!finding->occurs && inquiry->ontology.terms.items[entry->term].class == TERM_ADJECTIVE)
            VEC_PUSH(inquiry->arena, finding->bearers, seed);
    }
}

static void tick_off(Inquiry *inquiry, const Layout *layout, const Value *model, Questions asked)
{
    VEC_EACH (individual, layout->individuals)
        VEC_EACH (entry, role_of(layout, individual)->terms)
            inquiry->findings[entry->term].occurs |= lit_holds(model, individual_lit(individual, entry->lit));
    VEC_EACH (individual, layout->individuals) {
        if (!asked.count) {
            note_bearer(inquiry, role_of(layout, individual), inquiry->seeds.count);
            VEC_PUSH(inquiry->arena, inquiry->seeds, lone_noun(inquiry->arena, individual->name));
        } else if (individual->group != NONE && asked.items[individual->group].adjective == NONE) {
            note_bearer(inquiry, role_of(layout, individual), asked.items[individual->group].seed);
        }
    }
}

static void excuse_adjectives(Inquiry *inquiry, const Role *role)
{
    VEC_EACH (entry, role->terms)
        if (inquiry->ontology.terms.items[entry->term].class == TERM_ADJECTIVE)
            inquiry->findings[entry->term].is_excused = true;
}

/* Named individuals come with every request. */
static Status ask(Inquiry *inquiry, Questions asked)
{
    Arena *scratch = arena_child(inquiry->arena);
    Request request = {.text = "", .is_trial = true};
    VEC_EACH (question, asked)
        VEC_PUSH(scratch, request.groups, (Group){phrase_asked(scratch, inquiry, *question), .count = 1});
    const Problem *problem = ground(scratch, &inquiry->ontology, &request, &(Diags){.arena = scratch});
    Outcome outcome;
    Status status = draw_once(scratch, problem, 0, inquiry->deadline, &outcome);
    if (status == STATUS_OK)
        tick_off(inquiry, &problem->layout, outcome.model, asked);
    else if (status == STATUS_IMPOSSIBLE && asked.count == 1 && asked.items->adjective == NONE)
        excuse_adjectives(inquiry, role_of(&problem->layout, problem->layout.individuals.items));
    arena_free(scratch);
    inquiry->gave_up |= status == STATUS_GAVE_UP || deadline_passed(inquiry->deadline);
    return status;
}

static void settle(Inquiry *inquiry, Questions questions)
{
    if (inquiry->gave_up || !questions.count)
        return;
    int32_t batch = SMALL_BATCH + inquiry->ontology.terms.count / TERMS_PER_EXTRA_QUESTION;
    if (questions.count <= batch && (ask(inquiry, questions) == STATUS_OK || questions.count == 1))
        return;
    int32_t half = questions.count / 2;
    settle(inquiry, (Questions){questions.items, .count = half});
    settle(inquiry, (Questions){questions.items + half, .count = questions.count - half});
}

static void add_seed(Inquiry *inquiry, Phrase nouns, Questions *questions)
{
    VEC_PUSH(inquiry->arena, *questions, (Question){inquiry->seeds.count, NONE});
    VEC_PUSH(inquiry->arena, inquiry->seeds, nouns);
}

/* Each kind that has no subkinds, and each mixture that a sentence speaks of: "wizard goats". */
static void ask_for_kinds(Inquiry *inquiry)
{
    const Ontology *ontology = &inquiry->ontology;
    Questions questions = {0};
    for (TermId term = 0; term < ontology->terms.count; term++)
        if (ontology->terms.items[term].class == TERM_KIND && !inquiry->taxonomy.down[term].count)
            add_seed(inquiry, lone_noun(inquiry->arena, term), &questions);
    VEC_EACH (phrase, ontology->phrases) {
        Phrase kinds = {0};
        VEC_EACH (trait, phrase->traits)
            if (!trait->negated && ontology->terms.items[trait->term].class == TERM_KIND)
                VEC_PUSH(inquiry->arena, kinds.traits, *trait);
        if (kinds.traits.count > 1)
            add_seed(inquiry, kinds, &questions);
    }
    settle(inquiry, questions);
}

/* Each round tries the next bearer of every adjective that has not been seen. */
static void ask_for_adjectives(Inquiry *inquiry)
{
    Questions questions = {0};
    do {
        questions.count = 0;
        for (TermId term = 0; term < inquiry->ontology.terms.count; term++) {
            Finding *finding = &inquiry->findings[term];
            if (!finding->occurs && finding->tried < finding->bearers.count)
                VEC_PUSH(inquiry->arena, questions,
                         (Question){finding->bearers.items[finding->tried++], term});
        }
        settle(inquiry, questions);
    } while (questions.count && !inquiry->gave_up);
}

/* ---- Reporting ---- */

static void excuse_expected(Inquiry *inquiry, TestVec tests)
{
    VEC_EACH (test, tests) {
        const Trait *first = test->phrase.traits.items;
        if (test->should_exist || test->fault || !first || first->negated)
            continue;
        bool is_adjective = inquiry->ontology.terms.items[first->term].class == TERM_ADJECTIVE;
        inquiry->findings[first->term].is_excused |= test->phrase.traits.count == 1 + is_adjective;
    }
    VEC_EACH (link, inquiry->ontology.subkinds)
        inquiry->findings[link->child].is_excused |= !inquiry->findings[link->parent].occurs;
}

static void warn_of_term(const Inquiry *inquiry, TermId id, Diags *diags)
{
    const Term *term = &inquiry->ontology.terms.items[id];
    const IntVec *bearers = &inquiry->findings[id].bearers;
    Span span = term_span(&inquiry->ontology, id);
    if (term->class == TERM_ADJECTIVE && !bearers->count) {
        diag_warning(diags, "never-occurs", span, "nothing can ever be \"%s\"", term->name);
        diag_hint(diags, "Check its spelling, or say who can be, as in: Goats can be %s.", term->name);
        return;
    }
    Phrase phrase = term->class == TERM_KIND
                        ? lone_noun(inquiry->arena, id)
                        : phrase_asked(inquiry->arena, inquiry, (Question){bearers->items[0], id});
    Text request = {.arena = inquiry->arena};
    phrase_describe(&inquiry->ontology, &phrase, false, &request);
    diag_warning(diags, "never-occurs", span, "\"%s\" can never occur: the rules forbid it", term->name);
    diag_hint(diags, "To see which rules, ask \"figment explain\" about \"1 %s\".", text_string(&request));
}

static void report(const Inquiry *inquiry, const Ontology *whole, Diags *diags)
{
    for (int32_t id = 0, warnings = 0; id < whole->terms.count && warnings < MAX_WARNINGS; id++) {
        TermClass class = whole->terms.items[id].class;
        const Finding *finding = &inquiry->findings[id];
        if ((class == TERM_KIND || class == TERM_ADJECTIVE) && !finding->occurs && !finding->is_excused) {
            warn_of_term(inquiry, id, diags);
            warnings++;
        }
    }
}

static void warn_of_names(const Ontology *ontology, Diags *diags)
{
    TermId first = 0;
    while (ontology->terms.items[first].class != TERM_NAME)
        first++;
    diag_warning(diags, "never-occurs", term_span(ontology, first),
                 "no invention is possible, because a named individual breaks the rules");
    diag_hint(diags, "Named individuals are in every invention. \"figment explain\" shows which rules.");
}

void warn_of_absent_terms(Arena *arena, const Ontology *ontology, TestVec tests, Deadline deadline,
                          Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Inquiry inquiry = {scratch, individual_rules(scratch, ontology), taxonomy_build(scratch, ontology),
                       .findings = NEW_ARRAY(scratch, Finding, ontology->terms.count), .deadline = deadline};
    if (ask(&inquiry, (Questions){0}) == STATUS_IMPOSSIBLE) {
        warn_of_names(ontology, diags);
    } else {
        ask_for_kinds(&inquiry);
        ask_for_adjectives(&inquiry);
        excuse_expected(&inquiry, tests);
        if (inquiry.gave_up) {
            diag_note(diags, "undecided", NOWHERE, "gave up on proving that every word can occur");
            diag_hint(diags, "More time may settle it.");
            diag_flag_hint(diags, "You can allow more with --timeout.");
        } else {
            report(&inquiry, ontology, diags);
        }
    }
    arena_free(scratch);
}
