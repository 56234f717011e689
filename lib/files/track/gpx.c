/* GPX: each track or route is a curve. */
#include "files/track/xml_track.h"

static bool is_point(const Xml *xml)
{
    return fr_xml_is(xml, "trkpt") || fr_xml_is(xml, "rtept");
}

/* Of points inside one another, the outer comes first. */
static void read_point(XmlTrack *file, XmlPoint *point)
{
    Xml *xml = &file->xml;
    fr_xml_set_field(file, point, XML_LONGITUDE, fr_xml_attribute(xml, "lon"));
    fr_xml_set_field(file, point, XML_LATITUDE, fr_xml_attribute(xml, "lat"));
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);) {
        const bool own = xml->depth == depth + 1;
        if (own && fr_xml_is(xml, "time")) {
            fr_xml_set_field(file, point, XML_TIME, fr_xml_text(xml));
        } else if (own && fr_xml_is(xml, "ele")) {
            fr_xml_set_field(file, point, XML_HEIGHT, fr_xml_text(xml));
        } else if (fr_xml_is(xml, "extensions")) {
            fr_xml_skip(xml);
        } else if (is_point(xml)) {
            fr_xml_add_point(file, point);
            *point = (XmlPoint){.line = xml->source->line, .irregular = true};
            read_point(file, point);
        }
    }
}

/* The name is the title, too; but these tools put a title that differs, or none, into `desc`. */
static void read_curve(XmlTrack *file)
{
    Reading *reading = file->reading;
    Xml *xml = &file->xml;
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    const size_t first = fr_begin_curve(reading);
    Captions captions = {0};
    bool has_title = false;
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);) {
        const bool own = xml->depth == depth + 1;
        const bool is_title = own && file->is_own && fr_xml_is(xml, "desc");
        has_title |= is_title;
        if (is_point(xml))
            fr_xml_add_points(file, read_point);
        else if (fr_xml_is(xml, "trkseg"))
            fr_begin_segment(reading);
        else if (fr_xml_is(xml, "extensions"))
            fr_xml_skip(xml);
        else if (own && captions.label.length == 0 && fr_xml_is(xml, "name"))
            captions.label = fr_xml_caption(file);
        else if (is_title)
            captions.title = fr_xml_caption(file);
        else if (own && captions.sport.length == 0 && fr_xml_is(xml, "type"))
            captions.sport = fr_xml_caption(file);
    }
    if (!has_title)
        captions.title = captions.label;
    fr_caption_curves(reading, first, fr_curves_read(reading), captions);
    fr_arena_release(&reading->arena, mark);
}

/* The file's name is a child of the root in GPX 1.0, and of `metadata` in 1.1. */
static void read_part(XmlTrack *file)
{
    Xml *xml = &file->xml;
    if (fr_xml_is(xml, "trk") || fr_xml_is(xml, "rte"))
        read_curve(file);
    else if (file->title.length == 0 && fr_xml_is(xml, "name"))
        file->title = fr_xml_caption(file);
    else if (!fr_xml_is(xml, "metadata"))
        fr_xml_skip(xml);
}

void fr_read_gpx(Reading *reading)
{
    fr_read_xml_track(reading, "gpx", read_part);
}
