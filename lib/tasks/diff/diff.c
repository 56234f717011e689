/*
 * Each run without strays is cut out of both curves at places that can be printed, and agrees only
 * if the exact decision says so of those very parts. What is left between the runs parts.
 */
#include "tasks/diff/diff.h"

#include "core/base/watch.h"
#include "core/curve/along.h"
#include "core/part/cut.h"
#include "distance/decide/decide.h"
#include "distance/solve/solve.h"
#include "distance/strays/bounds.h"
#include "distance/strays/strays.h"
#include "tasks/diff/ends.h"

#include <stdlib.h>

enum { FORWARDS, BACKWARDS, WAYS };

/* A place on each curve, in steps of the last decimal, from where the curve is run. */
typedef struct {
    int64_t at[SIDES];
} Ticks;

struct Differ {
    Arena scratch;
    Frame way[WAYS];
    Frame parts;
    Curve *part[SIDES];

    const DiffQuery *query;
    int64_t per_point; /* ticks */
    Ticks end;
    Ticks reached;   /* by the stretches so far, */
    uint64_t strays; /* which have so many */
    Diff diff;
};

Differ *fr_differ_new(jmp_buf *trap)
{
    Differ *differ = fr_zeroed(1, sizeof *differ);
    if (differ)
        differ->scratch.trap = trap;
    return differ;
}

void fr_differ_free(Differ *differ)
{
    if (!differ)
        return;
    for (int way = 0; way < WAYS; way++)
        fr_frame_free(&differ->way[way]);
    fr_frame_free(&differ->parts);
    for (int side = 0; side < SIDES; side++)
        fr_curve_free(differ->part[side]);
    fr_arena_free(&differ->scratch);
    free(differ);
}

static bool runs_backwards(const Differ *differ, int side)
{
    return side == SIDE_B && differ->diff.backward;
}

static Ratio place_of(const Differ *differ, Ticks ticks, int side)
{
    const int64_t at = ticks.at[side];
    return (Ratio){fr_int(runs_backwards(differ, side) ? differ->end.at[side] - at : at),
                   fr_int(differ->per_point)};
}

/* Rounds a start up and an end down, but to no less than `least`. */
static Ticks ticks_of(Differ *differ, const PlacePair *places, bool at_end, Ticks least)
{
    Arena *arena = &differ->scratch;
    for (int side = 0; side < SIDES; side++) {
        const Curve *curve = differ->query->curve[side];
        const bool back = runs_backwards(differ, side);
        Ratio place = places->at[side];
        if (back)
            place = fr_ratio_sub(arena, fr_ratio(fr_int(fr_curve_vertices(curve) - 1)), place);
        place = fr_place_among_points(arena, curve->points, place);
        const Division split =
            fr_divide(arena, fr_mul(arena, place.num, fr_int(differ->per_point)), place.den);
        int64_t at = split.quotient.small + (at_end == back && fr_sign(split.remainder) != 0);
        at = back ? differ->end.at[side] - at : at;
        least.at[side] = at > least.at[side] ? at : least.at[side];
    }
    return least;
}

static bool parts_agree(Differ *differ, Ticks from, Ticks to)
{
    Arena *arena = &differ->scratch;
    fr_checkpoint(arena);
    for (int side = 0; side < SIDES; side++) {
        fr_curve_free(differ->part[side]);
        differ->part[side] = NULL;
        differ->part[side] = fr_cut_part(arena, differ->query->curve[side],
                                         place_of(differ, from, side), place_of(differ, to, side));
        if (!fr_prepare(differ->part[side]))
            fr_out_of_memory(arena);
    }
    fr_frame_set(&differ->parts, arena, differ->part[SIDE_A], differ->part[SIDE_B]);
    const Leash leash = fr_leash_from_input(&differ->parts, differ->query->ceiling);
    return fr_decide(&differ->parts, SCOPE_WHOLE, &leash);
}

/*
 * Tries the proposals, the better pairs first. An end with no stray beyond it is that of the
 * curves. False if none agrees, or if the run is a mere point.
 */
static bool fit_run(Differ *differ, const Agreement *run, bool ends_curves, Ticks *from, Ticks *to)
{
    const Frame *frame = &differ->way[differ->diff.backward];
    const Leash leash = fr_leash_from_input(frame, differ->query->ceiling);
    PlacePair start[END_PROPOSALS], end[END_PROPOSALS];
    const size_t starts =
        run->strays_before ? fr_propose_ends(start, frame, &leash, run, false) : 1;
    const size_t ends = ends_curves ? 1 : fr_propose_ends(end, frame, &leash, run, true);
    for (size_t sum = 0; sum < starts + ends - 1; sum++)
        for (size_t k = sum < ends ? 0 : sum - ends + 1; k <= sum && k < starts; k++) {
            *from = differ->reached;
            if (run->strays_before)
                *from = ticks_of(differ, &start[k], false, *from);
            *to = ends_curves ? differ->end : ticks_of(differ, &end[sum - k], true, *from);
            if (from->at[SIDE_A] == to->at[SIDE_A] && from->at[SIDE_B] == to->at[SIDE_B]) {
                if (sum == 0)
                    return false;
            } else if (parts_agree(differ, *from, *to)) {
                return true;
            }
        }
    return false;
}

