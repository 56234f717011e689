#include "distance/decide/visit.h"

#include "core/base/watch.h"
#include "distance/geometry/local.h"

/* The local filter keeps to lengths in this range, as a shape does. */
enum { USUAL_EXPONENT = 50 };
static const double largest_usual = 1e60;

/* Beside a coordinate of this size, one that underflows is less than a roundoff. */
static const double least_gap = 1e-280;

static Edge exact_edge(const Course *host, Vertex edge)
{
    return (Edge){host->shape->curve, course_vertex(host, edge), course_vertex(host, edge + 1)};
}

Sight fr_visitor_sight(const Visitor *visitor, Vertex edge, Vertex vertex)
{
    const Frame *frame = visitor->frame;
    return fr_sight(frame->scratch, frame->scale, exact_edge(&visitor->host, edge),
                    visitor->vertices.shape->curve, course_vertex(&visitor->vertices, vertex));
}

/* Where the line of an edge that has a length enters (-1) or leaves (1) the vertex's ball. */
static Spot ball_boundary(Arena *arena, const Sight *sight, Ratio square, Vertex edge, int sign)
{
    return (Spot){edge,
                  fr_free_end(arena, sight, square, sign),
                  fr_mul(arena, sight->length, square.den),
                  {0, 1}};
}

Spot fr_progress_spot(const Visitor *visitor, Vertex edge, Progress progress)
{
    const Frame *frame = visitor->frame;
    const Blocker blocker = progress.blocker;
    if (is_spot(blocker))
        return *visitor->bound[blocker == AT_END_FROM];
    if (blocker != AT_START) {
        const Sight sight = fr_visitor_sight(visitor, edge, blocker);
        const Ratio square = fr_leash_square(frame, visitor->leash);
        if (fr_sign(sight.length) > 0 &&
            fr_ratio_compare(frame->scratch, fr_ratio(sight.norm), square) > 0) {
            Spot spot = ball_boundary(frame->scratch, &sight, square, edge, -1);
            spot.near = progress.near;
            return spot;
        }
    }
    return (Spot){edge, {fr_int(0), 0, fr_int(0)}, fr_int(1), {0, 0}};
}

/* An edge with its start as the origin, in a unit that suits the leash. */
typedef struct {
    const Visitor *visitor;
    CurveVertex origin;
    int unit;
    double leash;
    double largest; /* coordinate of the edge's end */
    Segment segment;
    double *point; /* room for one more */
} LocalEdge;

static void choose_unit(LocalEdge *local)
{
    const Leash *leash = local->visitor->leash;
    const Frame *frame = local->visitor->frame;
    local->unit = frame->unit;
    local->leash = leash->near;
    if (frame->unit == 0 && leash->near * largest_usual > 1)
        return;
    /* log10(2) / 2 is about 3 / 20, and a few digits either way do not matter. */
    const Ratio exact = fr_leash_square(frame, leash);
    const long bits = fr_bits(exact.num) - fr_bits(exact.den);
    const int exponent = frame->scale + (fr_sign(exact.num) ? (int)(bits * 3 / 20) : 0);
    local->unit = exponent < -USUAL_EXPONENT || exponent > USUAL_EXPONENT ? exponent : 0;
    const Ratio square = fr_ratio_scale(frame->scratch, exact, 2 * (frame->scale - local->unit));
    local->leash = sqrt(fr_ratio_to_double(square));
}

static LocalEdge local_edge(const Visitor *visitor, Vertex edge)
{
    Arena *arena = visitor->frame->scratch;
    const size_t dimension = visitor->frame->dimension;
    const Edge exact = exact_edge(&visitor->host, edge);
    double *start = fr_arena_take(arena, 3 * dimension * sizeof *start), *end = start + dimension;
    LocalEdge local = {visitor, {exact.curve, exact.from}, .point = end + dimension};
    choose_unit(&local);
    for (size_t k = 0; k < dimension; k++)
        start[k] = 0;
    local.largest =
        fr_local_offset(end, arena, local.unit, (CurveVertex){exact.curve, exact.to}, local.origin);
    local.segment = segment_between(dimension, start, end);
    return local;
}

