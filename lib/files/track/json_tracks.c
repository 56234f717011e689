/*
 * Members come in any order, so all that may be a curve is drafted, and ranked once its object
 * ends. After the first line of GeoJSON proper, all that is not GeoJSON is passed over.
 */
#include "files/track/json_tracks.h"

#include "files/text/numeral.h"
#include "files/track/crs.h"
#include "files/track/geojson.h"
#include "files/track/polyline.h"

/* What may label a feature, from the least to the most fit. */
typedef enum { LABEL_NONE, LABEL_PROPERTY_ID, LABEL_ID, LABEL_NAME } LabelKind;

enum { RECORD_SEPARATOR = 0x1e, SHORTEST_POLYLINE = 10, MOST_CELL_BYTES = 1 << 16 };

#define NO_ARRAY SIZE_MAX

typedef struct {
    Reading *reading;
    Json json;
    Records records;
    int polyline_places;
    size_t arrays; /* met so far; the file's own sequence of values is number 0 */
    bool has_polyline;
    bool has_sure_record; /* one that is a curve even if it is the only one */
    bool drops_z;
} JsonWalk;

/* Where a value lies. */
typedef struct {
    int foreign;  /* the members above it that GeoJSON does not have */
    Slice key;    /* of the nearest of them */
    size_t array; /* that it is an item of, or NO_ARRAY */
    size_t cells; /* the mark at the start of the nearest item */
} JsonSite;

typedef struct {
    JsonSite site;
    size_t first; /* its curves start here */
    Geometry geometry;
    bool exact_type; /* the type came from "type", which "Type" does not override */
    LabelKind label_kind;
    Slice label;
    Slice name; /* of an object that is no feature */
} JsonObject;

static void read_value(JsonWalk *walk, JsonSite site);

static void refuse_takeout(JsonWalk *walk, Slice key)
{
    static const char *const ways[][2] = {
        {"latitudee7", ".locations[] | [.latitudeE7, .longitudeE7 | . / 1e7] | @csv"},
        {"timelineobjects", ".timelineObjects[].activitySegment.waypointPath.waypoints[]? | "
                            "[.latE7, .lngE7 | . / 1e7] | @csv"},
        {"semanticsegments", ".semanticSegments[].timelinePath[]?.point"}};
    for (size_t i = 0; i < sizeof ways / sizeof *ways; i++)
        if (fr_is_word(key, ways[i][0]))
            REFUSE_FILE(walk->json.source,
                        "is a location history of Google Takeout; read it with -F \"echo lat,lon; "
                        "jq -r '%s'\"",
                        ways[i][1]);
}

static void push_cell(JsonWalk *walk, const JsonObject *object, Slice prefix, Slice key,
                      Slice value)
{
    if (!walk->reading->has_lines &&
        fr_cells_mark(&walk->records) - object->site.cells < MOST_CELL_BYTES)
        fr_push_cell(&walk->records, prefix, key, value);
}

/* Reads any value as a cell, and perhaps as the object's label. */
static Slice read_scalar(JsonWalk *walk, JsonObject *object, Slice prefix, Slice key,
                         LabelKind kind)
{
    const bool quoted = fr_skip_space(walk->json.source) == '"';
    const Slice text = fr_json_head(&walk->json, RECORD_MAX_VALUE + 1);
    if (kind > object->label_kind && text.length && (quoted || !fr_is_word(text, "null"))) {
        object->label = fr_keep(&walk->reading->arena, text);
        object->label_kind = kind;
    }
    push_cell(walk, object, prefix, key, text);
    return text;
}

static void read_properties(JsonWalk *walk, JsonObject *object)
{
    if (!fr_json_enter(&walk->json, '{')) {
        fr_json_skip(&walk->json);
        return;
    }
    for (Slice key; fr_json_member(&walk->json, &key);)
        read_scalar(walk, object, fr_slice(""), key,
                    fr_is_word(key, "name") ? LABEL_NAME
                    : fr_is_word(key, "id") ? LABEL_PROPERTY_ID
                                            : LABEL_NONE);
}

/* The "crs" member of GeoJSON before RFC 7946, which GDAL still writes. */
static void read_system(JsonWalk *walk, const JsonObject *object)
{
    Reading *reading = walk->reading;
    if (fr_json_enter(&walk->json, '{')) {
        for (Slice key; fr_json_member(&walk->json, &key);)
            if (fr_is_among(key, "properties name code"))
                read_system(walk, object);
            else
                fr_json_skip(&walk->json);
        return;
    }
    const Slice name = fr_json_scalar(&walk->json);
    const bool before = reading->geographic;
    fr_take_system_name(reading, name);
    if (reading->geographic != before &&
        (fr_curves_read(reading) > object->first || walk->records.kind == RECORD_POINT))
        fr_refuse(&reading->source, "the crs %s comes after the coordinates it applies to; give %s",
                  fr_quote(name).text, before ? "-P" : "-g");
}

