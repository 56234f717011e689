#include "last_use.h"

#include "require.h"
#include "temp_file.h"

#include <stdlib.h>
#include <unistd.h>

enum { BLOCK = 4096, SLOTS = 1 << 18, MOST_SEEN = SLOTS / 4 * 3 };

/* The lowest bits of a stored key. PRESENT keeps it from being 0, which is an empty slot. */
enum { LAST = 1, PRESENT = 2, FLAG_BITS = 2 };

/* The keys lie in a temporary file, and one block of them is in memory. */
struct LastUse {
    int file;
    uint64_t count;
    uint64_t next;
    uint64_t block[BLOCK];
};

/* The keys from `least` to `most` that a backward pass has met. */
typedef struct {
    uint64_t least, most;
    uint64_t *slots;
    size_t count;
} Seen;

LastUse *last_use_new(void)
{
    LastUse *uses = require(fr_zeroed(1, sizeof *uses));
    uses->file = temp_file_open();
    return uses;
}

void last_use_free(LastUse *uses)
{
    if (uses)
        close(uses->file);
    free(uses);
}

static size_t keys_in_block(const LastUse *uses, uint64_t block)
{
    const uint64_t rest = uses->count - block * BLOCK;
    return rest < BLOCK ? (size_t)rest : BLOCK;
}

static void load_block(LastUse *uses, uint64_t block)
{
    temp_file_read(uses->file, block * sizeof uses->block, uses->block,
                   keys_in_block(uses, block) * sizeof *uses->block);
}

static void store_block(const LastUse *uses, uint64_t block)
{
    temp_file_write(uses->file, block * sizeof uses->block, uses->block,
                    keys_in_block(uses, block) * sizeof *uses->block);
}

void last_use_add(LastUse *uses, uint64_t key)
{
    uses->block[uses->count++ % BLOCK] = (key >> FLAG_BITS << FLAG_BITS) | PRESENT;
    if (uses->count % BLOCK == 0)
        store_block(uses, uses->count / BLOCK - 1);
}

/* True if the key is in the range and was not seen before. */
static bool meet(Seen *seen, uint64_t key)
{
    if (key < seen->least || key > seen->most)
        return false;
    size_t slot = (size_t)(key >> FLAG_BITS) % SLOTS;
    for (; seen->slots[slot] != 0; slot = (slot + 1) % SLOTS)
        if (seen->slots[slot] == key)
            return false;
    seen->slots[slot] = key;
    seen->count++;
    return true;
}

/* Marks the keys of a range. False if they are too many; the marks made so far are right. */
static bool mark_backwards(LastUse *uses, Seen *seen)
{
    for (uint64_t block = (uses->count + BLOCK - 1) / BLOCK; block-- > 0;) {
        if (seen->count > MOST_SEEN)
            return false;
        const size_t before = seen->count;
        load_block(uses, block);
        for (size_t i = keys_in_block(uses, block); i-- > 0;)
            if (meet(seen, uses->block[i] & ~(uint64_t)LAST))
                uses->block[i] |= LAST;
        if (seen->count > before)
            store_block(uses, block);
    }
    return true;
}

/* One pass does for some 200,000 different keys. A range with more is halved. */
static void mark_range(LastUse *uses, uint64_t least, uint64_t most)
{
    Seen seen = {least, most, require(fr_zeroed(SLOTS, sizeof *seen.slots)), 0};
    const bool marked = mark_backwards(uses, &seen);
    free(seen.slots);
    if (!marked) {
        const uint64_t middle = least + (most - least) / 2;
        mark_range(uses, least, middle);
        mark_range(uses, middle + 1, most);
    }
}

void last_use_mark(LastUse *uses)
{
    store_block(uses, uses->count / BLOCK);
    mark_range(uses, 0, UINT64_MAX);
}

bool last_use_next_is_last(LastUse *uses)
{
    if (uses->next % BLOCK == 0)
        load_block(uses, uses->next / BLOCK);
    return uses->block[uses->next++ % BLOCK] & LAST;
}
