/* The @FROM..TO that names a part of a curve. */
#ifndef FR_READ_PART_NAME_H
#define FR_READ_PART_NAME_H

#include "core/curve/curve.h"
#include "files/text/slice.h"

typedef enum { END_OWN, END_POINT, END_METRES, END_KILOMETRES, END_SECONDS } EndUnit;

typedef struct {
    EndUnit unit;
    Slice text;
    Decimal value; /* never negative */
} NamedEnd;

typedef struct {
    NamedEnd from, to;
} PartName;

/* If the name ends with a part and has more before it, takes that part off. */
bool fr_strip_part(Slice *name, PartName *part);

/*
 * `parts` is one or more parts in a row, each of the one before. The curve has its `points`. The
 * result is the caller's to free, and has the curve's name with `parts` after it; or it is NULL.
 */
Curve *fr_cut_named(const Curve *curve, Slice parts, Error *error);

#endif
