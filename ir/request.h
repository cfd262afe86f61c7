/* What to imagine, and the tests that a generator sets itself. */
#ifndef FIGMENT_IR_REQUEST_H
#define FIGMENT_IR_REQUEST_H

#include "ir/ontology.h"

/* `count` individuals of all the phrase's kinds. Its other traits only select. If the phrase
 * has a name in it, it describes that individual and adds nobody. */
typedef struct {
    Phrase phrase;
    int64_t count;
    bool optional;         /* Each may be absent: a test's companions. */
    int32_t width, height; /* If above 0, the individuals are the cells of the request's one map; `count` is
                              the product. */
} Group;

typedef struct {
    const char *text; /* As typed, for messages. */
    VEC(Group) groups;
    bool is_trial; /* A test asks about one individual, so counts set it no lower bound. */
} Request;

enum { MAX_COMPANIONS = 8 }; /* Of the optional individuals, at most this many are present. */

/* One verdict. "Every kind of" and "A and B should exist" are already split up. */
typedef struct {
    SentenceId sentence;
    const char *title; /* "tame Boers should exist" */
    Phrase phrase;
    bool should_exist;
    const char *fault; /* Why the test fails untried, such as an unknown word; else NULL. */
} Test;

typedef VEC(Test) TestVec;

#endif
