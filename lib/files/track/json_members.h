/* A walk through JSON, and those members of its objects that hold no further curves. */
#ifndef FR_TRACK_JSON_MEMBERS_H
#define FR_TRACK_JSON_MEMBERS_H

#include "files/track/feature.h"
#include "files/track/geojson.h"
#include "files/track/router.h"

/* What may label a feature, from the least to the most fit. */
typedef enum { LABEL_NONE, LABEL_PROPERTY_ID, LABEL_ID, LABEL_NAME } LabelKind;

#define NO_ARRAY SIZE_MAX

typedef struct {
    Reading *reading;
    Json json;
    Records records;
    SeriesStack series;
    RouterReply routes; /* without places, polylines are only recognised */
    size_t arrays;      /* met so far; the file's own sequence of values is number 0 */
    bool has_polyline;
    bool has_sure_record; /* one that is a curve even if it is the only one */
    bool drops_z;
    bool is_suunto;    /* whose watches write radians */
    bool has_degrees;  /* it has an angle too large for that */
    Captions captions; /* of the outermost object around the records */
} JsonWalk;

/* Where a value lies. */
typedef struct {
    int foreign;        /* the members above it that GeoJSON does not have */
    Slice key;          /* of the nearest of them */
    size_t array;       /* that it is an item of, or NO_ARRAY */
    size_t cells;       /* the mark at the start of the nearest item */
    JsonSeries *series; /* that takes its scalars, or NULL */
} JsonSite;

typedef struct {
    JsonSite site;
    size_t first; /* its curves start here */
    Geometry geometry;
    bool exact_type; /* the type came from "type", which "Type" does not override */
    LabelKind label_kind;
    Slice label;
    Slice name; /* of an object that is no feature */
    FeatureFacts facts;
    RouterObject route;
    SeriesKind data_kind; /* what its type says of a member `data` */
} JsonObject;

/* Refuses the file if the key is one of a location history. */
void fr_refuse_takeout(JsonWalk *walk, Slice key);

/* Each of these reads the value that comes next. */
void fr_read_properties(JsonWalk *walk, JsonObject *object);
void fr_read_crs_member(JsonWalk *walk, const JsonObject *object);
void fr_read_type_member(JsonWalk *walk, JsonObject *object, Slice key);
void fr_read_scalar_member(JsonWalk *walk, JsonObject *object, Slice key);

/* A string where routers put their encoded polylines. False if it is none. */
bool fr_read_encoded_member(JsonWalk *walk, JsonObject *object, Slice key);

#endif
