/* External solvers, each described by a JSON file. docs/formats.md gives its form. */
#ifndef FIGMENT_RUNTIME_SOLVE_SOLVER_H
#define FIGMENT_RUNTIME_SOLVE_SOLVER_H

#include "backend/write/problem_file.h"
#include "support/system/process.h"

typedef enum { ANSWER_IN_OUTPUT, ANSWER_IN_RESULT } AnswerPlace;

typedef struct {
    int32_t format;
    const char *name;
    const char *package; /* The Debian package that has it, or "". */
    StringVec needs;     /* Files that must exist, besides the program. */
    StringVec cnf, opb;  /* The command for each format; empty if it does not take that one. */
    AnswerPlace answer;
    StringVec limit; /* Arguments that tell the program of a memory limit. */
} Solver;

typedef struct {
    uint64_t seed;
    Deadline deadline;
    double seconds; /* This and `megabytes` are 0 for no limit. */
    int32_t megabytes;
} SolverOptions;

const char *solver_default_name(ProblemFormat format);

/* `name` is a path if it has a slash or ends in .json. Otherwise NAME.json is looked for in the folders
 * of $FIGMENT_SOLVER_PATH, in ~/.config/figment/solvers, then among the built-in ones. STATUS_USAGE
 * if there is none, and STATUS_INVALID if its description is faulty. */
Status solver_find(Arena *arena, const char *name, Solver *solver, Diags *diags);

/* The names of the built-in solvers and of those in the user's folders, sorted. */
StringVec solver_names(Arena *arena);

bool solver_takes(const Solver *solver, ProblemFormat format);
/* For a format that it takes. */
bool solver_is_installed(Arena *arena, const Solver *solver, ProblemFormat format);
void solver_report_missing(const Solver *solver, Diags *diags);
/* Changes when the way that it is run on `format` does. */
uint64_t solver_fingerprint(Arena *arena, const Solver *solver, ProblemFormat format);

/* Runs the solver on a file of a format that it takes. */
ProcessResult solver_run(Arena *arena, const Solver *solver, const char *path, ProblemFormat format,
                         SolverOptions options);
/* Where in `run` the solver's answer is. */
Text *solver_answer(const Solver *solver, ProcessResult *run);
/* What it last said that may explain a failure, or NULL. */
const char *solver_last_words(Arena *arena, ProcessResult *run);

#endif
