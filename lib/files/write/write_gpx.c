#include "core/earth/earth.h"
#include "files/write/escape.h"
#include "files/write/point.h"

#include <string.h>

static void put_head(Text *text, Contents contents)
{
    fr_text_printf(text,
                   "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gpx version=\"1.1\" "
                   "creator=\"%s\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n",
                   contents.creator);
    if (contents.has_origin)
        fr_text_put(text, "<!-- " ORIGIN_MARK " -->\n");
}

static void put_point(Text *text, Arena *arena, const Excerpt *excerpt, size_t index)
{
    const bool high = fr_has_height(excerpt, index);
    const bool dated = fr_has_time(excerpt, index) && excerpt->curve->points->dated;
    fr_text_put(text, "<trkpt lat=\"");
    fr_put_latitude(text, excerpt, index);
    fr_text_put(text, "\" lon=\"");
    fr_put_longitude(text, arena, excerpt, index, LONGITUDE_BELOW_180);
    fr_text_put(text, high || dated ? "\">" : "\"/>\n");
    if (high) {
        fr_text_put(text, "<ele>");
        fr_put_height(text, excerpt, index);
        fr_text_put(text, "</ele>");
    }
    if (dated) {
        fr_text_put(text, "<time>");
        fr_put_time(text, excerpt, index);
        fr_text_put(text, "</time>");
    }
    if (high || dated)
        fr_text_put(text, "</trkpt>\n");
}

/* Nothing for NULL content. */
static void put_element(Text *text, const char *tag, const char *content)
{
    if (!content)
        return;
    fr_text_printf(text, "<%s>", tag);
    fr_put_xml_text(text, content);
    fr_text_printf(text, "</%s>", tag);
}

static void put_curve(Text *text, Arena *arena, const Excerpt *excerpt)
{
    const Points *points = excerpt->curve->points;
    const char *name = excerpt->name ? excerpt->name : points->title;
    fr_text_put(text, "<trk>");
    put_element(text, "name", name);
    const char *title = points->title ? points->title : "";
    if (name && strcmp(title, name) != 0)
        put_element(text, "desc", title);
    put_element(text, "type", points->sport);
    for (size_t i = 0; i < excerpt->count;) {
        fr_text_put(text, "<trkseg>\n");
        for (const size_t end = fr_segment_end(excerpt, i); i < end; i++)
            put_point(text, arena, excerpt, i);
        fr_text_put(text, i < excerpt->count ? "</trkseg>\n" : "</trkseg></trk>\n");
    }
}

const Writer fr_gpx_writer = {"gpx", true, put_head, put_curve, "", "</gpx>\n"};
