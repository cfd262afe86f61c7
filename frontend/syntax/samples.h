/* A sentence for each thing that a generator can say, for authors who do not know the wording. */
#ifndef FIGMENT_FRONTEND_SYNTAX_SAMPLES_H
#define FIGMENT_FRONTEND_SYNTAX_SAMPLES_H

#include "support/vec.h"

typedef struct {
    const char *group, *example;
} Sample;

typedef VEC(Sample) SampleVec;

/* Those of one group are together, and the groups that a newcomer needs come first. */
SampleVec form_samples(Arena *arena);

#endif
