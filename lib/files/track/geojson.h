/* The `coordinates` of a GeoJSON geometry, which may come before or after its type. */
#ifndef FR_TRACK_GEOJSON_H
#define FR_TRACK_GEOJSON_H

#include "files/text/json.h"
#include "files/track/records.h"

typedef enum {
    TYPE_UNKNOWN,
    TYPE_POINT,
    TYPE_POINTS,
    TYPE_LINE,
    TYPE_LINES,
    TYPE_POLYGON,
    TYPE_POLYGONS
} GeometryType;

/* All zero is that of an object of which nothing is known. */
typedef struct {
    GeometryType type;
    bool has_coordinates;
    size_t first, end; /* its drafts */
    int levels;        /* arrays around each number; 0 before the first */
    uint64_t gaps;     /* positions without a fix */
    bool drops_z;      /* a planar position has a height that is not 0, and is not used */
} Geometry;

GeometryType fr_geometry_type(Slice name);

/* After the opening bracket. A lone position goes to the cells of `records`. */
void fr_read_coordinates(Geometry *geometry, Json *json, Records *records);

/*
 * At the end of the object: ranks the drafts by the type, with `line_rank` for lines. Returns NULL,
 * or what is wrong; then the drafts are not used.
 */
const char *fr_settle_geometry(const Geometry *geometry, Reading *reading, Rank line_rank);

#endif
