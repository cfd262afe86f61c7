/* A problem's constraints in words, each under the sentence that made it. */
#ifndef FIGMENT_RUNTIME_INSPECT_CONSTRAINTS_H
#define FIGMENT_RUNTIME_INSPECT_CONSTRAINTS_H

#include "backend/ground/ground.h"

typedef struct {
    bool is_json;     /* One object a line. */
    const bool *only; /* For each sentence, whether to show it; NULL to show everything. */
    /* Optional. Called now and then to take what has been appended. It returns false to stop the listing. */
    bool (*drain)(void *context, Text *out);
    void *context;
} ConstraintListing;

/* Returns how many were listed. */
int64_t list_constraints(Arena *arena, const Problem *problem, const ConstraintListing *listing, Text *out);

#endif
