/* Whether curves are sound, and the same in all that a reader gives. */
#ifndef FR_TESTS_IDENTICAL_H
#define FR_TESTS_IDENTICAL_H

#include "core/curve/points.h"

bool are_identical(const Curve *a, const Curve *b);

/* NULL, or the promise of curve.h or points.h that one of the curves breaks. */
const char *fault_of_curves(const CurveList *curves);

/* NULL if a curve with its `points` comes back the same from its boxes and its body in a pack. */
const char *fault_of_packing(const Curve *curve);

/* The curve whose boxes and body the bytes are, with this name and ID; or NULL. */
Curve *unpack_curve(const char *bytes, size_t length, const char *name, char *id);

#endif
