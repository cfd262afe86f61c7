/* The first pass over a problem. A header must be exact, and output may be a pipe that cannot be
 * rewound, so everything is counted before anything is written. */
#ifndef FIGMENT_BACKEND_WRITE_CENSUS_H
#define FIGMENT_BACKEND_WRITE_CENSUS_H

#include "backend/write/literal_weights.h"
#include "backend/write/problem_file.h"

/* Fills in all of `written` but its checksum. `encoder` is NULL for OPB, and `weights` unless the
 * file is to have them. False, with a diagnostic, if the file would be too large. */
bool take_census(Arena *arena, const Problem *problem, Encoder *encoder, LiteralWeights *weights,
                 Written *written, Diags *diags);

#endif
