#include "files/read/formats.h"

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

/* True also of a track file that is damaged before its first tag ends. */
static bool names_track_root(Slice text)
{
    enum { SEARCHED = 1024 };
    text.length = text.length < SEARCHED ? text.length : SEARCHED;
    while (fr_cut(&text, '<'), text.length)
        if (fr_has_prefix(text, "gpx kml trainingcenterdatabase"))
            return true;
    return false;
}

static const Format *xml_format_of(Source *source)
{
    Source start = preview(source, TELLING_BYTES_OF_XML);
    Xml xml;
    fr_xml_start(&xml, &start);
    source->refusal = names_track_root(fr_view(source)) ? REFUSAL_DAMAGED : REFUSAL_NO_TRACK;
    if (!fr_xml_descend(&xml, 0))
        fr_refuse_unexpected(&start, "a root element");
    for (size_t i = 0; i < FORMATS; i++)
        if (formats[i].root && fr_xml_is(&xml, formats[i].root))
            return &formats[i];
    source->refusal = REFUSAL_NO_TRACK;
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

/* "$GPRMC," and its like, which a log may start in the middle of. */
static bool is_nmea(Slice text)
{
    for (int lines = 0; lines < 2; lines++) {
        Slice line = fr_trim(fr_cut(&text, '\n'));
        const Slice sentence = fr_cut(&line, ',');
        if (sentence.length == 6 && fr_has_prefix(sentence, "$gp $gn $gl $ga $gb $bd $ii"))
            return true;
    }
    return false;
}

static bool is_igc(Slice text)
{
    return text.at[0] == 'A' && fr_cut(&text, '\n').length >= 4 &&
           fr_has_prefix(text, "hf ho hp") && fr_contains(text, "dte");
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

/* With -c, the user has chosen to read these as tables. */
static void refuse_other_formats(Source *source, Slice text)
{
    Slice rest = text;
    const Slice title = fr_cut(&rest, '\n');
    const char *kind = NULL, *babel = NULL;
    if (is_nmea(text)) {
        kind = "an NMEA log";
        babel = "nmea";
    } else if (is_igc(text)) {
        kind = "an IGC flight log";
        babel = "igc";
    } else if (fr_has_prefix(title, "oziexplorer") && fr_contains(title, "route")) {
        REFUSE_AS(source, REFUSAL_NEEDS_OPTION,
                  "is an OziExplorer route; read it with -F \"echo route_id,lat,lon; grep "
                  "^W, | cut -d, -f2,6,7\"");
    }
    if (kind)
        REFUSE_AS(source, REFUSAL_NEEDS_OPTION,
                  "is %s; read it with -F 'gpsbabel -i %s -f - -o gpx -F -'", kind, babel);
}

static const Format *text_format_of(Source *source, const ReadOptions *options)
{
    const Slice text = telling_text(source);
    if (text.length == 0 || text.at[0] == '-')
        return &formats[TABLE];
    if (!options->columns)
        refuse_other_formats(source, text);
    if (fr_is_digit(text.at[0]))
        return &formats[TABLE];
    if (has_only_polylines(text))
        REFUSE_AS(source, REFUSAL_NEEDS_OPTION, "looks like an encoded polyline; " POLYLINE_ADVICE);
    if (is_xml(text))
        return xml_format_of(source);
    if (fr_has_prefix(text, "fr") && text.length > 4 && text.at[2] == ' ' &&
        fr_is_digit(text.at[3]) && text.at[4] == '\n')
        REFUSE_FILE(source, "is a stream, not a curve file; give it to fr-simplify or fr-ve");
    return &formats[is_json(text) ? JSON : is_wkt(text) ? WKT : is_plt(text) ? PLT : TABLE];
}

const Format *fr_format_of(Source *source, const ReadOptions *options)
{
    const Format *named = options->format ? fr_format_named(options->format) : NULL;
    if (named && source->is_fit != (named == &formats[FIT]))
        REFUSE_FILE(source, "is %s FIT file; leave out -f", source->is_fit ? "a" : "not a");
    const Format *format = source->is_fit ? &formats[FIT]
                           : named        ? named
                                          : text_format_of(source, options);
    if (format != &formats[TABLE] && format != &formats[JSON])
        source->refusal = REFUSAL_DAMAGED;
    return format;
}
