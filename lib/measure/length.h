/* Lengths whose integers are worked out only when a comparison is in doubt. */
#ifndef FR_MEASURE_LENGTH_H
#define FR_MEASURE_LENGTH_H

#include "measure/link.h"

/* A level, a link, or both if they are known to be equal. */
typedef struct {
    Level level; /* only its `near`, unless `known` */
    bool known;
    bool linked;
    Link link;
} Length;

static inline Length level_length(Level level)
{
    return (Length){.level = level, .known = true};
}

static inline Length link_length(Link link, double near)
{
    return (Length){.level.near = near, .linked = true, .link = link};
}

/* Works out the level, with its limbs in the frame's scratch arena. */
const Level *fr_length_level(const Frame *frame, Length *length);

int fr_length_compare_exactly(const Frame *frame, const Length *a, Length *b);

/*
 * The sign of a - b. It may work out b's level, which then stays in the scratch arena; and in a
 * tie b takes over a's link, since a curve that stands still repeats it.
 */
static inline int length_compare(const Frame *frame, const Length *a, Length *b)
{
    const double gap = a->level.near - b->level.near, doubt = 2 * frame->error;
    return gap > doubt ? 1 : gap < -doubt ? -1 : fr_length_compare_exactly(frame, a, b);
}

#endif
