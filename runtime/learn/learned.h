/* What a fit comes to: weights to keep, and notes on what moved. */
#ifndef FIGMENT_RUNTIME_LEARN_LEARNED_H
#define FIGMENT_RUNTIME_LEARN_LEARNED_H

#include "backend/ground/ground.h"
#include "runtime/learn/fit.h"

/* Factors are rounded for people to read, and those that then change nothing are left out. */
Features learned_features(Arena *arena, const Features *candidates, const Fitted *fitted);
/* The problem's features are the candidates. */
void report_learned(Arena *arena, const Problem *problem, int32_t examples, const Fitted *fitted,
                    Diags *diags);

#endif
