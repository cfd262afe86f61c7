/* A borrowed string that knows its length. A zeroed one is empty. */
#ifndef FIGMENT_SUPPORT_SLICE_H
#define FIGMENT_SUPPORT_SLICE_H

#include "support/text.h"

typedef struct {
    const char *bytes;
    size_t length;
} Slice;

static inline Slice slice_of(const char *string)
{
    return (Slice){string, strlen(string)};
}

/* What was added to `text` since it was `start` bytes long: valid until more is added. */
static inline Slice text_since(Text *text, size_t start)
{
    return (Slice){text_string(text) + start, text->length - start};
}

/* The copy is terminated. */
static inline Slice slice_copy(Arena *arena, Slice slice)
{
    return (Slice){arena_substring(arena, slice.bytes, slice.length), slice.length};
}

static inline bool slices_equal(Slice a, Slice b)
{
    return a.length == b.length && (!a.length || memcmp(a.bytes, b.bytes, a.length) == 0);
}

static inline void text_add_slice(Text *text, Slice slice)
{
    text_add_bytes(text, slice.bytes, slice.length);
}

#endif
