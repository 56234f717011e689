#include "files/track/series.h"

static const char *const series_keys[SERIES_NONE] = {
    [SERIES_LATITUDE] = "lat lats latitude latitudes directlatitude",
    [SERIES_LONGITUDE] = "lon lons lng lngs long longitude longitudes directlongitude",
    [SERIES_TIME] = "time times timestamp timestamps directtimestamp",
    [SERIES_HEIGHT] = "altitude altitudes alt elevation elevations ele directelevation",
    [SERIES_LAT_LON] = "latlng latlngs lat_lng latlon latlons lat_lon latlong lat_long",
    [SERIES_LON_LAT] = "lnglat lnglats lng_lat lonlat lonlats lon_lat",
    [SERIES_METRICS] = "activitydetailmetrics",
    [SERIES_DATA] = "data"};

/* Where the values of one quantity stand. */
typedef struct {
    const JsonSeries *series; /* NULL if nowhere */
    size_t place;             /* in a row, from 0 */
    Slice rest;
} SeriesColumn;

SeriesKind fr_series_kind(Slice key)
{
    SeriesKind kind = SERIES_LATITUDE;
    while (kind < SERIES_NONE && !fr_is_among(key, series_keys[kind]))
        kind++;
    return kind;
}

JsonSeries *fr_new_series(Reading *reading, SeriesKind kind, Slice key)
{
    JsonSeries *series = fr_arena_take(&reading->lasting, sizeof *series);
    *series = (JsonSeries){.kind = kind, .key = fr_keep(&reading->lasting, key)};
    return series;
}

static void append(JsonSeries *series, Arena *arena, Slice text, char end)
{
    if (series->capacity - series->length <= text.length) {
        char *bytes = fr_arena_items(arena, 2, series->length + text.length + 8);
        series->capacity = 2 * (series->length + text.length + 8);
        series->bytes = memcpy(bytes, fr_series_text(series).at, series->length);
    }
    for (size_t i = 0; i < text.length; i++)
        series->bytes[series->length++] = (char)(fr_is_space(text.at[i]) ? ' ' : text.at[i]);
    series->bytes[series->length++] = end;
}

void fr_add_series_cell(JsonSeries *series, Reading *reading, Slice cell)
{
    append(series, &reading->lasting, cell, '\t');
    series->cells++;
}

void fr_end_series_row(JsonSeries *series, Reading *reading)
{
    append(series, &reading->lasting, fr_slice(""), '\n');
    if (++series->rows < series->cells && series->names_places)
        reading->source.refusal = REFUSAL_DAMAGED;
}

void fr_describe_metric(SeriesStack *stack, Slice key, Slice index)
{
    const SeriesKind kind = fr_series_kind(key);
    size_t place;
    fr_strip_suffix(&index, ".0");
    if (kind < SERIES_QUANTITIES && fr_whole_number(&place, index))
        stack->metric[kind] = place + 1;
}

static void find_columns(SeriesColumn *columns, const SeriesStack *stack, const JsonSeries *series)
{
    const Slice text = fr_series_text(series);
    const bool pairs = series->cells > series->rows;
    if (series->kind < SERIES_QUANTITIES && !pairs && series->cells)
        columns[series->kind] = (SeriesColumn){series, 0, text};
    if ((series->kind == SERIES_LAT_LON || series->kind == SERIES_LON_LAT) && pairs) {
        columns[SERIES_LATITUDE] = (SeriesColumn){series, series->kind == SERIES_LON_LAT, text};
        columns[SERIES_LONGITUDE] = (SeriesColumn){series, series->kind == SERIES_LAT_LON, text};
    }
    for (size_t i = 0; series->kind == SERIES_METRICS && i < SERIES_QUANTITIES; i++)
        if (stack->metric[i])
            columns[i] = (SeriesColumn){series, stack->metric[i] - 1, text};
}

static void add_row(SeriesColumn *columns, Records *records, size_t array)
{
    static const char *const names[] = {"lat", "lon", "time", "altitude"};
    const size_t mark = fr_cells_mark(records);
    for (size_t i = 0; i < SERIES_QUANTITIES; i++) {
        if (!columns[i].series)
            continue;
        Slice row = fr_cut(&columns[i].rest, '\n');
        for (size_t place = 0; place < columns[i].place && row.length; place++)
            fr_cut(&row, '\t');
        fr_push_cell(records, fr_slice(""), fr_slice(names[i]), fr_cut(&row, '\t'));
    }
    fr_add_record(records, RECORD_SERIES, mark, array, columns[0].series->key);
    fr_drop_cells(records, mark);
}

bool fr_zip_series(SeriesStack *stack, const JsonSeries *base, Records *records, size_t array)
{
    SeriesColumn columns[SERIES_QUANTITIES] = {{0}};
    for (; stack->top != base; stack->top = stack->top->below) {
        find_columns(columns, stack, stack->top);
        if (stack->top->kind == SERIES_METRICS)
            memset(stack->metric, 0, sizeof stack->metric);
    }
    if (!columns[SERIES_LATITUDE].series || !columns[SERIES_LONGITUDE].series)
        return false;
    Reading *reading = records->reading;
    const size_t rows = columns[SERIES_LATITUDE].series->rows;
    reading->source.refusal = REFUSAL_DAMAGED;
    for (size_t i = SERIES_LONGITUDE; i < SERIES_QUANTITIES; i++) {
        const JsonSeries *series = columns[i].series;
        if (!series || series->rows == rows)
            continue;
        if (i == SERIES_LONGITUDE)
            fr_refuse(&reading->source, "there are %zu latitudes, but %zu longitudes", rows,
                      series->rows);
        if (reading->options->keep_points)
            fr_note(reading, "leaving out %s, which has %zu values for %zu places",
                    fr_quote(series->key).text, series->rows, rows);
        columns[i].series = NULL;
    }
    for (size_t row = 0; row < rows; row++)
        add_row(columns, records, array);
    return true;
}
