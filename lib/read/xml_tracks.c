/* GPX, TCX and KML. */
#include "read/numeral.h"
#include "read/reading.h"
#include "read/xml.h"

typedef void PartReader(Reading *reading, Xml *xml);

/* Reads an element whose child `title` labels its curves. `read_part` gets all else inside it. */
static void read_labelled(Reading *reading, Xml *xml, const char *title, PartReader *read_part)
{
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    const size_t first = fr_begin_curve(reading);
    Slice label = {0};
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);)
        if (xml->depth == depth + 1 && label.length == 0 && fr_xml_is(xml, title))
            label = fr_keep(&reading->arena, fr_xml_text(xml));
        else
            read_part(reading, xml);
    fr_label_curves(reading, first, label);
    fr_arena_release(&reading->arena, mark);
}

/* Hands every element under each root to `read_part`, but for those it has itself passed. */
static void read_document(Reading *reading, const char *root, PartReader *read_part)
{
    Xml xml;
    fr_xml_start(&xml, &reading->source);
    fr_file_says_geographic(reading, true);
    while (fr_xml_root(&xml, root))
        while (fr_xml_descend(&xml, 1))
            read_part(reading, &xml);
}

static void read_gpx_point(Reading *reading, Xml *xml)
{
    if (fr_xml_is(xml, "trkpt") || fr_xml_is(xml, "rtept"))
        fr_add_position(reading, fr_xml_attribute(xml, "lon"), fr_xml_attribute(xml, "lat"));
    else if (fr_xml_is(xml, "extensions"))
        fr_xml_skip(xml);
}

static void read_gpx_part(Reading *reading, Xml *xml)
{
    if (fr_xml_is(xml, "trk") || fr_xml_is(xml, "rte"))
        read_labelled(reading, xml, "name", read_gpx_point);
    else
        fr_xml_skip(xml);
}

void fr_read_gpx(Reading *reading)
{
    read_document(reading, "gpx", read_gpx_part);
}

static void read_tcx_point(Reading *reading, Xml *xml)
{
    if (!fr_xml_is(xml, "trackpoint"))
        return;
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    Slice longitude = {0}, latitude = {0};
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);)
        if (fr_xml_is(xml, "longitudedegrees"))
            longitude = fr_keep(&reading->arena, fr_xml_text(xml));
        else if (fr_xml_is(xml, "latitudedegrees"))
            latitude = fr_keep(&reading->arena, fr_xml_text(xml));
    fr_add_position(reading, longitude, latitude);
    fr_arena_release(&reading->arena, mark);
}

static void read_tcx_part(Reading *reading, Xml *xml)
{
    if (fr_xml_is(xml, "activity"))
        read_labelled(reading, xml, "id", read_tcx_point);
    else if (fr_xml_is(xml, "course"))
        read_labelled(reading, xml, "name", read_tcx_point);
}

void fr_read_tcx(Reading *reading)
{
    read_document(reading, "trainingcenterdatabase", read_tcx_part);
}

/* Adds "longitude,latitude[,height]", or the same with another separator. */
static void add_tuple(Reading *reading, Slice tuple, char separator)
{
    Decimal coordinates[3];
    size_t count = 0;
    Slice rest = tuple;
    while (rest.length && count < 3) {
        const Slice number = fr_cut(&rest, separator);
        if (count < 2 || !fr_resembles_number(number))
            fr_expect_number(&coordinates[count], &reading->source, number);
        count++;
    }
    if (count < 2 || rest.length)
        fr_refuse(&reading->source, "%s is not a longitude, a latitude and perhaps a height",
                  fr_quote(tuple).text);
    fr_add_point(reading, coordinates, 2);
}

/* White space parts the tuples, unless it stands beside a comma. */
static void read_kml_coordinates(Reading *reading, Xml *xml)
{
    Token *text = &xml->text;
    uint64_t line = reading->source.line;
    bool parted = false;
    text->length = 0;
    for (size_t kept = 0; fr_xml_more_text(xml); kept = text->length) {
        const char next = text->bytes[kept];
        if (fr_is_space(next)) {
            text->length = kept;
            parted = kept > 0 && text->bytes[kept - 1] != ',';
            continue;
        }
        const uint64_t next_line = reading->source.line;
        if (parted && next != ',') {
            reading->source.line = line;
            add_tuple(reading, (Slice){text->bytes, kept}, ',');
            text->length -= kept;
            memmove(text->bytes, text->bytes + kept, text->length);
        }
        reading->source.line = line = next_line;
        parted = false;
    }
    if (text->length && fr_peek(&reading->source) != SOURCE_END)
        add_tuple(reading, fr_token_text(text), ',');
}

static void read_kml_coord(Reading *reading, Xml *xml)
{
    Token *text = &xml->text;
    text->length = 0;
    for (size_t kept = 0; fr_xml_more_text(xml); kept = text->length)
        if (fr_is_space(text->bytes[kept])) {
            text->bytes[kept] = ' ';
            text->length -= kept == 0 || text->bytes[kept - 1] == ' ';
        }
    const Slice tuple = fr_trim(fr_token_text(text));
    if (tuple.length)
        add_tuple(reading, tuple, fr_contains(tuple, " ") ? ' ' : ',');
    else
        reading->without_fix++;
}

static void read_kml_geometry(Reading *reading, Xml *xml)
{
    reading->polygons += fr_xml_is(xml, "polygon");
    if (!fr_xml_is(xml, "linestring") && !fr_xml_is(xml, "track"))
        return;
    fr_begin_curve(reading);
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);)
        if (xml->depth == depth + 1 && fr_xml_is(xml, "coordinates"))
            read_kml_coordinates(reading, xml);
        else if (xml->depth == depth + 1 && fr_xml_is(xml, "coord"))
            read_kml_coord(reading, xml);
}

static void read_kml_part(Reading *reading, Xml *xml)
{
    if (fr_xml_is(xml, "placemark"))
        read_labelled(reading, xml, "name", read_kml_geometry);
    else
        read_kml_geometry(reading, xml);
}

void fr_read_kml(Reading *reading)
{
    read_document(reading, "kml", read_kml_part);
}
