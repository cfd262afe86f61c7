/* The results of testing any number of generators, and the forms that they are written in. */
#ifndef FIGMENT_RUNTIME_GRADE_GRADEBOOK_H
#define FIGMENT_RUNTIME_GRADE_GRADEBOOK_H

#include "runtime/trial/trial.h"

typedef struct {
    const char *title, *file;
    int32_t line;
    int32_t shared; /* Its sentence's place among the shared ones, or NONE. */
    TrialResult result;
    const char *reason, *detail; /* As in a Trial. */
} Mark;

typedef struct {
    int32_t passed, failed, undecided;
} Tally;

/* One generator's results. */
typedef struct {
    const char *name;
    const char *error; /* Why it could not be tested, in one line; else NULL. */
    VEC(Mark) marks;
    Tally tally;
} Grade;

/* Set `arena` and the options, and leave the rest zero. It copies all that it is given. */
typedef struct {
    Arena *arena;
    double seconds_each;          /* For each test; 0 for no limit. */
    const atomic_bool *cancelled; /* Optional: leaves the remaining tests undecided. */
    bool explains;
    StringVec shared; /* The sentences that every generator is tested with. */

    VEC(Grade) grades;
    Tally tally;
    int32_t errors;
} Gradebook;

/* Runs a generator's tests, clearing `scratch` after each. `shared` has each one's Mark.shared, or is NULL.
 */
void gradebook_add(Gradebook *book, Arena *scratch, const char *name, const Ontology *ontology, TestVec tests,
                   const int32_t *shared);
/* Records a generator that could not be tested. */
void gradebook_add_error(Gradebook *book, const char *name, const Diag *error);

typedef enum { GRADES_TEXT, GRADES_TAP, GRADES_JUNIT, GRADES_CSV } GradesFormat;

void gradebook_write(const Gradebook *book, GradesFormat format, Text *out);

#endif
