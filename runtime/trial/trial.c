#include "runtime/trial/trial.h"

#include "runtime/explain/report.h"
#include "runtime/render/render.h"

/* Trying a test needs no variety, and the same counterexample each time is easier to work with. */
enum { TRIAL_SEED = 1 };

static bool has_companions(const Request *request, const Phrase *nouns)
{
    VEC_EACH (group, request->groups) {
        bool same = group->optional && group->phrase.traits.count == nouns->traits.count;
        for (int32_t i = 0; same && i < nouns->traits.count; i++)
            same = group->phrase.traits.items[i].term == nouns->traits.items[i].term;
        if (same)
            return true;
    }
    return false;
}

static void invite(Arena *arena, const Ontology *ontology, PhraseId needed, Request *request)
{
    const Phrase *phrase = &ontology->phrases.items[needed];
    Group group = {.count = MAX_COMPANIONS, .optional = true};
    VEC_EACH (trait, phrase->traits)
        if (!trait->negated && ontology->terms.items[trait->term].class == TERM_KIND)
            VEC_PUSH(arena, group.phrase.traits, *trait);
    if (phrase_name(ontology, phrase) == NONE && !has_companions(request, &group.phrase))
        VEC_PUSH(arena, request->groups, group);
}

/* Companions may have needs of their own, so this grounds again until no more are invited. */
static const Problem *ground_with_companions(Arena *arena, Arena *scratch, const Ontology *ontology,
                                             Request *request, Diags *diags)
{
    for (;;) {
        int32_t groups = request->groups.count;
        const Problem *problem = ground(scratch, ontology, request, diags);
        if (!problem)
            return NULL;
        VEC_EACH (bound, ontology->bounds)
            if (bound->min > 0 && ground_count_may_match(problem, bound_holders(bound)))
                invite(arena, ontology, bound_partners(bound), request);
        if (request->groups.count == groups)
            return problem;
        arena_clear(scratch);
    }
}

static void judge(Arena *arena, Arena *scratch, const Problem *problem, const Test *test, Deadline deadline,
                  Trial *trial)
{
    Outcome outcome;
    Status status = draw_once(scratch, problem, TRIAL_SEED, deadline, &outcome);
    if (status == STATUS_GAVE_UP) {
        trial->reason = "time ran out";
    } else if ((status == STATUS_OK) == test->should_exist) {
        trial->result = TRIAL_PASSED;
    } else if (test->should_exist) {
        trial->result = TRIAL_FAILED;
        trial->reason = "the rules do not allow one";
    } else {
        Text text = {.arena = arena};
        render_invention(renderer_new(scratch, problem->ontology, &problem->layout), &outcome, RENDER_TEXT,
                         &text, &(Diags){.arena = scratch});
        trial->result = TRIAL_FAILED;
        trial->reason = "the rules allow this";
        trial->detail = text_string(&text);
    }
}

static const char *explain_failure(Arena *arena, Arena *scratch, const Problem *problem, Deadline deadline)
{
    Deadline soon = deadline_in(UNASKED_EXPLAIN_SECONDS);
    if (!deadline.at || soon.at < deadline.at)
        deadline.at = soon.at;
    Explanation why = explain_impossible(scratch, problem, NULL, deadline);
    Text text = {.arena = arena};
    explanation_write_text(scratch, &why, false, &text);
    return text_string(&text);
}

Trial try_test(Arena *arena, const Ontology *ontology, const Test *test, bool explains, Deadline deadline)
{
    if (test->fault)
        return (Trial){.result = TRIAL_FAILED, .reason = test->fault};
    Text subject = {.arena = arena};
    phrase_describe(ontology, &test->phrase, false, &subject);
    Request request = {.text = text_string(&subject), .is_trial = true};
    Trial trial = {.result = TRIAL_UNDECIDED};
    VEC_PUSH(arena, request.groups, (Group){.phrase = test->phrase, .count = 1});

    Arena *scratch = arena_child(arena);
    Diags diags = {.arena = arena};
    const Problem *problem = ground_with_companions(arena, scratch, ontology, &request, &diags);
    if (problem)
        judge(arena, scratch, problem, test, deadline, &trial);
    else
        trial.reason = diags.list.items[0].message;
    if (explains && trial.result == TRIAL_FAILED && test->should_exist)
        trial.detail = explain_failure(arena, scratch, problem, deadline);
    arena_free(scratch);
    return trial;
}
