/* Draws inventions from the declared distribution. */
#ifndef FIGMENT_RUNTIME_DRAW_SAMPLER_H
#define FIGMENT_RUNTIME_DRAW_SAMPLER_H

#include "backend/ground/ground.h"
#include "runtime/render/render.h"
#include "support/deadline.h"

/* A problem made ready for drawing. It never changes, so threads share it. */
typedef struct Distribution Distribution;
/* One thread's working space. */
typedef struct Sampler Sampler;

Distribution *distribution_declared(Arena *arena, const Problem *problem);
Sampler *sampler_new(Arena *arena, const Distribution *distribution);

/* Draws invention `index` of `seed`, which does not depend on what was drawn before. The model is
 * borrowed until the next draw. Otherwise STATUS_IMPOSSIBLE, or STATUS_GAVE_UP at the deadline. */
Status sampler_draw(Sampler *sampler, uint64_t seed, uint64_t index, Deadline deadline, Outcome *outcome);

typedef enum { VERDICT_POSSIBLE, VERDICT_IMPOSSIBLE, VERDICT_UNKNOWN } Verdict;

/* Whether any invention exists. */
Verdict decide(Arena *arena, const Problem *problem, Deadline deadline);

#endif
