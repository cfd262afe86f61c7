#include "support/graph/heap.h"

static bool comes_before(HeapEntry a, HeapEntry b)
{
    return a.key < b.key || (a.key == b.key && a.item < b.item);
}

void heap_push(Heap *heap, double key, int32_t item)
{
    HeapEntry entry = {key, item};
    int32_t place = heap->entries.count;
    VEC_PUSH(heap->arena, heap->entries, entry);
    HeapEntry *entries = heap->entries.items;
    for (; place && comes_before(entry, entries[(place - 1) / 2]); place = (place - 1) / 2)
        entries[place] = entries[(place - 1) / 2];
    entries[place] = entry;
}

HeapEntry heap_pop(Heap *heap)
{
    HeapEntry *entries = heap->entries.items;
    int32_t count = --heap->entries.count, place = 0;
    HeapEntry first = entries[0], last = entries[count];
    for (int32_t child = 1; child < count; place = child, child = 2 * child + 1) {
        child += child + 1 < count && comes_before(entries[child + 1], entries[child]);
        if (!comes_before(entries[child], last))
            break;
        entries[place] = entries[child];
    }
    entries[place] = last;
    return first;
}
