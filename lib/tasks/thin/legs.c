/*
 * Vertex k of a leg from a to a + D is a + t_k D + r_k, where the doubles t_k never fall, and no
 * r_k is longer than R. Take a shortcut from i to j, and s = (t_k - t_i) / (t_j - t_i). From its
 * point at s to vertex k is exactly e = r_k - r_i - s (r_j - r_i), and |e| <= 2R. The distance of
 * the vertex from the shortcut's line is the part of e that is square to that line.
 *
 * Let the shortcut cover a length l >= 8R of the leg. The sine of their angle is then below 3R / l,
 * so the part of e that is square to the leg is that distance, to within 6 R^2 / l. An edge that
 * covers 4R of the leg goes forward along the shortcut. If all do, the greatest distance is the
 * error.
 */
#include "tasks/thin/legs.h"

#include "core/base/watch.h"

/* In errors of the frame. Above it, plain doubles leave about one shortcut in 10,000 in doubt. */
static const double width_in_errors = 0x1p16;

/* What underflows in a square is far below this length. */
static const double least_doubt = 1e-150;

/* t_k is a multiple of 2 to minus this power. */
enum { PLACE_BITS = 52 };

/* The arrays count from the leg's first vertex. */
struct StraightLeg {
    size_t dimension;
    Vertex first, last;
    double length;  /* |D| */
    double reach;   /* R */
    double *place;  /* t_k */
    double *offset; /* the part of r_k that is square to D */
    Vertex *stalls; /* edges up to the vertex that have a length, but cover less than 4R */
};

double fr_leg_width(const Frame *frame)
{
    return width_in_errors * frame->error;
}

static Int difference(const Frame *frame, Vertex from, Vertex to, size_t axis)
{
    const Curve *curve = frame->curve[SIDE_A];
    Arena *arena = frame->scratch;
    return fr_sub(arena, fr_curve_int(arena, curve, to * curve->dimension + axis, frame->scale),
                  fr_curve_int(arena, curve, from * curve->dimension + axis, frame->scale));
}

/* From the frame's integers to its doubles. */
static double as_double(const Frame *frame, Int number, Int den)
{
    return fr_ratio_to_double(
        fr_ratio_scale(frame->scratch, (Ratio){number, den}, frame->scale - frame->unit));
}

/* Sets the offset of a vertex whose place is set, and returns |r_k|. `side` is D. */
static double set_offset(const StraightLeg *leg, const Frame *frame, Vertex k, const Int *side,
                         const double *heading)
{
    Arena *arena = frame->scratch;
    const ArenaMark mark = fr_arena_mark(arena);
    const Int den = fr_int(INT64_C(1) << PLACE_BITS);
    const Int place = fr_int((int64_t)ldexp(leg->place[k], PLACE_BITS));
    double *offset = leg->offset + k * leg->dimension, along = 0, square = 0;
    for (size_t axis = 0; axis < leg->dimension; axis++) {
        const Int way = fr_mul(arena, difference(frame, leg->first, leg->first + k, axis), den);
        offset[axis] = as_double(frame, fr_sub(arena, way, fr_mul(arena, place, side[axis])), den);
        along += offset[axis] * heading[axis];
        square += offset[axis] * offset[axis];
    }
    for (size_t axis = 0; axis < leg->dimension; axis++)
        offset[axis] -= along * heading[axis];
    fr_arena_release(arena, mark);
    fr_checkpoint(arena);
    return sqrt(square);
}

static void count_stalls(const StraightLeg *leg, const Frame *frame)
{
    leg->stalls[0] = 0;
    for (Vertex k = 1, v = leg->first + 1; v <= leg->last; k++, v++) {
        const ArenaMark mark = fr_arena_mark(frame->scratch);
        const Curve *curve = frame->curve[SIDE_A];
        const bool stalls =
            (leg->place[k] - leg->place[k - 1]) * leg->length < 4 * leg->reach &&
            fr_sign(fr_vertex_square(frame->scratch, frame->scale, curve, v - 1, curve, v)) > 0;
        leg->stalls[k] = leg->stalls[k - 1] + stalls;
        fr_arena_release(frame->scratch, mark);
    }
}

/* NULL if it is too short to have a direction. */
static const StraightLeg *measured_leg(const Frame *frame, Vertex first, Vertex last)
{
    Arena *arena = frame->scratch;
    const Shape *shape = frame->shape[SIDE_A];
    const size_t dimension = frame->dimension, count = last - first + 1;
    const Segment chord =
        segment_between(dimension, shape_point(shape, first), shape_point(shape, last));
    if (count < 3 ||
        sqrt(squared_distance(dimension, chord.start, chord.end)) < fr_leg_width(frame))
        return NULL;
    StraightLeg *leg = fr_arena_take(arena, sizeof *leg);
    *leg = (StraightLeg){dimension,
                         first,
                         last,
                         .place = fr_arena_items(arena, count, sizeof(double)),
                         .offset = fr_arena_items(arena, count, dimension * sizeof(double)),
                         .stalls = fr_arena_items(arena, count, sizeof(Vertex))};
    Int *side = fr_arena_items(arena, dimension, sizeof *side);
    double *heading = fr_arena_items(arena, dimension, sizeof *heading), square = 0, place = 0;
    for (size_t axis = 0; axis < dimension; axis++) {
        side[axis] = difference(frame, first, last, axis);
        heading[axis] = as_double(frame, side[axis], fr_int(1));
        square += heading[axis] * heading[axis];
    }
    leg->length = sqrt(square);
    for (size_t axis = 0; axis < dimension; axis++)
        heading[axis] /= leg->length;
    for (Vertex k = 0; k < count; k++) {
        const double foot = clamp_to_edge(foot_on(dimension, chord, shape_point(shape, first + k)));
        place = leg->place[k] = larger(place, ldexp(floor(ldexp(foot, PLACE_BITS)), -PLACE_BITS));
        leg->reach = larger(leg->reach, set_offset(leg, frame, k, side, heading));
    }
    /* Rounded up by far more than the roundoffs of R, and of the lengths that it is held against.
     */
    leg->reach = leg->reach * 1.001 + least_doubt;
    count_stalls(leg, frame);
    return leg;
}

