#include "geometry/blocks.h"

#include <string.h>

SPECIALISED void widen(size_t dimension, double *restrict box, const double *low,
                       const double *high)
{
    for (size_t k = 0; k < dimension; k++) {
        box[k] = smaller(box[k], low[k]);
        box[dimension + k] = larger(box[dimension + k], high[k]);
    }
}

SPECIALISED void enclose_block(size_t dimension, Shape *shape, Vertex block)
{
    double *box = shape->boxes + box_offset(dimension, block, 0);
    const Vertex first = block * BLOCK_EDGES;
    const Vertex edges = shape->last - first < BLOCK_EDGES ? shape->last - first : BLOCK_EDGES;
    double largest = 0;
    for (size_t k = 0; k < dimension; k++) {
        const double *coordinate = shape->point + first * dimension + k;
        double low = *coordinate, high = low;
        for (Vertex v = 1; v <= edges; v++) {
            low = smaller(low, coordinate[v * dimension]);
            high = larger(high, coordinate[v * dimension]);
        }
        box[k] = low;
        box[dimension + k] = high;
        largest = larger(largest, larger(-low, high));
    }
    shape->block_error[block] = distance_error(dimension, 2 * radius_for(dimension, largest));
}

SPECIALISED void enclose(size_t dimension, Shape *shape)
{
    const Vertex blocks = block_count(shape->last);
    const size_t box_size = 2 * dimension * sizeof(double);
    for (Vertex block = 0; block < blocks; block++)
        enclose_block(dimension, shape, block);
    /* `high` follows `low`, so the two are a box. */
    memcpy(shape->low, shape->boxes, box_size);
    for (Vertex block = 1; block < blocks; block++) {
        const double *box = shape->boxes + box_offset(dimension, block, 0);
        widen(dimension, shape->low, box, box + dimension);
    }
    for (unsigned level = 1; blocks >> level > 0; level++) {
        const Vertex span = (Vertex)1 << level;
        for (Vertex first = 0; first + span <= blocks; first += span) {
            double *box = shape->boxes + box_offset(dimension, first, level);
            const double *right = shape->boxes + box_offset(dimension, first + span / 2, level - 1);
            memcpy(box, shape->boxes + box_offset(dimension, first, level - 1), box_size);
            widen(dimension, box, right, right + dimension);
        }
    }
}

void fr_enclose_blocks(Shape *shape)
{
    BY_DIMENSION(enclose, shape->dimension, shape);
}
