#include "files/text/xml_tag.h"

enum {
    NAME = XML_ENDS_NAME,
    TEXT = XML_ENDS_TEXT,
    VALUE = XML_ENDS_VALUE,
    ALL = NAME | TEXT | VALUE
};

/* clang-format off */
const unsigned char fr_xml_ends[256] = {
    ALL,  NAME, NAME, NAME, NAME, NAME, NAME, NAME, NAME, NAME, ALL,  NAME, NAME, ALL,  NAME, NAME,
    NAME, NAME, NAME, NAME, NAME, NAME, NAME, NAME, NAME, NAME, NAME, NAME, NAME, NAME, NAME, NAME,
    NAME, ['"'] = VALUE, ['&'] = TEXT | VALUE, ['\''] = VALUE, ['/'] = NAME, [':'] = NAME,
    ['<'] = NAME | TEXT, ['='] = NAME, ['>'] = NAME};
/* clang-format on */

/* A place in the tag that starts the view. */
typedef struct {
    const char *at;
    uint64_t lines; /* passed since the start */
} TagCursor;

static inline void skip_space(TagCursor *cursor)
{
    /* A '\r' is only ever the byte after the view. */
    for (const char *at = cursor->at;; cursor->at = ++at) {
        if (at[0] == '\xc2' && at[1] == '\xa0')
            at++;
        else if (!fr_is_space(*at) || *at == '\r')
            return;
        cursor->lines += *at == '\n';
    }
}

/* Returns it without its prefix. */
static inline Slice take_name(TagCursor *cursor)
{
    const char *start = cursor->at, *end;
    while (*(end = fr_xml_scan(start, NAME)) == ':')
        start = end + 1;
    cursor->at = end;
    return fr_between(start, end);
}

/* These two return NULL, or else what they expected at the cursor. */

static inline const char *scan_attribute(TagCursor *cursor, const char *end,
                                         XmlAttribute *attribute)
{
    attribute->name = take_name(cursor);
    if (attribute->name.length == 0)
        return "a name in a tag";
    skip_space(cursor);
    if (*cursor->at != '=')
        return "'=' after an attribute";
    cursor->at++;
    skip_space(cursor);
    const char quote = *cursor->at;
    if (quote != '"' && quote != '\'')
        return "a value in quotes";
    const char *start = ++cursor->at;
    attribute->plain = true;
    for (; *(cursor->at = fr_xml_scan(cursor->at, VALUE)) != quote; cursor->at++) {
        if (cursor->at == end)
            return "a closing quote";
        cursor->lines += *cursor->at == '\n';
        attribute->plain = false;
    }
    attribute->value = fr_between(start, cursor->at++);
    return NULL;
}

static inline const char *scan_tag(TagCursor *cursor, const char *end, XmlTag *tag)
{
    const bool opens = *cursor->at != '/';
    cursor->at += !opens;
    tag->name = take_name(cursor);
    if (tag->name.length == 0)
        return "a name in a tag";
    tag->attribute_count = 0;
    while (skip_space(cursor),
           opens && *cursor->at != '>' && *cursor->at != '/' && cursor->at < end) {
        XmlAttribute unkept;
        const size_t index = tag->attribute_count++;
        const char *expected = scan_attribute(
            cursor, end, index < XML_ATTRIBUTES_KEPT ? &tag->attributes[index] : &unkept);
        if (expected)
            return expected;
    }
    tag->empty = opens && *cursor->at == '/';
    cursor->at += tag->empty;
    return *cursor->at == '>' ? NULL : "'>'";
}

/* A tag that the view cuts short is scanned again in a wider one. */
void fr_xml_read_tag(Source *source, XmlTag *tag)
{
    for (;; fr_source_widen(source)) {
        TagCursor cursor = {source->at + 1, 0};
        const char *expected = scan_tag(&cursor, source->end, tag);
        if (cursor.at - source->at > TOKEN_MAX_BYTES)
            fr_refuse(source, "a word, number or tag is longer than %d bytes", TOKEN_MAX_BYTES);
        if (expected && source->end - cursor.at < 2 && !source->drained)
            continue;
        source->at = cursor.at + !expected;
        source->line += cursor.lines;
        if (expected)
            fr_refuse_unexpected(source, expected);
        return;
    }
}

static void skip_past(Source *source, const char *end, const char *what)
{
    while (fr_peek(source) != end[0] || !fr_accept_word(source, end))
        if (fr_take(source) == SOURCE_END)
            fr_refuse_unexpected(source, what);
}

bool fr_xml_skip_aside(Source *source)
{
    if (fr_accept_word(source, "<!--"))
        skip_past(source, "-->", "the end of a comment");
    else if (fr_accept_word(source, "<?"))
        skip_past(source, "?>", "'?>'");
    else
        return false;
    return true;
}

void fr_xml_skip_doctype(Source *source)
{
    for (int open = 1; open > 0;) {
        if (fr_peek(source) == '<' && fr_xml_skip_aside(source))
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

XmlReference fr_xml_take_reference(Source *source)
{
    XmlReference reference = {.taken = 0};
    reference.length = fr_put_utf8(reference.bytes, take_referenced(source));
    return reference;
}
