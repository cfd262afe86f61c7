/* Guesses what can be done with an object from its name: one logistic regression for each affordance. */
#ifndef FIGMENT_WORLD_RANK_AFFORDANCES_H
#define FIGMENT_WORLD_RANK_AFFORDANCES_H

#include "world/catalog.h"

enum { AFFORDANCE_FEATURES = 1 << 14 };

/* Nothing but floats, so a model file stores it as it stands. */
typedef struct {
    float weights[AFFORDANCE_FEATURES][AFFORDANCE_COUNT];
} AffordanceClassifier;

/* The same catalog always gives the same result. */
AffordanceClassifier *affordances_train(Arena *arena, const Catalog *catalog);
/* One bit for each, as in an Entry. */
uint32_t affordances_guess(Arena *scratch, const AffordanceClassifier *classifier, const char *name);

#endif
