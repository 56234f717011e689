/* What the name of a column means. */
#ifndef FR_TEXT_WORDS_H
#define FR_TEXT_WORDS_H

#include "files/text/slice.h"

typedef enum { AXIS_X, AXIS_Y, AXIS_Z, AXIS_LONGITUDE, AXIS_LATITUDE, AXES } NamedAxis;

/* How plainly a name stands for an axis: not, "pickup_lat", "tx" of a pose, "gps_lat", "lat". */
typedef enum { FIT_NONE, FIT_LOOSE, FIT_POSE, FIT_CLOSE, FIT_EXACT } NameFit;

typedef enum {
    ROLE_NONE,
    ROLE_AXIS,
    ROLE_INDEX,    /* "Unnamed: 0" or no name: numbers the rows of a data frame */
    ROLE_COUNTER,  /* "point_id": counts points */
    ROLE_FRAME,    /* "frame": counts steps of time */
    ROLE_SEQUENCE, /* "shape_pt_sequence": by its standard, the order of the points */
    ROLE_SUBSECOND,
    ROLE_DATE,
    ROLE_SOME_TIME, /* "gps_time" */
    ROLE_TIME,      /* "time" */
    ROLE_MODE,      /* "label": tells curves apart, or says how a stretch was travelled */
    ROLE_NAME,      /* "name": may tell curves apart, or be any text */
    ROLE_SERIAL,    /* "id": tells curves apart, or numbers the rows */
    ROLE_TRACK      /* "trip_id": tells curves apart */
} Role;

typedef struct {
    Role role;
    NameFit fit[AXES];
} Meaning;

Meaning fr_meaning_of(Slice name);

/* True of times and counters, which are neither coordinates nor IDs. */
static inline bool fr_is_clock_role(Role role)
{
    return role >= ROLE_INDEX && role <= ROLE_TIME;
}

/* True of the roles that may tell curves apart. The greater, the more surely it does. */
static inline bool fr_is_id_role(Role role)
{
    return role >= ROLE_MODE;
}

static inline bool fr_means_time(Slice name)
{
    return fr_meaning_of(name).role == ROLE_TIME;
}

/* How plainly a name without its unit stands for the height of a place. */
NameFit fr_height_fit(Slice name);

/* True if the name is one that angles in FIT's semicircles go by. */
bool fr_may_name_semicircles(Slice name);

/* True if the names differ only in case, punctuation, or a unit in brackets. */
bool fr_names_alike(Slice a, Slice b);

#endif
