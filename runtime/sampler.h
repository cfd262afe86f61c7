/* Draws inventions from the declared or the posterior distribution. */
#ifndef FIGMENT_RUNTIME_SAMPLER_H
#define FIGMENT_RUNTIME_SAMPLER_H

#include "backend/ground/ground.h"
#include "ir/outcome.h"
#include "runtime/circuit/circuit.h"
#include "runtime/draw/pairs/family.h"
#include "support/status.h"
#include "support/system/deadline.h"

/* A problem made ready for drawing. It never changes, so threads share it. */
typedef struct Distribution Distribution;
/* One thread's working space. */
typedef struct Sampler Sampler;

Distribution *distribution_declared(Arena *arena, const Problem *problem);
/* The same, fit only for samplers: its schedule may leave out the pairs, or be that of one individual in a
 * crowd, and its outcomes may list their pairs. */
Distribution *distribution_for_drawing(Arena *arena, const Problem *problem);
/* What distribution_for_drawing gives when the families beat a network. There must be some. */
Distribution *distribution_by_matchmaker(Arena *arena, const Problem *problem, Families families);
/* Like `ground`, for distribution_for_drawing alone. It allows any number of pairs if few of them can hold.
 */
Problem *ground_for_drawing(Arena *arena, const Ontology *ontology, const Request *request, Diags *diags);
/* Components whose circuit passes the limits are drawn approximately. */
Distribution *distribution_posterior(Arena *arena, const Problem *problem, CircuitLimits limits);
bool distribution_is_approximate(const Distribution *distribution);
/* Whether it is already proved that no invention exists. */
bool distribution_is_impossible(const Distribution *distribution);
/* Whether a declared draw of the component is painted, rather than made pick by pick. */
bool distribution_paints(const Distribution *distribution, int32_t component);
const Schedule *distribution_schedule(const Distribution *distribution);
/* NULL for the declared distribution, and when no invention exists. */
const Weighing *distribution_weighing(const Distribution *distribution);

Sampler *sampler_new(Arena *arena, const Distribution *distribution);

/* Draws invention `index` of `seed`, which does not depend on what was drawn before. The model is
 * borrowed until the next draw. Otherwise STATUS_IMPOSSIBLE, or STATUS_GAVE_UP at the deadline. */
Status sampler_draw(Sampler *sampler, uint64_t seed, uint64_t index, Deadline deadline, Outcome *outcome);

/* The same for one draw from the declared distribution. The model is in `arena`. A NULL problem, as from a
 * request that was too large to ground, gives STATUS_GAVE_UP. */
Status draw_once(Arena *arena, const Problem *problem, uint64_t seed, Deadline deadline, Outcome *outcome);

typedef enum { VERDICT_POSSIBLE, VERDICT_IMPOSSIBLE, VERDICT_UNKNOWN } Verdict;

/* Whether any invention exists; unknown for a NULL problem. */
Verdict decide(Arena *arena, const Problem *problem, Deadline deadline);

#endif
