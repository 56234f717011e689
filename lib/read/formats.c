#include "read/formats.h"

#include "read/text/xml.h"
#include "read/track/wkt.h"

enum { TABLE, GEOJSON, WKT, PLT, GPX, TCX, KML, FORMATS };

/* So many bytes are enough to tell a format by, once the comments before them are passed. */
enum { TELLING_BYTES = 256, TELLING_BYTES_OF_XML = 1 << 20 };

static const Format formats[FORMATS] = {
    [TABLE] = {"table csv tsv txt", NULL, "points", fr_read_table},
    [GEOJSON] = {"geojson json", NULL, "LineString or MultiLineString", fr_read_geojson},
    [WKT] = {"wkt", NULL, "LINESTRING, MULTILINESTRING or POINT", fr_read_wkt},
    [PLT] = {"plt", NULL, "points", fr_read_plt},
    [GPX] = {"gpx", "gpx", "track or route with points (waypoints make no curve)", fr_read_gpx},
    [TCX] = {"tcx", "trainingcenterdatabase", "activity or course with positions", fr_read_tcx},
    [KML] = {"kml", "kml", "LineString or gx:Track with points", fr_read_kml},
};

const Format *fr_format_named(const char *name)
{
    for (size_t i = 0; i < FORMATS; i++)
        if (fr_is_among(fr_slice(name), formats[i].names))
            return &formats[i];
    return NULL;
}

/* A source of the next `size` bytes or so, to look ahead with. */
static Source preview(Source *source, size_t size)
{
    fr_source_fill(source, size);
    return fr_source_within(source, fr_view(source));
}

static const Format *xml_format_of(Source *source)
{
    Source start = preview(source, TELLING_BYTES_OF_XML);
    Xml xml;
    fr_xml_start(&xml, &start);
    if (!fr_xml_descend(&xml, 0))
        fr_refuse_unexpected(&start, "a root element");
    for (size_t i = 0; i < FORMATS; i++)
        if (formats[i].root && fr_xml_is(&xml, formats[i].root))
            return &formats[i];
    fr_refuse(&start, "XML with the root element %s is not GPX, TCX or KML; convert it to one",
              fr_quote(fr_xml_name(&xml)).text);
}

/* The text from the first byte that is neither white space nor in a comment. */
static Slice telling_text(Source *source)
{
    for (size_t size = TELLING_BYTES;; size = 2 * fr_view(source).length) {
        Source start = preview(source, size);
        fr_skip_space(&start);
        if (source->drained || fr_view(&start).length >= TELLING_BYTES)
            return (Slice){start.at, fr_view(&start).length < TELLING_BYTES ? fr_view(&start).length
                                                                            : TELLING_BYTES};
    }
}

/* A header such as "[m],[m]" or "<TICKER>,<DATE>" starts like JSON or XML, too. */
static bool is_json(Slice text)
{
    if (!fr_strip_prefix(&text, "["))
        return fr_has_prefix(text, "{ \x1e");
    text = fr_trim(text);
    return text.length == 0 || fr_has_prefix(text, "{ [ ]");
}

static bool is_xml(Slice text)
{
    if (!fr_has_prefix(text, "<"))
        return false;
    fr_cut(&text, '>');
    return !fr_has_prefix(text, ", ;");
}

static bool is_plt(Slice text)
{
    const Slice title = fr_trim(fr_cut(&text, '\n'));
    if (!fr_has_prefix(title, "geolife oziexplorer") || fr_contains(title, "waypoint"))
        return false;
    return fr_contains(title, "track point file") || fr_has_prefix(fr_trim(text), "wgs");
}

static bool is_wkt(Slice text)
{
    fr_strip_prefix(&text, "\"");
    return fr_wkt_kind(text) != WKT_NONE;
}

const Format *fr_format_of(Source *source)
{
    const Slice text = telling_text(source);
    if (text.length == 0 || fr_is_digit(text.at[0]) || text.at[0] == '-')
        return &formats[TABLE];
    if (is_xml(text))
        return xml_format_of(source);
    if (fr_has_prefix(text, "fr") && text.length > 4 && text.at[2] == ' ' &&
        fr_is_digit(text.at[3]) && text.at[4] == '\n')
        REFUSE_FILE(source, "is a stream, not a curve file; give it to fr-simplify or fr-ve");
    return &formats[is_json(text) ? GEOJSON : is_wkt(text) ? WKT : is_plt(text) ? PLT : TABLE];
}
