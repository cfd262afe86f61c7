#include "runtime/explain/background.h"

#include "runtime/explain/question.h"
#include "runtime/explain/relax.h"

typedef struct {
    Arena *arena;
    const Explanation *why;
    bool *in_force, *present; /* For each sentence. */
    Deadline deadline;
} Excerpt;

static Verdict ask_without(const Excerpt *excerpt, SentenceId culprit)
{
    const Problem *problem = excerpt->why->problem;
    Arena *scratch = arena_child(excerpt->arena);
    excerpt->in_force[culprit] = false;
    Ontology *ontology = relax(scratch, problem, excerpt->in_force);
    excerpt->in_force[culprit] = true;
    relax_delete(scratch, ontology, excerpt->present);
    Verdict verdict =
        ask(scratch, (Question){.ontology = ontology, .request = problem->request}, excerpt->deadline);
    arena_free(scratch);
    return verdict;
}

/* VERDICT_POSSIBLE if waiving any one culprit makes the request possible. */
static Verdict ask_without_each(const Excerpt *excerpt)
{
    Verdict verdict = VERDICT_POSSIBLE;
    for (int32_t i = 0; i < excerpt->why->sentences.count && verdict == VERDICT_POSSIBLE; i++)
        verdict = ask_without(excerpt, excerpt->why->sentences.items[i]);
    return verdict;
}

/* Deletes all of the sentences if it can, and else tries each half. False if time ran out. */
static bool delete_needless(const Excerpt *excerpt, const SentenceId *sentences, int32_t count)
{
    for (int32_t i = 0; i < count; i++)
        excerpt->present[sentences[i]] = false;
    Verdict verdict = ask_without_each(excerpt);
    if (verdict != VERDICT_IMPOSSIBLE)
        return verdict == VERDICT_POSSIBLE;
    for (int32_t i = 0; i < count; i++)
        excerpt->present[sentences[i]] = true;
    int32_t half = count / 2;
    return !half || (delete_needless(excerpt, sentences + half, count - half) &&
                     delete_needless(excerpt, sentences, half));
}

void find_background(Arena *arena, const bool *in_force, Deadline deadline, Explanation *why)
{
    int32_t count = why->problem->ontology->sentences.count;
    Arena *scratch = arena_child(arena);
    Excerpt excerpt = {scratch, why, NEW_ARRAY(scratch, bool, count), NEW_ARRAY(scratch, bool, count),
                       deadline};
    for (SentenceId id = 0; id < count; id++)
        excerpt.in_force[id] = excerpt.present[id] = true;
    why->has_other_conflict = ask_without_each(&excerpt) == VERDICT_IMPOSSIBLE;

    memcpy(excerpt.in_force, in_force, (size_t)count * sizeof *in_force);
    IntVec others = {0};
    for (SentenceId id = 0; id < count; id++)
        if (!ints_contain(&why->sentences, id))
            VEC_PUSH(scratch, others, id);
    if (delete_needless(&excerpt, others.items, others.count))
        VEC_EACH (id, others)
            if (excerpt.present[*id])
                VEC_PUSH(arena, why->background, *id);
    arena_free(scratch);
}
