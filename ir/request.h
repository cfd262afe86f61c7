/* What to imagine, and what a generator has beside its rules: tests, buttons and notes. */
#ifndef FIGMENT_IR_REQUEST_H
#define FIGMENT_IR_REQUEST_H

#include "ir/ontology.h"

/* `count` individuals of all the phrase's kinds. Its other traits only select. If the phrase
 * has a name in it, it describes that individual and adds nobody. */
typedef struct {
    Phrase phrase;
    int64_t count;
    bool optional;         /* Each may be absent: a test's companions. */
    int32_t width, height; /* If above 0, they are the `count` cells of the request's one map. */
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

typedef struct {
    const char *label, *command;
} Button;

typedef VEC(Button) ButtonVec;

typedef struct {
    const char *title, *text; /* "Author", "Description" or "Instructions", and what follows it. */
} Note;

typedef VEC(Note) NoteVec;

#endif
