/* What a pack's index tells of a curve: its kind, its ends, and the boxes of its stretches. */
#ifndef FR_PACK_BOXES_H
#define FR_PACK_BOXES_H

#include "core/curve/stored.h"
#include "files/pack/fields.h"

void fr_put_boxes(Text *text, const Curve *curve);

/*
 * A new curve that has `stored`, with all but its functions set. NULL after a fault, which makes
 * the fields `bad`, and if memory runs out. In either case `stored` needs fr_free_boxes.
 */
Curve *fr_get_boxes(PackFields *fields, Stored *stored);

void fr_free_boxes(Stored *stored);

#endif
