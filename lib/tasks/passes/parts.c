#include "tasks/passes/parts.h"

#include "distance/solve/solve.h"
#include "distance/strays/strays.h"

#include <stdlib.h>

void fr_parts_begin(PartSearch *search, Arena *scratch, const Curve *pattern, const Curve *track,
                    uint64_t strays)
{
    fr_frame_set(&search->frame, scratch, pattern, track);
    search->critical = fr_critical_search_new(&search->frame);
    search->strays = strays;
}

void fr_parts_free(PartSearch *search)
{
    if (search->mirror)
        fr_parts_free(search->mirror);
    free(search->mirror);
    fr_curve_free(search->stretch);
    fr_frame_free(&search->frame);
}

bool fr_first_part(TrackPart *part, PartSearch *search, PartBounds bounds, const Leash *leash)
{
    if (search->strays > 0) {
        const Leeway leeway = {SCOPE_PART,
                               search->strays,
                               {bounds.start_from, bounds.start_until},
                               {bounds.end_from, bounds.end_until}};
        return fr_strays_first_part(&search->frame, &leeway, leash, &part->start, &part->end);
    }
    Region region = fr_region_between(&search->frame, bounds.start_from, bounds.end_until);
    region.end_from = bounds.end_from;
    Stair *stair = &search->critical.trial;
    fr_stair_lay(stair, &region);
    if (!fr_stair_climb(stair, leash))
        return false;
    *part = (TrackPart){fr_stair_spot(stair, leash, region.first),
                        fr_stair_spot(stair, leash, region.last)};
    return !bounds.start_until ||
           fr_spot_compare(search->frame.scratch, &part->start, bounds.start_until) <= 0;
}

bool fr_nearest_part(Ratio *square, PartSearch *search, const Spot *from, const Spot *until,
                     const Leash *ceiling)
{
    *square = fr_ratio(fr_int(0));
    if (search->strays > 0) {
        const Leeway leeway = {SCOPE_PART, search->strays, {from, NULL}, {NULL, until}};
        return fr_strays_least_leash(&search->frame, &leeway, ceiling, square);
    }
    const Region region = fr_region_between(&search->frame, from, until);
    return fr_least_leash(&search->critical, &region, ceiling, square);
}

/* Between the track and a copy that runs backwards from the end of edge `last`, either way. */
static Spot mirrored(Arena *arena, const Spot *spot, Vertex last)
{
    const Surd at = {fr_sub(arena, spot->den, spot->at.whole), -spot->at.sign, spot->at.radicand};
    const Interval near = {larger(1 - spot->near.right - 2 * ROUNDOFF, 0),
                           smaller(1 - spot->near.left + 2 * ROUNDOFF, 1)};
    return (Spot){last - spot->edge, at, spot->den, near};
}

/* Sets the mirror to the pattern and the track's edges from `first` to `last`, both backwards. */
static void begin_mirror(PartSearch *search, Vertex first, Vertex last)
{
    const Frame *frame = &search->frame;
    const Curve *track = frame->curve[SIDE_B];
    const Curve *pattern = fr_curve_reversed(frame->curve[SIDE_A], fr_prepare);
    if (!search->mirror)
        search->mirror = fr_zeroed(1, sizeof *search->mirror);
    fr_curve_free(search->stretch);
    Curve *stretch = search->stretch = fr_curve_new(track->dimension);
    bool made = pattern && search->mirror && stretch;
    for (Vertex end = last + 1 + (frame->shape[SIDE_B]->last > 0); made && end > first; end--)
        made = fr_curve_add_vertex(stretch, track, end - 1);
    if (made)
        stretch->shape = fr_shape_bare(stretch);
    if (!made || !stretch->shape)
        fr_out_of_memory(frame->scratch);
    fr_parts_begin(search->mirror, frame->scratch, pattern, stretch, search->strays);
}

/* With both curves backwards, that part is the one that ends first. */
Spot fr_last_start(PartSearch *search, PartBounds bounds, const Leash *leash)
{
    const Frame *frame = &search->frame;
    Arena *arena = frame->scratch;
    const Vertex last = bounds.end_until->edge;
    begin_mirror(search, bounds.start_from->edge, last);
    const Leash same = fr_leash_from_input(&search->mirror->frame, fr_leash_to_input(frame, leash));
    const Spot from = mirrored(arena, bounds.end_until, last);
    const Spot until = bounds.end_from ? mirrored(arena, bounds.end_from, last) : from;
    const bool early = fr_spot_compare(arena, bounds.start_until, bounds.end_until) < 0;
    const Spot goal = early ? mirrored(arena, bounds.start_until, last) : from;
    TrackPart part;
    if (!fr_first_part(&part, search->mirror,
                       (PartBounds){&from, bounds.end_from ? &until : NULL, &goal, NULL}, &same))
        longjmp(*arena->trap, TRAP_BUG);
    return mirrored(arena, &part.end, last);
}
