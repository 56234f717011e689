/*
 * XML, element by element, in constant memory. Tags must nest and close. A DTD is passed over:
 * only the five predefined entities and character references are ever expanded.
 */
#ifndef FR_TEXT_XML_H
#define FR_TEXT_XML_H

#include "files/text/token.h"
#include "files/text/unicode.h"

/* The UTF-8 that an entity or a character reference stands for. */
typedef struct {
    char bytes[UTF8_MAX_BYTES];
    size_t length;
    size_t taken;
} Reference;

typedef struct {
    Source *source;
    int depth;  /* of the innermost open element; 0 outside the root */
    bool empty; /* that element's tag ended with "/>" */
    bool in_cdata;
    Reference pending; /* the rest of a reference in text */
    Token path;        /* the names of the open elements, end to end */
    size_t name_start[NESTING_MAX_DEPTH + 1];
    Token attributes; /* of the last start tag: name, '\0', value, '\0', ... */
    Token text;
    char encoding[24]; /* as declared, if that is none that we decode; else empty */
} Xml;

void fr_xml_start(Xml *xml, Source *source);

/* Moves to the next root element, and refuses any but `name`. False at the end of the input. */
bool fr_xml_root(Xml *xml, const char *name);

/* Moves to the next start tag inside the open element at `depth`. False once that has closed. */
bool fr_xml_descend(Xml *xml, int depth);

/* The name of the innermost open element, without its prefix. */
Slice fr_xml_name(const Xml *xml);

static inline bool fr_xml_is(const Xml *xml, const char *name)
{
    return fr_is_word(fr_xml_name(xml), name);
}

/* Of the last start tag, by its name without a prefix. Empty if it is not there. */
Slice fr_xml_attribute(const Xml *xml, const char *name);

/* The next byte of the text before the next tag, or SOURCE_END. */
int fr_xml_peek(Xml *xml);
int fr_xml_take(Xml *xml);

/* All the text before the next tag, until the next call. */
Slice fr_xml_text(Xml *xml);

/* Passes the rest of the innermost open element. */
void fr_xml_skip(Xml *xml);

#endif
