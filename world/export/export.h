/* Writes what a model learned about some locations as a generator. */
#ifndef FIGMENT_WORLD_EXPORT_EXPORT_H
#define FIGMENT_WORLD_EXPORT_EXPORT_H

#include "world/model.h"

/* With no names, it picks a few locations of different categories. False after reporting an unknown name. */
bool world_export(Arena *arena, const WorldModel *model, const StringVec *names, Text *out, Diags *diags);
/* Whether `text` starts and ends as an export does, so that no rules have been added to it. */
bool is_bare_export(const char *text);

#endif
