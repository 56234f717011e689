#include "files/track/xml_track.h"

#include "files/text/names.h"

void fr_read_xml_track(Reading *reading, const char *root, XmlPartReader *read_part)
{
    XmlTrack file = {.reading = reading};
    fr_source_fill(&reading->source, FILE_HEAD);
    file.encoding = fr_foreign_encoding(fr_view(&reading->source));
    fr_xml_start(&file.xml, &reading->source);
    fr_file_says_geographic(reading, true);
    while (fr_xml_root(&file.xml, root)) {
        const size_t first = fr_curves_read(reading);
        file.is_own = fr_has_prefix(fr_xml_attribute(&file.xml, "creator"), "fr-");
        file.title = fr_slice("");
        while (fr_xml_descend(&file.xml, 1))
            read_part(&file);
        fr_caption_curves(reading, first, fr_curves_read(reading), (Captions){.title = file.title});
    }
}

Slice fr_xml_caption(XmlTrack *file)
{
    const Slice text = fr_xml_text(&file->xml);
    if (file->encoding.name[0] && !fr_is_utf8(text)) {
        fr_note(
            file->reading,
            "the encoding %s is not decoded, so the names of the curves are garbled; read the file "
            "with -F 'encoded: iconv -f %s -t UTF-8'",
            file->encoding.name, file->encoding.name);
        file->encoding.name[0] = '\0';
    }
    return fr_keep(&file->reading->arena, text);
}

void fr_xml_set_field(XmlTrack *file, XmlPoint *point, XmlField field, Slice value)
{
    point->irregular |= point->values[field].at != NULL;
    point->sources[field] = value;
    point->values[field] = fr_keep(&file->reading->arena, value);
}

static inline void add_values(Reading *reading, const XmlValues *values)
{
    const bool parsed = values->parsed[XML_LONGITUDE] && values->parsed[XML_LATITUDE];
    if (parsed ? !fr_add_point(reading, values->number, 2)
               : !fr_add_position(reading, values->text[XML_LONGITUDE], values->text[XML_LATITUDE]))
        return;
    if (values->text[XML_TIME].length)
        fr_time_last_point(reading, fr_xml_time(reading, values->text[XML_TIME]));
    if (values->parsed[XML_HEIGHT])
        fr_height_last_point(reading, &values->number[XML_HEIGHT]);
    else
        fr_read_height(reading, values->text[XML_HEIGHT]);
}

void fr_xml_add_point(XmlTrack *file, const XmlPoint *point)
{
    Source *source = &file->reading->source;
    const uint64_t line = source->line;
    XmlValues values = {0};
    memcpy(values.text, point->values, sizeof values.text);
    source->line = point->line;
    add_values(file->reading, &values);
    source->line = line;
}

static void move_to_front(XmlTrack *file, size_t index)
{
    PointPattern *moved = file->patterns[index];
    for (; index > 0; index--)
        file->patterns[index] = file->patterns[index - 1];
    file->patterns[0] = moved;
}

/* Adds the next point if it has a known pattern. */
static inline bool add_matching_point(XmlTrack *file)
{
    Source *source = &file->reading->source;
    if (fr_view(source).length < PATTERN_BYTES)
        fr_source_fill(source, PATTERN_BYTES);
    for (size_t i = 0; i < file->pattern_count; i++) {
        const PointPattern *known = file->patterns[i];
        XmlValues values;
        const size_t length = fr_xml_match(&known->pattern, fr_view(source), &values);
        if (length == 0)
            continue;
        source->line += known->line;
        add_values(file->reading, &values);
        source->line += known->pattern.lines - known->line;
        source->at += length;
        move_to_front(file, i);
        return true;
    }
    return false;
}

/* Of the point just read, with the white space since the one before. It replaces the oldest. */
static void learn_pattern(XmlTrack *file, const XmlPoint *point)
{
    const size_t index = file->pattern_count -= file->pattern_count == PATTERNS_KEPT;
    if (!file->patterns[index])
        file->patterns[index] = fr_arena_take(&file->reading->lasting, sizeof(PointPattern));
    const Slice text = fr_between(file->after_point.at, file->reading->source.at);
    if (!fr_xml_learn(&file->patterns[index]->pattern, text, point->sources))
        return;
    file->patterns[index]->line = point->line - file->after_point.line;
    move_to_front(file, file->pattern_count++);
}

void fr_xml_add_points(XmlTrack *file, XmlPointReader *read_point)
{
    Reading *reading = file->reading;
    Source *source = &reading->source;
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    const bool follows_point = file->after_point.at && file->after_point.tags + 1 == file->xml.tags;
    XmlPoint point = {.line = source->line};
    read_point(file, &point);
    if (file->pattern_depth != file->xml.depth)
        file->pattern_count = 0;
    file->pattern_depth = file->xml.depth;
    if (follows_point && !point.irregular && file->after_point.refills == source->refills)
        learn_pattern(file, &point);
    fr_xml_add_point(file, &point);
    fr_arena_release(&reading->arena, mark);
    while (add_matching_point(file))
        continue;
    file->after_point = (XmlMark){source->at, source->line, source->refills, file->xml.tags};
}
