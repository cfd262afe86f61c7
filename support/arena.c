#include "support/arena.h"

#include <assert.h>
#include <setjmp.h>
#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/sysinfo.h>
#include <unistd.h>

/* Under AddressSanitizer every allocation is its own block, so overruns show. */
#ifndef __has_feature
#define __has_feature(feature) 0
#endif
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
enum { OWN_BLOCK_SIZE = 1 };
#else
enum { OWN_BLOCK_SIZE = 8 * 1024 };
#endif
/* Shared blocks start small, and double until they can be made of huge pages. */
enum {
    FIRST_SHARED_SIZE = 32 * 1024,
    LAST_SHARED_SIZE = 16 * 1024 * 1024,
    HUGE_BLOCK_SIZE = 4 * 1024 * 1024
};

typedef struct Block {
    alignas(max_align_t) struct Block *next;
    struct Block **link; /* What points here, so that a block can move. */
} Block;

typedef struct Deferred {
    struct Deferred *next;
    void (*release)(void *resource);
    void *resource;
} Deferred;

struct Arena {
    char *next;
    size_t room, current_size;
    Block *blocks;
    Block *current; /* The shared block that `next` points into. */
    Deferred *deferred;
    Arena *root, *children, *sibling, **link;
    jmp_buf *escape; /* Set on the root only. */
};

Arena *arena_new(void)
{
    Arena *arena = calloc(1, sizeof *arena);
    if (arena)
        arena->root = arena;
    return arena;
}

Arena *arena_child(Arena *parent)
{
    Arena *child = arena_new();
    if (!child)
        arena_exhausted(parent);
    child->root = parent->root;
    child->sibling = parent->children;
    if (child->sibling)
        child->sibling->link = &child->sibling;
    child->link = &parent->children;
    parent->children = child;
    return child;
}

static void *adopt_block(Arena *arena, Block *block)
{
    if (!block)
        arena_exhausted(arena);
    *block = (Block){.next = arena->blocks, .link = &arena->blocks};
    if (block->next)
        block->next->link = &block->next;
    arena->blocks = block;
    return block + 1;
}

static void start_shared_block(Arena *arena, Block *block)
{
    arena->next = adopt_block(arena, block);
    arena->room = arena->current_size;
    arena->current = block;
}

void arena_clear(Arena *arena)
{
    for (Arena *child = arena->children, *sibling; child; child = sibling) {
        sibling = child->sibling;
        arena_free(child);
    }
    for (const Deferred *entry = arena->deferred; entry; entry = entry->next)
        entry->release(entry->resource);
    for (Block *block = arena->blocks, *next; block; block = next) {
        next = block->next;
        if (block != arena->current)
            free(block);
    }
    arena->deferred = NULL;
    arena->blocks = NULL;
    if (arena->current)
        start_shared_block(arena, arena->current);
}

void arena_free(Arena *arena)
{
    if (!arena)
        return;
    arena->current = NULL;
    arena_clear(arena);
    if (arena->link)
        *arena->link = arena->sibling;
    if (arena->sibling)
        arena->sibling->link = arena->link;
    free(arena);
}

bool arena_run(Arena *arena, void (*work)(void *context), void *context)
{
    jmp_buf escape;
    jmp_buf *outer = arena->root->escape;
    if (setjmp(escape)) {
        arena->root->escape = outer;
        return false;
    }
    arena->root->escape = &escape;
    work(context);
    arena->root->escape = outer;
    return true;
}

void arena_exhausted(Arena *arena)
{
    assert(arena->root->escape);
    longjmp(*arena->root->escape, 1);
}

void arena_require(Arena *arena, double bytes)
{
    struct rlimit limit;
    struct sysinfo machine;
    if ((getrlimit(RLIMIT_AS, &limit) == 0 && bytes > (double)limit.rlim_cur) ||
        (sysinfo(&machine) == 0 &&
         bytes > ((double)machine.totalram + (double)machine.totalswap) * machine.mem_unit))
        arena_exhausted(arena);
}

void arena_defer(Arena *arena, void (*release)(void *resource), void *resource)
{
    Block *block = malloc(sizeof(Block) + sizeof(Deferred));
    if (!block)
        release(resource);
    Deferred *entry = adopt_block(arena, block);
    *entry = (Deferred){arena->deferred, release, resource};
    arena->deferred = entry;
}

/* Filling a large array a small page at a time costs more than the work done on it. */
static Block *prefer_huge_pages(Block *block, size_t size)
{
#ifdef MADV_HUGEPAGE
    if (block && size >= HUGE_BLOCK_SIZE) {
        size_t before = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
        madvise((char *)block - before, before + sizeof(Block) + size, MADV_HUGEPAGE);
    }
#endif
    return block;
}

static void add_shared_block(Arena *arena)
{
    size_t size = !arena->current ? FIRST_SHARED_SIZE
                                  : arena->current_size * (arena->current_size < LAST_SHARED_SIZE ? 2 : 1);
    Block *block = prefer_huge_pages(malloc(sizeof(Block) + size), size);
    if (block)
        arena->current_size = size;
    start_shared_block(arena, block);
}

static void *allocate(Arena *arena, size_t size, bool zeroed)
{
    if (size > PTRDIFF_MAX)
        arena_exhausted(arena);
    if (size >= OWN_BLOCK_SIZE)
        return adopt_block(
            arena,
            prefer_huge_pages(zeroed ? calloc(1, sizeof(Block) + size) : malloc(sizeof(Block) + size), size));

    size = (size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (!arena->current || size > arena->room)
        add_shared_block(arena);
    char *memory = arena->next;
    arena->next += size;
    arena->room -= size;
    return zeroed ? memset(memory, 0, size) : memory;
}

static size_t array_size(Arena *arena, size_t count, size_t size)
{
    size_t total;
    if (__builtin_mul_overflow(count, size, &total))
        arena_exhausted(arena);
    return total;
}

void *arena_array(Arena *arena, size_t count, size_t size)
{
    return allocate(arena, array_size(arena, count, size), true);
}

void *arena_resize(Arena *arena, void *old, size_t old_size, size_t new_size)
{
    if (old_size < OWN_BLOCK_SIZE || new_size > PTRDIFF_MAX) {
        void *memory = allocate(arena, new_size, false);
        return old_size ? memcpy(memory, old, old_size) : memory;
    }
    Block *block = prefer_huge_pages(realloc((Block *)old - 1, sizeof(Block) + new_size), new_size);
    if (!block)
        arena_exhausted(arena);
    *block->link = block;
    if (block->next)
        block->next->link = &block->next;
    return block + 1;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
{
    size_t total = array_size(arena, count, size);
    void *memory = allocate(arena, total, false);
    return total ? memcpy(memory, items, total) : memory;
}

char *arena_string(Arena *arena, const char *string)
{
    return arena_substring(arena, string, strlen(string));
}

char *arena_substring(Arena *arena, const char *start, size_t length)
{
    char *copy = allocate(arena, length + 1, false);
    if (length)
        memcpy(copy, start, length);
    copy[length] = '\0';
    return copy;
}
