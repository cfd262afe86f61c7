/* Draws inventions from the declared or the posterior distribution. */
#ifndef FIGMENT_RUNTIME_SAMPLER_H
#define FIGMENT_RUNTIME_SAMPLER_H

#include "ir/outcome.h"
#include "runtime/distribution.h"
#include "support/status.h"
#include "support/system/deadline.h"

/* One thread's working space. */
typedef struct Sampler Sampler;

Sampler *sampler_new(Arena *arena, const Distribution *distribution);

/* Draws invention `index` of `seed`, which does not depend on what was drawn before. The model is
 * borrowed until the next draw. Otherwise STATUS_IMPOSSIBLE, or STATUS_GAVE_UP at the deadline. A problem
 * that only ground_for_drawing allows gives up sooner if its drafts keep failing. */
Status sampler_draw(Sampler *sampler, uint64_t seed, uint64_t index, Deadline deadline, Outcome *outcome);

/* The same for one draw from the declared distribution. The model is in `arena`. A NULL problem, as from a
 * request that was too large to ground, gives STATUS_GAVE_UP. */
Status draw_once(Arena *arena, const Problem *problem, uint64_t seed, Deadline deadline, Outcome *outcome);

typedef enum { VERDICT_POSSIBLE, VERDICT_IMPOSSIBLE, VERDICT_UNKNOWN } Verdict;

/* Whether any invention exists; unknown for a NULL problem. */
Verdict decide(Arena *arena, const Problem *problem, Deadline deadline);

#endif
