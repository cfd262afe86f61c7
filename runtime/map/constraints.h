/* Reads a problem file back, one constraint at a time. It takes only the portable CNF and OPB that
 * Figment writes. */
#ifndef FIGMENT_RUNTIME_MAP_CONSTRAINTS_H
#define FIGMENT_RUNTIME_MAP_CONSTRAINTS_H

#include "backend/write/problem_file.h"

typedef struct {
    Lit lit;
    int32_t weight; /* Not negative. */
} WeightedLit;

/* The weights of the true literals add up to at least `bound`. In a clause, all of these are 1. */
typedef struct {
    VEC(WeightedLit) addends;
    int64_t bound;
    int64_t index; /* From 0, in file order. */
    int64_t line;
} Constraint;

typedef struct ConstraintReader ConstraintReader;

/* NULL, with a diagnostic, unless the file's header agrees with `written`. It is closed with `arena`. */
ConstraintReader *constraints_open(Arena *arena, const char *path, const Written *written, Diags *diags);
/* Valid until the next call, and the caller's to change. NULL at the end, or after reporting a fault. */
Constraint *constraints_next(ConstraintReader *reader);
bool constraints_failed(const ConstraintReader *reader);

/* As in Written. False, with a diagnostic, if the file cannot be read. */
bool problem_checksum(Arena *arena, const char *path, uint64_t *checksum, Diags *diags);

#endif
