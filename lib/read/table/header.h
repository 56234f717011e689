/* What the names in a table's header mean. */
#ifndef FR_READ_TABLE_HEADER_H
#define FR_READ_TABLE_HEADER_H

#include "read/table/row.h"

typedef enum { AXIS_X, AXIS_Y, AXIS_Z, AXIS_LONGITUDE, AXIS_LATITUDE, AXES } Axis;

/* How plainly a name stands for an axis: not, "pickup_lat", "gps_lat", "lat". */
typedef enum { FIT_NONE, FIT_LOOSE, FIT_CLOSE, FIT_EXACT } Fit;

typedef struct {
    Fit fit;
    size_t column; /* the first of the best fit */
    size_t rival;  /* another as good, or NO_COLUMN */
} AxisColumn;

typedef enum {
    IDENTITY_NONE,
    IDENTITY_NAME,   /* "name": may tell curves apart, or be any text */
    IDENTITY_SERIAL, /* "id": tells curves apart, or numbers the rows */
    IDENTITY_TRACK   /* "trip_id": tells curves apart */
} Identity;

Fit fr_axis_fit(Slice name, Axis axis);

void fr_find_axes(AxisColumn found[AXES], const Row *header);

Identity fr_identity_of(Slice name);

/* True of the names of times and counters, which are no coordinates. */
bool fr_names_clock(Slice name);

/* True if the names differ only in case, punctuation, or a unit in brackets. */
bool fr_names_alike(Slice a, Slice b);

#endif
