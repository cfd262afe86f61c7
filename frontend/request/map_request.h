/* "A 24 by 16 map" in a request. */
#ifndef FIGMENT_FRONTEND_REQUEST_MAP_REQUEST_H
#define FIGMENT_FRONTEND_REQUEST_MAP_REQUEST_H

#include "frontend/lexicon/lexicon.h"
#include "ir/request.h"

/* The author's own terms come first: "a 4 by 4 truck", or "a map" among other treasures. */
bool asks_for_map(Arena *arena, const Lexicon *lexicon, const Item *item);
/* These two are false after reporting why not. */
bool add_map(Arena *arena, const Lexicon *lexicon, Span line, const Item *item, Request *request,
             Diags *diags);
/* Every place that the generator names must lie on the request's map, if it has one. */
bool check_places(const Lexicon *lexicon, const Request *request, Diags *diags);

#endif
