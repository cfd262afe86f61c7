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
/* Adds clauses and helper variables to `sink`, calling only its `clause`, and ends early if the sink
 * stops. The constraint is as a Sink receives it. A clause may repeat a variable if the constraint does.
 * The literals do not determine the helpers, so count models on the other variables only. */
void encode_cardinality(Encoder *encoder, const Cardinality *constraint, Sink *sink);

typedef struct {
    int64_t clauses, literals, helpers;
    bool too_large; /* Counting was abandoned, so the figures fall short. */
} EncodedSize;

/* Exactly what encode_cardinality would add. Takes constant time for a shape that was seen before. */
EncodedSize encoded_size(Encoder *encoder, const Cardinality *constraint);

#endif
