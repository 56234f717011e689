/* Every wall of every cell has a door for each count of strays: its first place with that count. */
#include "support/reference_strays.h"

#include "support/check.h"
#include "support/reference_parts.h"

typedef struct {
    Sample sample;
    Ratio square; /* in the sample's units */
    size_t counts;
} StrayTable;

static Door *shut_doors(const StrayTable *table)
{
    Door *doors = fr_arena_items(test_arena(), table->counts, sizeof *doors);
    for (size_t k = 0; k < table->counts; k++)
        doors[k].open = false;
    return doors;
}

static Door earlier(Door a, Door b)
{
    if (!a.open || !b.open)
        return a.open ? a : b;
    return fr_surd_compare(test_arena(), a.from, b.from) <= 0 ? a : b;
}

static size_t fewest_at(const StrayTable *table, const Door *doors)
{
    for (size_t k = 0; k < table->counts; k++)
        if (doors[k].open)
            return k;
    return SIZE_MAX;
}

/* Takes the doors across a vertex's line. With `across` strays, the edge's start is reached too. */
static void cross(const StrayTable *table, Door *doors, size_t across, Parabola line,
                  bool may_stray)
{
    if (across < table->counts)
        doors[across] = WIDE_OPEN;
    const bool has_room = pass(line, table->square, WIDE_OPEN).open;
    for (size_t k = table->counts; k-- > 0;) {
        const Door linked =
            has_room && doors[k].open ? pass(line, table->square, doors[k]) : (Door){.open = false};
        doors[k] = may_stray && k > 0 ? earlier(linked, doors[k - 1]) : linked;
    }
}

/* Each curve has its ends once more, so that the other's vertices can wait there. */
static Sample padded(const Sample *sample)
{
    const Sample result = sample_new(sample->dimension, sample->exponent, sample->count[SIDE_A] + 2,
                                     sample->count[SIDE_B] + 2);
    for (int side = 0; side < SIDES; side++)
        for (size_t v = 0; v < result.count[side]; v++)
            sample_set(&result, side, v,
                       sample_vertex(sample, side, v - (v > 0) - (v > sample->count[side])));
    return result;
}

static size_t fewest_in_whole(const Sample *sample, Ratio square, size_t counts)
{
    const StrayTable table = {padded(sample), square, counts};
    const size_t n = sample->count[SIDE_A], m = sample->count[SIDE_B];
    Door **walls = fr_arena_items(test_arena(), m + 1, sizeof(Door *));
    for (size_t b = 0; b <= m; b++)
        walls[b] = shut_doors(&table);
    walls[0][0] = WIDE_OPEN;
    for (size_t a = 0;; a++) {
        Door *floor = shut_doors(&table);
        for (size_t b = 0; b <= m; b++) {
            const size_t left = fewest_at(&table, walls[b]), below = fewest_at(&table, floor);
            if (a == n && b == m)
                return left < below ? left : below;
            if (a < n)
                cross(&table, walls[b], below, parabola(&table.sample, SIDE_A, a + 1, b), true);
            if (b < m)
                cross(&table, floor, left, parabola(&table.sample, SIDE_B, b + 1, a), true);
        }
    }
}

/* Fills the row of one edge of B, and returns the doors on A's last line. */
static const Door *part_row(const StrayTable *table, Door **floors, size_t b, Door entry)
{
    const Sample *sample = &table->sample;
    const size_t columns = edges(sample, SIDE_A), top = b + (sample->count[SIDE_B] > 1);
    Door *wall = shut_doors(table);
    wall[0] = pass(parabola(sample, SIDE_A, 0, b), table->square, entry);
    for (size_t a = 0; a < columns; a++) {
        const size_t left = fewest_at(table, wall), next = a + (sample->count[SIDE_A] > 1);
        cross(table, wall, fewest_at(table, floors[a]), parabola(sample, SIDE_A, next, b),
              a + 1 < columns);
        cross(table, floors[a], left, parabola(sample, SIDE_B, top, a), true);
    }
    return wall;
}

