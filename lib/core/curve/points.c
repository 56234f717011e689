#include "core/curve/points.h"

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
