/* GPX, TCX and KML. */
#include "files/draft/reading.h"
#include "files/text/names.h"
#include "files/text/numeral.h"
#include "files/text/xml.h"

typedef void PartReader(Reading *reading, Xml *xml);

static void check_encoding(Reading *reading, Xml *xml, Slice label)
{
    if (!xml->encoding[0] || fr_is_utf8(label))
        return;
    fr_note(reading,
            "the encoding %s is not decoded, so the names of the curves are garbled; read the file "
            "with -F 'iconv -f %s -t UTF-8'",
            xml->encoding, xml->encoding);
    xml->encoding[0] = '\0';
}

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
    check_encoding(reading, xml, label);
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

static Time read_time(Reading *reading, Xml *xml)
{
    return fr_read_next_time(&reading->memo, fr_xml_text(xml));
}

static void read_gpx_point(Reading *reading, Xml *xml);

static void read_gpx_details(Reading *reading, Xml *xml)
{
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);)
        if (xml->depth == depth + 1 && fr_xml_is(xml, "time"))
            fr_time_last_point(reading, read_time(reading, xml));
        else
            read_gpx_point(reading, xml);
}

static void read_gpx_point(Reading *reading, Xml *xml)
{
    if (fr_xml_is(xml, "extensions"))
        fr_xml_skip(xml);
    else if ((fr_xml_is(xml, "trkpt") || fr_xml_is(xml, "rtept")) &&
             fr_add_position(reading, fr_xml_attribute(xml, "lon"), fr_xml_attribute(xml, "lat")))
        read_gpx_details(reading, xml);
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
    Time time = NO_TIME;
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);)
        if (fr_xml_is(xml, "longitudedegrees"))
            longitude = fr_keep(&reading->arena, fr_xml_text(xml));
        else if (fr_xml_is(xml, "latitudedegrees"))
            latitude = fr_keep(&reading->arena, fr_xml_text(xml));
        else if (xml->depth == depth + 1 && fr_xml_is(xml, "time"))
            time = read_time(reading, xml);
    if (fr_add_position(reading, longitude, latitude))
        fr_time_last_point(reading, time);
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

/* Adds "longitude,latitude" or "longitude,latitude,height". False if it is no fix. */
static bool add_tuple(Reading *reading, Slice tuple)
{
    Slice rest = tuple;
    const Slice longitude = fr_cut(&rest, ','), latitude = fr_cut(&rest, ',');
    const Slice height = fr_cut(&rest, ',');
    if (latitude.length == 0 || rest.length || (height.length && !fr_resembles_number(height)))
        fr_refuse(&reading->source, "%s is not a longitude, a latitude and perhaps a height",
                  fr_quote(tuple).text);
    if (longitude.length == 0)
        fr_refuse(&reading->source, "%s has no longitude", fr_quote(tuple).text);
    return fr_add_position(reading, longitude, latitude);
}

/* Passes white space, and returns the next byte of text. */
static int skip_space(Xml *xml)
{
    while (fr_is_space(fr_xml_peek(xml)))
        fr_xml_take(xml);
    return fr_xml_peek(xml);
}

/* Appends the text up to the next white space. True if it ends with a comma. */
static bool copy_word(Xml *xml)
{
    int last = SOURCE_END;
    for (int c; (c = fr_xml_peek(xml)) != SOURCE_END && !fr_is_space(c); last = fr_xml_take(xml))
        fr_token_add(xml->source, &xml->text, c);
    return last == ',';
}

/* White space parts the tuples, unless it stands beside a comma. */
static void read_kml_coordinates(Reading *reading, Xml *xml)
{
    Source *source = &reading->source;
    while (skip_space(xml) != SOURCE_END) {
        const uint64_t line = source->line;
        xml->text.length = 0;
        for (bool more = true; more;) {
            more = copy_word(xml);
            more |= skip_space(xml) == ',';
        }
        /* A fault is reported at the tuple's own line. */
        const uint64_t next_line = source->line;
        source->line = line;
        add_tuple(reading, fr_token_text(&xml->text));
        source->line = next_line;
    }
}

/* One tuple, parted by white space. An empty one marks a gap in the record. */
static bool read_kml_coord(Reading *reading, Xml *xml)
{
    xml->text.length = 0;
    while (skip_space(xml) != SOURCE_END)
        if (!copy_word(xml) && skip_space(xml) != SOURCE_END)
            fr_token_add(xml->source, &xml->text, ',');
    reading->tally.without_fix += xml->text.length == 0;
    return xml->text.length && add_tuple(reading, fr_token_text(&xml->text));
}

/* A gx:Track lists its times and its places apart, and the n-th of each belong together. */
typedef struct KmlEntry {
    struct KmlEntry *next;
    Time time;
    size_t point; /* SIZE_MAX for a gap */
} KmlEntry;

/* Returns the entry at *cursor, which is new if the list ends there, and moves the cursor on. */
static KmlEntry *next_entry(Arena *arena, KmlEntry ***cursor)
{
    if (!**cursor) {
        **cursor = fr_arena_take(arena, sizeof(KmlEntry));
        ***cursor = (KmlEntry){NULL, NO_TIME, SIZE_MAX};
    }
    KmlEntry *entry = **cursor;
    *cursor = &entry->next;
    return entry;
}

static void read_kml_line(Reading *reading, Xml *xml, Rank rank)
{
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    KmlEntry *entries = NULL, **next_time = &entries, **next_place = &entries;
    fr_begin_curve(reading);
    Draft *draft = fr_current_draft(reading);
    draft->rank = rank;
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);) {
        if (xml->depth != depth + 1)
            continue;
        if (fr_xml_is(xml, "coordinates")) {
            read_kml_coordinates(reading, xml);
        } else if (fr_xml_is(xml, "when")) {
            next_entry(&reading->arena, &next_time)->time = read_time(reading, xml);
        } else if (fr_xml_is(xml, "coord")) {
            KmlEntry *entry = next_entry(&reading->arena, &next_place);
            entry->point = read_kml_coord(reading, xml) ? fr_draft_points(draft) - 1 : SIZE_MAX;
        }
    }
    for (const KmlEntry *entry = entries; entry; entry = entry->next)
        if (entry->point != SIZE_MAX)
            fr_time_point(reading, entry->point, entry->time);
    reading->has_lines |= rank == RANK_LINE && fr_draft_points(draft);
    reading->tally.empty_lines += fr_draft_points(draft) == 0;
    fr_arena_release(&reading->arena, mark);
}

static void read_kml_geometry(Reading *reading, Xml *xml)
{
    const bool is_ring = fr_xml_is(xml, "linearring");
    if (fr_xml_is(xml, "linestring") || fr_xml_is(xml, "track"))
        read_kml_line(reading, xml, RANK_LINE);
    else if (is_ring && fr_wants_rings(reading))
        read_kml_line(reading, xml, RANK_RING);
    else if (fr_xml_is(xml, "innerboundaryis"))
        fr_xml_skip(xml);
    else
        reading->tally.polygons += is_ring;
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
