/* Reads a request, such as "5 tame goats and a wolf", with the words that a generator knows. */
#ifndef FIGMENT_FRONTEND_REQUEST_REQUEST_H
#define FIGMENT_FRONTEND_REQUEST_REQUEST_H

#include "frontend/lexicon/lexicon.h"
#include "ir/request.h"

/* These two are false after reporting why not. */
bool read_request(Arena *arena, const Lexicon *lexicon, const char *text, Request *request, Diags *diags);
/* Adds the groups of a request that is already parsed. */
bool read_groups(Arena *arena, const Lexicon *lexicon, const Statement *statement, Request *request,
                 Diags *diags);
/* Gives the latest diagnostic a hint about what can be asked for. */
void hint_at_requests(Arena *arena, const Lexicon *lexicon, Diags *diags);

#endif
