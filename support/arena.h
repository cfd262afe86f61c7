/* Memory that is released in bulk.
 *
 * Allocation never returns NULL. When memory runs out, control returns to the
 * innermost arena_run on that arena's tree; because arenas own every resource,
 * that leaks nothing. It is the project's only non-local exit. A tree of arenas
 * belongs to one thread at a time. */
#ifndef FIGMENT_SUPPORT_ARENA_H
#define FIGMENT_SUPPORT_ARENA_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Arena Arena;

/* A root, which the caller ends with arena_free. NULL if out of memory. */
Arena *arena_new(void);
/* Scratch space: freed with `parent` unless it is freed sooner. */
Arena *arena_child(Arena *parent);
void arena_free(Arena *arena); /* Accepts NULL. */
/* Releases everything in `arena` but keeps room for reuse. */
void arena_clear(Arena *arena);

/* Calls `work`, and returns false if it was cut short for want of memory. All
 * allocation must happen inside such a call. */
bool arena_run(Arena *arena, void (*work)(void *context), void *context);
/* Reports that a library outside the arena ran out of memory. */
_Noreturn void arena_exhausted(Arena *arena);
/* Runs out of memory at once if the process could never have `bytes`, rather than after spending it all. */
void arena_require(Arena *arena, double bytes);
/* Calls `release` when `arena` is freed or cleared, latest first. */
void arena_defer(Arena *arena, void (*release)(void *resource), void *resource);

/* Zeroed room for `count` items. */
void *arena_array(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
/* Enlarges an allocation of this arena (or NULL); the new room is not zeroed. */
void *arena_resize(Arena *arena, void *old, size_t old_size, size_t new_size)
    __attribute__((returns_nonnull));
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size);
char *arena_string(Arena *arena, const char *string);
char *arena_substring(Arena *arena, const char *start, size_t length);

#define NEW(arena, Type) ((Type *)arena_array(arena, 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_array(arena, (size_t)(count), sizeof(Type)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