/* From where the last has ended. `strays` are those of all stretches up to its end. */
static void add_stretch(Differ *differ, Ticks to, uint64_t strays)
{
    Arena *arena = &differ->scratch;
    DiffStretch *stretch = &differ->diff.stretch[differ->diff.count++];
    stretch->strays = strays - differ->strays;
    for (int side = 0; side < SIDES; side++) {
        const Curve *curve = differ->query->curve[side];
        stretch->from[side] = place_of(differ, differ->reached, side);
        stretch->to[side] = place_of(differ, to, side);
        stretch->length[side] = fr_length_between(
            arena, curve, fr_place_among_vertices(arena, curve->points, stretch->from[side]),
            fr_place_among_vertices(arena, curve->points, stretch->to[side]));
    }
    differ->reached = to;
    differ->strays = strays;
}

static void add_stretches(Differ *differ, const Agreements *found)
{
    differ->diff.stretch =
        fr_arena_items(&differ->scratch, 2 * found->count + 1, sizeof *differ->diff.stretch);
    for (size_t k = 0; k < found->count && found->strays > 0; k++) {
        const Agreement *run = &found->agreement[k];
        const ArenaMark mark = fr_arena_mark(&differ->scratch);
        Ticks from, to;
        const bool agrees = fit_run(differ, run, run->strays_before == found->strays, &from, &to);
        fr_arena_release(&differ->scratch, mark);
        if (agrees && run->strays_before)
            add_stretch(differ, from, run->strays_before);
        if (agrees)
            add_stretch(differ, to, run->strays_before);
    }
    if (differ->diff.count == 0 || differ->strays < found->strays)
        add_stretch(differ, differ->end, found->strays);
}

/* A curve of no length agrees wholly if any stretch does. */
static double share_of(Differ *differ, int side)
{
    Arena *arena = &differ->scratch;
    const Diff *diff = &differ->diff;
    Ratio longest = fr_ratio(fr_int(0));
    for (size_t k = 0; k < diff->count; k++)
        if (fr_ratio_compare(arena, diff->stretch[k].length[side], longest) > 0)
            longest = diff->stretch[k].length[side];
    if (fr_sign(longest.num) == 0)
        return diff->count > 1 || diff->strays == 0;
    double agreeing = 0, parting = 0;
    for (size_t k = 0; k < diff->count; k++)
        *(diff->stretch[k].strays ? &parting : &agreeing) +=
            fr_ratio_to_double(fr_ratio_div(arena, diff->stretch[k].length[side], longest));
    return agreeing / (agreeing + parting);
}

/* The direction that a greedy walk favours goes first, and the other has only to beat it. */
static Agreements fewest_either_way(Differ *differ)
{
    const DiffQuery *query = differ->query;
    const Curve *reversed = fr_curve_reversed(query->curve[SIDE_B], fr_prepare);
    if (!reversed)
        fr_out_of_memory(&differ->scratch);
    Frame *way = differ->way;
    fr_frame_set(&way[BACKWARDS], &differ->scratch, query->curve[SIDE_A], reversed);
    const Leash leash[WAYS] = {fr_leash_from_input(&way[FORWARDS], query->ceiling),
                               fr_leash_from_input(&way[BACKWARDS], query->ceiling)};
    const bool back = fr_greedy_strays(&way[BACKWARDS], &leash[BACKWARDS], UINT64_MAX) <
                      fr_greedy_strays(&way[FORWARDS], &leash[FORWARDS], UINT64_MAX);
    const Agreements first = fr_fewest_strays(&way[back], &leash[back]);
    const Leeway better = {.scope = SCOPE_WHOLE, .most = first.strays - !back};
    const bool turn =
        (back || first.strays > 0) && fr_strays_fit(&way[!back], &better, &leash[!back]);
    differ->diff.backward = back != turn;
    return turn ? fr_fewest_strays(&way[!back], &leash[!back]) : first;
}

static void begin(Differ *differ, const DiffQuery *query)
{
    fr_arena_clear(&differ->scratch);
    differ->query = query;
    const bool fewer = query->decimals > 0 && query->decimals < DIFF_DECIMALS;
    differ->per_point = (int64_t)fr_exact_powers[fewer ? query->decimals : DIFF_DECIMALS];
    for (int side = 0; side < SIDES; side++) {
        const Curve *curve = query->curve[side];
        const size_t points = curve->points ? curve->points->count : fr_curve_vertices(curve);
        differ->end.at[side] = ((int64_t)points - 1) * differ->per_point;
        differ->reached.at[side] = 0;
    }
    differ->strays = 0;
    differ->diff = (Diff){0};
    fr_frame_set(&differ->way[FORWARDS], &differ->scratch, query->curve[SIDE_A],
                 query->curve[SIDE_B]);
}

Diff fr_diff_curves(Differ *differ, const DiffQuery *query)
{
    begin(differ, query);
    const Leash leash = fr_leash_from_input(&differ->way[FORWARDS], query->ceiling);
    const Agreements found = query->either_direction
                                 ? fewest_either_way(differ)
                                 : fr_fewest_strays(&differ->way[FORWARDS], &leash);
    differ->diff.strays = found.strays;
    add_stretches(differ, &found);
    for (int side = 0; side < SIDES; side++)
        differ->diff.share[side] = share_of(differ, side);
    return differ->diff;
}