/* The true free interval holds `inner` and lies in `outer`. */
typedef struct {
    Interval inner;
    Interval outer;
} Enclosure;

static Enclosure local_enclosure(const LocalEdge *local, Vertex vertex)
{
    const Course *vertices = &local->visitor->vertices;
    const size_t dimension = vertices->shape->dimension;
    const CurveVertex point = {vertices->shape->curve, course_vertex(vertices, vertex)};
    const double largest =
        larger(local->largest, fr_local_offset(local->point, local->visitor->frame->scratch,
                                               local->unit, point, local->origin));
    if (largest > largest_usual)
        return (Enclosure){{1, 0}, {0, 1}};
    const double margin =
        interval_margin(distance_error(dimension, radius_for(dimension, largest) + local->leash));
    const Stand stand = stand_over(dimension, local->segment, local->point);
    return (Enclosure){free_interval(local->segment, stand, local->leash - margin),
                       free_interval(local->segment, stand, local->leash + margin)};
}

/* Holds the left end of a free interval that is not empty. */
static Interval entry_of(Enclosure free)
{
    return (Interval){free.outer.left,
                      free.inner.left <= free.inner.right ? free.inner.left : free.outer.right};
}

/*
 * Is the vertex v nearer (-1) or farther (1) than the blocker u, wherever the point p may be? 0 is
 * doubt. The squares differ by (u - v) . (2 (p - v) - (u - v)), which is linear in p. Its error is
 * relative to u - v, so this tells apart two vertices however close they are.
 */
static int against_blocker(const LocalEdge *local, Vertex vertex, const Progress *progress)
{
    const Course *course = &local->visitor->vertices;
    const size_t dimension = course->shape->dimension;
    Arena *arena = local->visitor->frame->scratch;
    const CurveVertex v = {course->shape->curve, course_vertex(course, vertex)};
    const CurveVertex u = {v.curve, course_vertex(course, progress->blocker)};
    double *gap = fr_arena_take(arena, dimension * sizeof *gap);
    const double size = fr_local_offset(gap, arena, local->unit, u, v);
    const double largest =
        larger(larger(local->largest, size),
               fr_local_offset(local->point, arena, local->unit, v, local->origin));
    if (size < least_gap || largest > largest_usual)
        return 0;
    double at_start = 0, slope = 0;
    for (size_t k = 0; k < dimension; k++) {
        at_start -= gap[k] / size * (2 * local->point[k] + gap[k]);
        slope += gap[k] / size * 2 * local->segment.end[k];
    }
    const double first = at_start + slope * progress->near.left;
    const double last = at_start + slope * progress->near.right;
    const double margin = bisector_margin(dimension, radius_for(dimension, largest));
    return (smaller(first, last) > margin) - (larger(first, last) < -margin);
}

/* Past the edge's start, the blocker is exactly a leash away. */
static Verdict judge_by_blocker(const LocalEdge *local, Enclosure free, Vertex vertex,
                                Progress *progress)
{
    const int sign = against_blocker(local, vertex, progress);
    if (sign < 0)
        return VISIT_SUCCEEDS;
    if (sign == 0 || progress->near.left == 0 || free.inner.left > free.inner.right ||
        free.inner.right < progress->near.right)
        return VISIT_IN_DOUBT;
    *progress = (Progress){entry_of(free), vertex};
    return VISIT_SUCCEEDS;
}

/* Would the point have to pass the vertex's free interval (1), or move on to reach it (-1)? */
static bool is_beside(const Visitor *visitor, const Sight *sight, const Spot *reached, int sign)
{
    Arena *arena = visitor->frame->scratch;
    const Ratio square = fr_leash_square(visitor->frame, visitor->leash);
    const Spot end = ball_boundary(arena, sight, square, reached->edge, sign);
    return !leash_admits(visitor->leash, sign * fr_spot_compare(arena, reached, &end));
}