static void read_type(JsonWalk *walk, JsonObject *object, Slice key)
{
    const bool exact = fr_same(key, fr_slice("type"));
    const GeometryType type = fr_geometry_type(fr_json_head(&walk->json, RECORD_MAX_VALUE));
    if (exact || !object->exact_type)
        object->geometry.type = type;
    object->exact_type |= exact;
}

static JsonSite site_within(JsonWalk *walk, const JsonObject *object, Slice key, bool foreign)
{
    JsonSite site = object->site;
    site.array = NO_ARRAY;
    site.foreign += foreign;
    if (foreign)
        site.key = fr_keep(&walk->reading->arena, key);
    return site;
}

/* After the opening bracket. An array of scalars that is an item of another is a record. */
static void read_items(JsonWalk *walk, JsonSite site)
{
    Records *records = &walk->records;
    JsonSite inner = site;
    inner.array = ++walk->arrays;
    const size_t mark = fr_cells_mark(records);
    bool is_record = site.array != NO_ARRAY && site.array != 0 && !walk->reading->has_lines;
    while (fr_json_item(&walk->json)) {
        const int next = fr_skip_space(walk->json.source);
        if (next == '{' || next == '[' || (!is_record && !site.foreign)) {
            is_record = false;
            fr_drop_cells(records, mark);
            read_value(walk, inner);
            continue;
        }
        const Slice text = fr_json_head(&walk->json, RECORD_MAX_VALUE);
        is_record &= !site.foreign || fr_resembles_number(text) || fr_is_missing(text);
        if (is_record)
            fr_push_cell(records, fr_slice(""), fr_slice(""), text);
    }
    if (is_record && fr_cells_mark(records) > mark) {
        fr_add_record(records, RECORD_ARRAY, mark, site.array, site.key);
        walk->has_sure_record |= !site.foreign;
    }
    fr_drop_cells(records, mark);
}

static void read_coordinates(JsonWalk *walk, JsonObject *object, Slice key)
{
    Reading *reading = walk->reading;
    Geometry *geometry = &object->geometry;
    const bool is_ring = geometry->type >= TYPE_POLYGON;
    if (geometry->has_coordinates)
        fr_refuse(&reading->source, "a geometry has two members named coordinates");
    geometry->has_coordinates = true;
    if (is_ring ? !fr_wants_rings(reading)
                : reading->has_lines && geometry->type && geometry->type < TYPE_LINE) {
        reading->tally.polygons += is_ring;
        fr_json_skip(&walk->json);
    } else if (!geometry->type && fr_skip_space(&reading->source) == '{') {
        read_value(walk, site_within(walk, object, key, true));
    } else if (!fr_json_enter(&walk->json, '[')) {
        if (!fr_is_missing(fr_json_head(&walk->json, RECORD_MAX_VALUE)) && !object->site.foreign)
            fr_refuse(&reading->source, "the coordinates are not an array");
    } else if (!geometry->type && fr_skip_space(&reading->source) == '{') {
        read_items(walk, site_within(walk, object, key, true));
    } else {
        fr_read_coordinates(geometry, &walk->json, &walk->records);
    }
}

/* A string where routers put their encoded polylines. False if it is none. */
static bool read_encoded(JsonWalk *walk, JsonObject *object, Slice key)
{
    Reading *reading = walk->reading;
    const bool cut = walk->polyline_places == 0;
    const Slice text =
        cut ? fr_json_head(&walk->json, RECORD_MAX_VALUE) : fr_json_scalar(&walk->json);
    if (cut ? text.length < SHORTEST_POLYLINE || !fr_is_polyline(text, true) : text.length == 0) {
        push_cell(walk, object, fr_slice(""), key, text);
        return false;
    }
    walk->has_polyline = true;
    reading->rank = (Rank)(RANK_NESTED + object->site.foreign);
    if (!cut)
        fr_add_polyline(reading, text, walk->polyline_places);
    return true;
}

static void read_other_member(JsonWalk *walk, JsonObject *object, Slice key)
{
    const int next = fr_skip_space(walk->json.source);
    const bool proper = fr_is_among(key, "geometry geometries features");
    if (!walk->reading->has_lines)
        refuse_takeout(walk, key);
    if (next == '"' && fr_is_among(key, "geometry points shape polyline encodedpolyline")) {
        if (!read_encoded(walk, object, key) && proper && !object->site.foreign)
            fr_refuse(walk->json.source, "a geometry is a string, not a GeoJSON object");
    } else if (proper) {
        read_value(walk, site_within(walk, object, key, false));
    } else if (next != '{' && next != '[') {
        const Slice prefix = object->site.array == NO_ARRAY ? object->site.key : fr_slice("");
        const Slice text =
            read_scalar(walk, object, prefix, key, fr_is_word(key, "id") ? LABEL_ID : LABEL_NONE);
        if (fr_is_word(key, "name"))
            object->name = fr_keep(&walk->reading->arena, text);
    } else if (walk->reading->has_lines || fr_is_among(key, "bbox bounds snapped_waypoints")) {
        fr_json_skip(&walk->json);
    } else {
        read_value(walk, site_within(walk, object, key, true));
    }
}

