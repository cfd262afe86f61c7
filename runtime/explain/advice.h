/* The words that every form of an explanation shares. */
#ifndef FIGMENT_RUNTIME_EXPLAIN_ADVICE_H
#define FIGMENT_RUNTIME_EXPLAIN_ADVICE_H

#include "runtime/explain/explain.h"

/* Each is NULL if there is nothing to say. */
const char *explanation_cause(Arena *arena, const Explanation *why); /* "there are too few individuals" */
const char *explanation_caveat(const Explanation *why);              /* What the set does not promise. */
const char *explanation_hint(Arena *arena, const Explanation *why);  /* In full sentences. */
const char *explanation_flag_hint(const Explanation *why);           /* As for diag_flag_hint. */

const char *explanation_fact(Arena *arena, const Explanation *why, Fact fact);

#endif