/* The ends of the edge go first: their squares are far shorter than those of a free interval. */
static bool visit_exactly(const Visitor *visitor, Vertex edge, Vertex vertex, Enclosure free,
                          Progress *progress)
{
    const Frame *frame = visitor->frame;
    Arena *arena = frame->scratch;
    const Sight sight = fr_visitor_sight(visitor, edge, vertex);
    const Ratio start = fr_ratio(fr_int(0)), end = fr_ratio(fr_int(1));
    const bool met = free.inner.left <= free.inner.right;
    const bool at_start =
        free.outer.left == 0 && fr_leash_allows(frame, visitor->leash, fr_ratio(sight.norm));
    const bool at_end = free.outer.right == 1 &&
                        fr_leash_allows(frame, visitor->leash, fr_square_at(arena, &sight, end));
    if (at_start && (at_end || progress->blocker == AT_START))
        return true;
    if (!met && !at_start && !at_end &&
        !fr_leash_allows(frame, visitor->leash, fr_eddy_square(arena, &sight, start, end)))
        return false;
    if (fr_sign(sight.length) == 0)
        return true;
    const Progress entry = {entry_of(free), vertex};
    if (progress->blocker == AT_START || progress->near.right < entry.near.left) {
        *progress = entry;
        return true;
    }
    const Spot reached = fr_progress_spot(visitor, edge, *progress);
    if (!at_end && (!met || free.inner.right < progress->near.right) &&
        is_beside(visitor, &sight, &reached, 1))
        return false;
    /* A strict leash needs the point past a tie too, so the vertex then becomes the blocker. */
    if (!at_start && entry.near.right >= progress->near.left &&
        is_beside(visitor, &sight, &reached, -1))
        *progress = entry;
    return true;
}

static bool visit_closely(const Visitor *visitor, Vertex edge, Vertex vertex, Progress *progress)
{
    const LocalEdge local = local_edge(visitor, edge);
    const Enclosure free = local_enclosure(&local, vertex);
    if (free.outer.left > free.outer.right)
        return false;
    Verdict verdict = judge(free.inner, free.outer, vertex, progress);
    if (verdict == VISIT_IN_DOUBT && is_vertex(progress->blocker)) {
        const Interval closer = entry_of(local_enclosure(&local, progress->blocker));
        progress->near = (Interval){larger(progress->near.left, closer.left),
                                    smaller(progress->near.right, closer.right)};
        verdict = judge(free.inner, free.outer, vertex, progress);
        if (verdict == VISIT_IN_DOUBT)
            verdict = judge_by_blocker(&local, free, vertex, progress);
    }
    if (verdict != VISIT_IN_DOUBT)
        return verdict == VISIT_SUCCEEDS;
    return visit_exactly(visitor, edge, vertex, free, progress);
}

bool fr_visit_in_doubt(Visitor *visitor, Vertex edge, Vertex vertex, Progress *progress)
{
    const Course *course = &visitor->vertices;
    /* A vertex that repeats the blocker ties with it, which no filter can tell. */
    if (is_vertex(progress->blocker) &&
        written_alike(course->shape->curve, course_vertex(course, progress->blocker),
                      course_vertex(course, vertex)))
        return true;
    if (leash_is_rough(visitor->leash)) {
        visitor->gave_up = true;
        return false;
    }
    Arena *arena = visitor->frame->scratch;
    const ArenaMark mark = fr_arena_mark(arena);
    fr_checkpoint(arena);
    const bool visited = visit_closely(visitor, edge, vertex, progress);
    fr_arena_release(arena, mark);
    return visited;
}

bool fr_end_is_near(const Visitor *visitor, Vertex edge, Vertex vertex)
{
    const Frame *frame = visitor->frame;
    const CurveVertex end = {visitor->host.shape->curve, course_vertex(&visitor->host, edge + 1)};
    const CurveVertex point = {visitor->vertices.shape->curve,
                               course_vertex(&visitor->vertices, vertex)};
    const double length = visitor->leash->near;
    return !leash_is_rough(visitor->leash) &&
           surely_above(distance_error(frame->dimension, radius_for(1, length)), length,
                        fr_local_distance(frame->scratch, frame->unit, point, end));
}
