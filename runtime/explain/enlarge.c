#include "runtime/explain/enlarge.h"

#include "runtime/explain/question.h"

#include <inttypes.h>

enum { FEW_MORE = 8 }; /* Each number of extra individuals up to this is tried. */

typedef struct {
    Arena *arena;
    const Problem *problem;
    const Ontology *rules;
    Deadline deadline;
    Enlargement found;
} Enlarger;

static const char *spell_request(Arena *arena, const Ontology *ontology, const Request *request)
{
    Text text = {.arena = arena};
    VEC_EACH (group, request->groups) {
        text_add(&text, text.length ? " and " : "");
        if (group->width)
            text_format(&text, "a %d by %d map", group->width, group->height);
        else if (phrase_name(ontology, &group->phrase) == NONE)
            text_format(&text, "%" PRId64 " ", group->count);
        if (!group->width)
            phrase_describe(ontology, &group->phrase, group->count != 1, &text);
    }
    return text_string(&text);
}

/* The phrases are copied too, since the result may outlive the request that it grew from. */
static Request *copy_request(const Enlarger *enlarger)
{
    Request *request = NEW(enlarger->arena, Request);
    VEC_EACH (asked, enlarger->problem->request->groups) {
        Group group = *asked;
        group.phrase = (Phrase){0};
        VEC_EACH (trait, asked->phrase.traits)
            VEC_PUSH(enlarger->arena, group.phrase.traits, *trait);
        VEC_PUSH(enlarger->arena, request->groups, group);
    }
    return request;
}

static const Request *if_possible(const Enlarger *enlarger, Request *request)
{
    request->text = spell_request(enlarger->arena, enlarger->problem->ontology, request);
    Question question = {.ontology = enlarger->rules, .request = request};
    return ask(enlarger->arena, question, enlarger->deadline) == VERDICT_POSSIBLE ? request : NULL;
}

/* ---- Individuals ---- */

/* The request with `extra` more of a group; one past the last is a new group of `kind`. */
static const Request *try_request(const Enlarger *enlarger, int32_t group, TermId kind, int64_t extra)
{
    Request *request = copy_request(enlarger);
    if (group == request->groups.count) {
        VEC_PUSH(enlarger->arena, request->groups, (Group){0});
        VEC_PUSH(enlarger->arena, VEC_LAST(request->groups).phrase.traits, (Trait){kind, false});
    }
    request->groups.items[group].count += extra;
    return if_possible(enlarger, request);
}

/* A few more; or as many as a rule asks for, which may have to leave out the individual itself. */
static void try_more(Enlarger *enlarger, int32_t group, TermId kind, int32_t needed)
{
    const Request *request = enlarger->problem->request;
    Enlargement *found = &enlarger->found;
    int64_t asked = group < request->groups.count ? request->groups.items[group].count : 0;
    for (int64_t extra = 1; extra <= FEW_MORE && !found->request; extra++) {
        found->request = try_request(enlarger, group, kind, extra);
        if (found->request && extra == 1 && asked > 1 && asked % 2)
            found->is_odd = try_request(enlarger, group, kind, -1) != NULL;
    }
    for (int64_t extra = needed - asked; extra <= needed - asked + 1 && !found->request; extra++)
        if (extra > FEW_MORE)
            found->request = try_request(enlarger, group, kind, extra);
}

static void try_supplying(Enlarger *enlarger, PhraseId wanted, int32_t needed)
{
    const Ontology *ontology = enlarger->problem->ontology;
    const Request *request = enlarger->problem->request;
    TermId kind = phrase_head(ontology, wanted);
    if (!needed || deadline_passed(enlarger->deadline) || ontology->terms.items[kind].class != TERM_KIND)
        return;
    for (int32_t i = 0; i < request->groups.count; i++) {
        const Group *group = &request->groups.items[i];
        if (!group->width && !group->optional && phrase_name(ontology, &group->phrase) == NONE)
            try_more(enlarger, i, NONE, needed);
    }
    if (!enlarger->problem->layout.grid.width)
        try_more(enlarger, request->groups.count, kind, needed);
}

Enlargement supply_individuals(Arena *arena, const Problem *problem, const Ontology *culprits,
                               const Ontology *rules, Deadline deadline)
{
    Enlarger enlarger = {arena, problem, rules, .deadline = deadline};
    VEC_EACH (bound, culprits->bounds)
        try_supplying(&enlarger, bound_partners(bound), bound->min);
    VEC_EACH (count, culprits->counts)
        try_supplying(&enlarger, count->phrase, count->min);
    return enlarger.found;
}

/* ---- Maps ---- */

static bool try_growth(Enlarger *enlarger, int32_t growth)
{
    Request *request = copy_request(enlarger);
    VEC_EACH (group, request->groups) {
        if (!group->width)
            continue;
        group->width += growth;
        group->height += growth;
        group->count = (int64_t)group->width * group->height;
    }
    if (!if_possible(enlarger, request))
        return false;
    enlarger->found.request = request;
    return true;
}

/* A map that only just fits is the hardest to decide, so a roomy one is found first and then shrunk. */
const Request *enlarge_map(Arena *arena, const Problem *problem, Deadline deadline)
{
    static const int32_t growths[] = {8, 2, 1, 32};
    Enlarger enlarger = {arena, problem, problem->ontology, .deadline = deadline};
    int32_t too_little = 0, enough = 0;
    for (size_t i = 0; problem->layout.grid.width && i < COUNT_OF(growths) && !enough; i++)
        enough = try_growth(&enlarger, growths[i]) ? growths[i] : 0;
    while (enough - too_little > 1) {
        int32_t growth = (too_little + enough) / 2;
        *(try_growth(&enlarger, growth) ? &enough : &too_little) = growth;
    }
    return enlarger.found.request;
}
