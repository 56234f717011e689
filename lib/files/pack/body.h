/* The points of one curve in a pack, with all that its file said of them. */
#ifndef FR_PACK_BODY_H
#define FR_PACK_BODY_H

#include "core/curve/points.h"
#include "files/pack/fields.h"

/* For a curve with its `points`. If memory runs out, the text fails. */
void fr_put_body(Text *text, const Curve *curve);

/*
 * The curve that `stored` stands for, as fr_stored_load gives it. NULL after a fault, which makes
 * the fields `bad`; and if memory runs out or the work is cancelled, which do not.
 */
Curve *fr_get_body(PackFields *fields, const Curve *stored);

#endif
