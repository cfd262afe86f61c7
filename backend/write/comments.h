/* The comment lines of a problem file. Each starts with fixed words, and users' text cannot end it. */
#ifndef FIGMENT_BACKEND_WRITE_COMMENTS_H
#define FIGMENT_BACKEND_WRITE_COMMENTS_H

#include "backend/write/printer.h"
#include "backend/write/problem_file.h"

typedef struct {
    Printer *printer;
    const Problem *problem;
    ProblemFormat format;
    Text line; /* Working space. */
} Comments;

void comment_fingerprint(Comments *comments, uint64_t fingerprint);
/* What each primary variable means. */
void comment_variables(Comments *comments);
/* Which constraints the block holds, counted from 1, and the sentence that they come from. */
void comment_block(Comments *comments, const WrittenBlock *block);

#endif
