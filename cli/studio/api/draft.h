/* From the editor's unsaved text to a generator and a problem. These stop short if the exchange has been
 * refused, so a route reads its own members of the body first. */
#ifndef FIGMENT_CLI_STUDIO_API_DRAFT_H
#define FIGMENT_CLI_STUDIO_API_DRAFT_H

#include "cli/studio/api/exchange.h"
#include "frontend/generator.h"
#include "runtime/keep/kept.h"

/* Reads "files" and "example". NULL if they are refused, or the generator has errors. */
const Generator *load_draft(Exchange *exchange);

typedef struct {
    const Problem *problem;
    const Kept *kept; /* May be NULL. */
} Question;

/* Also reads "request", "keep", "redo" and "distribution", and puts the "request" that it settles on. */
Status ground_draft(Exchange *exchange, Question *question);
/* Puts the "conflict", and returns STATUS_IMPOSSIBLE. */
Status put_conflict(Exchange *exchange, const Question *question);

#endif
