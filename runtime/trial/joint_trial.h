/* Settles many "should exist" tests with one invention, so that a test for each of 10,000 kinds does not
 * go over the whole generator 10,000 times. */
#ifndef FIGMENT_RUNTIME_TRIAL_JOINT_TRIAL_H
#define FIGMENT_RUNTIME_TRIAL_JOINT_TRIAL_H

#include "ir/request.h"
#include "support/system/deadline.h"

/* For each test, true if it is proved to pass. The rest are left for try_test. */
const bool *try_tests_jointly(Arena *arena, const Ontology *ontology, TestVec tests, Deadline deadline);

#endif
