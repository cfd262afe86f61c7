/* An invention as one line of JSON, which docs/formats.md describes. */
#ifndef FIGMENT_RUNTIME_RENDER_JSON_H
#define FIGMENT_RUNTIME_RENDER_JSON_H

#include "runtime/render/english/narrator.h"

typedef struct {
    Narrator *narrator;
    Text sentence;
    Slice *terms, *verbs, *properties; /* Each name as JSON; empty until it is needed. */
} JsonWriter;

JsonWriter json_writer_new(Arena *arena, Narrator *narrator);
/* Of the narrator's invention. */
void write_invention_json(JsonWriter *writer, Text *out);

#endif
