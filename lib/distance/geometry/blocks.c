#include "distance/geometry/blocks.h"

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
    const Vertex edges = edges_in_block(shape, block);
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
    unsigned level = 0;
    for (Vertex half = 1; half < blocks; half *= 2) {
        level++;
        for (Vertex first = 0; first + half < blocks; first += 2 * half) {
            const BlockSpan span = {first, blocks - first < 2 * half ? blocks - first : 2 * half,
                                    level};
            double *box = span_box(dimension, shape, span);
            const double *later = span_box(dimension, shape, half_of(span, 1));
            memcpy(box, span_box(dimension, shape, half_of(span, 0)), box_size);
            widen(dimension, box, later, later + dimension);
        }
    }
    shape->levels = level;
    /* `high` follows `low`, so the two are a box. */
    memcpy(shape->low, span_box(dimension, shape, all_blocks(shape)), box_size);
}

void fr_enclose_blocks(Shape *shape)
{
    BY_DIMENSION(enclose, shape->dimension, shape);
}
