/* The markup of XML: tags, references, and what is passed over. */
#ifndef FR_TEXT_XML_TAG_H
#define FR_TEXT_XML_TAG_H

#include "files/text/token.h"

enum { XML_ATTRIBUTES_KEPT = 32 };

typedef struct {
    Slice name; /* without its prefix */
    Slice value;
    bool plain; /* the value holds no reference */
} XmlAttribute;

/* The slices lie in the source's view. */
typedef struct {
    Slice name; /* without its prefix */
    bool empty; /* it ends with "/>" */
    size_t attribute_count;
    XmlAttribute attributes[XML_ATTRIBUTES_KEPT]; /* the first so many */
} XmlTag;

/* The UTF-8 that an entity or a character reference stands for. */
typedef struct {
    char bytes[UTF8_MAX_BYTES];
    size_t length;
    size_t taken;
} XmlReference;

/* What a byte ends. The one after a view ends all. */
enum { XML_ENDS_NAME = 1, XML_ENDS_TEXT = 2, XML_ENDS_VALUE = 4 };
extern const unsigned char fr_xml_ends[256];

static inline const char *fr_xml_scan(const char *at, unsigned ends)
{
    for (;; at += 4) {
        if (fr_xml_ends[(unsigned char)at[0]] & ends)
            return at;
        if (fr_xml_ends[(unsigned char)at[1]] & ends)
            return at + 1;
        if (fr_xml_ends[(unsigned char)at[2]] & ends)
            return at + 2;
        if (fr_xml_ends[(unsigned char)at[3]] & ends)
            return at + 3;
    }
}

/* At '<', reads a start tag; or at "</", an end tag, of which only the name is set. */
void fr_xml_read_tag(Source *source, XmlTag *tag);

/* After an '&'. An entity that is not predefined stays as it is written. */
XmlReference fr_xml_take_reference(Source *source);

/* Passes a comment or a processing instruction, if one comes next. */
bool fr_xml_skip_aside(Source *source);

/* Passes a DOCTYPE after its "<!", with the declarations inside it. */
void fr_xml_skip_doctype(Source *source);

#endif
