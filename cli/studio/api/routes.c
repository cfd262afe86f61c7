#include "cli/studio/api/routes.h"

static const ApiRoute routes[] = {
    {"GET", "/api/project", .answer = answer_project},
    {"GET", "/api/example", .answer = answer_example, .is_brief = true},
    {"POST", "/api/save", .answer = answer_save, .is_brief = true},
    {"POST", "/api/check", .answer = answer_check},
    {"POST", "/api/imagine", .answer = answer_imagine},
    {"POST", "/api/graph", .answer = answer_graph},
    {"POST", "/api/ontology", .answer = answer_ontology},
    {"POST", "/api/test", .answer = answer_test},
    {"POST", "/api/odds", .answer = answer_odds},
    {"POST", "/api/count", .answer = answer_count},
    {"POST", "/api/constraints", .answer = answer_constraints},
    {"POST", "/api/export", .answer = answer_export},
    {"POST", "/api/world/suggest", .answer = answer_world_suggest},
    {"POST", "/api/world/build", .answer = answer_world_build},
};

const ApiRoute *find_route(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(routes); i++)
        if (strcmp(routes[i].path, path) == 0)
            return &routes[i];
    return NULL;
}
