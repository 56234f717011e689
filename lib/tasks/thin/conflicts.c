#include "tasks/thin/conflicts.h"

/* A walk along a stretch. Of the vertices passed, it knows where their intervals begin. */
typedef struct {
    const Balls *balls;
    Segment segment;
    double radius;
    double reached; /* where that of `leader` begins; none before `settled` begins later */
    Vertex leader;
    Vertex settled;
    double bound; /* none at all begins later */
    Vertex stuck; /* where the walk failed */
} ChordWalk;

static void enclose(double *ball, size_t dimension, const double *points, size_t count)
{
    for (size_t axis = 0; axis < dimension; axis++) {
        double low = points[axis], high = low;
        for (size_t i = 1; i < count; i++) {
            low = smaller(low, points[i * dimension + axis]);
            high = larger(high, points[i * dimension + axis]);
        }
        ball[axis] = (low + high) / 2;
    }
    double square = 0;
    for (size_t i = 0; i < count; i++)
        square = larger(square, squared_distance(dimension, ball, points + i * dimension));
    /* Rounded up: each axis and the root cost a few roundoffs. */
    ball[dimension] = sqrt(square) * (1 + (double)(dimension + 8) * ROUNDOFF);
}

/* The highest level whose runs are no longer than that; 0 stands for single vertices. */
static int level_for(Vertex count)
{
    int level = 0;
    for (; count >> BALL_BITS; count >>= BALL_BITS)
        level++;
    return level;
}

void fr_balls_make(Balls *balls, Arena *arena, const Shape *shape)
{
    const size_t dimension = shape->dimension, vertices = (size_t)shape->last + 1;
    balls->shape = shape;
    for (int level = level_for(shape->last); level > 0; level--) {
        const size_t run = (size_t)1 << level * BALL_BITS;
        double *ball = balls->level[level] =
            fr_arena_items(arena, vertices / run + 1, (dimension + 1) * sizeof *ball);
        for (size_t first = 0; first < vertices; first += run, ball += dimension + 1)
            enclose(ball, dimension, shape->point + first * dimension,
                    vertices - first < run ? vertices - first : run);
    }
}

/* Within the radius of the vertex, and of all others in its ball of that level. */
SPECIALISED Interval common_part(size_t dimension, const ChordWalk *walk, int level, Vertex vertex)
{
    if (level == 0)
        return part_near(dimension, walk->segment, shape_point(walk->balls->shape, vertex),
                         walk->radius);
    const double *ball =
        walk->balls->level[level] + (vertex >> level * BALL_BITS) * (dimension + 1);
    return part_near(dimension, walk->segment, ball, walk->radius - ball[dimension]);
}

/* Finds the leader among vertices that were passed. It is mostly a late one, so they go first. */
static void settle(ChordWalk *walk, int level, Vertex first, Vertex end)
{
    const Vertex run_mask = ((Vertex)1 << level * BALL_BITS) - 1;
    for (Vertex start; end > first; end = start) {
        start = ((end - 1) & ~run_mask) > first ? (end - 1) & ~run_mask : first;
        const Interval part =
            BY_DIMENSION(common_part, walk->balls->shape->dimension, walk, level, start);
        if (part.left <= walk->reached && part.left <= part.right)
            continue;
        if (level > 0) {
            settle(walk, level - 1, start, end);
        } else {
            walk->reached = part.left;
            walk->leader = start;
        }
    }
}

SPECIALISED bool pass_vertices(size_t dimension, ChordWalk *walk, Vertex first, Vertex end)
{
    for (Vertex v = first; v < end; v++) {
        const Interval part = common_part(dimension, walk, 0, v);
        if (part.left > walk->reached) {
            walk->reached = part.left;
            walk->leader = v;
        }
        if (walk->reached <= part.right && walk->bound > part.right) {
            settle(walk, level_for(v - walk->settled), walk->settled, v);
            walk->settled = v;
            walk->bound = walk->reached;
        }
        if (walk->reached > part.right) {
            walk->stuck = v;
            return false;
        }
        walk->bound = larger(walk->bound, part.left);
    }
    return true;
}

static bool pass(ChordWalk *walk, int level, Vertex first, Vertex end)
{
    const size_t dimension = walk->balls->shape->dimension;
    if (level == 0)
        return BY_DIMENSION(pass_vertices, dimension, walk, first, end);
    const Vertex run_mask = ((Vertex)1 << level * BALL_BITS) - 1;
    for (Vertex next; first < end; first = next) {
        next = (first | run_mask) < end ? (first | run_mask) + 1 : end;
        const Interval part = BY_DIMENSION(common_part, dimension, walk, level, first);
        if (larger(walk->bound, part.left) <= part.right)
            walk->bound = larger(walk->bound, part.left);
        else if (!pass(walk, level - 1, first, next))
            return false;
    }
    return true;
}

bool fr_find_conflict(Conflict *found, const Balls *balls, const StretchChord *chord, double radius)
{
    ChordWalk walk = {balls, chord->segment, radius, .leader = chord->first,
                      .settled = chord->first};
    if (pass(&walk, level_for(chord->end - chord->first), chord->first, chord->end))
        return false;
    *found = (Conflict){walk.leader, walk.stuck};
    return true;
}
