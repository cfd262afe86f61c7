/* Puts an explanation into words. `scratch` holds working space. With `names_flags`, the hint suits the
 * command line. */
#ifndef FIGMENT_RUNTIME_EXPLAIN_REPORT_H
#define FIGMENT_RUNTIME_EXPLAIN_REPORT_H

#include "runtime/explain/explain.h"

/* A headline, a line for each sentence and kept fact with its place, and a hint. */
void explanation_write_text(Arena *scratch, const Explanation *why, bool names_flags, Text *out);
/* One object, on one line. */
void explanation_write_json(Arena *scratch, const Explanation *why, bool names_flags, Text *out);
/* An error with notes, for a command that failed because the request is impossible. */
void explanation_report(const Explanation *why, Diags *diags);

#endif
