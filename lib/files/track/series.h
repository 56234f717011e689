/*
 * JSON that has an array for each quantity, and not an object for each point: Strava's streams,
 * {"lat": [...], "lon": [...]}, the metrics of Garmin Connect. Side by side they make records.
 */
#ifndef FR_TRACK_SERIES_H
#define FR_TRACK_SERIES_H

#include "files/track/records.h"

typedef enum {
    SERIES_LATITUDE,
    SERIES_LONGITUDE,
    SERIES_TIME,
    SERIES_HEIGHT,
    SERIES_QUANTITIES,
    SERIES_LAT_LON = SERIES_QUANTITIES,
    SERIES_LON_LAT,
    SERIES_METRICS, /* whose descriptors say which number of a row is which */
    SERIES_DATA,    /* the object around it says what it holds */
    SERIES_NONE
} SeriesKind;

/* The scalars of an array: a tab ends each, and a line end each item. It lies in `lasting`. */
typedef struct JsonSeries {
    struct JsonSeries *below;
    SeriesKind kind;
    bool names_places; /* so that a pair in it makes the file a track */
    Slice key;
    char *bytes;
    size_t length, capacity;
    size_t rows;
    size_t cells;
} JsonSeries;

/* Series wait here until the object or array around them ends. All zero is empty. */
typedef struct {
    JsonSeries *top;
    size_t metric[SERIES_QUANTITIES]; /* the place of each in a row of metrics, from 1; or 0 */
} SeriesStack;

/* What an array under this key holds. */
SeriesKind fr_series_kind(Slice key);

JsonSeries *fr_new_series(Reading *reading, SeriesKind kind, Slice key);
void fr_add_series_cell(JsonSeries *series, Reading *reading, Slice cell);
void fr_end_series_row(JsonSeries *series, Reading *reading);

static inline Slice fr_series_text(const JsonSeries *series)
{
    return series->length ? (Slice){series->bytes, series->length} : fr_slice("");
}

/* Takes the members `key` and `metricsIndex` of a descriptor. */
void fr_describe_metric(SeriesStack *stack, Slice key, Slice index);

/* Pops the series above `base`. If they have places, adds their rows as the records of `array`. */
bool fr_zip_series(SeriesStack *stack, const JsonSeries *base, Records *records, size_t array);

#endif
