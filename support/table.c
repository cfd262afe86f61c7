#include "support/table.h"

#include <string.h>
#define XXH_INLINE_ALL
#include <xxhash.h>

typedef struct TableSlot {
    const char *key; /* NULL in an empty slot. */
    size_t length;
    uint32_t hash;
    int32_t value;
} TableSlot;

uint64_t hash_bytes(const void *bytes, size_t length)
{
    return XXH3_64bits(bytes, length);
}

static TableSlot *find_slot(const Table *table, const void *key, size_t length, uint32_t hash)
{
    for (size_t i = hash;; i++) {
        TableSlot *slot = &table->slots[i & (table->capacity - 1)];
        if (!slot->key ||
            (slot->hash == hash && slot->length == length && (!length || !memcmp(slot->key, key, length))))
            return slot;
    }
}

static void grow(Table *table)
{
    Table old = *table;
    table->capacity = old.capacity ? 2 * old.capacity : 16;
    table->slots = NEW_ARRAY(table->arena, TableSlot, table->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].key)
            *find_slot(table, old.slots[i].key, old.slots[i].length, old.slots[i].hash) = old.slots[i];
}

int32_t table_get(const Table *table, const void *key, size_t length)
{
    if (!table->count)
        return NONE;
    const TableSlot *slot = find_slot(table, key, length, (uint32_t)hash_bytes(key, length));
    return slot->key ? slot->value : NONE;
}

int32_t *table_entry(Table *table, const void *key, size_t length)
{
    if (2 * table->count >= table->capacity)
        grow(table);
    uint32_t hash = (uint32_t)hash_bytes(key, length);
    TableSlot *slot = find_slot(table, key, length, hash);
    if (!slot->key) {
        *slot = (TableSlot){arena_substring(table->arena, key, length), length, hash, NONE};
        table->count++;
    }
    return &slot->value;
}

int32_t table_get_string(const Table *table, const char *key)
{
    return table_get(table, key, strlen(key));
}

int32_t *table_string_entry(Table *table, const char *key)
{
    return table_entry(table, key, strlen(key));
}
