#include "files/text/xml.h"

static void find_encoding(Xml *xml)
{
    enum { LONGEST_DECLARATION = 128 };
    const bool more = fr_source_fill(xml->source, LONGEST_DECLARATION);
    Slice rest = more ? (Slice){xml->source->at, LONGEST_DECLARATION} : fr_view(xml->source);
    rest = fr_cut(&rest, '>');
    if (!fr_has_prefix(rest, "<?xml"))
        return;
    while (rest.length && !fr_strip_prefix(&rest, "encoding"))
        rest = fr_after(rest, 1);
    while (rest.length && !fr_is_letter(rest.at[0]))
        rest = fr_after(rest, 1);
    size_t length = 0;
    while (length < rest.length && length + 1 < sizeof xml->encoding &&
           (fr_is_letter(rest.at[length]) || fr_is_digit(rest.at[length]) ||
            fr_has_prefix(fr_after(rest, length), "- _")))
        length++;
    rest.length = length;
    if (!fr_has_prefix(rest, "utf") &&
        !fr_is_among(rest, "us-ascii ascii iso-8859-1 latin1 windows-1252 cp1252"))
        memcpy(xml->encoding, rest.at, length);
}

void fr_xml_start(Xml *xml, Source *source)
{
    *xml = (Xml){.source = source};
    find_encoding(xml);
    xml->path = fr_token_new(source);
    xml->attributes = fr_token_new(source);
    xml->text = fr_token_new(source);
}

static void skip_past(Source *source, const char *end, const char *what)
{
    while (fr_peek(source) != end[0] || !fr_accept_word(source, end))
        if (fr_take(source) == SOURCE_END)
            fr_refuse_unexpected(source, what);
}

/* Passes a comment or a processing instruction, if one comes next. */
static bool skip_aside(Source *source)
{
    if (fr_accept_word(source, "<!--"))
        skip_past(source, "-->", "the end of a comment");
    else if (fr_accept_word(source, "<?"))
        skip_past(source, "?>", "'?>'");
    else
        return false;
    return true;
}

/* Passes a DOCTYPE after its "<!", with the declarations inside it. */
static void skip_doctype(Source *source)
{
    for (int open = 1; open > 0;) {
        if (fr_peek(source) == '<' && skip_aside(source))
            continue;
        const int c = fr_take(source);
        if (c == SOURCE_END)
            fr_refuse_unexpected(source, "the end of the DOCTYPE");
        if (c == '"' || c == '\'')
            skip_past(source, c == '"' ? "\"" : "'", "a closing quote");
        open += (c == '<') - (c == '>');
        fr_check_depth(source, open);
    }
}

/* The character of a reference, after its '&'. Any other entity stays as it is written. */
static Character take_referenced(Source *source)
{
    static const struct {
        const char *name;
        Character character;
    } predefined[] = {{"amp;", '&'}, {"lt;", '<'}, {"gt;", '>'}, {"quot;", '"'}, {"apos;", '\''}};
    for (size_t i = 0; i < sizeof predefined / sizeof *predefined; i++)
        if (fr_accept_word(source, predefined[i].name))
            return predefined[i].character;
    if (!fr_accept(source, '#'))
        return '&';
    const int base = fr_accept_word(source, "x") ? 16 : 10;
    Character character = 0;
    for (int digit; (digit = fr_hex_value(fr_peek(source))) >= 0 && digit < base; source->at++)
        if (character <= 0x10ffff)
            character = character * (Character)base + (Character)digit;
    return fr_accept(source, ';') && character ? character : 0xfffd;
}

static Reference take_reference(Source *source)
{
    Reference reference = {.taken = 0};
    reference.length = fr_put_utf8(reference.bytes, take_referenced(source));
    return reference;
}

/* Copies the next byte of an attribute's value, or the reference that it starts. */
static void copy_character(Source *source, Token *token)
{
    const int c = fr_take(source);
    if (c != '&') {
        fr_token_add(source, token, c ? c : '?');
        return;
    }
    const Reference reference = take_reference(source);
    for (size_t i = 0; i < reference.length; i++)
        fr_token_add(source, token, reference.bytes[i]);
}

static bool ends_name(int c)
{
    return c <= ' ' || c == '>' || c == '/' || c == '=' || c == '<';
}

/* Appends a name without its prefix. */
static void copy_name(Source *source, Token *token)
{
    const size_t start = token->length;
    for (int c; !ends_name(c = fr_peek(source)); source->at++)
        if (c == ':')
            token->length = start;
        else
            fr_token_add(source, token, c);
    if (token->length == start)
        fr_refuse_unexpected(source, "a name in a tag");
}

static int skip_tag_space(Source *source)
{
    for (;;) {
        const int c = fr_peek(source);
        if (fr_is_space(c))
            fr_take(source);
        else if (c < 0x80 || !fr_accept_word(source, "\xc2\xa0"))
            return c;
    }
}

