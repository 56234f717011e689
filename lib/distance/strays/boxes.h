/* Squared distances between boxes, each a low corner and then a high one. */
#ifndef FR_STRAYS_BOXES_H
#define FR_STRAYS_BOXES_H

#include "distance/geometry/shape.h"

/* Between the nearest points. The second box has any two opposite corners. */
SPECIALISED double squared_gap(size_t dimension, const double *box, const double *p,
                               const double *q)
{
    double sum = 0;
    for (size_t k = 0; k < dimension; k++) {
        const double gap = larger(
            larger(smaller(p[k], q[k]) - box[dimension + k], box[k] - larger(p[k], q[k])), 0);
        sum += gap * gap;
    }
    return sum;
}

/* Between the farthest. */
SPECIALISED double squared_extent(size_t dimension, const double *a, const double *b)
{
    double sum = 0;
    for (size_t k = 0; k < dimension; k++) {
        const double gap = larger(a[dimension + k] - b[k], b[dimension + k] - a[k]);
        sum += gap * gap;
    }
    return sum;
}

#endif
