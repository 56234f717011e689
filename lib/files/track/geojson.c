#include "files/track/geojson.h"

#include "files/text/numeral.h"

static const struct {
    const char *name;
    int levels;
} types[] = {[TYPE_UNKNOWN] = {"", 0},
             [TYPE_POINT] = {"point", 1},
             [TYPE_POINTS] = {"multipoint", 2},
             [TYPE_LINE] = {"linestring", 2},
             [TYPE_LINES] = {"multilinestring", 3},
             [TYPE_POLYGON] = {"polygon", 3},
             [TYPE_POLYGONS] = {"multipolygon", 4}};

GeometryType fr_geometry_type(Slice name)
{
    GeometryType type = TYPE_POLYGONS;
    while (type != TYPE_UNKNOWN && !fr_is_word(fr_trim(name), types[type].name))
        type--;
    return type;
}

static bool wants_z(const Reading *reading)
{
    const char *columns = reading->options->columns;
    return !reading->geographic && columns && fr_is_among(fr_slice(columns), "1-3 1,2,3 1- x,y,z");
}

static bool is_unused_z(const Reading *reading, Slice text)
{
    Decimal z;
    return !reading->geographic && !reading->options->columns &&
           fr_decimal_parse(&z, text.at, text.length) == DECIMAL_OK && z.mantissa != 0;
}

/* These two read from a position's first number to its end. */
static void read_lone_position(Geometry *geometry, Json *json, Records *records)
{
    const Reading *reading = records->reading;
    size_t count = 0;
    do {
        const Slice text = fr_json_scalar(json);
        if (count < 2 || (count == 2 && wants_z(reading)))
            fr_push_coordinate(
                records, (NamedAxis)(count + (reading->geographic ? AXIS_LONGITUDE : 0)), text);
        else if (count == 2 && fr_keeps_heights(reading))
            fr_push_coordinate(records, AXIS_Z, text);
        geometry->drops_z |= count++ == 2 && is_unused_z(reading, text);
    } while (fr_json_item(json));
}

static void read_position(Geometry *geometry, Json *json, Reading *reading)
{
    const size_t wanted = wants_z(reading) ? 3 : 2;
    Decimal coordinates[3];
    size_t count = 0;
    bool fix = true, whole = true, has_height = false;
    do {
        const Slice text = fr_json_scalar(json);
        if (text.length == 0)
            fr_refuse(json->source, "a position holds something that is not a number");
        if (count < wanted && fr_is_missing(text))
            fix = false;
        else if (count < wanted)
            fr_expect_number(&coordinates[count], json->source, text);
        else if (count == 2 && fr_keeps_heights(reading))
            has_height = fr_decimal_parse(&coordinates[2], text.at, text.length) == DECIMAL_OK;
        whole = whole && !memchr(text.at, '.', text.length);
        geometry->drops_z |= count++ == 2 && is_unused_z(reading, text);
    } while (fr_json_item(json));
    if (count == 1)
        fr_refuse(json->source, "a position has only one number");
    if (count >= 6 && whole)
        fr_refuse(json->source, "a position has more than five numbers, all of them whole; write "
                                "decimal points, not commas");
    if (fix && fr_add_point(reading, coordinates, count < wanted ? count : wanted) && has_height)
        fr_height_last_point(reading, &coordinates[2]);
    geometry->gaps += !fix;
}

/* Reads the items of an array that lies `level` deep, and is the first in its own if `leads`. */
static void read_array(Geometry *geometry, Json *json, Records *records, int level, bool leads)
{
    Reading *reading = records->reading;
    for (bool first = true; fr_json_item(json); first = false) {
        if (fr_json_enter(json, '[')) {
            read_array(geometry, json, records, level + 1, first);
            continue;
        }
        if (!first || (geometry->levels && geometry->levels != level))
            fr_refuse_unexpected(json->source, "'['");
        geometry->levels = level;
        if (level == 1)
            read_lone_position(geometry, json, records);
        else
            read_position(geometry, json, reading);
        return;
    }
    geometry->gaps += level == geometry->levels;
    if (level >= geometry->levels)
        return;
    /* Should the type be a polygon, this is its outer ring or a hole. */
    if (reading->current < fr_curves_read(reading))
        fr_current_draft(reading)->rank = leads ? RANK_RING : RANK_NONE;
    fr_begin_curve(reading);
}

void fr_read_coordinates(Geometry *geometry, Json *json, Records *records)
{
    geometry->first = fr_begin_curve(records->reading);
    read_array(geometry, json, records, 1, true);
    geometry->end = fr_begin_curve(records->reading);
}

static const char *fault_of(const Geometry *geometry)
{
    const bool is_line = geometry->type == TYPE_LINE || geometry->type == TYPE_LINES;
    if (geometry->type == TYPE_UNKNOWN)
        return geometry->levels ? "a geometry has no type that GeoJSON knows" : NULL;
    if (is_line && !geometry->has_coordinates)
        return "a line has no member named coordinates";
    if (is_line && geometry->levels && geometry->levels != types[geometry->type].levels)
        return "the nesting of the coordinates does not fit their type";
    return NULL;
}

const char *fr_settle_geometry(const Geometry *geometry, Reading *reading, Rank line_rank)
{
    const bool fits = geometry->levels == types[geometry->type].levels;
    const bool is_line = geometry->type == TYPE_LINE || geometry->type == TYPE_LINES;
    const Rank rank = !fits ? RANK_NONE : is_line ? line_rank : RANK_MULTIPOINT;
    for (size_t i = geometry->first; i < geometry->end; i++)
        if (!fits || geometry->type < TYPE_POLYGON)
            reading->drafts.at[i].rank = rank;
    reading->has_lines |= rank == RANK_LINE && geometry->first < geometry->end;
    reading->tally.empty_lines += is_line && !geometry->levels;
    if (fits)
        reading->tally.without_fix += geometry->gaps;
    return fault_of(geometry);
}
