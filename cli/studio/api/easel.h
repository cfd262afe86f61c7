/* Draws the inventions that an exchange asks for, one at a time. */
#ifndef FIGMENT_CLI_STUDIO_API_EASEL_H
#define FIGMENT_CLI_STUDIO_API_EASEL_H

#include "cli/studio/api/draft.h"
#include "runtime/render/render.h"
#include "runtime/sampler.h"

typedef struct {
    Exchange *exchange;
    Question question;
    uint64_t seed, first;
    Sampler *sampler;
    Renderer *renderer;
    Outcome outcome; /* The latest. */
} Easel;

/* Reads "seed" and "first", and all that ground_draft does. */
Status easel_set_up(Exchange *exchange, Easel *easel);
bool easel_has_map(const Easel *easel);
/* `offset` counts from "first". It reports running out of time, and leaves STATUS_IMPOSSIBLE to
 * easel_conclude. */
Status easel_draw(Easel *easel, uint64_t offset);
/* Puts the conflict if `status` calls for one, and returns `status`. */
Status easel_conclude(const Easel *easel, Status status);

#endif
