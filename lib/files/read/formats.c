#include "files/read/formats.h"

#include "files/text/foreign.h"
#include "files/text/xml.h"
#include "files/track/json_tracks.h"
#include "files/track/polyline.h"
#include "files/track/wkt.h"

enum { TABLE, JSON, WKT, PLT, GPX, TCX, KML, FIT, POLYLINE, POLYLINE6, FORMATS };

/* So many bytes are enough to tell a format by, once the comments before them are passed. */
enum { TELLING_BYTES = 256, TELLING_BYTES_OF_XML = 1 << 20 };

static void read_json(Reading *reading);
static void read_polyline(Reading *reading);
static void read_polyline6(Reading *reading);

static const Format formats[FORMATS] = {
    [TABLE] = {"table csv tsv txt", NULL, "points", fr_read_table},
    [JSON] = {"geojson json", NULL, "LineString, polygon or array of points", read_json},
    [WKT] = {"wkt", NULL, "LINESTRING, POLYGON or POINT", fr_read_wkt},
    [PLT] = {"plt", NULL, "points", fr_read_plt},
    [GPX] = {"gpx", "gpx", "track or route with points (waypoints make no curve)", fr_read_gpx},
    [TCX] = {"tcx", "trainingcenterdatabase", "activity or course with positions", fr_read_tcx},
    [KML] = {"kml", "kml", "LineString, gx:Track or ring with points", fr_read_kml},
    [FIT] = {"fit", NULL, "record with a position", fr_read_fit},
    [POLYLINE] = {"polyline polyline5", NULL, "encoded polyline", read_polyline},
    [POLYLINE6] = {"polyline6", NULL, "encoded polyline", read_polyline6},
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

/* The format whose root the text starts with, after any declaration; or NULL. */
static const Format *plain_xml_format_of(Slice text)
{
    if (fr_has_prefix(text, "<?xml"))
        fr_cut(&text, '>');
    text = fr_trim(text);
    for (size_t i = 0; i < FORMATS && fr_has_prefix(text, "<"); i++) {
        Slice rest = fr_after(text, 1);
        if (formats[i].root && fr_strip_prefix(&rest, formats[i].root) &&
            (rest.length == 0 || rest.at[0] == '>' || fr_is_space(rest.at[0])))
            return &formats[i];
    }
    return NULL;
}

static const Format *xml_format_of(Source *source, Slice text)
{
    const Format *plain = plain_xml_format_of(text);
    if (plain)
        return plain;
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
    if (fr_contains(title, "route"))
        return false;
    return fr_contains(title, "track point file") || fr_has_prefix(fr_trim(text), "wgs");
}

static bool is_wkt(Slice text)
{
    if (!fr_strip_prefix(&text, "\""))
        return fr_wkt_kind(text) != WKT_NONE;
    /* In quotes, it may be the first cell of a row. */
    const bool starts = fr_wkt_kind(fr_cut(&text, '"')) != WKT_NONE;
    Slice next = fr_cut(&text, '\n');
    while (fr_strip_prefix(&next, ", ; \""))
        next = fr_trim(next);
    return starts && (fr_trim(next).length == 0 ||
                      fr_has_prefix(next, "# / % srid= line multi point poly geom"));
}

static void read_json(Reading *reading)
{
    fr_read_json(reading, 0);
}

/* A polyline may start with a bracket, but never holds a quote. */
static void read_polylines(Reading *reading, int places)
{
    const Slice text = telling_text(&reading->source);
    if (fr_has_prefix(text, "{ [") && memchr(text.at, '"', text.length))
        fr_read_json(reading, places);
    else
        fr_read_polylines(reading, places);
}

static void read_polyline(Reading *reading)
{
    read_polylines(reading, 5);
}

static void read_polyline6(Reading *reading)
{
    read_polylines(reading, 6);
}

static bool has_only_polylines(Slice text)
{
    const bool cut = text.length == TELLING_BYTES;
    const Slice first = fr_trim(fr_cut(&text, '\n'));
    /* Unless it starts on the equator, its first number has several characters. */
    if (first.length < sizeof "_sdpH??" || first.at[0] < '_' ||
        !fr_is_polyline(first, cut && text.length == 0))
        return false;
    for (size_t i = 0; i < text.length; i++)
        if (text.at[i] < '?' && !fr_is_space(text.at[i]))
            return false;
    return true;
}

static const Format *text_format_of(Source *source, const ReadOptions *options)
{
    const Slice text = telling_text(source);
    if (text.length == 0 || text.at[0] == '-')
        return &formats[TABLE];
    /* With -c, the user has chosen to read these as tables. */
    const char *foreign = options->columns ? NULL : fr_foreign_format(fr_view(source));
    if (foreign)
        REFUSE_AS(source, REFUSAL_NEEDS_OPTION, "is %s", foreign);
    if (fr_is_digit(text.at[0]))
        return &formats[TABLE];
    if (has_only_polylines(text))
        REFUSE_AS(source, REFUSAL_NEEDS_OPTION, "looks like an encoded polyline; " POLYLINE_ADVICE);
    if (is_xml(text))
        return xml_format_of(source, text);
    if (fr_has_prefix(text, "fr") && text.length > 4 && text.at[2] == ' ' &&
        fr_is_digit(text.at[3]) && text.at[4] == '\n')
        REFUSE_FILE(source, "is a stream, not a curve file; give it to fr-simplify or fr-ve");
    return &formats[is_json(text) ? JSON : is_wkt(text) ? WKT : is_plt(text) ? PLT : TABLE];
}

/* True if the file is neither JSON nor starts with a line in the characters of a polyline. */
static bool lacks_polylines(Source *source)
{
    Slice text = telling_text(source);
    if (source->is_fit || fr_has_prefix(text, "<"))
        return true;
    if (fr_has_prefix(text, "{ ["))
        return false;
    const Slice line = fr_trim(fr_cut(&text, '\n'));
    for (size_t i = 0; i < line.length; i++)
        if (line.at[i] == ',' || line.at[i] == ';' || fr_is_blank(line.at[i]))
            return true;
    return false;
}

/* -f polyline tells a precision that content cannot, and leaves other files to their formats. */
static const Format *format_given(Source *source, const ReadOptions *options)
{
    const Format *named = options->format ? fr_format_named(options->format) : NULL;
    const bool polyline = named == &formats[POLYLINE] || named == &formats[POLYLINE6];
    return polyline && lacks_polylines(source) ? NULL : named;
}

const Format *fr_format_of(Source *source, const ReadOptions *options)
{
    const Format *named = format_given(source, options);
    if (named && source->is_fit != (named == &formats[FIT]))
        REFUSE_FILE(source, "is %s FIT file; leave out -f", source->is_fit ? "a" : "not a");
    const Format *format = source->is_fit ? &formats[FIT]
                           : named        ? named
                                          : text_format_of(source, options);
    if (format != &formats[TABLE] && format != &formats[JSON])
        source->refusal = REFUSAL_DAMAGED;
    return format;
}
