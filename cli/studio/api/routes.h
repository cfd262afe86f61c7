/* The studio's API, which docs/studio.md describes. Every route works in the current folder. */
#ifndef FIGMENT_CLI_STUDIO_API_ROUTES_H
#define FIGMENT_CLI_STUDIO_API_ROUTES_H

#include "cli/studio/api/exchange.h"

typedef struct {
    const char *method, *path;
    Status (*answer)(Exchange *exchange);
    bool is_brief; /* It is answered by the server itself, and so never waits or is cut short. */
} ApiRoute;

/* NULL if there is none. */
const ApiRoute *find_route(const char *path);

/* project.c */
Status answer_project(Exchange *exchange);
Status answer_example(Exchange *exchange);
/* save.c */
Status answer_save(Exchange *exchange);
/* reading.c */
Status answer_check(Exchange *exchange);
Status answer_ontology(Exchange *exchange);
Status answer_test(Exchange *exchange);
/* drawing.c */
Status answer_imagine(Exchange *exchange);
Status answer_graph(Exchange *exchange);
/* analysis.c */
Status answer_odds(Exchange *exchange);
Status answer_count(Exchange *exchange);
Status answer_constraints(Exchange *exchange);
/* export.c */
Status answer_export(Exchange *exchange);
/* worlds.c */
extern const Flag flag_model;
Status answer_world_suggest(Exchange *exchange);
Status answer_world_build(Exchange *exchange);

#endif
