#include "read/reading.h"

#include "read/text/numeral.h"

#include <stdarg.h>
#include <stdio.h>

void fr_note(const Reading *reading, const char *format, ...)
{
    if (!reading->options->note)
        return;
    Error remark, line;
    va_list arguments;
    va_start(arguments, format);
    if (vsnprintf(remark.text, sizeof remark.text, format, arguments) < 0)
        remark.text[0] = '\0';
    va_end(arguments);
    fr_fail(&line, "%s: %s", reading->source.file, remark.text);
    reading->options->note(reading->options->note_context, line.text);
}

void fr_file_says_geographic(Reading *reading, bool geographic)
{
    const Space space = reading->options->space;
    reading->geographic = space == SPACE_AS_FILE_SAYS ? geographic : space == SPACE_GEOGRAPHIC;
}

/* The few projected systems in the 4000s have coordinates that are refused as degrees. */
bool fr_is_geographic_code(size_t code)
{
    return (code > 4000 && code < 5000) || code == 6318 || code == 6668 || code == 7844;
}

static Track *current_track(Reading *reading, size_t dimension)
{
    Catalog *catalog = reading->catalog;
    if (reading->current == catalog->tracks.count) {
        Track *added = ARRAY_PUSH(&reading->arena, catalog->tracks);
        *added = (Track){.curve = fr_curve_new(dimension)};
        if (!added->curve)
            fr_out_of_memory(&reading->arena);
        added->curve->earth = reading->geographic;
    }
    Track *track = &catalog->tracks.at[reading->current];
    if (track->curve->dimension != dimension || track->curve->earth != reading->geographic)
        fr_refuse(&reading->source, "this point differs from the one before in its number of "
                                    "coordinates or its reference system");
    return track;
}

static Angle angle_of(const Reading *reading, const Decimal *degrees, const char *what, int limit)
{
    Angle angle;
    if (!fr_earth_angle(&angle, degrees, limit))
        fr_refuse(&reading->source,
                  "%s %.15g is outside -%d to %d degrees; %s if the coordinates are planar, or "
                  "check that longitude and latitude are not swapped",
                  what, fr_decimal_to_double(degrees, 0), limit, limit,
                  reading->options->space == SPACE_GEOGRAPHIC ? "give -P, not -g," : "give -P");
    return angle;
}

static void add_place(Reading *reading, const Decimal *coordinates)
{
    Place place;
    place.longitude = angle_of(reading, &coordinates[0], "longitude", 360);
    place.latitude = angle_of(reading, &coordinates[1], "latitude", 90);
    Track *track = current_track(reading, 3);
    const EarthStatus status = fr_earth_extend(track->curve, track->last, place);
    if (status == EARTH_NO_MEMORY)
        fr_out_of_memory(&reading->arena);
    if (status == EARTH_ANTIPODAL)
        fr_refuse(&reading->source,
                  "this point is antipodal to the one before, so no single shortest way joins "
                  "them; add a point between them, or give -P if the coordinates are planar");
    track->last = place;
}

static void add_vertex(Reading *reading, const Decimal *coordinates, size_t count)
{
    if (reading->geographic) {
        add_place(reading, coordinates);
        return;
    }
    Curve *curve = current_track(reading, count)->curve;
    for (size_t axis = 0; axis < count; axis++)
        if (!fr_curve_add(curve, &coordinates[axis]))
            fr_out_of_memory(&reading->arena);
}

static void *need(Reading *reading, void *block)
{
    if (!block)
        fr_out_of_memory(&reading->arena);
    return block;
}

void fr_add_point(Reading *reading, const Decimal *coordinates, size_t count)
{
    add_vertex(reading, coordinates, count);
    if (!reading->options->keep_points)
        return;
    Track *track = &reading->catalog->tracks.at[reading->current];
    if (!track->curve->points)
        track->curve->points = need(reading, fr_zeroed(1, sizeof(Points)));
    Points *points = track->curve->points;
    points->vertex = need(
        reading, fr_grow(points->vertex, &track->point_room, points->count + 1, sizeof(Vertex)));
    points->vertex[points->count++] = fr_curve_vertices(track->curve) - 1;
    if (reading->geographic && !points->degrees)
        points->degrees = need(reading, fr_curve_new(2));
    for (size_t axis = 0; reading->geographic && axis < 2; axis++)
        if (!fr_curve_add(points->degrees, &coordinates[axis]))
            fr_out_of_memory(&reading->arena);
}

void fr_add_position(Reading *reading, Slice longitude, Slice latitude)
{
    if (fr_is_missing(fr_trim(longitude)) || fr_is_missing(fr_trim(latitude))) {
        reading->without_fix++;
        return;
    }
    Decimal coordinates[2];
    fr_expect_number(&coordinates[0], &reading->source, longitude);
    fr_expect_number(&coordinates[1], &reading->source, latitude);
    fr_add_point(reading, coordinates, 2);
}
