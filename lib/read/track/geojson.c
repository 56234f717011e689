/*
 * GeoJSON. An object's members come in any order, so coordinates are read as lines unless the type
 * is known by then, and are dropped if it turns out to be another.
 */
#include "read/reading.h"
#include "read/text/json.h"
#include "read/text/numeral.h"

typedef enum { TYPE_UNKNOWN, TYPE_LINE, TYPE_LINES, TYPE_POINTS, TYPE_POLYGONS } Type;

/* What may label a feature, from the least to the most fit. */
typedef enum { LABEL_NONE, LABEL_PROPERTY_ID, LABEL_ID, LABEL_NAME } LabelKind;

/* How deep the numbers lie in the coordinates of each type of line. */
enum { LEVELS_OF_LINE = 2, LEVELS_OF_LINES = 3, RECORD_SEPARATOR = 0x1e };

typedef struct {
    size_t first; /* its curves start here */
    Type type;
    bool has_coordinates;
    int levels; /* arrays around each number; 0 before the first */
    LabelKind label_kind;
    Slice label;
} Object;

static void read_objects(Reading *reading, Json *json);

static Type type_named(Slice name)
{
    name = fr_trim(name);
    const bool multiple = fr_strip_prefix(&name, "multi");
    if (fr_is_word(name, "linestring"))
        return multiple ? TYPE_LINES : TYPE_LINE;
    if (fr_is_word(name, "point"))
        return TYPE_POINTS;
    return fr_is_word(name, "polygon") ? TYPE_POLYGONS : TYPE_UNKNOWN;
}

/* From its first number to its end. */
static void read_position(Reading *reading, Json *json)
{
    Decimal coordinates[2];
    fr_expect_number(&coordinates[0], json->source, fr_json_scalar(json));
    if (!fr_json_item(json))
        fr_refuse(json->source, "a position has only one number");
    fr_expect_number(&coordinates[1], json->source, fr_json_scalar(json));
    size_t count = 2;
    for (; fr_json_item(json); count++)
        if (fr_json_scalar(json).length == 0 || count == 4)
            fr_refuse(json->source, "a position has more than a place, a height and a time");
    fr_add_point(reading, coordinates, 2);
}

/* Reads the items of an array that lies `level` deep in the coordinates. */
static void read_array(Reading *reading, Json *json, Object *object, int level)
{
    for (bool first = true; fr_json_item(json); first = false) {
        if (fr_json_enter(json, '[')) {
            read_array(reading, json, object, level + 1);
            continue;
        }
        if (!first || (object->levels && object->levels != level))
            fr_refuse_unexpected(json->source, "'['");
        object->levels = level;
        read_position(reading, json);
        return;
    }
    if (level == object->levels)
        reading->without_fix++;
    else if (level < object->levels)
        fr_begin_curve(reading);
}

static void read_coordinates(Reading *reading, Json *json, Object *object)
{
    if (object->has_coordinates)
        fr_refuse(json->source, "a geometry has two members named coordinates");
    object->has_coordinates = true;
    fr_begin_curve(reading);
    if (object->type < TYPE_POINTS && fr_json_enter(json, '['))
        read_array(reading, json, object, 1);
    else if (fr_json_scalar(json).length && !fr_is_missing(fr_token_text(&json->token)))
        fr_refuse(json->source, "the coordinates are not an array");
}

static void read_label(Reading *reading, Json *json, Object *object, LabelKind kind)
{
    if (kind <= object->label_kind) {
        fr_json_skip(json);
        return;
    }
    const Slice text = fr_json_scalar(json);
    if (text.length && !fr_is_word(text, "null")) {
        object->label = fr_keep(&reading->arena, text);
        object->label_kind = kind;
    }
}

static void read_properties(Reading *reading, Json *json, Object *object)
{
    if (!fr_json_enter(json, '{')) {
        fr_json_skip(json);
        return;
    }
    for (Slice key; fr_json_member(json, &key);)
        read_label(reading, json, object,
                   fr_is_word(key, "name") ? LABEL_NAME
                   : fr_is_word(key, "id") ? LABEL_PROPERTY_ID
                                           : LABEL_NONE);
}

