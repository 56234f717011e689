/*
 * The text of one element with holes in place of its values. A writer gives thousands of points
 * the same markup, and a text that differs from well-formed XML only by plain values in the holes
 * is well-formed too; so comparing bytes does for parsing.
 */
#ifndef FR_TEXT_XML_PATTERN_H
#define FR_TEXT_XML_PATTERN_H

#include "core/exact/decimal.h"
#include "files/text/slice.h"

enum { PATTERN_BYTES = 2048, PATTERN_HOLES = 48 };

/* The values that a reader wants. All but the time are numbers. */
typedef enum { XML_LONGITUDE, XML_LATITUDE, XML_HEIGHT, XML_TIME, XML_FIELDS } XmlField;

typedef struct {
    Slice text[XML_FIELDS]; /* empty if it is not there */
    bool parsed[XML_TIME];  /* the text is this number; if not, it may still be one */
    Decimal number[XML_TIME];
} XmlValues;

typedef struct {
    uint16_t length; /* of the markup before the hole */
    uint16_t field;  /* XML_FIELDS if the value is not wanted */
} XmlHole;

typedef struct {
    size_t hole_count;
    XmlHole holes[PATTERN_HOLES + 1]; /* the last has the markup after all holes */
    size_t lines;
    char markup[PATTERN_BYTES];
} XmlPattern;

/*
 * Makes the pattern of a well-formed text, in which `fields` lie, unless they are empty. False if
 * it is too long, has more than tags and plain values, or a field is not in a hole.
 */
bool fr_xml_learn(XmlPattern *pattern, Slice text, const Slice fields[XML_FIELDS]);

/* The length of the start of a source's view that has the pattern, or 0. */
size_t fr_xml_match(const XmlPattern *pattern, Slice view, XmlValues *values);

#endif
