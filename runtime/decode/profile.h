/* Works out which sentences apply to an individual, and remembers the answer for others like it. */
#ifndef FIGMENT_RUNTIME_DECODE_PROFILE_H
#define FIGMENT_RUNTIME_DECODE_PROFILE_H

#include "runtime/decode/invention.h"

typedef struct Profiler Profiler;

Profiler *profiler_new(Arena *arena, const Ontology *ontology, const Layout *layout);
/* Valid until profiler_trim. */
Profile *profiler_find(Profiler *profiler, const Individual *who, const Value *model);
/* Forgets every profile if they have come to take much memory. */
void profiler_trim(Profiler *profiler);

#endif
