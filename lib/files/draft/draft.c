#include "files/draft/draft.h"

#include "core/base/watch.h"

#include <stdlib.h>

void fr_draft_set_time(Draft *draft, const Arena *arena, size_t point, Instant time)
{
    while (draft->times.count <= point)
        *ARRAY_PUSH(arena, draft->times) = NO_INSTANT;
    draft->times.at[point] = time;
}

void fr_draft_set_height(Draft *draft, const Arena *arena, size_t point, Height height)
{
    while (draft->heights.count <= point)
        *ARRAY_PUSH(arena, draft->heights) = (Height){NO_HEIGHT, 0};
    draft->heights.at[point] = height;
}

size_t fr_draft_match_clock(Draft *draft, TimeKind kind)
{
    if (kind < TIME_DATE || !fr_is_undated(draft->latest.kind))
        return 0;
    size_t dropped = 0;
    for (; draft->times.count; draft->times.count--)
        dropped += draft->times.at[draft->times.count - 1] != NO_INSTANT;
    draft->latest = NO_TIME;
    return dropped;
}

void fr_draft_break(Draft *draft, const Arena *arena)
{
    const size_t next = fr_draft_points(draft), count = draft->breaks.count;
    if (next > (count ? draft->breaks.at[count - 1] : 0))
        *ARRAY_PUSH(arena, draft->breaks) = (Vertex)next;
}

static size_t segment_of(const Draft *draft, size_t point)
{
    size_t low = 0;
    for (size_t high = draft->breaks.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (draft->breaks.at[middle] <= point)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void fr_draft_copy_point(Draft *draft, const Arena *arena, const Draft *other, size_t point,
                         size_t before)
{
    fr_checkpoint(arena);
    draft->geographic = other->geographic;
    if (segment_of(other, point) != segment_of(other, before))
        fr_draft_break(draft, arena);
    if (point < other->heights.count && other->heights.at[point].mantissa != NO_HEIGHT)
        fr_draft_set_height(draft, arena, fr_draft_points(draft), other->heights.at[point]);
    if (point < other->times.count && other->times.at[point] != NO_INSTANT) {
        fr_draft_set_time(draft, arena, fr_draft_points(draft), other->times.at[point]);
        draft->latest = other->latest;
    }
    if (other->geographic) {
        *ARRAY_PUSH(arena, draft->places) = other->places.at[point];
        *ARRAY_PUSH(arena, draft->lines) = other->lines.at[point];
    }
    if (!other->written)
        return;
    if (!draft->written)
        draft->written = fr_curve_new(other->written->dimension);
    if (!draft->written || !fr_curve_add_vertex(draft->written, other->written, (Vertex)point))
        fr_out_of_memory(arena);
}

void fr_draft_clear(Draft *draft)
{
    fr_curve_free(draft->written);
    free(draft->places.at);
    free(draft->lines.at);
    free(draft->heights.at);
    free(draft->breaks.at);
    free(draft->times.at);
    free(draft->keys.at);
    *draft = (Draft){.rank = draft->rank, .captions = draft->captions};
}
