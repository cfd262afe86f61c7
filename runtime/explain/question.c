#include "runtime/explain/question.h"

/* For each individual of `from`, the same one in `to`, or NONE. The two differ only in their parts. */
static IndividualId *match_individuals(Arena *arena, const Layout *from, const Layout *to)
{
    Table parts = {.arena = arena};
    IntVec wholes = {0};
    for (IndividualId id = 0; id < to->individuals.count; id++) {
        const Individual *who = &to->individuals.items[id];
        int32_t key[] = {who->owner, who->part, who->ordinal};
        if (who->owner == NONE)
            VEC_PUSH(arena, wholes, id);
        else
            *table_entry(&parts, key, sizeof key) = id;
    }
    IndividualId *same = NEW_ARRAY(arena, IndividualId, from->individuals.count);
    for (IndividualId id = 0, next = 0; id < from->individuals.count; id++) {
        const Individual *who = &from->individuals.items[id];
        if (who->owner == NONE) {
            same[id] = next < wholes.count ? wholes.items[next++] : NONE;
        } else {
            int32_t key[] = {same[who->owner], who->part, who->ordinal};
            same[id] = table_get(&parts, key, sizeof key);
        }
    }
    return same;
}

/* Facts about a part that has been waived away go with it. */
static LitVec translate_facts(Arena *arena, const Question *question, const Layout *layout)
{
    const IndividualId *same = match_individuals(arena, question->layout, layout);
    FactVec facts = {0};
    VEC_EACH (original, question->facts) {
        Fact fact = *original;
        fact.about.subject = same[fact.about.subject];
        if (fact.about.verb != NONE)
            fact.about.object = same[fact.about.object];
        if (fact.about.subject != NONE && (fact.about.verb == NONE || fact.about.object != NONE))
            VEC_PUSH(arena, facts, fact);
    }
    return facts_lits(arena, layout, &facts);
}

Deadline time_share(Deadline deadline, double share)
{
    if (deadline.at)
        deadline.at -= (deadline.at - clock_seconds()) * (1 - share);
    return deadline;
}

Verdict ask_until(Arena *arena, Question question, Deadline deadline)
{
    if (deadline_passed(deadline))
        return VERDICT_UNKNOWN;
    Arena *scratch = arena_child(arena);
    Problem *problem = ground(scratch, question.ontology, question.request, &(Diags){.arena = scratch});
    if (problem && question.facts.count)
        problem->kept = translate_facts(scratch, &question, &problem->layout);
    Verdict verdict = decide(scratch, problem, deadline);
    arena_free(scratch);
    return verdict;
}

Verdict ask(Arena *arena, Question question, Deadline deadline)
{
    return ask_until(arena, question, time_share(deadline, 0.5));
}
