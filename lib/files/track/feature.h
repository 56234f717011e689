/* What the properties of a GeoJSON feature say of its lines, before or after the geometry. */
#ifndef FR_TRACK_FEATURE_H
#define FR_TRACK_FEATURE_H

#include "files/text/json.h"
#include "files/track/series.h"

/* All zero says nothing. */
typedef struct {
    Slice title, sport; /* in the reading's arena */
    bool has_own_title; /* the title is not just the name */
    bool joined;        /* the lines are the segments of one curve */
    JsonSeries *times;  /* one for each position, or NULL */
} FeatureFacts;

/* Takes a property that is a string, a number or a word. */
void fr_take_property(FeatureFacts *facts, Reading *reading, Slice key, Slice value);

/* Reads or skips one that is an array or an object. */
void fr_read_nested_property(FeatureFacts *facts, Reading *reading, Json *json, Slice key);

/* Applies the facts to the drafts from `first` on. */
void fr_settle_feature(const FeatureFacts *facts, Reading *reading, size_t first);

#endif
