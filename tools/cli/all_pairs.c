#include "all_pairs.h"

#include "require.h"

#include <stdlib.h>

static uint64_t rows(const AllPairs *pairs)
{
    return pairs->references ? pairs->references : pairs->curves->count - 1;
}

static uint64_t first_column(const AllPairs *pairs)
{
    return pairs->references ? pairs->references : pairs->row + 1;
}

static void advance(AllPairs *pairs, uint64_t steps)
{
    pairs->column += steps;
    while (pairs->row < rows(pairs) && pairs->column >= pairs->curves->count) {
        pairs->row++;
        pairs->column = pairs->column - pairs->curves->count + first_column(pairs);
    }
}

void all_pairs_open(AllPairs *pairs, const CurveList *curves, size_t references, Shard shard)
{
    const uint64_t count = curves->count;
    const uint64_t all = references ? references * (count - references) : count * (count - 1) / 2;
    *pairs = (AllPairs){.curves = curves,
                        .references = references,
                        .stride = shard.count,
                        .total = all / shard.count + (shard.index < all % shard.count),
                        .used = require(fr_zeroed(curves->count, sizeof *pairs->used))};
    pairs->column = first_column(pairs);
    advance(pairs, shard.index);
}

void all_pairs_close(AllPairs *pairs)
{
    free(pairs->used);
}

bool all_pairs_next(AllPairs *pairs, Pair *pair)
{
    if (pairs->row == rows(pairs))
        return false;
    const uint64_t index[SIDES] = {pairs->row, pairs->column};
    *pair = (Pair){0};
    for (int side = 0; side < SIDES; side++) {
        pair->curve[side] = pairs->curves->at[index[side]];
        pair->id[side] = index[side] + 1;
        pair->first[side] = !pairs->used[index[side]];
        pairs->used[index[side]] = true;
    }
    advance(pairs, pairs->stride);
    /* After the very last pair nothing is gained by letting a curve go. */
    if (pairs->row < rows(pairs)) {
        pair->last[SIDE_A] = pairs->row > index[SIDE_A];
        pair->last[SIDE_B] = index[SIDE_A] + 1 == pairs->references;
    }
    return true;
}