/* A name such as "EPSG:3857" or "urn:ogc:def:crs:OGC:1.3:CRS84" ends with its code. */
static void take_system(Reading *reading, const Object *object, Slice name)
{
    size_t digits = 0, code;
    while (digits < name.length && fr_is_digit(name.at[name.length - 1 - digits]))
        digits++;
    if (!fr_whole_number(&code, fr_after(name, name.length - digits)))
        return;
    const bool before = reading->geographic;
    fr_file_says_geographic(reading, code < 100 || fr_is_geographic_code(code));
    if (reading->geographic != before && fr_curves_read(reading) > object->first)
        fr_refuse(&reading->source, "the crs %s comes after the coordinates it applies to; give %s",
                  fr_quote(name).text, before ? "-P" : "-g");
}

/* The "crs" member of GeoJSON before RFC 7946, which GDAL still writes. */
static void read_system(Reading *reading, Json *json, const Object *object)
{
    if (!fr_json_enter(json, '{')) {
        take_system(reading, object, fr_json_scalar(json));
        return;
    }
    for (Slice key; fr_json_member(json, &key);)
        if (fr_is_among(key, "properties name code"))
            read_system(reading, json, object);
        else
            fr_json_skip(json);
}

static void read_member(Reading *reading, Json *json, Object *object, Slice key)
{
    if (fr_is_word(key, "type"))
        object->type = type_named(fr_json_scalar(json));
    else if (fr_is_word(key, "coordinates"))
        read_coordinates(reading, json, object);
    else if (fr_is_among(key, "geometry geometries features"))
        read_objects(reading, json);
    else if (fr_is_word(key, "properties"))
        read_properties(reading, json, object);
    else if (fr_is_word(key, "crs"))
        read_system(reading, json, object);
    else
        read_label(reading, json, object, fr_is_word(key, "id") ? LABEL_ID : LABEL_NONE);
}

static void settle_geometry(Reading *reading, const Object *object)
{
    if (object->type >= TYPE_POINTS) {
        reading->polygons += object->type == TYPE_POLYGONS;
        fr_catalog_drop(reading->catalog, object->first);
    } else if (object->type == TYPE_UNKNOWN) {
        if (object->levels)
            fr_refuse(&reading->source, "a geometry has no type that GeoJSON knows");
    } else if (!object->has_coordinates) {
        fr_refuse(&reading->source, "a line has no member named coordinates");
    } else if (object->levels &&
               object->levels != (object->type == TYPE_LINE ? LEVELS_OF_LINE : LEVELS_OF_LINES)) {
        fr_refuse(&reading->source, "the nesting of the coordinates does not fit their type");
    }
}

/* After its opening brace. */
static void read_object(Reading *reading, Json *json)
{
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    const bool geographic = reading->geographic;
    Object object = {.first = fr_curves_read(reading)};
    for (Slice key; fr_json_member(json, &key);)
        read_member(reading, json, &object, key);
    settle_geometry(reading, &object);
    fr_label_curves(reading, object.first, object.label);
    reading->geographic = geographic;
    fr_arena_release(&reading->arena, mark);
}

/* An object, null, or an array of those. */
static void read_objects(Reading *reading, Json *json)
{
    if (fr_json_enter(json, '{'))
        read_object(reading, json);
    else if (fr_json_enter(json, '['))
        while (fr_json_item(json))
            read_objects(reading, json);
    else if (!fr_accept_word(json->source, "null"))
        fr_refuse_unexpected(json->source, "a GeoJSON object");
}

void fr_read_geojson(Reading *reading)
{
    Source *source = &reading->source;
    Json json = {.source = source, .token = fr_token_new(source)};
    fr_file_says_geographic(reading, true);
    while (fr_skip_space(source) != SOURCE_END)
        if (!fr_accept(source, RECORD_SEPARATOR) && !fr_accept(source, ','))
            read_objects(reading, &json);
}
