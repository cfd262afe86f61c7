/* Reads what a SAT or pseudo-Boolean solver printed. */
#ifndef FIGMENT_RUNTIME_SOLVE_ANSWER_H
#define FIGMENT_RUNTIME_SOLVE_ANSWER_H

#include "ir/literal.h"
#include "support/diag.h"

typedef enum {
    CLAIM_NOTHING, /* Neither a status line nor a model. */
    CLAIM_MODEL,
    CLAIM_IMPOSSIBLE,
    CLAIM_UNKNOWN,
} Claim;

typedef struct {
    Claim claim;
    Value *model;         /* For CLAIM_MODEL. A variable that was left out is VALUE_OPEN. */
    bool lists_only_true; /* It is whole and has no negative literal, so what it leaves out may mean false. */
} Answer;

/* Takes the first model if there are several. False, with a diagnostic placed in `name`, if the text
 * is garbled, cut short or at odds with itself. */
bool answer_read(Arena *arena, const Text *text, const char *name, int32_t variables, Answer *answer,
                 Diags *diags);

#endif
