#include "files/track/json_members.h"

#include "files/track/crs.h"

#include <math.h>

enum { SHORTEST_POLYLINE = 10, MOST_CELL_BYTES = 1 << 16 };

void fr_refuse_takeout(JsonWalk *walk, Slice key)
{
    static const char *const ways[][2] = {
        {"latitudee7", ".locations[] | [.latitudeE7, .longitudeE7 | . / 1e7] | @csv"},
        {"timelineobjects", ".timelineObjects[].activitySegment.waypointPath.waypoints[]? | "
                            "[.latE7, .lngE7 | . / 1e7] | @csv"},
        {"semanticsegments", ".semanticSegments[].timelinePath[]?.point"}};
    for (size_t i = 0; i < sizeof ways / sizeof *ways; i++)
        if (fr_is_word(key, ways[i][0]))
            REFUSE_AS(
                walk->json.source, REFUSAL_NEEDS_OPTION,
                "is a location history of Google Takeout; read it with -F \"json: echo lat,lon; "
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

void fr_read_properties(JsonWalk *walk, JsonObject *object)
{
    if (!fr_json_enter(&walk->json, '{')) {
        fr_json_skip(&walk->json);
        return;
    }
    for (Slice key; fr_json_member(&walk->json, &key);) {
        const int next = fr_skip_space(walk->json.source);
        const LabelKind kind = fr_is_word(key, "name") ? LABEL_NAME
                               : fr_is_word(key, "id") ? LABEL_PROPERTY_ID
                                                       : LABEL_NONE;
        if (next == '[' || next == '{') {
            push_cell(walk, object, fr_slice(""), key, fr_slice(""));
            fr_read_nested_property(&object->facts, walk->reading, &walk->json, key);
        } else {
            const Slice text = read_scalar(walk, object, fr_slice(""), key, kind);
            fr_take_property(&object->facts, walk->reading, key, text);
        }
    }
}

/* The "crs" member of GeoJSON before RFC 7946, which GDAL still writes. */
void fr_read_crs_member(JsonWalk *walk, const JsonObject *object)
{
    Reading *reading = walk->reading;
    if (fr_json_enter(&walk->json, '{')) {
        for (Slice key; fr_json_member(&walk->json, &key);)
            if (fr_is_among(key, "properties name code"))
                fr_read_crs_member(walk, object);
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

void fr_read_type_member(JsonWalk *walk, JsonObject *object, Slice key)
{
    const bool exact = fr_same(key, fr_slice("type"));
    const Slice name = fr_json_head(&walk->json, RECORD_MAX_VALUE);
    const GeometryType type = fr_geometry_type(name);
    if (!object->site.foreign && (type || fr_is_among(name, "feature featurecollection")))
        walk->reading->source.refusal = REFUSAL_DAMAGED;
    if (!type && !walk->reading->has_lines && object->data_kind == SERIES_NONE)
        object->data_kind = fr_series_kind(name);
    if (exact || !object->exact_type)
        object->geometry.type = type;
    object->exact_type |= exact;
}

bool fr_read_encoded_member(JsonWalk *walk, JsonObject *object, Slice key)
{
    if (walk->routes.places) {
        /* Valhalla always writes six places. */
        if (fr_is_word(key, "shape") && fr_is_word(object->site.key, "legs"))
            object->route.facts.places = 6;
        walk->reading->rank = (Rank)(RANK_NESTED + object->site.foreign);
        return fr_read_route(&walk->routes, &object->route, walk->reading, &walk->json);
    }
    const Slice text = fr_json_head(&walk->json, RECORD_MAX_VALUE);
    const bool encoded = text.length >= SHORTEST_POLYLINE && fr_is_polyline(text, true);
    if (!encoded)
        push_cell(walk, object, fr_slice(""), key, text);
    walk->has_polyline |= encoded;
    return encoded;
}

void fr_read_scalar_member(JsonWalk *walk, JsonObject *object, Slice key)
{
    const Slice prefix = object->site.array == NO_ARRAY ? object->site.key : fr_slice("");
    const Slice text =
        read_scalar(walk, object, prefix, key, fr_is_word(key, "id") ? LABEL_ID : LABEL_NONE);
    if (fr_is_word(key, "name"))
        object->name = fr_keep(&walk->reading->arena, text);
    if (object->site.array == 0 && !fr_is_word(key, "joined"))
        fr_take_property(&object->facts, walk->reading, key, text);
    if (walk->routes.places)
        fr_take_route_fact(&walk->routes, &object->route, key, text);
    walk->is_suunto |= fr_is_word(key, "timeiso8601");
    Decimal angle;
    if (walk->is_suunto && fr_is_among(key, "latitude longitude") &&
        fr_decimal_parse(&angle, text.at, text.length) == DECIMAL_OK)
        walk->has_degrees |= fabs(fr_decimal_to_double(&angle, 0)) > 3.15;
}
