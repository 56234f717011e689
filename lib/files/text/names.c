#include "files/text/names.h"

#include <stdint.h>

Slice fr_keep(Arena *arena, Slice text)
{
    if (text.length == 0)
        return fr_slice("");
    return (Slice){memcpy(fr_arena_take(arena, text.length), text.at, text.length), text.length};
}

/* FNV-1a, with the high half folded into the low. */
static size_t hash(Slice name)
{
    uint64_t value = 0xcbf29ce484222325u;
    for (size_t i = 0; i < name.length; i++)
        value = (value ^ (unsigned char)name.at[i]) * 0x100000001b3u;
    return (size_t)(value ^ value >> 32);
}

/* Where the name is, or would go. The capacity is a power of two, and some slot is free. */
static NameEntry *slot_of(const Names *names, Slice name)
{
    for (size_t i = hash(name);; i++) {
        NameEntry *slot = &names->slots[i & (names->capacity - 1)];
        if (!slot->name.at || fr_same(slot->name, name))
            return slot;
    }
}

static void grow(Names *names, Arena *arena)
{
    const Names old = *names;
    names->capacity = old.capacity ? 2 * old.capacity : 16;
    names->slots = fr_arena_take(arena, names->capacity * sizeof *names->slots);
    for (size_t i = 0; i < names->capacity; i++)
        names->slots[i] = (NameEntry){0};
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].name.at)
            *slot_of(names, old.slots[i].name) = old.slots[i];
}

const NameEntry *fr_names_find(const Names *names, Slice name)
{
    const NameEntry *slot = names->count ? slot_of(names, name) : NULL;
    return slot && slot->name.at ? slot : NULL;
}

NameEntry fr_names_enter(Names *names, Arena *arena, Slice name, size_t value)
{
    if (names->count >= names->capacity / 4 * 3)
        grow(names, arena);
    NameEntry *slot = slot_of(names, name);
    if (!slot->name.at) {
        *slot = (NameEntry){fr_keep(arena, name), value};
        names->count++;
    }
    return *slot;
}
