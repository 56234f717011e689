/* A curve owns its points, and they own a curve of degrees; so both are freed here. */
#include "core/curve/points.h"
#include "core/curve/stored.h"

#include <stdatomic.h>
#include <stdlib.h>

void fr_points_free(Points *points)
{
    if (!points)
        return;
    free(points->vertex);
    free(points->time);
    free(points->id);
    free(points->height);
    free(points->breaks);
    free(points->title);
    free(points->sport);
    fr_curve_free(points->degrees);
    free(points);
}

void fr_curve_free(Curve *curve)
{
    if (!curve)
        return;
    for (int kind = 0; kind < COPIES; kind++)
        fr_curve_free(atomic_load(&curve->copies[kind]));
    fr_points_free(curve->points);
    if (curve->stored)
        curve->stored->release(curve->stored);
    free(curve->name);
    free(curve->mantissa);
    free(curve->exponent);
    fr_text_free(&curve->long_numbers);
    free(curve->shape);
    free(atomic_load(curve->memo));
    free(curve->checked);
    free(curve);
}
