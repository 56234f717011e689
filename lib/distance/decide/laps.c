#include "distance/decide/laps.h"

#include <string.h>

/* A stretch reaches so many vertices to each side, and after some tries four times as many. */
enum { LEAST_REACH = 8, MOST_REACH = 512, TRIES = 16, BRIEF_TRIES = 4 };

/* Both loops twice round, so that no stretch is cut at the seam. */
struct TwoLaps {
    Frame frame[SIDES]; /* with that side as A */
    Stair stair[SIDES];
    Vertex reach; /* that has last said no */
    Random random;
};

/* The items of a closed curve's vertices, and those after its first again. */
static void *twice(Arena *arena, const void *items, Vertex last, size_t size)
{
    char *both = fr_arena_items(arena, 2 * (size_t)last + 1, size);
    memcpy(both, items, last * size);
    memcpy(both + last * size, items, ((size_t)last + 1) * size);
    return both;
}

static const Shape *shape_twice(Arena *arena, const Shape *shape)
{
    const Curve *once = shape->curve;
    const size_t dimension = shape->dimension;
    Curve *curve = fr_arena_take(arena, sizeof *curve);
    *curve = (Curve){
        .dimension = dimension,
        .numbers = 2 * once->numbers - dimension,
        .mantissa = twice(arena, once->mantissa, shape->last, dimension * sizeof *once->mantissa),
        .exponent = twice(arena, once->exponent, shape->last, dimension * sizeof *once->exponent),
        .long_numbers = once->long_numbers,
        .least_exponent = once->least_exponent};
    return fr_shape_of_points(
        arena, curve, shape->unit,
        twice(arena, shape->point, shape->last, dimension * sizeof *shape->point));
}

TwoLaps *fr_two_laps(const Frame *frame)
{
    if (2 * frame_vertices(frame) > CURVE_MAX_VERTICES)
        return NULL;
    TwoLaps *laps = fr_arena_take(frame->scratch, sizeof *laps);
    const Shape *shape[SIDES] = {shape_twice(frame->scratch, frame->shape[SIDE_A]),
                                 shape_twice(frame->scratch, frame->shape[SIDE_B])};
    for (int side = 0; side < SIDES; side++) {
        Frame *own = &laps->frame[side];
        *own = *frame;
        for (int role = 0; role < SIDES; role++) {
            own->shape[role] = shape[side ^ role];
            own->curve[role] = shape[side ^ role]->curve;
        }
        laps->stair[side] = fr_stair_new(own);
    }
    laps->reach = LEAST_REACH;
    laps->random = 1;
    return laps;
}

static bool fits_nowhere(Stair *stair, Vertex centre, Vertex reach, const Leash *leash)
{
    const Vertex lap = stair->frame->shape[SIDE_A]->last / 2;
    if (reach > lap / 2)
        return false;
    centre = centre % lap + (centre % lap < reach ? lap : 0);
    Region region = fr_region(stair->frame, SCOPE_PART);
    region.first = centre - reach;
    region.last = centre + reach;
    fr_stair_lay(stair, &region);
    return !fr_stair_climb(stair, leash);
}

static bool obstacle_stands(TwoLaps *laps, const Obstacle *obstacle, Vertex reach,
                            const Leash *leash)
{
    const Shape *const *shape = laps->frame[SIDE_A].shape;
    const bool of_a = obstacle->side == SIDE_A;
    return fits_nowhere(&laps->stair[SIDE_A],
                        of_a ? obstacle->vertex : shape[SIDE_A]->last - obstacle->edge, reach,
                        leash) ||
           fits_nowhere(&laps->stair[SIDE_B],
                        of_a ? obstacle->edge : shape[SIDE_B]->last - obstacle->vertex, reach,
                        leash);
}

bool fr_stretch_says_no(TwoLaps *laps, Stair *path, Ratio square, bool brief)
{
    const Leash leash = fr_leash(path->frame, square, true);
    const Vertex most = brief ? laps->reach : MOST_REACH;
    for (Vertex reach = brief ? most : LEAST_REACH; reach <= most; reach *= 4)
        for (int tries = brief ? BRIEF_TRIES : TRIES; tries > 0; tries--) {
            Obstacle obstacle;
            if (fr_stair_settle(path, &leash, false, &laps->random, &obstacle) == 0)
                return false;
            if (obstacle_stands(laps, &obstacle, reach, &leash)) {
                laps->reach = reach;
                return true;
            }
        }
    return false;
}
