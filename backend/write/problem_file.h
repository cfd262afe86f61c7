/* Writes a ground problem as portable DIMACS CNF or OPB. */
#ifndef FIGMENT_BACKEND_WRITE_PROBLEM_FILE_H
#define FIGMENT_BACKEND_WRITE_PROBLEM_FILE_H

#include "backend/encode/cardinality.h"
#include "backend/ground/ground.h"
#include "support/status.h"
#include "support/system/output.h"

typedef enum { FORMAT_CNF, FORMAT_OPB } ProblemFormat;

typedef struct {
    ProblemFormat format;
    Encoding encoding; /* For CNF. */
    GraphEncoding connectivity;
    bool annotate;
    bool weighted;        /* For CNF: state the posterior for model counters. */
    uint64_t fingerprint; /* Of the ontology and request. A comment holds it, tying the file to its map. */
} WriteOptions;

/* A run of constraints with one origin. Constraints are counted from 0, in file order. */
typedef struct {
    SentenceId origin;
    int64_t first, count;
    int32_t helpers; /* How many variables it adds. The symbol map does not store this. */
} WrittenBlock;

typedef struct {
    ProblemFormat format;
    int32_t variables;
    int64_t constraints;
    uint64_t checksum; /* XXH3-64 of the file's bytes. */
    VEC(WrittenBlock) blocks;
} Written;

/* Does not commit `output`; a failed write ends it early, and is reported by the flush or commit.
 * STATUS_GAVE_UP, with a diagnostic, if the file would be too large. */
Status write_problem(Arena *arena, const Problem *problem, const WriteOptions *options, Output *output,
                     Written *written, Diags *diags);

#endif
