/* A binary heap of items of any type, in the caller's array. */
#ifndef FR_NEAR_PILE_H
#define FR_NEAR_PILE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    void *items; /* the top is first */
    size_t size;
    bool (*is_above)(void *context, const void *a, const void *b);
    void *context;
} Pile;

/* Of `count` items, all but the last form a pile. Makes the last a part of it. */
void fr_pile_raise_last(Pile pile, size_t count);

/* Moves the top of `count` items to the end, and leaves the others a pile. */
void fr_pile_move_top_last(Pile pile, size_t count);

#endif
