/* One model of a problem: what the sampler or a solver hands to the decoder. */
#ifndef FIGMENT_IR_OUTCOME_H
#define FIGMENT_IR_OUTCOME_H

#include "ir/layout.h"

/* A name or number that is given rather than drawn. */
typedef struct {
    IndividualId individual;
    PropertyId property;
    const char *entry; /* NULL for a number. */
    double number;
} KeptValue;

typedef VEC(KeptValue) KeptValues;

/* A model and where it came from. Names and numbers are drawn from its seed and index. */
typedef struct {
    const Value *model; /* Every primary variable is true or false. */
    /* NULL, or all the pairs that hold, in place of the model's variables for them. A symmetric pair is there
     * once, with the lower individual as its subject. */
    const PairVec *pairs;
    uint64_t seed, index;
    bool exact;
    const KeptValues *kept; /* May be NULL. It must stay as it is while a decoder is given it. */
} Outcome;

#endif
