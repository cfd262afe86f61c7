/* Finds sentences by the place that a user names. */
#ifndef FIGMENT_RUNTIME_INSPECT_LINES_H
#define FIGMENT_RUNTIME_INSPECT_LINES_H

#include "ir/ontology.h"

/* `place` is "12", for that line of every file, or "herd.gen:12". Sets the entry of `marks` for each sentence
 * there. False after reporting that there is none. */
bool mark_sentences_at(const Ontology *ontology, const char *place, bool *marks, Diags *diags);

#endif
