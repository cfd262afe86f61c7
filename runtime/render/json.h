/* An invention as one line of JSON. */
#ifndef FIGMENT_RUNTIME_RENDER_JSON_H
#define FIGMENT_RUNTIME_RENDER_JSON_H

#include "runtime/render/narrator.h"

/* `scratch` is working space. */
void write_invention_json(Narrator *narrator, Text *scratch, Text *out);

#endif
