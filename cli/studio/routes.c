#include "cli/studio/routes.h"

static const ApiRoute routes[] = {
    {"GET", "/api/project", .answer = answer_project},
    {"GET", "/api/example", .answer = answer_example, .is_brief = true},
    {"POST", "/api/save", .answer = answer_save, .is_brief = true},
    {"POST", "/api/check", .answer = answer_check},
    {"POST", "/api/imagine", .answer = answer_imagine},
    {"POST", "/api/graph", .answer = answer_graph},
};

const ApiRoute *find_route(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(routes); i++)
        if (strcmp(routes[i].path, path) == 0)
            return &routes[i];
    return NULL;
}
