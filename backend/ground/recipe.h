/* The constraints and choices of one role, recorded once and replayed for each of its individuals. */
#ifndef FIGMENT_BACKEND_GROUND_RECIPE_H
#define FIGMENT_BACKEND_GROUND_RECIPE_H

#include "ir/layout.h"
#include "ir/sink.h"

typedef enum { STEP_CLAUSE, STEP_CARDINALITY, STEP_CONJUNCTION } StepType;

typedef struct {
    SentenceId origin;
    StepType type;
    Cardinality constraint; /* A conjunction's helper is its guard. */
} RecipeStep;

/* Literals are the role's own: its primary variables, then its helpers. */
typedef struct {
    Sink sink; /* Records what it is given. */
    Arena *arena;
    SentenceId origin;
    int32_t primary;
    VEC(RecipeStep) steps;
    VEC(Choice) choices; /* Their stages are ChoiceIds until stages_assign replaces them. */
    Table matches;       /* From a phrase to its place in `match_lits`. */
    LitVec match_lits;
} Recipe;

/* Where one individual's variables lie in the whole problem. */
typedef struct {
    int32_t base, helper_base;
    int32_t first_stage;
} Placement;

Recipe *recipe_new(Arena *arena, int32_t primary);
/* Brings each sentence's constraints together. Nothing may be recorded afterwards. */
void recipe_finish(Recipe *recipe);

/* The literal recorded for "matches `phrase`"; 0 if there is none. */
Lit recipe_match(const Recipe *recipe, PhraseId phrase);
void recipe_set_match(Recipe *recipe, PhraseId phrase, Lit lit);

Lit recipe_place(const Recipe *recipe, const Placement *placement, Lit local);
void recipe_replay(Arena *scratch, const Recipe *recipe, const Placement *placements, const IntVec *members,
                   Sink *sink);

#endif
