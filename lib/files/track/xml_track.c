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
