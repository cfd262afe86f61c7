#include "runtime/draw/pairs/fallback.h"

#include "support/graph/groups.h"

#include <pthread.h>

struct Fallback {
    const Problem *unpaired;
    const Families *families;
    pthread_mutex_t lock; /* Guards the rest. */
    Arena *arena;         /* A root, since any thread may fill it. NULL until it is filled. */
    Whole whole;          /* Zeroed if it is too large. */
};

static void release(void *resource)
{
    Fallback *fallback = resource;
    pthread_mutex_destroy(&fallback->lock);
    arena_free(fallback->arena);
}

Fallback *fallback_new(Arena *arena, const Problem *unpaired, const Families *families)
{
    Fallback *fallback = NEW(arena, Fallback);
    *fallback = (Fallback){unpaired, families, .lock = PTHREAD_MUTEX_INITIALIZER};
    arena_defer(arena, release, fallback);
    return fallback;
}

/* `anchor` is the first variable that was tied, or 0. */
static void tie(int32_t *sets, int32_t *anchor, Lit lit)
{
    if (lit_is_constant(lit))
        return;
    if (*anchor)
        sets_join(sets, *anchor, lit_variable(lit));
    else
        *anchor = lit_variable(lit);
}

/* In a draft, a family's pairs depend on each other, on the terms that its rules name, and on nothing else.
 */
static void tie_family(const Problem *problem, const Family *family, int32_t *sets)
{
    const Layout *layout = &problem->layout;
    int32_t anchor = 0;
    VEC_EACH (verb, family->verbs)
        for (int32_t i = 0; i < layout->verbs.items[*verb].count; i++)
            tie(sets, &anchor, layout->verbs.items[*verb].first + i);
    if (!anchor)
        return;
    VEC_EACH (phrase, family->phrases)
        VEC_EACH (trait, problem->ontology->phrases.items[*phrase].traits)
            for (IndividualId who = 0; who < layout->individuals.count; who++)
                tie(sets, &anchor, layout_term(layout, who, trait->term));
}

static void ground_whole(void *context)
{
    Fallback *fallback = context;
    Arena *arena = fallback->arena;
    const Problem *problem =
        ground(arena, fallback->unpaired->ontology, fallback->unpaired->request, &(Diags){.arena = arena});
    if (!problem)
        return;
    const Network *network = network_build(arena, problem, false);
    Arena *scratch = arena_child(arena);
    int32_t *sets = sets_new(scratch, network->variables + 1);
    VEC_EACH (family, *fallback->families)
        tie_family(problem, family, sets);
    fallback->whole = (Whole){&problem->layout, schedule_coarse(arena, network, sets)};
    arena_free(scratch);
}

/* False if memory runs out, which leaves it for the next caller to try again. */
static bool fill(Fallback *fallback)
{
    fallback->arena = arena_new();
    if (fallback->arena && arena_run(fallback->arena, ground_whole, fallback))
        return true;
    arena_free(fallback->arena);
    fallback->arena = NULL;
    return false;
}

const Whole *fallback_whole(Fallback *fallback, Arena *arena)
{
    pthread_mutex_lock(&fallback->lock);
    bool is_filled = fallback->arena || fill(fallback);
    pthread_mutex_unlock(&fallback->lock);
    if (!is_filled)
        arena_exhausted(arena);
    return fallback->whole.layout ? &fallback->whole : NULL;
}
