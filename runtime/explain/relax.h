/* Copies of an ontology in which some sentences are waived.
 *
 * Deleting a sentence can tighten a generator, because nothing holds without a sentence that offers it.
 * So a waived sentence still allows all that it allowed, and only stops requiring. Every id stays valid. */
#ifndef FIGMENT_RUNTIME_EXPLAIN_RELAX_H
#define FIGMENT_RUNTIME_EXPLAIN_RELAX_H

#include "backend/ground/ground.h"

typedef enum {
    SENTENCE_IDLE, /* Waiving it changes nothing. */
    SENTENCE_RULE,
    SENTENCE_PART,
    SENTENCE_KINDS,
} SentenceType;

/* One for each sentence. */
SentenceType *classify_sentences(Arena *arena, const Ontology *ontology);

/* `in_force` has an entry for each sentence. The copy borrows from the problem's ontology. */
Ontology *relax(Arena *arena, const Problem *problem, const bool *in_force);
/* Adds "NOUNs can be TERM" to a copy. */
void relax_offer(Arena *arena, Ontology *copy, SentenceId sentence, TermId noun, TermId term);
/* Takes from a copy what its waived sentences still allow, unless they are `present`. */
void relax_delete(Arena *arena, Ontology *copy, const bool *present);

#endif
