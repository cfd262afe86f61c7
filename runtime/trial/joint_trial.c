#include "runtime/trial/joint_trial.h"

#include "runtime/sampler.h"

/* A few tests are quicker one by one. Pairs grow with the square of a batch, and parts multiply it. */
enum { SMALLEST_BATCH = 32, LARGEST_BATCH = 2048, MAX_BATCH_VARIABLES = 500000 };

typedef struct {
    Arena *arena;
    const Ontology *ontology;
    TestVec tests;
    Deadline deadline;
    bool *passed;
} Joint;

/* Then what is left of an invention, when some individuals are taken out, is an invention too. */
static bool nobody_needs_others(const Ontology *ontology)
{
    VEC_EACH (bound, ontology->bounds)
        if (bound->min > 0)
            return false;
    return !ontology->webs.count;
}

static bool exist_together(const Joint *joint, const int32_t *batch, int32_t count)
{
    Arena *scratch = arena_child(joint->arena);
    Request request = {.text = "", .is_trial = true};
    for (int32_t i = 0; i < count; i++)
        VEC_PUSH(scratch, request.groups, (Group){.phrase = joint->tests.items[batch[i]].phrase, .count = 1});
    const Problem *problem = ground(scratch, joint->ontology, &request, &(Diags){.arena = scratch});
    bool exist = problem && problem->layout.primary <= MAX_BATCH_VARIABLES &&
                 decide(scratch, problem, joint->deadline) == VERDICT_POSSIBLE;
    arena_free(scratch);
    return exist;
}

static void settle(Joint *joint, const int32_t *batch, int32_t count)
{
    if (count < SMALLEST_BATCH || deadline_passed(joint->deadline))
        return;
    if (count <= LARGEST_BATCH && exist_together(joint, batch, count)) {
        for (int32_t i = 0; i < count; i++)
            joint->passed[batch[i]] = true;
        return;
    }
    settle(joint, batch, count / 2);
    settle(joint, batch + count / 2, count - count / 2);
}

const bool *try_tests_jointly(Arena *arena, const Ontology *ontology, TestVec tests, Deadline deadline)
{
    Joint joint = {arena, ontology, tests, deadline, NEW_ARRAY(arena, bool, tests.count)};
    int32_t *hopeful = NEW_ARRAY(arena, int32_t, tests.count), count = 0;
    for (int32_t i = 0; i < tests.count; i++)
        if (tests.items[i].should_exist && !tests.items[i].fault)
            hopeful[count++] = i;
    if (nobody_needs_others(ontology))
        settle(&joint, hopeful, count);
    return joint.passed;
}