static void read_member(JsonWalk *walk, JsonObject *object, Slice key)
{
    if (fr_is_word(key, "type"))
        read_type(walk, object, key);
    else if (fr_is_word(key, "coordinates"))
        read_coordinates(walk, object, key);
    else if (fr_is_word(key, "properties"))
        read_properties(walk, object);
    else if (fr_is_word(key, "crs"))
        read_system(walk, object);
    else
        read_other_member(walk, object, key);
}

/* An item without a place, among items that have one, is a point without a fix. */
static void offer_record(JsonWalk *walk, JsonSite site)
{
    Records *records = &walk->records;
    RecordKind kind = fr_kind_of_cells(records, site.cells);
    if (kind == RECORD_NONE && records->kind > RECORD_ARRAY && records->last->array == site.array)
        kind = records->kind;
    if (kind == RECORD_NONE)
        return;
    fr_add_record(records, kind, site.cells, site.array, site.key);
    walk->has_sure_record |= !site.foreign && (site.array != 0 || kind == RECORD_POINT);
}

static void settle_geometry(JsonWalk *walk, const JsonObject *object)
{
    const int foreign = object->site.foreign;
    const char *fault = fr_settle_geometry(&object->geometry, walk->reading,
                                           foreign ? (Rank)(RANK_NESTED + foreign) : RANK_LINE);
    if (fault && !foreign)
        fr_refuse(walk->json.source, "%s", fault);
    walk->drops_z |= object->geometry.drops_z && !fault;
}

/* The name that an object of plain JSON gives to the arrays of points in it. */
static void name_lists(JsonWalk *walk, const JsonObject *object, const Records *before)
{
    const Slice name = object->name.length ? object->name : object->label;
    if (name.length && object->site.array != 0)
        fr_name_lists(&walk->records, before->kind == walk->records.kind ? before->last : NULL,
                      name);
}

/* After its opening brace. The cells of one that is no item stay, for the item it is in. */
static void read_object(JsonWalk *walk, JsonSite site)
{
    Reading *reading = walk->reading;
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    const bool geographic = reading->geographic, is_item = site.array != NO_ARRAY;
    const Records before = walk->records;
    if (is_item)
        site.cells = fr_cells_mark(&walk->records);
    JsonObject object = {.site = site, .first = fr_curves_read(reading)};
    for (Slice key; fr_json_member(&walk->json, &key);)
        read_member(walk, &object, key);
    settle_geometry(walk, &object);
    fr_label_curves(reading, object.first, object.label);
    if (walk->records.count != before.count || walk->records.kind != before.kind)
        name_lists(walk, &object, &before);
    else if (is_item && !reading->has_lines)
        offer_record(walk, site);
    if (is_item)
        fr_drop_cells(&walk->records, site.cells);
    reading->geographic = geographic;
    fr_arena_release(&reading->arena, mark);
}

static void read_value(JsonWalk *walk, JsonSite site)
{
    if (fr_json_enter(&walk->json, '{'))
        read_object(walk, site);
    else if (fr_json_enter(&walk->json, '['))
        read_items(walk, site);
    else if (site.foreign)
        fr_json_skip(&walk->json);
    else if (!fr_accept_word(walk->json.source, "null"))
        fr_refuse_unexpected(walk->json.source, "an object or an array");
}

void fr_read_json(Reading *reading, int polyline_places)
{
    Source *source = &reading->source;
    JsonWalk walk = {.reading = reading,
                     .json = fr_json_new(source),
                     .records = {.reading = reading},
                     .polyline_places = polyline_places};
    fr_file_says_geographic(reading, true);
    while (fr_skip_space(source) != SOURCE_END)
        if (!fr_accept(source, RECORD_SEPARATOR) && !fr_accept(source, ','))
            read_value(&walk, (JsonSite){.key = fr_slice("")});
    if (walk.drops_z)
        fr_note(reading, "leaving out the third coordinate; -c 1-3 uses it, and -c 1,2 silences "
                         "this");
    if (fr_best_rank(reading) != RANK_NONE)
        return;
    if (walk.has_polyline)
        REFUSE_FILE(source, "holds an encoded polyline; " POLYLINE_ADVICE);
    if (walk.records.count > 1 || walk.has_sure_record)
        fr_read_records(&walk.records);
}
