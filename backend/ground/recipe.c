#include "backend/ground/recipe.h"

#include "backend/ground/weights.h"
#include "support/graph/heap.h"

static void record_begin(Sink *sink, SentenceId origin)
{
    ((Recipe *)sink)->origin = origin;
}

static void record(Recipe *recipe, StepType type, Cardinality constraint)
{
    constraint.lits = arena_copy(recipe->arena, constraint.lits, (size_t)constraint.count, sizeof(Lit));
    VEC_PUSH(recipe->arena, recipe->steps, (RecipeStep){recipe->origin, type, constraint});
}

static void record_clause(Sink *sink, const Lit *lits, int32_t count)
{
    record((Recipe *)sink, STEP_CLAUSE, (Cardinality){LIT_TRUE, lits, count, 1, count, false});
}

static void record_cardinality(Sink *sink, const Cardinality *constraint)
{
    record((Recipe *)sink, STEP_CARDINALITY, *constraint);
}

static void record_conjunction(Sink *sink, Lit all, const Lit *lits, int32_t count)
{
    record((Recipe *)sink, STEP_CONJUNCTION, (Cardinality){all, lits, count, count, count, false});
}

static void record_choice(Sink *sink, const Choice *choice)
{
    Recipe *recipe = (Recipe *)sink;
    Choice copy = *choice;
    copy.lits = arena_copy(recipe->arena, choice->lits, (size_t)choice->count, sizeof(Lit));
    copy.weights = arena_copy(recipe->arena, choice->weights, (size_t)choice->count, sizeof(double));
    VEC_PUSH(recipe->arena, recipe->choices, copy);
}

Recipe *recipe_new(Arena *arena, int32_t primary)
{
    Recipe *recipe = NEW(arena, Recipe);
    recipe->sink = (Sink){.begin = record_begin,
                          .clause = record_clause,
                          .cardinality = record_cardinality,
                          .conjunction = record_conjunction,
                          .choice = record_choice,
                          .variables = primary};
    recipe->arena = recipe->matches.arena = arena;
    recipe->primary = primary;
    return recipe;
}

void recipe_finish(Recipe *recipe)
{
    Heap by_origin = {.arena = arena_child(recipe->arena)};
    RecipeStep *steps = recipe->steps.items;
    const RecipeStep *unsorted =
        arena_copy(by_origin.arena, steps, (size_t)recipe->steps.count, sizeof *steps);
    for (int32_t i = 0; i < recipe->steps.count; i++)
        heap_push(&by_origin, steps[i].origin, i);
    for (int32_t i = 0; i < recipe->steps.count; i++)
        steps[i] = unsorted[heap_pop(&by_origin).item];
    arena_free(by_origin.arena);
}

Lit recipe_match(const Recipe *recipe, PhraseId phrase)
{
    int32_t place = table_get(&recipe->matches, &phrase, sizeof phrase);
    return place == NONE ? 0 : recipe->match_lits.items[place];
}

void recipe_set_match(Recipe *recipe, PhraseId phrase, Lit lit)
{
    *table_entry(&recipe->matches, &phrase, sizeof phrase) = recipe->match_lits.count;
    VEC_PUSH(recipe->arena, recipe->match_lits, lit);
}

Lit recipe_place(const Recipe *recipe, const Placement *placement, Lit local)
{
    if (lit_is_constant(local))
        return local;
    int32_t variable = lit_variable(local);
    variable += variable <= recipe->primary ? placement->base : placement->helper_base - recipe->primary;
    return local > 0 ? variable : -variable;
}

typedef struct {
    Arena *scratch, *choice_scratch;
    const Recipe *recipe;
    Sink *sink;
    LitVec lits;
} Replay;

static const Lit *place_all(Replay *replay, const Placement *placement, const Lit *lits, int32_t count)
{
    VEC_RESERVE(replay->scratch, replay->lits, count);
    for (int32_t i = 0; i < count; i++)
        replay->lits.items[i] = recipe_place(replay->recipe, placement, lits[i]);
    return replay->lits.items;
}

static void replay_step(Replay *replay, const Placement *placement, const RecipeStep *step)
{
    Cardinality constraint = step->constraint;
    constraint.guard = recipe_place(replay->recipe, placement, constraint.guard);
    constraint.lits = place_all(replay, placement, constraint.lits, constraint.count);
    if (step->type == STEP_CONJUNCTION)
        emit_conjunction(replay->sink, constraint.guard, replay->lits.items, constraint.count);
    else if (step->type == STEP_CLAUSE)
        replay->sink->clause(replay->sink, constraint.lits, constraint.count);
    else
        replay->sink->cardinality(replay->sink, &constraint);
}

static void replay_choices(Replay *replay, const Placement *placement)
{
    VEC_EACH (recorded, replay->recipe->choices) {
        Choice choice = *recorded;
        choice.stage += placement->first_stage;
        choice.guard = recipe_place(replay->recipe, placement, choice.guard);
        choice.lits = place_all(replay, placement, choice.lits, choice.count);
        emit_choice(replay->choice_scratch, replay->sink, &choice);
    }
}

void recipe_replay(Arena *scratch, const Recipe *recipe, const Placement *placements, const IntVec *members,
                   Sink *sink)
{
    Replay replay = {.scratch = scratch, .recipe = recipe, .sink = sink};
    const RecipeStep *steps = recipe->steps.items;
    for (int32_t first = 0, end = 0; first < recipe->steps.count && !sink->stopped; first = end) {
        while (end < recipe->steps.count && steps[end].origin == steps[first].origin)
            end++;
        emit_begin(sink, steps[first].origin);
        VEC_EACH (member, *members)
            for (int32_t i = first; i < end; i++)
                replay_step(&replay, &placements[*member], &steps[i]);
    }
    if (!sink_takes_choices(sink))
        return;
    replay.choice_scratch = arena_child(scratch);
    VEC_EACH (member, *members)
        replay_choices(&replay, &placements[*member]);
    arena_free(replay.choice_scratch);
}
