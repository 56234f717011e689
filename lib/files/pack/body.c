#include "files/pack/body.h"

#include "core/curve/stored.h"
#include "core/part/written.h"
#include "files/pack/series.h"
#include "files/text/unicode.h"

#include <stdlib.h>

enum { HAS_TIMES = 1, HAS_DATES = 2, HAS_HEIGHTS = 4, HAS_ALL = 7 };

typedef struct {
    const Curve *written;
    size_t axis;
} PackAxis;

static bool coordinate_at(Decimal *number, const void *context, size_t point)
{
    const PackAxis *axis = context;
    fr_curve_number(number, axis->written, point * axis->written->dimension + axis->axis);
    return true;
}

static bool height_at(Decimal *number, const void *context, size_t point)
{
    const Height height = ((const Height *)context)[point];
    if (height.mantissa != NO_HEIGHT)
        fr_decimal_set(number, height.mantissa, height.exponent);
    return height.mantissa != NO_HEIGHT;
}

void fr_put_body(Text *text, const Curve *curve)
{
    const Points *points = curve->points;
    PackAxis axis = {curve->earth ? points->degrees : curve, 0};
    fr_put_count(text, points->count);
    for (; axis.axis < axis.written->dimension; axis.axis++)
        fr_put_decimals(text, coordinate_at, &axis, points->count);
    fr_put_count(text, (points->time ? HAS_TIMES : 0) | (points->dated ? HAS_DATES : 0) |
                           (points->height ? HAS_HEIGHTS : 0));
    if (points->time)
        fr_put_integers(text, points->time, points->count);
    if (points->height)
        fr_put_decimals(text, height_at, points->height, points->count);
    fr_put_count(text, points->break_count);
    for (size_t i = 0; i < points->break_count; i++)
        fr_put_count(text, points->breaks[i] - (i ? points->breaks[i - 1] : 0));
    fr_put_bytes(text, fr_slice(points->title ? points->title : ""));
    fr_put_bytes(text, fr_slice(points->sport ? points->sport : ""));
}

static Curve *get_written(PackFields *fields, size_t dimension, size_t count)
{
    PackSeries *axes = fr_resize(NULL, dimension, sizeof *axes);
    Curve *written = fr_curve_new(dimension);
    bool sound = axes && written && fr_curve_reserve(written, count);
    for (size_t axis = 0; sound && axis < dimension; axis++)
        axes[axis] = fr_open_series(fr_get_bytes(fields));
    for (size_t i = 0; sound && i < count; i++)
        for (size_t axis = 0; sound && axis < dimension; axis++) {
            Decimal number;
            sound = fr_insist(fields, fr_next_decimal(&axes[axis], &number)) &&
                    fr_curve_add(written, &number);
        }
    free(axes);
    if (!sound)
        fr_curve_free(written);
    return sound ? written : NULL;
}

static bool get_times(PackFields *fields, Points *points)
{
    PackSeries series = fr_open_series(fr_get_bytes(fields));
    points->time = fr_resize(NULL, points->count, sizeof *points->time);
    for (size_t i = 0; points->time && i < points->count; i++)
        points->time[i] = fr_next_integer(&series);
    return points->time && fr_insist(fields, !series.runs.bad);
}

static bool get_heights(PackFields *fields, Points *points)
{
    PackSeries series = fr_open_series(fr_get_bytes(fields));
    points->height = fr_resize(NULL, points->count, sizeof *points->height);
    for (size_t i = 0; points->height && i < points->count; i++) {
        Decimal number;
        const bool present = fr_next_decimal(&series, &number) && fr_insist(fields, !number.length);
        points->height[i] =
            present ? (Height){number.mantissa, number.exponent} : (Height){NO_HEIGHT, 0};
    }
    return points->height && fr_insist(fields, !series.runs.bad);
}

static bool get_breaks(PackFields *fields, Points *points)
{
    const size_t count = fr_get_count_up_to(fields, points->count - 1);
    if (count && !(points->breaks = fr_resize(NULL, count, sizeof *points->breaks)))
        return false;
    for (size_t point = 0; points->break_count < count;) {
        const size_t edges = fr_get_count_up_to(fields, points->count - 1 - point);
        fr_insist(fields, edges > 0);
        point += edges;
        points->breaks[points->break_count++] = (Vertex)point;
    }
    return !fields->bad;
}

static bool copy_text(char **copy, Slice text)
{
    return text.length == 0 ||
           ((*copy = fr_zeroed(text.length + 1, 1)) && memcpy(*copy, text.at, text.length));
}

static bool get_caption(PackFields *fields, char **caption)
{
    const Slice text = fr_get_bytes(fields);
    for (Slice rest = text; rest.length;) {
        const char *start = rest.at;
        const Character next = fr_next_character(&rest);
        char again[UTF8_MAX_BYTES];
        fr_insist(fields, next >= ' ' && next != 0x7f && !fr_is_wide_control(next) &&
                              fr_same((Slice){again, fr_put_utf8(again, next)},
                                      fr_between(start, rest.at)));
    }
    return !fields->bad && copy_text(caption, text);
}

static bool get_the_rest(PackFields *fields, Points *points, const char *id)
{
    const size_t has = fr_get_count_up_to(fields, HAS_ALL);
    points->dated = has & HAS_DATES && has & HAS_TIMES;
    return (!(has & HAS_TIMES) || get_times(fields, points)) &&
           (!(has & HAS_HEIGHTS) || get_heights(fields, points)) && get_breaks(fields, points) &&
           get_caption(fields, &points->title) && get_caption(fields, &points->sport) &&
           copy_text(&points->id, fr_slice(id ? id : ""));
}

Curve *fr_get_body(PackFields *fields, const Curve *stored)
{
    const size_t dimension = stored->earth ? 2 : stored->dimension;
    const Vertex vertices = stored->stored->vertices;
    const size_t count = fr_get_count_up_to(fields, vertices);
    if (!fr_insist(fields, count > 0 && count <= fields->rest.length / dimension))
        return NULL;
    const EarthCurve made = fr_curve_from_written(get_written(fields, dimension, count),
                                                  stored->earth, vertices - count);
    Curve *curve = made.curve;
    fr_insist(fields, curve ? fr_curve_vertices(curve) == vertices
                            : made.status == EARTH_NO_MEMORY || made.status == EARTH_CANCELLED);
    if (curve && !stored->points) {
        fr_points_free(curve->points);
        curve->points = NULL;
    }
    if (curve && !fields->bad && fr_curve_set_name(curve, stored->name, strlen(stored->name)) &&
        (!stored->points || get_the_rest(fields, curve->points, stored->points->id)))
        return curve;
    fr_curve_free(curve);
    return NULL;
}
