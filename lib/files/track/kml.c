/* KML: each LineString, gx:Track or outer ring is a curve. */
#include "files/text/numeral.h"
#include "files/track/xml_track.h"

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
    const bool added = fr_add_position(reading, longitude, latitude);
    if (added)
        fr_read_height(reading, height);
    return added;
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
static void read_coordinates(Reading *reading, Xml *xml)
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
static bool read_coord(Reading *reading, Xml *xml)
{
    xml->text.length = 0;
    while (skip_space(xml) != SOURCE_END)
        if (!copy_word(xml) && skip_space(xml) != SOURCE_END)
            fr_token_add(xml->source, &xml->text, ',');
    if (xml->text.length)
        return add_tuple(reading, fr_token_text(&xml->text));
    reading->tally.without_fix++;
    fr_begin_segment(reading);
    return false;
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

static void pair_times(Reading *reading, const KmlEntry *entries, bool as_many)
{
    if (!as_many && fr_keeps_times(reading))
        fr_note(reading, "leaving out the times of a gx:Track that has more or fewer than places");
    for (const KmlEntry *entry = entries; entry && as_many; entry = entry->next)
        if (entry->point != SIZE_MAX)
            fr_time_point(reading, entry->point, entry->time);
}

static void read_line(XmlTrack *file, Rank rank)
{
    Reading *reading = file->reading;
    Xml *xml = &file->xml;
    bool above_ground = false;
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    KmlEntry *entries = NULL, **next_time = &entries, **next_place = &entries;
    fr_begin_curve(reading);
    Draft *draft = fr_current_draft(reading);
    draft->rank = rank;
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);) {
        if (xml->depth != depth + 1)
            continue;
        if (fr_xml_is(xml, "coordinates")) {
            read_coordinates(reading, xml);
        } else if (fr_xml_is(xml, "when")) {
            next_entry(&reading->arena, &next_time)->time = fr_xml_time(reading, fr_xml_text(xml));
        } else if (fr_xml_is(xml, "coord")) {
            KmlEntry *entry = next_entry(&reading->arena, &next_place);
            entry->point = read_coord(reading, xml) ? fr_draft_points(draft) - 1 : SIZE_MAX;
        } else if (fr_xml_is(xml, "altitudemode")) {
            above_ground = fr_has_prefix(fr_xml_text(xml), "relative");
        }
    }
    if (above_ground)
        draft->heights.count = 0;
    if (next_time != &entries)
        pair_times(reading, entries, next_time == next_place);
    reading->has_lines |= rank == RANK_LINE && fr_draft_points(draft);
    reading->tally.empty_lines += fr_draft_points(draft) == 0;
    fr_arena_release(&reading->arena, mark);
}

static void read_geometry(XmlTrack *file)
{
    Xml *xml = &file->xml;
    const bool is_ring = fr_xml_is(xml, "linearring");
    if (fr_xml_is(xml, "linestring") || fr_xml_is(xml, "track"))
        read_line(file, RANK_LINE);
    else if (is_ring && fr_wants_rings(file->reading))
        read_line(file, RANK_RING);
    else if (fr_xml_is(xml, "innerboundaryis"))
        fr_xml_skip(xml);
    else
        file->reading->tally.polygons += is_ring;
}

static void read_placemark(XmlTrack *file)
{
    Reading *reading = file->reading;
    Xml *xml = &file->xml;
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    const size_t first = fr_begin_curve(reading);
    Slice name = {0};
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);)
        if (xml->depth == depth + 1 && name.length == 0 && fr_xml_is(xml, "name"))
            name = fr_xml_caption(file);
        else
            read_geometry(file);
    fr_caption_curves(reading, first, fr_curves_read(reading),
                      (Captions){.label = name, .title = name});
    fr_arena_release(&reading->arena, mark);
}

static void read_part(XmlTrack *file)
{
    if (fr_xml_is(&file->xml, "placemark"))
        read_placemark(file);
    else
        read_geometry(file);
}

void fr_read_kml(Reading *reading)
{
    fr_read_xml_track(reading, "kml", read_part);
}
