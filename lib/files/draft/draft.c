#include "files/draft/draft.h"

#include <stdlib.h>

void fr_draft_set_time(Draft *draft, const Arena *arena, size_t point, Instant time)
{
    while (draft->times.count <= point)
        *ARRAY_PUSH(arena, draft->times) = NO_INSTANT;
    draft->times.at[point] = time;
}

void fr_draft_copy_point(Draft *draft, const Arena *arena, const Draft *other, size_t point)
{
    draft->geographic = other->geographic;
    if (point < other->times.count && other->times.at[point] != NO_INSTANT) {
        fr_draft_set_time(draft, arena, fr_draft_points(draft), other->times.at[point]);
        draft->latest = other->latest;
    }
    if (other->geographic)
        *ARRAY_PUSH(arena, draft->fixes) = other->fixes.at[point];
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
    free(draft->fixes.at);
    free(draft->times.at);
    free(draft->keys.at);
    *draft = (Draft){.rank = draft->rank, .label = draft->label};
}
