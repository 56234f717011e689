/* A curve from its points as they are written, for what needs no settling: a part, or a pack's. */
#ifndef FR_PART_WRITTEN_H
#define FR_PART_WRITTEN_H

#include "core/earth/earth.h"

/*
 * Takes `written`, which holds planar coordinates, or on the `earth` longitudes and latitudes; NULL
 * means that memory has run out. The curve's `points` have their `count`, `vertex` and `degrees`.
 */
EarthCurve fr_curve_from_written(Curve *written, bool earth, uint64_t most_added);

#endif
