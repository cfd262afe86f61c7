/* The order in which the declared distribution makes its choices. */
#ifndef FIGMENT_BACKEND_GROUND_STAGES_H
#define FIGMENT_BACKEND_GROUND_STAGES_H

#include "backend/ground/reach.h"
#include "backend/ground/recipe.h"

/* Names a choice before the order is known. */
typedef int32_t ChoiceId;
typedef enum {
    CHOOSE_EXISTENCE,
    CHOOSE_NATIVE_SUBKIND, /* Of a term. */
    CHOOSE_GAINED_SUBKIND, /* Of a term that an adjective leads to. */
    CHOOSE_TENDENCY,
    CHOOSE_OFFER,
    CHOICE_TYPES,
} ChoiceType;

static inline ChoiceId choice_id(ChoiceType type, int32_t index)
{
    return index * CHOICE_TYPES + (int32_t)type;
}

typedef struct Stages Stages;

Stages *stages_new(Arena *arena, const RuleIndex *index);
/* Only what some role reaches takes part in the order. */
void stages_include(Stages *stages, const Reach *reach);
/* Settles the order, and returns how many stages an individual has. */
int32_t stages_settle(Stages *stages);
void stages_assign(const Stages *stages, Recipe *recipe);

/* For each verb, how many stages of pairs come before its own: a verb precedes those it implies. */
int32_t *stages_of_verbs(Arena *arena, const RuleIndex *index);

#endif
