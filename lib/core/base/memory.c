#include "core/base/memory.h"

#include <stdint.h>
#include <stdlib.h>

enum { FIRST_CAPACITY = 16, BLOCK_SIZE = 1 << 16 };

struct ArenaBlock {
    ArenaBlock *next;
    size_t size;
    _Alignas(8) char bytes[];
};

void *fr_grow(void *items, size_t *capacity, size_t need, size_t size)
{
    if (items && need <= *capacity)
        return items;
    size_t larger = *capacity < FIRST_CAPACITY / 2 ? FIRST_CAPACITY : 2 * *capacity;
    if (larger < need)
        larger = need;
    void *grown = fr_resize(items, larger, size);
    if (grown)
        *capacity = larger;
    return grown;
}

void *fr_must_grow(const Arena *arena, void *items, size_t *capacity, size_t need, size_t size)
{
    void *grown = fr_grow(items, capacity, need, size);
    if (!grown)
        fr_out_of_memory(arena);
    return grown;
}

_Noreturn void fr_out_of_memory(const Arena *arena)
{
    longjmp(*arena->trap, TRAP_NO_MEMORY);
}

/* Moves on to a block with more than `size` bytes: the next one if it will do, or a new one. */
void fr_arena_advance(Arena *arena, size_t size)
{
    ArenaBlock **link = arena->current ? &arena->current->next : &arena->first;
    if (!*link || (*link)->size <= size) {
        if (size > SIZE_MAX / 4)
            fr_out_of_memory(arena);
        const size_t bytes = size < BLOCK_SIZE / 2 ? BLOCK_SIZE : 2 * size;
        ArenaBlock *block = fr_resize(NULL, 1, sizeof *block + bytes);
        if (!block)
            fr_out_of_memory(arena);
        block->next = *link ? (*link)->next : NULL;
        block->size = bytes;
        ARENA_SHUT(block->bytes, bytes);
        free(*link);
        *link = block;
    }
    arena->current = *link;
    arena->next = arena->current->bytes;
    arena->room = arena->current->size;
}

void fr_arena_shut_since(const Arena *arena, ArenaMark mark)
{
    const ArenaBlock *block = mark.current ? mark.current : arena->first;
    for (; block && arena->current; block = block->next) {
        const char *start = block == mark.current ? mark.next : block->bytes;
        const char *end = block == arena->current ? arena->next : block->bytes + block->size;
        ARENA_SHUT(start, (size_t)(end - start));
        if (block == arena->current)
            return;
    }
}

void *fr_arena_items(Arena *arena, size_t count, size_t size)
{
    if (count > SIZE_MAX / 4 / size)
        fr_out_of_memory(arena);
    return fr_arena_take(arena, count * size);
}

void fr_arena_free(Arena *arena)
{
    fr_arena_clear(arena);
    while (arena->first) {
        ArenaBlock *next = arena->first->next;
        free(arena->first);
        arena->first = next;
    }
}
