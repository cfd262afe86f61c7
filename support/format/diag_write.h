/* Diagnostics as text for people, and as the JSON for editors that docs/warnings.md describes. */
#ifndef FIGMENT_SUPPORT_FORMAT_DIAG_WRITE_H
#define FIGMENT_SUPPORT_FORMAT_DIAG_WRITE_H

#include "support/diag.h"

enum { DIAGS_FORMAT = 1 };

/* Where the span starts, counted in characters from 1. */
int32_t span_column(Span span);
/* Appends the place, the message, the line with a caret, and the hint. */
void diag_render(const Diag *diag, Text *out);

/* Adds the member "diagnostics" to an open JSON object, as json_put does. */
void json_put_diags(Text *out, const Diags *diags);
/* Appends one line: an object with that member and the format's version. */
void diags_write_json(const Diags *diags, Text *out);

#endif
