/* Quotes a sentence, or names another origin of constraints, together with its place. */
#ifndef FIGMENT_RUNTIME_CITATION_H
#define FIGMENT_RUNTIME_CITATION_H

#include "ir/sink.h"

/* Each takes a sentence or an ORIGIN. */

/* Appends "herd.gen:3: Angoras are shaggy.", safe for a terminal. */
void cite_text(const Ontology *ontology, SentenceId origin, Text *out);
/* Appends the members "file", "line" and "sentence". An ORIGIN has null for each, and its name in "origin".
 */
void cite_json(const Ontology *ontology, SentenceId origin, Text *out);
/* Appends the members "file" and "line". */
void cite_place_json(Span span, Text *out);

#endif
