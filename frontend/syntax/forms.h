/* The forms that a sentence can take. To add one: a row in forms.c, a rule in grammar.y, a row in
 * frontend/passes.c that names its resolver, and a group in samples.c. */
#ifndef FIGMENT_FRONTEND_SYNTAX_FORMS_H
#define FIGMENT_FRONTEND_SYNTAX_FORMS_H

#include "frontend/syntax/landmarks.h"

typedef struct {
    int token;
    int pattern[14];
    const char *example;               /* Shown for a line that comes close. */
    bool (*applies)(const Line *line); /* A further condition, or NULL. */
} Form;

/* The first form that the line matches, with its words tagged for it; NULL if there is none. */
const Form *choose_form(Line *line);
/* The same among the forms whose words may also be ordinary ones: "Mobsters are connected." */
const Form *choose_second_form(Line *line);
/* The same for a request, in which "imagine" is optional. */
const Form *choose_request_form(Line *line);
/* The example that has most in common with the words, allowing for typos; NULL if none has anything. */
const char *nearest_example(Arena *arena, Words words);
/* The example of each row of that form, repeats included. */
StringVec form_examples(Arena *arena, int token);

#endif
