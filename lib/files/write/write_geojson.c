#include "core/earth/earth.h"
#include "files/write/escape.h"
#include "files/write/point.h"

#include <math.h>

/* Writes what stands for one point in arrays that are nested like the coordinates. */
typedef void (*PointWriter)(Text *text, Arena *arena, const Excerpt *excerpt, size_t index);

static void put_head(Text *text, Contents contents)
{
    fr_text_put(text, "{\"type\":\"FeatureCollection\",");
    if (contents.has_origin)
        fr_text_put(text, "\"" ORIGIN_MARK "\":true,");
    fr_text_put(text, "\"features\":[\n");
}

static void put_position(Text *text, Arena *arena, const Excerpt *excerpt, size_t index)
{
    fr_text_char(text, '[');
    fr_put_longitude(text, arena, excerpt, index, LONGITUDE_UP_TO_180);
    fr_text_char(text, ',');
    fr_put_latitude(text, excerpt, index);
    if (fr_has_height(excerpt, index)) {
        fr_text_char(text, ',');
        fr_put_height(text, excerpt, index);
    }
    fr_text_char(text, ']');
}

static void put_time(Text *text, Arena *arena, const Excerpt *excerpt, size_t index)
{
    (void)arena;
    if (!fr_has_time(excerpt, index)) {
        fr_text_put(text, "null");
        return;
    }
    fr_text_repeat(text, '"', excerpt->curve->points->dated);
    fr_put_time(text, excerpt, index);
    fr_text_repeat(text, '"', excerpt->curve->points->dated);
}

static bool has_segments(const Excerpt *excerpt)
{
    return fr_segment_end(excerpt, 0) < excerpt->count;
}

/* A line needs two positions, so a single point stands twice. */
static void put_arrays(Text *text, Arena *arena, const Excerpt *excerpt, PointWriter put)
{
    const bool nested = has_segments(excerpt);
    fr_text_repeat(text, '[', nested);
    for (size_t start = 0, end; start < excerpt->count; start = end) {
        end = fr_segment_end(excerpt, start);
        fr_text_repeat(text, ',', start > 0);
        for (size_t i = start; i < end || i < start + 2; i++) {
            fr_text_char(text, i > start ? ',' : '[');
            put(text, arena, excerpt, i < end ? i : start);
        }
        fr_text_char(text, ']');
    }
    fr_text_repeat(text, ']', nested);
}

void fr_put_geojson_lines(Text *text, Arena *arena, const Excerpt *excerpt)
{
    put_arrays(text, arena, excerpt, put_position);
}

/* `first` is where the object's first member starts. */
static void open_member(Text *text, size_t first, const char *key)
{
    fr_text_printf(text, "%s\"%s\":", text->length > first ? "," : "", key);
}

static void put_curve(Text *text, Arena *arena, const Excerpt *excerpt)
{
    const Points *points = excerpt->curve->points;
    const char *const captions[][2] = {
        {"name", excerpt->name}, {"title", points->title}, {"sport", points->sport}};
    fr_text_put(text, "{\"type\":\"Feature\",\"properties\":{");
    const size_t first = text->length;
    for (size_t i = 0; i < sizeof captions / sizeof *captions; i++)
        if (captions[i][1]) {
            open_member(text, first, captions[i][0]);
            fr_put_json_text(text, captions[i][1]);
        }
    if (excerpt->name && !points->title)
        fr_text_put(text, ",\"title\":null"); /* or the name would be read as one */
    if (has_segments(excerpt)) {
        open_member(text, first, "joined");
        fr_text_put(text, "true");
    }
    if (points->time) {
        open_member(text, first, "coordinateProperties");
        fr_text_put(text, "{\"times\":");
        put_arrays(text, arena, excerpt, put_time);
        fr_text_char(text, '}');
    }
    fr_text_printf(text, "},\"geometry\":{\"type\":\"%sLineString\",\"coordinates\":",
                   has_segments(excerpt) ? "Multi" : "");
    fr_put_geojson_lines(text, arena, excerpt);
    fr_text_put(text, "}}");
}

const Writer fr_geojson_writer = {"geojson", true, put_head, put_curve, ",\n", "\n]}\n"};

/* As it is written. */
static LonLat position_at(const Excerpt *excerpt, size_t index)
{
    double degrees[2];
    for (size_t axis = 0; axis < 2; axis++) {
        Decimal number;
        fr_curve_number(&number, excerpt->curve->points->degrees,
                        2 * (size_t)fr_point_at(excerpt, index) + axis);
        degrees[axis] = fr_decimal_to_double(&number, 0);
    }
    return (LonLat){degrees[0] - (fabs(degrees[0]) > 180 ? copysign(360, degrees[0]) : 0),
                    degrees[1]};
}

/* On the unit sphere, at a share of the straight line in degrees. */
static void point_between(double point[3], LonLat from, LonLat to, double share)
{
    const double east = share * (to.longitude - from.longitude) / DEGREES_PER_RADIAN;
    const double north =
        (from.latitude + share * (to.latitude - from.latitude)) / DEGREES_PER_RADIAN;
    point[0] = cos(north) * cos(east);
    point[1] = cos(north) * sin(east);
    point[2] = sin(north);
}

/* The line is tried at its quarters, as it may cross the great circle in the middle. */
static bool leaves_geodesic(LonLat from, LonLat to)
{
    static const double harmless_degrees = 0.01; /* either way, even at a pole */
    if (fmax(fabs(to.longitude - from.longitude), fabs(to.latitude - from.latitude)) <
        harmless_degrees)
        return false;
    double a[3], b[3], p[3];
    point_between(a, from, to, 0);
    point_between(b, from, to, 1);
    const double normal[] = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2],
                             a[0] * b[1] - a[1] * b[0]};
    const double size = hypot(hypot(normal[0], normal[1]), normal[2]);
    for (int quarter = 1; quarter < 4 && size * EARTH_AXIS > MISDRAWN_METRES; quarter++) {
        point_between(p, from, to, quarter / 4.0);
        const double off = (p[0] * normal[0] + p[1] * normal[1] + p[2] * normal[2]) / size;
        if (fabs(off) * EARTH_AXIS > MISDRAWN_METRES)
            return true;
    }
    return false;
}

Misdrawing fr_misdrawing(const Excerpt *excerpt)
{
    Misdrawing found = {0};
    for (size_t i = 0; i < excerpt->count;) {
        const size_t end = fr_segment_end(excerpt, i);
        for (LonLat from = position_at(excerpt, i++); i < end; i++) {
            const LonLat to = position_at(excerpt, i);
            if (fabs(to.longitude - from.longitude) > 180)
                found.round_the_world = true;
            else if (!found.off_geodesic)
                found.off_geodesic = leaves_geodesic(from, to);
            from = to;
        }
    }
    return found;
}
