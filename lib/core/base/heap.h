/* A binary heap in the caller's array, with its order compiled in. */
#ifndef FR_BASE_HEAP_H
#define FR_BASE_HEAP_H

#include <stddef.h>

/*
 * Defines NAME_push, for a heap that has room, and NAME_pop, for one that is not empty. The top is
 * items[0]. before(context, &a, &b) says whether a leaves before b; it may write to them.
 */
/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */
#define DEFINE_HEAP(NAME, Type, before)                                                     \
    static inline void NAME##_push(Type *items, size_t *count, Type item, void *context)    \
    {                                                                                       \
        size_t at = (*count)++;                                                             \
        for (; at > 0 && before(context, &item, &items[(at - 1) / 2]); at = (at - 1) / 2)   \
            items[at] = items[(at - 1) / 2];                                                \
        items[at] = item;                                                                   \
    }                                                                                       \
                                                                                            \
    static inline Type NAME##_pop(Type *items, size_t *count, void *context)                \
    {                                                                                       \
        const size_t left = --*count;                                                       \
        const Type top = items[0];                                                          \
        Type moved = items[left];                                                           \
        size_t at = 0;                                                                      \
        for (size_t child = 1; child < left; at = child, child = 2 * at + 1) {              \
            child += child + 1 < left && before(context, &items[child + 1], &items[child]); \
            if (!before(context, &items[child], &moved))                                    \
                break;                                                                      \
            items[at] = items[child];                                                       \
        }                                                                                   \
        items[at] = moved;                                                                  \
        return top;                                                                         \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
