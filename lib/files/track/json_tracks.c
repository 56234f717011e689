/*
 * Members come in any order, so all that may be a curve is drafted, and ranked once its object
 * ends. After the first line of GeoJSON proper, all that is not GeoJSON is passed over.
 */
#include "files/track/json_tracks.h"

#include "files/text/numeral.h"
#include "files/track/json_members.h"

enum { RECORD_SEPARATOR = 0x1e };

static void read_value(JsonWalk *walk, JsonSite site);

static JsonSite site_within(JsonWalk *walk, const JsonObject *object, Slice key, bool foreign)
{
    JsonSite site = object->site;
    site.array = NO_ARRAY;
    site.foreign += foreign;
    site.series = site.series && fr_is_word(key, "metrics") ? site.series : NULL;
    if (foreign)
        site.key = fr_keep(&walk->reading->arena, key);
    return site;
}

static void zip_series(JsonWalk *walk, const JsonSeries *base)
{
    if (walk->series.top != base)
        walk->has_sure_record |= fr_zip_series(&walk->series, base, &walk->records, ++walk->arrays);
}

static void end_item(JsonWalk *walk, JsonSite site, bool is_row)
{
    if (is_row)
        fr_end_series_row(site.series, walk->reading);
}

/* After the opening bracket. An array of scalars that is an item of another is a record. */
static void read_items(JsonWalk *walk, JsonSite site)
{
    Records *records = &walk->records;
    JsonSite inner = site;
    inner.array = ++walk->arrays;
    const size_t mark = fr_cells_mark(records);
    bool is_record = site.array != NO_ARRAY && site.array != 0 && !walk->reading->has_lines;
    const JsonSeries *base = walk->series.top;
    const bool has_rows = site.series && site.array == NO_ARRAY && !fr_is_word(site.key, "metrics");
    for (; fr_json_item(&walk->json); end_item(walk, site, has_rows)) {
        const int next = fr_skip_space(walk->json.source);
        if (next == '{' || next == '[' || (!is_record && !site.foreign)) {
            is_record = false;
            fr_drop_cells(records, mark);
            read_value(walk, inner);
            continue;
        }
        const Slice text = fr_json_head(&walk->json, RECORD_MAX_VALUE);
        if (site.series)
            fr_add_series_cell(site.series, walk->reading, text);
        is_record &= !site.foreign || fr_resembles_number(text) || fr_is_missing(text);
        if (is_record)
            fr_push_cell(records, fr_slice(""), fr_slice(""), text);
    }
    if (is_record && fr_cells_mark(records) > mark) {
        fr_add_record(records, RECORD_ARRAY, mark, site.array, site.key);
        walk->has_sure_record |= !site.foreign;
    }
    fr_drop_cells(records, mark);
    zip_series(walk, base);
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

/* What a member `data` holds, by the object's type or else its key. */
static SeriesKind kind_of_data(const JsonObject *object)
{
    return object->site.array == NO_ARRAY && object->data_kind == SERIES_NONE
               ? fr_series_kind(object->site.key)
               : object->data_kind;
}

static void read_foreign_value(JsonWalk *walk, const JsonObject *object, Slice key, bool is_array)
{
    JsonSite site = site_within(walk, object, key, true);
    const SeriesKind kind = is_array ? fr_series_kind(key) : SERIES_NONE;
    walk->is_suunto |= fr_is_among(key, "devicelog suunto/sml");
    if (kind != SERIES_NONE) {
        site.series = fr_new_series(walk->reading, kind, key);
        const SeriesKind held = kind == SERIES_DATA ? kind_of_data(object) : kind;
        site.series->names_places = held == SERIES_LAT_LON || held == SERIES_LON_LAT;
        site.series->below = walk->series.top;
        walk->series.top = site.series;
    }
    read_value(walk, site);
}

static void read_other_member(JsonWalk *walk, JsonObject *object, Slice key)
{
    const int next = fr_skip_space(walk->json.source);
    const bool proper = fr_is_among(key, "geometry geometries features");
    if (!walk->reading->has_lines)
        fr_refuse_takeout(walk, key);
    if (next == '"' && fr_is_among(key, "geometry points shape polyline encodedpolyline")) {
        if (!fr_read_encoded_member(walk, object, key) && proper && !object->site.foreign)
            fr_refuse(walk->json.source, "a geometry is a string, not a GeoJSON object");
    } else if (proper) {
        read_value(walk, site_within(walk, object, key, false));
    } else if (next != '{' && next != '[') {
        fr_read_scalar_member(walk, object, key);
    } else if (walk->routes.places && fr_is_word(key, "bbox")) {
        fr_read_route_box(&walk->routes, &object->route, &walk->json);
    } else if (walk->reading->has_lines || fr_is_among(key, "bbox bounds snapped_waypoints")) {
        fr_json_skip(&walk->json);
    } else {
        read_foreign_value(walk, object, key, next == '[');
    }
}

static void read_member(JsonWalk *walk, JsonObject *object, Slice key)
{
    if (fr_is_word(key, "type"))
        fr_read_type_member(walk, object, key);
    else if (fr_is_word(key, "coordinates"))
        read_coordinates(walk, object, key);
    else if (fr_is_word(key, "properties"))
        fr_read_properties(walk, object);
    else if (fr_is_word(key, "crs"))
        fr_read_crs_member(walk, object);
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
    if (object->site.array == 0 && !walk->captions.title.length)
        walk->captions = (Captions){.title = fr_keep(&walk->reading->lasting, object->facts.title),
                                    .sport = fr_keep(&walk->reading->lasting, object->facts.sport)};
    if (name.length && object->site.array != 0)
        fr_name_lists(&walk->records, before->kind == walk->records.kind ? before->last : NULL,
                      name);
}

/* An object around a member `data` is one series of those in the object or array around it. */
static void settle_series(JsonWalk *walk, const JsonObject *object, const JsonSeries *base)
{
    JsonSeries *top = walk->series.top;
    const JsonSite site = object->site;
    if (site.array != NO_ARRAY && fr_is_word(site.key, "metricdescriptors"))
        fr_describe_metric(&walk->series, fr_cell_named(&walk->records, site.cells, "key"),
                           fr_cell_named(&walk->records, site.cells, "metricsindex"));
    if (top == base)
        return;
    const SeriesKind kind = kind_of_data(object);
    if (top->below == base && top->kind == SERIES_DATA && kind < SERIES_METRICS)
        top->kind = kind;
    else
        zip_series(walk, base);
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
    JsonObject object = {.site = site, .first = fr_curves_read(reading), .data_kind = SERIES_NONE};
    const JsonSeries *base = walk->series.top;
    for (Slice key; fr_json_member(&walk->json, &key);)
        read_member(walk, &object, key);
    settle_geometry(walk, &object);
    settle_series(walk, &object, base);
    fr_settle_route(&object.route);
    fr_settle_feature(&object.facts, reading, object.first);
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
                     .routes = {.places = polyline_places}};
    fr_file_says_geographic(reading, true);
    while (fr_skip_space(source) != SOURCE_END)
        if (!fr_accept(source, RECORD_SEPARATOR) && !fr_accept(source, ','))
            read_value(&walk, (JsonSite){.key = fr_slice("")});
    zip_series(&walk, NULL);
    fr_decode_routes(&walk.routes, reading);
    if (walk.drops_z)
        fr_note(reading, "leaving out the third coordinate; -c 1-3 uses it, and -c 1,2 silences "
                         "this");
    if (fr_best_rank(reading) != RANK_NONE)
        return;
    if (walk.has_polyline)
        REFUSE_AS(source, REFUSAL_NEEDS_OPTION, "holds an encoded polyline; " POLYLINE_ADVICE);
    if (walk.records.count > 1 || walk.has_sure_record) {
        fr_read_records(&walk.records, walk.is_suunto && !walk.has_degrees);
        fr_caption_curves(reading, 0, fr_curves_read(reading), walk.captions);
    }
}
