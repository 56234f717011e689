/* TCX: each activity or course is a curve. */
#include "files/text/names.h"
#include "files/track/xml_track.h"

static void read_point(XmlTrack *file, XmlPoint *point)
{
    Xml *xml = &file->xml;
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);) {
        const bool own = xml->depth == depth + 1;
        const XmlField field = fr_xml_is(xml, "longitudedegrees")        ? XML_LONGITUDE
                               : fr_xml_is(xml, "latitudedegrees")       ? XML_LATITUDE
                               : own && fr_xml_is(xml, "time")           ? XML_TIME
                               : own && fr_xml_is(xml, "altitudemeters") ? XML_HEIGHT
                                                                         : XML_FIELDS;
        if (field != XML_FIELDS)
            fr_xml_set_field(file, point, field, fr_xml_text(xml));
    }
}

/* A lap goes on from the one before. A second track in one lap follows a pause. */
static void read_curve(XmlTrack *file, bool is_course)
{
    Reading *reading = file->reading;
    Xml *xml = &file->xml;
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    const size_t first = fr_begin_curve(reading);
    Captions captions = {.sport = fr_keep(&reading->arena, fr_xml_attribute(xml, "sport"))};
    bool lap_has_track = false;
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);) {
        const bool own = xml->depth == depth + 1;
        if (fr_xml_is(xml, "trackpoint")) {
            fr_xml_add_points(file, read_point);
        } else if (fr_xml_is(xml, "lap")) {
            lap_has_track = false;
        } else if (fr_xml_is(xml, "track")) {
            if (lap_has_track)
                fr_begin_segment(reading);
            lap_has_track = true;
        } else if (own && captions.label.length == 0 && fr_xml_is(xml, is_course ? "name" : "id")) {
            captions.label = fr_xml_caption(file);
        } else if (own && captions.title.length == 0 && fr_xml_is(xml, "notes")) {
            captions.title = fr_xml_caption(file);
        }
    }
    if (is_course)
        captions.title = captions.label;
    fr_caption_curves(reading, first, fr_curves_read(reading), captions);
    fr_arena_release(&reading->arena, mark);
}

static void read_part(XmlTrack *file)
{
    if (fr_xml_is(&file->xml, "activity") || fr_xml_is(&file->xml, "course"))
        read_curve(file, fr_xml_is(&file->xml, "course"));
}

void fr_read_tcx(Reading *reading)
{
    fr_read_xml_track(reading, "trainingcenterdatabase", read_part);
}
