/* The inventions that an author liked: JSON, one on each line. */
#ifndef FIGMENT_RUNTIME_LEARN_EXAMPLES_H
#define FIGMENT_RUNTIME_LEARN_EXAMPLES_H

#include "runtime/network/schedule.h"
#include "support/progress.h"
#include "support/slice.h"

typedef struct {
    Slice text;
    int32_t line;
} Example;

typedef struct {
    const char *file;
    VEC(Example) list;
} Examples;

/* Borrows `text`, and leaves out its blank lines. */
Examples examples_split(Arena *arena, const char *file, const char *text);

/* The request that most of them were plainly drawn for. NULL if there is none, or if it is `usual`, the
 * generator's default, which may itself be NULL. */
const char *examples_request(Arena *arena, const Examples *examples, const Ontology *ontology,
                             const Request *usual);

/* For each of the problem's features, how often it holds in an example, on average. `schedule` is of the
 * problem's weighted network, and consistent. NULL after reporting the examples that cannot be used. */
double *examples_tally(Arena *arena, const Examples *examples, const Problem *problem,
                       const Schedule *schedule, Progress progress, Diags *diags);

#endif
