/* External solvers, each described by a JSON file. docs/formats.md gives its form. */
#ifndef FIGMENT_RUNTIME_SOLVE_SOLVER_H
#define FIGMENT_RUNTIME_SOLVE_SOLVER_H

#include "backend/write/problem_file.h"
#include "support/process.h"

typedef enum { ANSWER_IN_OUTPUT, ANSWER_IN_RESULT } AnswerPlace;

typedef struct {
    int32_t format;
    const char *name;
    const char *package; /* The Debian package that has it, or "". */
    StringVec needs;     /* Files that must exist, besides the program. */
    StringVec cnf, opb;  /* The command for each format; empty if it does not take that one. */
    AnswerPlace answer;
} Solver;

const char *solver_default_name(ProblemFormat format);

/* `name` is a path if it has a slash or ends in .json. Otherwise NAME.json is looked for in the folders
 * of $FIGMENT_SOLVER_PATH, in ~/.config/figment/solvers, then among the built-in ones. STATUS_USAGE
 * if there is none, and STATUS_INVALID if its description is faulty. */
Status solver_find(Arena *arena, const char *name, Solver *solver, Diags *diags);

bool solver_takes(const Solver *solver, ProblemFormat format);

/* Runs the solver on a file of a format that it takes. */
ProcessResult solver_run(Arena *arena, const Solver *solver, const char *path, ProblemFormat format,
                         uint64_t seed, Deadline deadline);
/* Where in `run` the solver's answer is. */
Text *solver_answer(const Solver *solver, ProcessResult *run);

#endif
