/* A hash table from byte strings to numbers. Start one with `Table table = {.arena = arena}`. */
#ifndef FIGMENT_SUPPORT_TABLE_H
#define FIGMENT_SUPPORT_TABLE_H

#include "support/arena.h"

#include <stdint.h>

enum { NONE = -1 }; /* The absent index, everywhere in the project. */

typedef struct {
    Arena *arena;
    struct TableSlot *slots;
    size_t count, capacity;
} Table;

/* NONE if the key is absent. */
int32_t table_get(const Table *table, const void *key, size_t length);
/* The key's value, which starts as NONE; valid until the next key is added. Copies the key. */
int32_t *table_entry(Table *table, const void *key, size_t length);

int32_t table_get_string(const Table *table, const char *key);
int32_t *table_string_entry(Table *table, const char *key);

/* XXH3-64. Stored formats hold its results, so it cannot change. */
uint64_t hash_bytes(const void *bytes, size_t length);

#endif