static Door **shut_floors(const StrayTable *table)
{
    Door **floors = fr_arena_items(test_arena(), edges(&table->sample, SIDE_A), sizeof(Door *));
    for (size_t a = 0; a < edges(&table->sample, SIDE_A); a++)
        floors[a] = shut_doors(table);
    return floors;
}

static size_t fewest_in_part(const Sample *sample, Ratio square, size_t counts)
{
    const StrayTable table = {*sample, square, counts};
    Door **floors = shut_floors(&table);
    size_t fewest = SIZE_MAX;
    for (size_t b = 0; b < edges(sample, SIDE_B); b++) {
        const size_t count = fewest_at(&table, part_row(&table, floors, b, WIDE_OPEN));
        fewest = count < fewest ? count : fewest;
    }
    return fewest;
}

/* SIZE_MAX if they are more than `most`. */
static size_t fewest_up_to(const Sample *sample, Scope scope, Ratio square, size_t most)
{
    const ArenaMark mark = fr_arena_mark(test_arena());
    const size_t all = sample->count[SIDE_A] + sample->count[SIDE_B];
    const size_t fewest = (scope == SCOPE_WHOLE ? fewest_in_whole : fewest_in_part)(
        sample, square, (most < all ? most : all) + 1);
    fr_arena_release(test_arena(), mark);
    return fewest;
}

size_t reference_strays(const Sample *sample, Scope scope, Ratio square)
{
    return fewest_up_to(sample, scope, in_sample_units(sample, square), SIZE_MAX);
}

/* What least_critical has no room to pass on. */
static Scope asked_scope;
static size_t asked_most;

static bool has_few_strays(const Sample *sample, Ratio square)
{
    return fewest_up_to(sample, asked_scope, square, asked_most) != SIZE_MAX;
}

static bool accepts_zero(const Sample *sample)
{
    return has_few_strays(sample, fr_ratio(fr_int(0)));
}

/* Of the first vertices or the last. */
static Ratio least_with_ends(const Sample *sample, bool last)
{
    const Ratio ends = vertex_gap(sample, last ? sample->count[SIDE_A] - 1 : 0,
                                  last ? sample->count[SIDE_B] - 1 : 0);
    return least_critical(sample, ends, has_few_strays);
}

/* A search that has accepted no value gives a negative one. */
static Ratio lesser_square(Ratio a, Ratio b)
{
    if (fr_sign(a.num) < 0 || fr_sign(b.num) < 0)
        return fr_sign(a.num) < 0 ? b : a;
    return fr_ratio_compare(test_arena(), a, b) <= 0 ? a : b;
}

Ratio reference_with_strays(const Sample *sample, Scope scope, bool either_direction, size_t most)
{
    if (either_direction) {
        const Sample other = sample_reversed(sample, SIDE_A);
        return lesser_square(reference_with_strays(sample, scope, false, most),
                             reference_with_strays(&other, scope, false, most));
    }
    asked_scope = scope;
    asked_most = most;
    if (accepts_zero(sample))
        return fr_ratio(fr_int(0));
    if (scope == SCOPE_PART)
        return least_with_ends(sample, false);
    return lesser_square(least_with_ends(sample, false), least_with_ends(sample, true));
}

EdgeDoor reference_first_end(const Sample *sample, Ratio square, size_t most, EdgeDoor from)
{
    const StrayTable table = {*sample, in_sample_units(sample, square), most + 1};
    Door **floors = shut_floors(&table);
    for (size_t b = from.edge; b < edges(sample, SIDE_B); b++) {
        const Door *wall = part_row(&table, floors, b, b == from.edge ? from.door : WIDE_OPEN);
        Door first = {.open = false};
        for (size_t k = 0; k <= most; k++)
            first = earlier(first, wall[k]);
        if (first.open)
            return (EdgeDoor){b, first};
    }
    return (EdgeDoor){0};
}
