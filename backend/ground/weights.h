/* Choices and evidence as weights on literals. */
#ifndef FIGMENT_BACKEND_GROUND_WEIGHTS_H
#define FIGMENT_BACKEND_GROUND_WEIGHTS_H

#include "ir/sink.h"

static inline bool sink_takes_choices(const Sink *sink)
{
    return sink->choice || sink->weight;
}

/* Gives the sink the choice, its weights or both, as the sink prefers. Clears `scratch`. */
void emit_choice(Arena *scratch, Sink *sink, const Choice *choice);
void emit_weight(Sink *sink, Lit lit, double factor);

#endif
