/*
 * A short proof of no for loops. The stair tries one start after another, each for a whole lap. But
 * every stretch of one loop must fit somewhere on the other, and one round an obstacle may not.
 */
#ifndef FR_DECIDE_LAPS_H
#define FR_DECIDE_LAPS_H

#include "distance/decide/stair.h"

typedef struct TwoLaps TwoLaps;

/* In the scratch arena. NULL if the curves are too long for that. */
TwoLaps *fr_two_laps(const Frame *frame);

/*
 * Does the path meet an obstacle below the square, round which a stretch fits nowhere below it?
 * The path's runs get settled. A brief search tries only a few, of the length that last did.
 */
bool fr_stretch_says_no(TwoLaps *laps, Stair *path, Ratio square, bool brief);

#endif
