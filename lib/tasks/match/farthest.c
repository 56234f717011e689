/*
 * Without the term in t^2 that they share, the parabolas are lines, and those that are ever the
 * highest are the upper hull of the points (dot, square). A crowd is a list of such hulls, each
 * more than twice as long as the one before, so that a union merges only hulls of like length.
 */
#include "tasks/match/farthest.h"

struct Crowd {
    Crowd *next;
    size_t count;
    const Parabola *hull[]; /* by strictly rising dot */
};

static Crowd *new_hull(Arena *arena, size_t room)
{
    Crowd *crowd = fr_arena_items(arena, 1, sizeof *crowd + room * sizeof(const Parabola *));
    crowd->next = NULL;
    crowd->count = 0;
    return crowd;
}

Crowd *fr_crowd_of(Arena *arena, const Parabola *only)
{
    Crowd *crowd = new_hull(arena, 1);
    crowd->hull[crowd->count++] = only;
    return crowd;
}

/* Is `point` on or above the line through `left` and `right`? */
static bool reaches(Arena *arena, const Parabola *left, const Parabola *right,
                    const Parabola *point)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const Int height = fr_mul(arena, fr_sub(arena, point->square, left->square),
                              fr_sub(arena, right->dot, left->dot));
    const Int line = fr_mul(arena, fr_sub(arena, right->square, left->square),
                            fr_sub(arena, point->dot, left->dot));
    const bool result = fr_compare(height, line) >= 0;
    fr_arena_release(arena, mark);
    return result;
}

/* Adds a point whose dot is not less than any in the hull. */
static void extend(Arena *arena, Crowd *crowd, const Parabola *point)
{
    const Parabola **hull = crowd->hull;
    size_t count = crowd->count;
    if (count > 0 && fr_compare(hull[count - 1]->dot, point->dot) == 0) {
        if (fr_compare(hull[count - 1]->square, point->square) >= 0)
            return;
        count--;
    }
    while (count > 1 && reaches(arena, hull[count - 2], hull[count - 1], point))
        count--;
    hull[count] = point;
    crowd->count = count + 1;
}

static Crowd *merge(Arena *arena, const Crowd *a, const Crowd *b)
{
    Crowd *both = new_hull(arena, a->count + b->count);
    for (size_t i = 0, j = 0; i < a->count || j < b->count;) {
        const bool from_a =
            j == b->count || (i < a->count && fr_compare(a->hull[i]->dot, b->hull[j]->dot) < 0);
        extend(arena, both, from_a ? a->hull[i++] : b->hull[j++]);
    }
    return both;
}

/* Puts one hull in its place in the list. */
static Crowd *file_hull(Arena *arena, Crowd *list, Crowd *hull)
{
    Crowd **link = &list;
    while (*link && (*link)->count <= 2 * hull->count) {
        if (2 * (*link)->count < hull->count) {
            link = &(*link)->next;
        } else {
            hull = merge(arena, *link, hull);
            *link = (*link)->next;
            link = &list;
        }
    }
    hull->next = *link;
    *link = hull;
    return list;
}

Crowd *fr_crowd_unite(Arena *arena, Crowd *crowd, Crowd *other)
{
    if (!crowd)
        return other;
    while (other) {
        Crowd *rest = other->next;
        crowd = file_hull(arena, crowd, other);
        other = rest;
    }
    return crowd;
}

/* The point right of the newcomer with the steepest line from it, or else the last point. */
static const Parabola *tangent(Arena *arena, const Crowd *crowd, const Parabola *newcomer)
{
    size_t low = 0, high = crowd->count - 1;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (fr_compare(crowd->hull[middle]->dot, newcomer->dot) <= 0 ||
            reaches(arena, crowd->hull[middle], crowd->hull[middle + 1], newcomer))
            low = middle + 1;
        else
            high = middle;
    }
    return crowd->hull[low];
}

Ratio fr_crowd_balance(Arena *arena, const Crowd *crowd, const Parabola *newcomer, Ratio least)
{
    for (; crowd; crowd = crowd->next) {
        const Parabola *member = tangent(arena, crowd, newcomer);
        const Ratio bisector = {
            fr_sub(arena, member->square, newcomer->square),
            fr_mul(arena, fr_int(2), fr_sub(arena, member->dot, newcomer->dot))};
        if (fr_sign(bisector.den) > 0 && fr_ratio_compare(arena, bisector, least) > 0)
            least = bisector;
    }
    return least;
}
