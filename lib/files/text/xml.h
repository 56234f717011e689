/*
 * XML, element by element, in constant memory. Tags must nest and close. A DTD is passed over:
 * only the five predefined entities and character references are ever expanded.
 */
#ifndef FR_TEXT_XML_H
#define FR_TEXT_XML_H

#include "files/text/xml_tag.h"

typedef struct {
    Source *source;
    int depth;  /* of the innermost open element; 0 outside the root */
    bool empty; /* that element's tag ended with "/>" */
    bool in_cdata;
    uint64_t tags;        /* read so far */
    XmlReference pending; /* the rest of a reference in text */
    XmlTag tag;           /* the last start tag, until the source moves on */
    Token path;           /* the names of the open elements, end to end */
    size_t name_start[NESTING_MAX_DEPTH + 1];
    Token values; /* of the last start tag's attributes, where they hold references */
    Token text;
} Xml;

void fr_xml_start(Xml *xml, Source *source);

/* Moves to the next root element, and refuses any but `name`. False at the end of the input. */
bool fr_xml_root(Xml *xml, const char *name);

/* Moves to the next start tag inside the open element at `depth`. False once that has closed. */
bool fr_xml_descend(Xml *xml, int depth);

/* The name of the innermost open element, without its prefix. */
static inline Slice fr_xml_name(const Xml *xml)
{
    return fr_after(fr_token_text(&xml->path), xml->name_start[xml->depth]);
}

static inline bool fr_xml_is(const Xml *xml, const char *name)
{
    return fr_is_letters(fr_xml_name(xml), name);
}

/* Right after a start tag, and until the source moves on. Empty if there is none of that name. */
Slice fr_xml_attribute(Xml *xml, const char *name);

/* The next byte of the text before the next tag, or SOURCE_END. */
int fr_xml_peek(Xml *xml);
int fr_xml_take(Xml *xml);

/* All the text before the next tag, until the source moves on. */
Slice fr_xml_text(Xml *xml);

/* Passes the rest of the innermost open element. */
void fr_xml_skip(Xml *xml);

#endif
