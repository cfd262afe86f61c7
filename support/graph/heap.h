/* A priority queue of numbers, lowest key first. Start one with `Heap heap = {.arena = arena}`. */
#ifndef FIGMENT_SUPPORT_GRAPH_HEAP_H
#define FIGMENT_SUPPORT_GRAPH_HEAP_H

#include "support/vec.h"

typedef struct {
    double key;
    int32_t item;
} HeapEntry;

typedef struct {
    Arena *arena;
    VEC(HeapEntry) entries;
} Heap;

void heap_push(Heap *heap, double key, int32_t item);
/* The heap must not be empty. Of equal keys, the lowest item comes first. */
HeapEntry heap_pop(Heap *heap);

#endif
