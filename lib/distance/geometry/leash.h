/* A length in a frame, known both roughly and exactly: a bound, or the radius of a decision. */
#ifndef FR_GEOMETRY_LEASH_H
#define FR_GEOMETRY_LEASH_H

#include "distance/geometry/frame.h"

typedef enum {
    LEASH_ROUGH,  /* only `near` is known, so a decision may end in doubt */
    LEASH_DOUBLE, /* the length is `near` itself */
    LEASH_SQUARE
} LeashForm;

typedef struct {
    double near; /* in the frame's unit, within a relative 8 * 2^-53, and so within its error */
    LeashForm form;
    bool strict;  /* a distance must be below the length, and not merely at most that */
    Ratio square; /* for LEASH_SQUARE, in the frame's integers */
} Leash;

/* A length past 16 diameters is above all that a pair gives rise to; `near` stops there. */
Leash fr_leash(const Frame *frame, Ratio square, bool strict);

/* Anything below 0 counts as 0. */
static inline Leash double_leash(double length)
{
    return (Leash){.near = length > 0 ? length : 0, .form = LEASH_DOUBLE};
}

static inline bool leash_is_rough(const Leash *leash)
{
    return leash->form == LEASH_ROUGH;
}

/* Is a distance short enough, if this is its sign against the leash? */
static inline bool leash_admits(const Leash *leash, int sign)
{
    return leash->strict ? sign < 0 : sign <= 0;
}

/* The rest is for leashes that are not rough. New limbs go to the frame's scratch arena. */

Ratio fr_leash_square(const Frame *frame, const Leash *leash);

/* Is a squared distance, in the frame's integers, short enough? */
bool fr_leash_allows(const Frame *frame, const Leash *leash, Ratio square);

/* The same leash, with its limbs in `arena`. */
Leash fr_leash_copy(Arena *arena, const Leash *leash);

/* From and to a square in the input's units. */
Leash fr_leash_from_input(const Frame *frame, Ratio square);
Ratio fr_leash_to_input(const Frame *frame, const Leash *leash);

int fr_leash_compare_exactly(const Frame *frame, const Leash *a, const Leash *b);

/* The sign of a - b. */
static inline int leash_compare(const Frame *frame, const Leash *a, const Leash *b)
{
    if (surely_apart(frame->error, a->near, b->near))
        return a->near > b->near ? 1 : -1;
    return fr_leash_compare_exactly(frame, a, b);
}

/* The distance from vertex i of A to vertex j of B. */
Leash fr_vertex_leash(const Frame *frame, Vertex i, Vertex j);

/* That of the first vertices or of the last, whichever is more; the first if they are equal. */
Leash fr_ends_leash(const Frame *frame);

#endif
