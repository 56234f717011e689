/* Memory: the one allocator, growing arrays, and arenas for exact arithmetic. */
#ifndef FR_BASE_MEMORY_H
#define FR_BASE_MEMORY_H

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>

/*
 * Every allocation of the library goes through these two and is given back with free(). They
 * return NULL on failure or overflow and leave `block` as it was. They stand alone in
 * allocate.c, so that a test can link its own in their place.
 */
void *fr_resize(void *block, size_t count, size_t size);
void *fr_zeroed(size_t count, size_t size);

/* Room for at least `need` items, by doubling. NULL on failure, with `items` still valid. */
void *fr_grow(void *items, size_t *capacity, size_t need, size_t size);

typedef struct ArenaBlock ArenaBlock;

/* Under AddressSanitizer, only what has been taken from an arena and not released may be touched.
 */
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define ARENA_FENCED
#endif
#elif defined __SANITIZE_ADDRESS__
#define ARENA_FENCED
#endif

#ifdef ARENA_FENCED
#include <sanitizer/asan_interface.h>
#define ARENA_OPEN(bytes, size) ASAN_UNPOISON_MEMORY_REGION(bytes, size)
#define ARENA_SHUT(bytes, size) ASAN_POISON_MEMORY_REGION(bytes, size)
enum { ARENA_FENCE = 64 };
#else
#define ARENA_OPEN(bytes, size) ((void)(bytes), (void)(size))
#define ARENA_SHUT(bytes, size) ((void)(bytes), (void)(size))
enum { ARENA_FENCE = 0 };
#endif

/*
 * A stack of memory that is given back in one step. When memory runs out it jumps to `trap`, so
 * that a formula needs no checks; its owner calls setjmp first. `{.trap = &trap}` is empty.
 */
typedef struct {
    char *next;
    size_t room;
    ArenaBlock *current;
    ArenaBlock *first;
    jmp_buf *trap;
} Arena;

typedef struct {
    char *next;
    size_t room;
    ArenaBlock *current;
} ArenaMark;

/* What setjmp returns at the trap of a solver. Any arena's gets the first. */
enum { TRAP_NO_MEMORY = 1, TRAP_BUG = -1, TRAP_CANCELLED = -2 };

_Noreturn void fr_out_of_memory(const Arena *arena);
void fr_arena_advance(Arena *arena, size_t size);
void fr_arena_shut_since(const Arena *arena, ArenaMark mark);
void fr_arena_free(Arena *arena);

/* `size` bytes, aligned to 8. */
static inline void *fr_arena_take(Arena *arena, size_t size)
{
    const size_t stride = (size + ARENA_FENCE + 7) & ~(size_t)7;
    if (stride >= arena->room)
        fr_arena_advance(arena, stride);
    void *taken = arena->next;
    arena->next += stride;
    arena->room -= stride;
    ARENA_OPEN(taken, size);
    return taken;
}

/* Room for an array, whose size is checked for overflow. */
void *fr_arena_items(Arena *arena, size_t count, size_t size);

static inline ArenaMark fr_arena_mark(const Arena *arena)
{
    return (ArenaMark){arena->next, arena->room, arena->current};
}

/* Gives back all that was taken since `mark`. The blocks stay for the next use. */
static inline void fr_arena_release(Arena *arena, ArenaMark mark)
{
    if (ARENA_FENCE > 0)
        fr_arena_shut_since(arena, mark);
    arena->next = mark.next;
    arena->room = mark.room;
    arena->current = mark.current;
}

static inline void fr_arena_clear(Arena *arena)
{
    fr_arena_release(arena, (ArenaMark){NULL, 0, NULL});
}

/* fr_grow that jumps to the arena's trap on failure. The items stay outside the arena. */
void *fr_must_grow(const Arena *arena, void *items, size_t *capacity, size_t need, size_t size);

/* A growing array; all zero is empty, and free(array.at) ends it. */
#define ARRAY(Type)      \
    struct {             \
        Type *at;        \
        size_t count;    \
        size_t capacity; \
    }

#define ARRAY_RESERVE(arena, array, need)                                               \
    ((need) > (array).capacity                                                          \
         ? (void)((array).at = fr_must_grow(arena, (array).at, &(array).capacity, need, \
                                            sizeof *(array).at))                        \
         : (void)0)

/* The address of a new last item. */
#define ARRAY_PUSH(arena, array) \
    (ARRAY_RESERVE(arena, array, (array).count + 1), &(array).at[(array).count++])

#endif
