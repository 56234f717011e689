#include "files/text/xml.h"

/* A name up to this long is copied as one block, together with what follows it. */
enum { SHORT_NAME = SOURCE_PADDING };

void fr_xml_start(Xml *xml, Source *source)
{
    *xml = (Xml){.source = source};
    xml->path = fr_arena_take(source->arena, TOKEN_MAX_BYTES + SHORT_NAME);
    xml->values = fr_token_new(source);
    xml->text = fr_token_new(source);
}

static inline void open_element(Xml *xml, Slice name, size_t prefix)
{
    const size_t start = xml->name_end[xml->depth++];
    if (xml->depth > NESTING_MAX_DEPTH)
        fr_check_depth(xml->source, xml->depth);
    if (start + name.length > TOKEN_MAX_BYTES)
        fr_refuse(xml->source, "a word, number or tag is longer than %d bytes", TOKEN_MAX_BYTES);
    if (name.length <= SHORT_NAME)
        memcpy(xml->path + start, name.at, SHORT_NAME);
    else
        memcpy(xml->path + start, name.at, name.length);
    xml->name_start[xml->depth] = (uint32_t)(start + prefix);
    xml->name_end[xml->depth] = (uint32_t)(start + name.length);
    xml->values.length = 0;
}

/* The prefixes of a start tag and its end tag may differ. */
static void read_end_tag(Xml *xml)
{
    fr_xml_read_tag(xml->source, &xml->tag);
    const Slice name = fr_after(xml->tag.name, xml->tag.prefix);
    if (xml->depth == 0)
        fr_refuse(xml->source, "the end tag %s closes nothing", fr_quote(name).text);
    if (!fr_same(name, fr_xml_name(xml)))
        fr_refuse(xml->source, "the end tag %s does not close %s", fr_quote(name).text,
                  fr_quote(fr_xml_name(xml)).text);
    xml->depth--;
}

/* At '<', passes a comment or the start of CDATA. False at a tag. */
static bool skip_markup(Xml *xml)
{
    Source *source = xml->source;
    if (!fr_source_fill(source, 2) || (source->at[1] != '!' && source->at[1] != '?'))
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

/* Passes any text, and then a tag or a DOCTYPE. True at a start tag. Sets *over at the end. */
static bool step(Xml *xml, bool *over)
{
    Source *source = xml->source;
    while (at_text(xml))
        fr_take(source);
    if (xml->empty) {
        xml->empty = false;
        xml->depth--;
    } else if (fr_peek(source) == SOURCE_END) {
        if (xml->depth > 0)
            fr_refuse(source, "the text ends inside the element %s; is it cut short?",
                      fr_quote(fr_xml_name(xml)).text);
        *over = true;
    } else if (source->at[1] == '/') {
        read_end_tag(xml);
    } else if (source->at[1] == '!') {
        source->at += 2;
        fr_xml_skip_doctype(source);
    } else {
        fr_xml_read_tag(source, &xml->tag);
        open_element(xml, xml->tag.name, xml->tag.prefix);
        xml->empty = xml->tag.empty;
        return true;
    }
    return false;
}

static inline uint64_t eight_bytes(const char *at)
{
    uint64_t word;
    memcpy(&word, at, sizeof word);
    return word;
}

/* Of two texts after which 8 more bytes may be read. */
static inline bool same_bytes(const char *a, const char *b, size_t count)
{
    static const char ones[] = "\377\377\377\377\377\377\377\377\0\0\0\0\0\0\0";
    for (; count > 8; count -= 8, a += 8, b += 8)
        if (eight_bytes(a) != eight_bytes(b))
            return false;
    return ((eight_bytes(a) ^ eight_bytes(b)) & eight_bytes(ones + 8 - count)) == 0;
}

/* At '<', the byte after the bare end tag of the innermost element; NULL if that is not in view. */
static inline const char *after_end_tag(const Xml *xml, const char *at)
{
    const size_t start = xml->name_end[xml->depth - 1], length = xml->name_end[xml->depth] - start;
    const bool closes = length + 2 < (size_t)(xml->source->end - at) && at[length + 2] == '>' &&
                        same_bytes(at + 2, xml->path + start, length);
    return closes ? at + length + 3 : NULL;
}

/*
 * Does what `step` does, while the view holds only plain text and tags that are a bare name, which
 * is nearly all of a track. It stops once the element at `depth` closes, or returns true after a
 * start tag if it is to `enter`.
 */
static inline bool pass_bare_tags(Xml *xml, int depth, bool enter)
{
    Source *source = xml->source;
    const char *at = source->at;
    bool entered = false;
    while (xml->depth >= depth && !entered) {
        if (*at == '\n') {
            source->line++;
            at++;
        }
        at = fr_xml_scan(at, XML_ENDS_TEXT);
        if (*at == '\n')
            continue;
        if (*at != '<')
            break;
        if (at[1] == '/') {
            const char *after = after_end_tag(xml, at);
            if (!after)
                break;
            at = after;
            xml->depth--;
            continue;
        }
        const char *name = at + 1, *local = name, *end = fr_xml_scan(name, XML_ENDS_NAME);
        if (*end == ':')
            end = fr_xml_scan(local = end + 1, XML_ENDS_NAME);
        if (*end != '>' || end == local || *name == '!' || *name == '?')
            break;
        open_element(xml, fr_between(name, end), (size_t)(local - name));
        xml->tag.attribute_count = 0;
        at = end + 1;
        entered = enter;
    }
    source->at = at;
    return entered;
}

static inline bool advance(Xml *xml, int depth, bool enter)
{
    for (bool over = false; xml->depth >= depth && !over;) {
        if (!xml->empty && !xml->in_cdata && depth > 0 && pass_bare_tags(xml, depth, enter))
            return true;
        if (xml->depth >= depth && step(xml, &over) && enter)
            return true;
    }
    return false;
}

bool fr_xml_descend(Xml *xml, int depth)
{
    return advance(xml, depth, true);
}

void fr_xml_skip(Xml *xml)
{
    advance(xml, xml->depth, false);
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
