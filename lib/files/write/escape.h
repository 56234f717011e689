/*
 * A name as text in other programs' formats. The result is valid UTF-8 without control characters:
 * a byte that is not UTF-8 is taken for Windows-1252, and what XML bars becomes U+FFFD.
 */
#ifndef FR_WRITE_ESCAPE_H
#define FR_WRITE_ESCAPE_H

#include "core/base/text.h"

/* As the content of an element. */
void fr_put_xml_text(Text *text, const char *name);

/* In quotes. */
void fr_put_json_text(Text *text, const char *name);

/* In quotes, with its own quotes doubled. */
void fr_put_quoted_text(Text *text, const char *name);

/* As a field of RFC 4180. What a spreadsheet would take for a formula gets an apostrophe first. */
void fr_put_csv_text(Text *text, const char *name);

#endif
