#include "distance/geometry/shape.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static const double smallest_usual = 1e-50, largest_usual = 1e50;

/* In the arena, unless that is NULL. */
static Shape *allocate(Arena *arena, const Curve *curve, bool bare)
{
    const size_t vertices = fr_curve_vertices(curve), dimension = curve->dimension;
    const size_t head = (sizeof(Shape) + sizeof(double) - 1) / sizeof(double);
    const size_t blocks = block_count((Vertex)(vertices - 1));
    const size_t box_numbers = (2 * blocks - 1) * 2 * dimension;
    const size_t doubles = curve->numbers + 2 * dimension + box_numbers + blocks;
    const size_t size = head + doubles + (bare ? 0 : vertices);
    Shape *shape =
        arena ? fr_arena_items(arena, size, sizeof(double)) : fr_resize(NULL, size, sizeof(double));
    if (!shape)
        return NULL;
    *shape = (Shape){.curve = curve, .dimension = dimension, .last = (Vertex)(vertices - 1)};
    shape->low = (double *)shape + head;
    shape->high = shape->low + dimension;
    shape->point = shape->high + dimension;
    shape->boxes = shape->point + curve->numbers;
    shape->block_error = shape->boxes + box_numbers;
    shape->arc = bare ? NULL : shape->block_error + blocks;
    return shape;
}

static double coordinate(const Curve *curve, size_t index, int unit)
{
    if (curve->exponent[index] != CURVE_LONG)
        return fr_times_power_of_ten((double)curve->mantissa[index], curve->exponent[index] - unit);
    Decimal number;
    fr_curve_number(&number, curve, index);
    return fr_decimal_to_double(&number, unit);
}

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

SPECIALISED void enclose_blocks(size_t dimension, Shape *shape)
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

/* Sets the boxes of the points. Returns the largest size of a coordinate. */
static double enclose(Shape *shape)
{
    BY_DIMENSION(enclose_blocks, shape->dimension, shape);
    double largest = 0;
    for (size_t axis = 0; axis < shape->dimension; axis++)
        largest = larger(largest, larger(-shape->low[axis], shape->high[axis]));
    return largest;
}

static double convert(Shape *shape, int unit)
{
    shape->unit = unit;
    for (size_t i = 0, numbers = shape->curve->numbers; i < numbers; i++)
        shape->point[i] = coordinate(shape->curve, i, unit);
    return enclose(shape);
}

SPECIALISED double sum_arcs(size_t dimension, Shape *shape)
{
    double length = shape->arc[0] = 0;
    const double *point = shape->point;
    for (Vertex v = 1; v <= shape->last; v++, point += dimension) {
        length += sqrt(squared_distance(dimension, point, point + dimension));
        shape->arc[v] = length;
    }
    return length;
}

static Shape *finish(Shape *shape, double largest)
{
    const double dimension = (double)shape->dimension;
    shape->radius = radius_for(shape->dimension, largest);
    shape->error = distance_error(shape->dimension, shape->radius);
    if (!shape->arc)
        return shape;
    const double length = BY_DIMENSION(sum_arcs, shape->dimension, shape);
    /* Each edge and each partial sum is off by a few roundoffs of the whole length at most. */
    shape->arc_error = (dimension + 8 + 2.0 * shape->last) * ROUNDOFF * length + shape->error;
    return shape;
}

static Shape *in_own_unit(const Curve *curve, bool bare)
{
    Shape *shape = allocate(NULL, curve, bare);
    if (!shape)
        return NULL;
    double largest = convert(shape, 0);
    if (largest < smallest_usual || largest > largest_usual) {
        const int top = fr_curve_top_exponent(curve);
        largest = convert(shape, top == INT_MIN ? -DECIMAL_MAX_EXPONENT : top);
    }
    return finish(shape, largest);
}

Shape *fr_shape_new(const Curve *curve)
{
    return in_own_unit(curve, false);
}

Shape *fr_shape_bare(const Curve *curve)
{
    return in_own_unit(curve, true);
}

Shape *fr_shape_in_unit(const Curve *curve, int unit)
{
    Shape *shape = allocate(NULL, curve, false);
    return shape ? finish(shape, convert(shape, unit)) : NULL;
}

Shape *fr_shape_of_points(Arena *arena, const Curve *curve, int unit, const double *points)
{
    Shape *shape = allocate(arena, curve, false);
    if (!shape)
        return NULL;
    shape->unit = unit;
    memcpy(shape->point, points, curve->numbers * sizeof *points);
    return finish(shape, enclose(shape));
}
