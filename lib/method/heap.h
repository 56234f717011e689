/* A binary heap of eddies. It is inline so that each engine's order is compiled into it. */
#ifndef FR_METHOD_HEAP_H
#define FR_METHOD_HEAP_H

#include "method/grid.h"

/* Does a leave the heap before b? It may fill their memos. */
typedef bool (*EddyOrder)(void *context, Eddy *a, Eddy *b);

/* Adds to a heap that has room. */
SPECIALISED void heap_push(Eddies *heap, Eddy eddy, EddyOrder before, void *context)
{
    size_t at = heap->count++;
    for (; at > 0 && before(context, &eddy, &heap->at[(at - 1) / 2]); at = (at - 1) / 2)
        heap->at[at] = heap->at[(at - 1) / 2];
    heap->at[at] = eddy;
}

SPECIALISED Eddy heap_pop(Eddies *heap, EddyOrder before, void *context)
{
    const Eddy top = heap->at[0];
    Eddy moved = heap->at[--heap->count];
    size_t at = 0;
    for (size_t child = 1; child < heap->count; at = child, child = 2 * at + 1) {
        child += child + 1 < heap->count && before(context, &heap->at[child + 1], &heap->at[child]);
        if (!before(context, &heap->at[child], &moved))
            break;
        heap->at[at] = heap->at[child];
    }
    heap->at[at] = moved;
    return top;
}

#endif
