/* What the readers of GPX, TCX and KML share. */
#ifndef FR_TRACK_XML_TRACK_H
#define FR_TRACK_XML_TRACK_H

#include "files/draft/reading.h"
#include "files/text/foreign.h"
#include "files/text/xml.h"

typedef struct {
    Xml xml;
    Reading *reading;
    XmlEncoding encoding; /* until a note has told of it */
    bool is_own;          /* these tools wrote it */
    Slice title;          /* of the whole file */
} XmlTrack;

/* Is called at a start tag. It may read the element, or leave it to be entered. */
typedef void XmlPartReader(XmlTrack *file);

/* Hands every element under each root to `read_part`, but for those it has itself passed. */
void fr_read_xml_track(Reading *reading, const char *root, XmlPartReader *read_part);

/* The text of the element just entered, which lasts until the reading's arena is released. */
Slice fr_xml_caption(XmlTrack *file);

static inline Time fr_xml_time(XmlTrack *file)
{
    return fr_read_next_time(&file->reading->memo, fr_xml_text(&file->xml));
}

#endif
