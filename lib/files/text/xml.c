#include "files/text/xml.h"

void fr_xml_start(Xml *xml, Source *source)
{
    *xml = (Xml){.source = source};
    xml->path = fr_token_new(source);
    xml->values = fr_token_new(source);
    xml->text = fr_token_new(source);
}

static void read_start_tag(Xml *xml)
{
    fr_check_depth(xml->source, xml->depth + 1);
    xml->tags++;
    fr_xml_read_tag(xml->source, &xml->tag);
    const Slice name = xml->tag.name;
    if (xml->path.length + name.length > TOKEN_MAX_BYTES)
        fr_refuse(xml->source, "a word, number or tag is longer than %d bytes", TOKEN_MAX_BYTES);
    memcpy(xml->path.bytes + xml->path.length, name.at, name.length);
    xml->name_start[++xml->depth] = xml->path.length;
    xml->path.length += name.length;
    xml->empty = xml->tag.empty;
    xml->values.length = 0;
}

static void close_element(Xml *xml)
{
    xml->path.length = xml->name_start[xml->depth--];
    xml->empty = false;
}

static void read_end_tag(Xml *xml)
{
    xml->tags++;
    fr_xml_read_tag(xml->source, &xml->tag);
    const Slice name = xml->tag.name;
    if (xml->depth == 0)
        fr_refuse(xml->source, "the end tag %s closes nothing", fr_quote(name).text);
    if (!fr_same(name, fr_xml_name(xml)))
        fr_refuse(xml->source, "the end tag %s does not close %s", fr_quote(name).text,
                  fr_quote(fr_xml_name(xml)).text);
    close_element(xml);
}

/* At '<', passes a comment or the start of CDATA. False at a tag. */
static bool skip_markup(Xml *xml)
{
    Source *source = xml->source;
    if ((fr_view(source).length < 2 && !fr_source_fill(source, 2)) ||
        (source->at[1] != '!' && source->at[1] != '?'))
        return false;
    xml->in_cdata = fr_accept_word(source, "<![cdata[");
    return xml->in_cdata || fr_xml_skip_aside(source);
}

/* True if text comes next, once comments and the marks around CDATA are passed. */
static bool at_text(Xml *xml)
{
    for (int c; !xml->empty && (c = fr_peek(xml->source)) != SOURCE_END;) {
        if (xml->in_cdata ? c != ']' || !fr_accept_word(xml->source, "]]>") : c != '<')
            return true;
        if (xml->in_cdata)
            xml->in_cdata = false;
        else if (!skip_markup(xml))
            return false;
    }
    return false;
}

static void skip_text(Xml *xml)
{
    Source *source = xml->source;
    while (at_text(xml)) {
        fr_take(source);
        if (!xml->in_cdata)
            source->at = fr_xml_scan(source->at, XML_ENDS_TEXT);
    }
}

bool fr_xml_descend(Xml *xml, int depth)
{
    Source *source = xml->source;
    while (xml->depth >= depth) {
        skip_text(xml);
        if (xml->empty) {
            close_element(xml);
        } else if (fr_peek(source) == SOURCE_END) {
            if (xml->depth == 0)
                break;
            fr_refuse(source, "the text ends inside the element %s; is it cut short?",
                      fr_quote(fr_xml_name(xml)).text);
        } else if (source->at[1] == '/') {
            read_end_tag(xml);
        } else if (source->at[1] == '!') {
            source->at += 2;
            fr_xml_skip_doctype(source);
        } else {
            read_start_tag(xml);
            return true;
        }
    }
    return false;
}

void fr_xml_skip(Xml *xml)
{
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);) {
    }
}

bool fr_xml_root(Xml *xml, const char *name)
{
    if (!fr_xml_descend(xml, 0))
        return false;
    if (!fr_xml_is(xml, name))
        fr_refuse(xml->source, "the root element is %s, not '%s'", fr_quote(fr_xml_name(xml)).text,
                  name);
    return true;
}

static Slice expanded(Xml *xml, Slice value)
{
    const size_t start = xml->values.length;
    Source text = fr_source_within(xml->source, value);
    for (int c; (c = fr_take(&text)) != SOURCE_END;) {
        const XmlReference next =
            c == '&' ? fr_xml_take_reference(&text) : (XmlReference){{(char)(c ? c : '?')}, 1, 0};
        for (size_t i = 0; i < next.length; i++)
            fr_token_add(xml->source, &xml->values, next.bytes[i]);
    }
    return fr_after(fr_token_text(&xml->values), start);
}

Slice fr_xml_attribute(Xml *xml, const char *name)
{
    for (size_t i = 0; i < xml->tag.attribute_count; i++) {
        if (i == XML_ATTRIBUTES_KEPT)
            fr_refuse(xml->source, "a tag has more than %d attributes", XML_ATTRIBUTES_KEPT);
        const XmlAttribute *attribute = &xml->tag.attributes[i];
        if (fr_is_letters(attribute->name, name))
            return attribute->plain ? attribute->value : expanded(xml, attribute->value);
    }
    return fr_slice("");
}

int fr_xml_peek(Xml *xml)
{
    XmlReference *pending = &xml->pending;
    if (pending->taken == pending->length) {
        if (!at_text(xml))
            return SOURCE_END;
        if (xml->in_cdata || !fr_accept(xml->source, '&'))
            return fr_peek(xml->source);
        *pending = fr_xml_take_reference(xml->source);
    }
    return (unsigned char)pending->bytes[pending->taken];
}

int fr_xml_take(Xml *xml)
{
    const int c = fr_xml_peek(xml);
    if (xml->pending.taken < xml->pending.length)
        xml->pending.taken++;
    else if (c != SOURCE_END)
        fr_take(xml->source);
    return c;
}

Slice fr_xml_text(Xml *xml)
{
    Source *source = xml->source;
    const char *start = source->at, *end = fr_xml_scan(start, XML_ENDS_TEXT);
    if (*end == '<' && end[1] == '/' && !xml->empty && end - start <= TOKEN_MAX_BYTES) {
        source->at = end;
        return fr_trim(fr_between(start, end));
    }
    xml->text.length = 0;
    for (int c; (c = fr_xml_take(xml)) != SOURCE_END;)
        fr_token_add(source, &xml->text, c);
    return fr_trim(fr_token_text(&xml->text));
}
