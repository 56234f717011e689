/*
 * Which curves of an index have the same coordinates. Only those that share their bounding box with
 * another are looked at. A hash proposes the original, and a comparison confirms it; a duplicate
 * that is missed only costs time.
 */
#include "core/base/random.h"
#include "core/base/watch.h"
#include "tasks/near/index.h"

#include <string.h>

static inline uint64_t mix(uint64_t hash, uint64_t word)
{
    Random state = (hash ^ hash >> 32) + word;
    return next_random(&state);
}

static uint64_t hash_box(const Index *index, size_t number)
{
    const double *sketch = curve_range(index, number).least;
    uint64_t hash = 0;
    for (size_t i = SKETCH_LOW * index->dimension; i < sketch_size(index); i++) {
        uint64_t bits;
        memcpy(&bits, &sketch[i], sizeof bits);
        hash = mix(hash, bits);
    }
    return mix(hash, 0);
}

static uint64_t hash_coordinates(uint64_t hash, const Curve *curve)
{
    for (size_t i = 0; i < curve->numbers; i++)
        hash = mix(hash, (uint64_t)curve->mantissa[i] + ((uint64_t)curve->exponent[i] << 48));
    for (size_t i = 0; i < curve->long_numbers.length; i++)
        hash = mix(hash, (unsigned char)curve->long_numbers.bytes[i]);
    return mix(hash, 0);
}

static bool are_same_bytes(const void *a, const void *b, size_t size)
{
    return size == 0 || memcmp(a, b, size) == 0;
}

static bool are_identical(const Curve *a, const Curve *b)
{
    return a->numbers == b->numbers && a->long_numbers.length == b->long_numbers.length &&
           are_same_bytes(a->mantissa, b->mantissa, a->numbers * sizeof *a->mantissa) &&
           are_same_bytes(a->exponent, b->exponent, a->numbers * sizeof *a->exponent) &&
           are_same_bytes(a->long_numbers.bytes, b->long_numbers.bytes, a->long_numbers.length) &&
           a->way_back.add == b->way_back.add &&
           are_same_bytes(&a->way_back.first, &b->way_back.first, sizeof(Place)) &&
           are_same_bytes(&a->way_back.last, &b->way_back.last, sizeof(Place));
}

/* Makes the first number with each hash the original of all that have it. */
static void match_hashes(Index *index, const uint64_t *hashes)
{
    const ArenaMark mark = fr_arena_mark(&index->arena);
    unsigned bits = 1;
    while (((size_t)1 << bits) / 2 < index->total)
        bits++;
    const size_t size = (size_t)1 << bits;
    size_t *table = fr_arena_items(&index->arena, size, sizeof *table);
    memset(table, 0xff, size * sizeof *table);
    for (size_t i = 0; i < index->total; i++) {
        size_t at = (size_t)(hashes[i] >> (64 - bits));
        while (table[at] != SIZE_MAX && hashes[table[at]] != hashes[i])
            at = (at + 1) % size;
        index->original[i] = table[at] = table[at] == SIZE_MAX ? i : table[at];
    }
    fr_arena_release(&index->arena, mark);
}

static const Curve *vertices(Index *index, size_t number, int side)
{
    return fr_supply_vertices(&index->supply, &index->arena, number, &index->held[side]);
}

/* Is it a later mention of the very curve that is proposed as its original? */
static bool is_given_twice(const Index *index, size_t number)
{
    return !is_original(index, number) &&
           index_curve(index, number) == index_curve(index, index->original[number]);
}

static void propose_originals(Index *index)
{
    Arena *arena = &index->arena;
    const ArenaMark mark = fr_arena_mark(arena);
    uint64_t *hashes = fr_arena_items(arena, index->total, sizeof *hashes);
    bool *shares_box = fr_arena_items(arena, index->total, sizeof *shares_box);
    for (size_t i = 0; i < index->total; i++)
        hashes[i] = hash_box(index, i);
    match_hashes(index, hashes);
    for (size_t i = 0; i < index->total; i++) {
        shares_box[i] = !is_original(index, i) && !is_given_twice(index, i);
        shares_box[index->original[i]] |= shares_box[i];
    }
    for (size_t i = 0; i < index->total; i++) {
        fr_checkpoint(arena);
        if (shares_box[i])
            hashes[i] = hash_coordinates(hashes[i], vertices(index, i, SIDE_A));
        else
            hashes[i] = hashes[index->original[i]];
    }
    match_hashes(index, hashes);
    fr_arena_release(arena, mark);
}

void fr_index_find_originals(Index *index)
{
    size_t *original = index->original =
        fr_arena_items(&index->arena, index->total, sizeof(size_t));
    size_t *next = index->next_duplicate =
        fr_arena_items(&index->arena, index->count, sizeof(size_t));
    memset(next, 0, index->count * sizeof *next);
    propose_originals(index);
    for (size_t i = index->total; i-- > 0;) {
        fr_checkpoint(&index->arena);
        if (original[i] != i && !is_given_twice(index, i) &&
            !are_identical(vertices(index, original[i], SIDE_A), vertices(index, i, SIDE_B)))
            original[i] = i;
        if (original[i] != i && i < index->count) {
            next[i] = next[original[i]];
            next[original[i]] = i;
        }
    }
}
