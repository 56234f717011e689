/* A map from texts to numbers, in an arena. */
#ifndef FR_TEXT_NAMES_H
#define FR_TEXT_NAMES_H

#include "core/base/memory.h"
#include "files/text/slice.h"

typedef struct {
    Slice name; /* the map's own copy */
    size_t value;
} NameEntry;

/* All zero is empty. */
typedef struct {
    NameEntry *slots;
    size_t capacity;
    size_t count;
} Names;

/* The entry of the name, or NULL. */
const NameEntry *fr_names_find(const Names *names, Slice name);

/* The entry of the name, which gets `value` only if it is new. */
NameEntry fr_names_enter(Names *names, Arena *arena, Slice name, size_t value);

/* A copy that lasts as long as the arena. */
Slice fr_keep(Arena *arena, Slice text);

#endif
