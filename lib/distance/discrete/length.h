/* Lengths whose integers are worked out only when a comparison is in doubt. */
#ifndef FR_DISCRETE_LENGTH_H
#define FR_DISCRETE_LENGTH_H

#include "distance/discrete/link.h"

/* A length in doubles with an error of its own, which is 0 until the two have been worked out. */
typedef struct {
    double near, error;
} Estimate;

/* A level, a link, or both if they are known to be equal. */
typedef struct {
    Level level; /* only its `near`, unless `known` */
    bool known;
    bool linked;
    Link link;
    Estimate close;
} Length;

/* The level is a double, or comes from fr_level(). */
static inline Length level_length(Level level)
{
    return (Length){.level = level, .known = true};
}

static inline void set_link(Length *length, Link link, double near)
{
    length->level.near = near;
    length->known = false;
    length->linked = true;
    length->link = link;
    length->close = (Estimate){0, 0};
}

/* Works out the level, with its limbs in the frame's scratch arena. */
const Level *fr_length_level(const Frame *frame, Length *length);

int fr_length_compare_closely(const Frame *frame, Length *a, Length *b);

/*
 * The sign of a - b. It may work out b's level, which then stays in the scratch arena; and in a
 * tie b takes over a's link, since a curve that stands still repeats it.
 */
static inline int length_compare(const Frame *frame, Length *a, Length *b)
{
    if (surely_apart(frame->error, a->level.near, b->level.near))
        return a->level.near > b->level.near ? 1 : -1;
    return fr_length_compare_closely(frame, a, b);
}

#endif
