/* What the readers of GPX, TCX and KML share. */
#ifndef FR_TRACK_XML_TRACK_H
#define FR_TRACK_XML_TRACK_H

#include "files/draft/reading.h"
#include "files/text/foreign.h"
#include "files/text/xml.h"
#include "files/text/xml_pattern.h"

enum { PATTERNS_KEPT = 16 };

typedef struct {
    XmlPattern pattern;
    uint64_t line; /* of the end of the point's start tag, from the pattern's first */
} PointPattern;

/* A place in the text, with the counts that tell what has happened since. */
typedef struct {
    const char *at;
    uint64_t line, refills, tags;
} XmlMark;

typedef struct {
    Xml xml;
    Reading *reading;
    XmlEncoding encoding; /* until a note has told of it */
    bool is_own;          /* these tools wrote it */
    Slice title;          /* of the whole file */

    PointPattern *patterns[PATTERNS_KEPT]; /* of the points so far, the last used first */
    size_t pattern_count;
    int pattern_depth;   /* of the element that holds those points */
    XmlMark after_point; /* the end of the last */
} XmlTrack;

/* A point whose element is being read. */
typedef struct {
    uint64_t line; /* of the end of its start tag */
    Slice values[XML_FIELDS];
    Slice sources[XML_FIELDS]; /* where each lay when it was read */
    bool irregular;            /* its values are not all that the element says */
} XmlPoint;

/* Is called at a point's start tag, and reads the element. */
typedef void XmlPointReader(XmlTrack *file, XmlPoint *point);

/* Keeps a value, in place of any that it had. */
void fr_xml_set_field(XmlTrack *file, XmlPoint *point, XmlField field, Slice value);

void fr_xml_add_point(XmlTrack *file, const XmlPoint *point);

/* At a point's start tag: adds the point, and those after it whose markup has been met before. */
void fr_xml_add_points(XmlTrack *file, XmlPointReader *read_point);

/* Is called at a start tag. It may read the element, or leave it to be entered. */
typedef void XmlPartReader(XmlTrack *file);

/* Hands every element under each root to `read_part`, but for those it has itself passed. */
void fr_read_xml_track(Reading *reading, const char *root, XmlPartReader *read_part);

static inline Time fr_xml_time(Reading *reading, Slice text)
{
    const Time time = fr_read_next_time(&reading->memo, fr_trim(text));
    reading->tally.unknown_times +=
        time.kind == TIME_GUESSED || (time.kind == TIME_NONE && fr_trim(text).length);
    return time;
}

/* The text of the element just entered, which lasts until the reading's arena is released. */
Slice fr_xml_caption(XmlTrack *file);

#endif
