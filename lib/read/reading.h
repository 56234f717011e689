/* The reading of one file: what every format's reader takes its text from and gives points to. */
#ifndef FR_READ_READING_H
#define FR_READ_READING_H

#include "read/catalog.h"
#include "read/text/source.h"

typedef struct {
    Source source;
    Arena arena; /* for all that a reader needs until it ends */
    jmp_buf trap;
    const ReadOptions *options;
    Catalog *catalog;
    size_t current;  /* the track that takes the next point; one past the last means a new one */
    bool geographic; /* the next point is a longitude and a latitude */
    uint64_t without_fix;
    uint64_t polygons;
} Reading;

/* The readers. Each reads the whole source or refuses it. */
void fr_read_table(Reading *reading);
void fr_read_gpx(Reading *reading);
void fr_read_tcx(Reading *reading);
void fr_read_kml(Reading *reading);
void fr_read_geojson(Reading *reading);
void fr_read_wkt(Reading *reading);
void fr_read_plt(Reading *reading);

/* Passes "file: " and a remark to whoever takes notes. */
void fr_note(const Reading *reading, const char *format, ...) PRINTF_LIKE(2, 3);

static inline const char *fr_plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

/* Takes the file's word on whether the points to come are geographic, unless -g or -P is given. */
void fr_file_says_geographic(Reading *reading, bool geographic);

/* True if the EPSG code is that of a system in degrees. */
bool fr_is_geographic_code(size_t code);

static inline size_t fr_curves_read(const Reading *reading)
{
    return reading->catalog->tracks.count;
}

/* The next point starts a curve. Returns the number that curve will have. */
static inline size_t fr_begin_curve(Reading *reading)
{
    return reading->current = fr_curves_read(reading);
}

/* Gives the label to the curves from `first` on that have none. */
static inline void fr_label_curves(Reading *reading, size_t first, Slice label)
{
    fr_catalog_label(reading->catalog, first, fr_curves_read(reading), label);
}

/* Of a geographic point, the first two coordinates are used. */
void fr_add_point(Reading *reading, const Decimal *coordinates, size_t count);

/* Adds a point given as text. If either part stands for no value, it counts as without a fix. */
void fr_add_position(Reading *reading, Slice longitude, Slice latitude);

#endif
