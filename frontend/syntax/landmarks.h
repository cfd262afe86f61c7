/* The two places in a line that anchor words alone do not give away. */
#ifndef FIGMENT_FRONTEND_SYNTAX_LANDMARKS_H
#define FIGMENT_FRONTEND_SYNTAX_LANDMARKS_H

#include "frontend/syntax/grammar.tab.h"

typedef struct {
    WordVec words;
    int32_t pivot;                  /* The "is", "can" or "has" that ends the subject, or NONE. */
    int32_t verb;                   /* Just past the modals that start there; 0 without a pivot. */
    bool copula;                    /* One of those modals is a form of "be". */
    int32_t quantity, quantity_end; /* The "at most 2 other" between a verb and its object, or NONE. */
} Line;

Line find_landmarks(WordVec words);

/* The keyword of the word at `at`; 0 outside the line. */
int keyword_at(const Line *line, int32_t at);
/* Just past the modals, or the quantity, that start at `at`; `at` itself if none does. */
int32_t skip_modals(const Line *line, int32_t at);
int32_t skip_amount(const Line *line, int32_t at);
bool is_determiner(int keyword);

#endif