static void read_attribute(Xml *xml)
{
    Source *source = xml->source;
    copy_name(source, &xml->attributes);
    fr_token_add(source, &xml->attributes, '\0');
    if (skip_tag_space(source) != '=')
        fr_refuse_unexpected(source, "'=' after an attribute");
    fr_take(source);
    const int quote = skip_tag_space(source);
    if (quote != '"' && quote != '\'')
        fr_refuse_unexpected(source, "a value in quotes");
    for (fr_take(source); !fr_accept(source, quote); copy_character(source, &xml->attributes))
        if (fr_peek(source) == SOURCE_END)
            fr_refuse_unexpected(source, "a closing quote");
    fr_token_add(source, &xml->attributes, '\0');
}

static void read_start_tag(Xml *xml)
{
    Source *source = xml->source;
    fr_check_depth(source, ++xml->depth);
    xml->name_start[xml->depth] = xml->path.length;
    copy_name(source, &xml->path);
    xml->attributes.length = 0;
    for (int c; (c = skip_tag_space(source)) != '>' && c != '/' && c != SOURCE_END;)
        read_attribute(xml);
    xml->empty = fr_accept(source, '/');
    if (!fr_accept(source, '>'))
        fr_refuse_unexpected(source, "'>'");
}

static void close_element(Xml *xml)
{
    xml->path.length = xml->name_start[xml->depth--];
    xml->empty = false;
}

static void read_end_tag(Xml *xml)
{
    Source *source = xml->source;
    xml->attributes.length = 0;
    copy_name(source, &xml->attributes);
    const Slice name = fr_token_text(&xml->attributes);
    if (xml->depth == 0)
        fr_refuse(source, "the end tag %s closes nothing", fr_quote(name).text);
    if (!fr_same(name, fr_xml_name(xml)))
        fr_refuse(source, "the end tag %s does not close %s", fr_quote(name).text,
                  fr_quote(fr_xml_name(xml)).text);
    if (skip_tag_space(source) != '>')
        fr_refuse_unexpected(source, "'>'");
    fr_take(source);
    xml->attributes.length = 0;
    close_element(xml);
}

/* At '<', passes a comment or the start of CDATA. False at a tag. */
static bool skip_markup(Xml *xml)
{
    Source *source = xml->source;
    if (!fr_source_fill(source, 2) || (source->at[1] != '!' && source->at[1] != '?'))
        return false;
    xml->in_cdata = fr_accept_word(source, "<![cdata[");
    return xml->in_cdata || skip_aside(source);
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

bool fr_xml_descend(Xml *xml, int depth)
{
    Source *source = xml->source;
    while (xml->depth >= depth) {
        while (at_text(xml))
            fr_take(source);
        if (xml->empty) {
            close_element(xml);
        } else if (!fr_accept(source, '<')) {
            if (xml->depth == 0)
                break;
            fr_refuse(source, "the text ends inside the element %s; is it cut short?",
                      fr_quote(fr_xml_name(xml)).text);
        } else if (fr_accept(source, '/')) {
            read_end_tag(xml);
        } else if (fr_accept(source, '!')) {
            skip_doctype(source);
        } else {
            read_start_tag(xml);
            return true;
        }
    }
    return false;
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

Slice fr_xml_name(const Xml *xml)
{
    return fr_after(fr_token_text(&xml->path), xml->name_start[xml->depth]);
}

Slice fr_xml_attribute(const Xml *xml, const char *name)
{
    for (Slice rest = fr_token_text(&xml->attributes); rest.length;) {
        const Slice key = fr_cut(&rest, '\0'), value = fr_cut(&rest, '\0');
        if (fr_is_word(key, name))
            return value;
    }
    return fr_slice("");
}

int fr_xml_peek(Xml *xml)
{
    Reference *pending = &xml->pending;
    if (pending->taken == pending->length) {
        if (!at_text(xml))
            return SOURCE_END;
        if (xml->in_cdata || !fr_accept(xml->source, '&'))
            return fr_peek(xml->source);
        *pending = take_reference(xml->source);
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
    xml->text.length = 0;
    for (int c; (c = fr_xml_take(xml)) != SOURCE_END;) {
        fr_token_add(source, &xml->text, c);
        /* A run of bytes that can be no markup and no line's end needs no closer look. */
        while (xml->pending.taken == xml->pending.length &&
               source->at<source->end && * source->at> '&' && *source->at != '<' &&
               *source->at != ']')
            fr_token_add(source, &xml->text, *source->at++);
    }
    return fr_trim(fr_token_text(&xml->text));
}

void fr_xml_skip(Xml *xml)
{
    for (const int depth = xml->depth; fr_xml_descend(xml, depth);) {
    }
}
