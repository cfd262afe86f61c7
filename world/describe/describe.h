/* Writes an entry for a new name out of the sentences of the entries that are most like it. */
#ifndef FIGMENT_WORLD_DESCRIBE_DESCRIBE_H
#define FIGMENT_WORLD_DESCRIBE_DESCRIBE_H

#include "world/model.h"

typedef struct {
    Entry entry;
    bool is_known;     /* The entry is the catalog's own. */
    bool is_stranger;  /* Nothing in the catalog is much like it, so the text is a guess. */
    StringVec sources; /* The names of the entries that lent sentences. */
} Described;

/* `name` must not be blank. */
Described world_describe(Arena *arena, const WorldModel *model, Sort sort, const char *name, uint64_t seed);

void described_write_text(const Described *described, Sort sort, Text *out);
void described_write_json(const Described *described, Sort sort, Text *out);

#endif
