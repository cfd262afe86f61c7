/* An ontology as its author would look it over: each word, with the rules about it as they were understood.
 */
#ifndef FIGMENT_RUNTIME_INSPECT_OUTLINE_H
#define FIGMENT_RUNTIME_INSPECT_OUTLINE_H

#include "ir/taxonomy.h"
#include "support/status.h"

typedef struct {
    SentenceId sentence;
    const char *text; /* "if tame: exactly 1 of: shaggy, sleek" */
} Remark;

typedef VEC(Remark) RemarkVec;

typedef struct {
    const Ontology *ontology;
    Taxonomy taxonomy;
    RemarkVec *of_term, *of_verb;
    RemarkVec of_whole; /* Counts, rules of the map, and evidence. */
    IntVec *bearers;    /* For each adjective, the kinds and names that it is offered to or required of. */
} Outline;

/* Borrows the ontology. */
Outline outline_build(Arena *arena, const Ontology *ontology);

void outline_write_text(Arena *scratch, const Outline *outline, Text *out);
void outline_write_json(const Outline *outline, Text *out);
void outline_write_dot(const Outline *outline, Text *out);
/* Runs Graphviz. STATUS_GAVE_UP, with a diagnostic, if that cannot be done. */
Status outline_write_svg(Arena *scratch, const Outline *outline, Text *out, Diags *diags);

#endif
