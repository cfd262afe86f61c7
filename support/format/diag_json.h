/* Diagnostics for editors. docs/warnings.md describes the format for users. */
#ifndef FIGMENT_SUPPORT_FORMAT_DIAG_JSON_H
#define FIGMENT_SUPPORT_FORMAT_DIAG_JSON_H

#include "support/diag.h"

enum { DIAGS_FORMAT = 1 };

/* Appends a JSON array, on one line. */
void diags_write_list(const Diags *diags, Text *out);
/* Appends a JSON object that has the format's version and that array, and a line end. */
void diags_write_json(const Diags *diags, Text *out);

#endif
