/* The second pass over a problem, which writes what the census counted. */
#ifndef FIGMENT_BACKEND_WRITE_FORMATS_H
#define FIGMENT_BACKEND_WRITE_FORMATS_H

#include "backend/write/literal_weights.h"
#include "backend/write/printer.h"
#include "backend/write/problem_file.h"

typedef struct {
    const Problem *problem;
    const WriteOptions *options;
    const Written *census;
    const LiteralWeights *weights; /* NULL unless the file is weighted. */
    Printer *printer;
} WriteJob;

void write_cnf(Arena *scratch, const WriteJob *job, Encoder *encoder);
void write_opb(Arena *scratch, const WriteJob *job);

#endif
