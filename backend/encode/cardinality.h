/* Cardinality constraints as clauses. */
#ifndef FIGMENT_BACKEND_ENCODE_CARDINALITY_H
#define FIGMENT_BACKEND_ENCODE_CARDINALITY_H

#include "ir/sink.h"

typedef enum {
    ENCODING_AUTO, /* Chosen for each constraint, by size. */
    ENCODING_PAIRWISE,
    ENCODING_SEQUENTIAL,
    ENCODING_TOTALIZER,
    ENCODING_NETWORK,
    ENCODING_COUNT,
} Encoding;

const char *encoding_name(Encoding encoding);

/* Keeps working space from one constraint to the next. */
typedef struct Encoder Encoder;

Encoder *encoder_new(Arena *arena, Encoding encoding);
/* Adds clauses and helper variables to `sink`, calling only its `clause`. The constraint is as a
 * Sink receives it. */
void encode_cardinality(Encoder *encoder, const Cardinality *constraint, Sink *sink);

#endif
