/* A circle is a few individuals of a half-drawn invention, whose pairs with each other are all that is left
 * to decide for some verbs. It is grounded as a small problem of its own. */
#ifndef FIGMENT_BACKEND_GROUND_CIRCLE_H
#define FIGMENT_BACKEND_GROUND_CIRCLE_H

#include "backend/ground/ground.h"

typedef struct {
    IntVec members; /* Sorted. The circle's problem numbers them from 0. */
    IntVec verbs;   /* With every verb that is linked to one of them. None is about neighbours or in a web. */
    /* For each phrase of those verbs' rules, and each individual of the invention. */
    bool *const *matches;
    /* For each of their bounds, and each member: how many pairs with outsiders count towards it. */
    int32_t **outside_pairs;
} Circle;

/* Its only variables are pairs. It borrows both arguments. */
Problem *ground_circle(Arena *arena, const Problem *whole, const Circle *circle);

#endif