StraightLegs fr_straight_legs(const Frame *frame, const Vertex *corners, size_t count)
{
    const Shape *shape = frame->shape[SIDE_A];
    const double width = fr_leg_width(frame);
    const StraightLeg **from =
        fr_arena_items(frame->scratch, (size_t)shape->last + 1, sizeof(const StraightLeg *));
    for (size_t i = 1; i < count; i++) {
        /* A corner that is given more than once belongs to both of its legs. */
        const double *corner = shape_point(shape, corners[i - 1]);
        Vertex first = corners[i - 1];
        while (i > 1 && first > corners[i - 2] &&
               squared_distance(frame->dimension, corner, shape_point(shape, first - 1)) <=
                   width * width)
            first--;
        const StraightLeg *leg = measured_leg(frame, first, corners[i]);
        for (Vertex v = first; v <= corners[i]; v++)
            from[v] = leg;
    }
    return (StraightLegs){from, 0};
}

/* A shortcut, with its ends counted along the leg. */
typedef struct {
    const StraightLeg *leg;
    Vertex from, to;
    double inverse; /* of t_j - t_i */
    double doubt;   /* of a vertex's distance */
    bool in_order;  /* the greatest of those is the error */
} LegChord;

SPECIALISED double squared_offset(size_t dimension, const LegChord *chord, Vertex k)
{
    const StraightLeg *leg = chord->leg;
    const Segment between = {leg->offset + chord->from * dimension,
                             leg->offset + chord->to * dimension, 0};
    const double s = (leg->place[k] - leg->place[chord->from]) * chord->inverse;
    return squared_distance_at(dimension, between, s, leg->offset + k * dimension);
}

/* That of the farthest vertex, or of one that is beyond `enough`. It becomes the culprit. */
SPECIALISED double worst_square(size_t dimension, const LegChord *chord, double enough,
                                Vertex *culprit)
{
    const Vertex known = *culprit - chord->leg->first;
    double worst =
        known > chord->from && known < chord->to ? squared_offset(dimension, chord, known) : 0;
    for (Vertex k = chord->to - 1; worst <= enough && k > chord->from; k--) {
        worst = larger(worst, squared_offset(dimension, chord, k));
        if (worst > enough)
            *culprit = chord->leg->first + k;
    }
    return worst;
}

/* False if the shortcut is not on one leg, or is too short for its direction to be known. */
static bool find_chord(LegChord *chord, const StraightLegs *legs, Vertex from, Vertex to)
{
    const StraightLeg *leg = legs->from ? legs->from[from] : NULL;
    if (!leg || to > leg->last)
        return false;
    const Vertex i = from - leg->first, j = to - leg->first;
    const double share = leg->place[j] - leg->place[i], reach = leg->reach;
    if (share * leg->length < 8 * reach)
        return false;
    /* Each of the three offsets, and their sum, is off by less than the error of a distance. */
    const double doubt = 6 * reach * (reach / (share * leg->length)) + least_doubt +
                         distance_error(leg->dimension, 4 * reach);
    *chord = (LegChord){leg, i, j, 1 / share, doubt, leg->stalls[i] == leg->stalls[j]};
    return true;
}

ShortcutFit fr_fit_on_leg(StraightLegs *legs, Vertex from, Vertex to, double radius)
{
    LegChord chord;
    if (!find_chord(&chord, legs, from, to))
        return FIT_IN_DOUBT;
    const size_t dimension = chord.leg->dimension;
    const double doubt = chord.doubt + distance_error(dimension, radius);
    const double outer = radius + doubt, inner = radius - doubt;
    const double worst =
        BY_DIMENSION(worst_square, dimension, &chord, outer * outer, &legs->culprit);
    if (worst > outer * outer)
        return worst > 4 * outer * outer ? UNFIT_ONWARD : UNFIT;
    return chord.in_order && inner > 0 && worst < inner * inner ? FIT : FIT_IN_DOUBT;
}

bool fr_error_on_leg(Ratio *square, const StraightLegs *legs, const Frame *frame, Vertex from,
                     Vertex to)
{
    LegChord chord;
    if (!find_chord(&chord, legs, from, to) || !chord.in_order)
        return false;
    Arena *arena = frame->scratch;
    const Curve *curve = frame->curve[SIDE_A];
    const Ratio zero = fr_ratio(fr_int(0)), one = fr_ratio(fr_int(1));
    Vertex culprit = 0;
    const double worst = sqrt(worst_square(frame->dimension, &chord, HUGE_VAL, &culprit));
    *square = zero;
    for (Vertex k = chord.from + 1; k < chord.to; k++) {
        if (surely_above(chord.doubt, worst, sqrt(squared_offset(frame->dimension, &chord, k))))
            continue;
        const ArenaMark mark = fr_arena_mark(arena);
        const Sight sight =
            fr_sight(arena, frame->scale, (Edge){curve, from, to}, curve, chord.leg->first + k);
        const Ratio own = fr_eddy_square(arena, &sight, zero, one);
        if (fr_ratio_compare(arena, own, *square) > 0)
            *square = own;
        else
            fr_arena_release(arena, mark);
    }
    return true;
}
