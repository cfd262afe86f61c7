/* The kinds of an ontology as a graph that can be walked both ways. */
#ifndef FIGMENT_IR_TAXONOMY_H
#define FIGMENT_IR_TAXONOMY_H

#include "ir/ontology.h"

typedef struct {
    const Ontology *ontology;
    IntVec *down, *up; /* For each term, the Subkind links to its children and to its parents. */
    int32_t *depth;    /* For each term, the length of its longest chain of parents. */
} Taxonomy;

/* Valid while the ontology's terms and subkinds stay as they are. */
Taxonomy taxonomy_build(Arena *arena, const Ontology *ontology);

/* The parent that was stated first, or NONE. */
TermId taxonomy_first_parent(const Taxonomy *taxonomy, TermId kind);
/* Whether `kind` is `ancestor` or lies below it. */
bool taxonomy_is_a(const Taxonomy *taxonomy, TermId kind, TermId ancestor);
/* Whether whatever matches `narrow` must match `wide`, going by kinds and wording alone. */
bool taxonomy_entails(const Taxonomy *taxonomy, PhraseId narrow, PhraseId wide);

#endif
