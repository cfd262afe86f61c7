/* The "Imagine ..." sentence of a generator. Other requests come in by generator_request. */
#ifndef FIGMENT_FRONTEND_REQUEST_REQUEST_H
#define FIGMENT_FRONTEND_REQUEST_REQUEST_H

#include "frontend/resolve/resolver.h"

void resolve_default_request(Resolver *resolver, Statement *statement);

#endif
