#include "files/write/escape.h"

#include "files/text/unicode.h"

#include <string.h>

/* With `escapes[i]` in place of `special[i]`. */
static void put_escaped(Text *text, const char *name, const char *special,
                        const char *const *escapes)
{
    for (Slice rest = fr_slice(name); rest.length;) {
        const char *found = strchr(special, rest.at[0]);
        const Character next = fr_next_character(&rest);
        const bool barred = next < ' ' || next == 0xfffe || next == 0xffff;
        char bytes[UTF8_MAX_BYTES];
        if (found)
            fr_text_put(text, escapes[found - special]);
        else
            fr_text_add(text, bytes, fr_put_utf8(bytes, barred ? 0xfffd : next));
    }
}

void fr_put_xml_text(Text *text, const char *name)
{
    put_escaped(text, name, "&<>", (const char *const[]){"&amp;", "&lt;", "&gt;"});
}

void fr_put_json_text(Text *text, const char *name)
{
    fr_text_char(text, '"');
    put_escaped(text, name, "\"\\", (const char *const[]){"\\\"", "\\\\"});
    fr_text_char(text, '"');
}

void fr_put_quoted_text(Text *text, const char *name)
{
    fr_text_char(text, '"');
    put_escaped(text, name, "\"", (const char *const[]){"\"\""});
    fr_text_char(text, '"');
}

/* Quotes also keep blanks at either end, and tell the name 007 from a number. */
void fr_put_csv_text(Text *text, const char *name)
{
    const size_t length = strlen(name);
    const char first = name[strspn(name, " ")];
    const bool formula = first != '\0' && strchr("=+-@", first);
    const bool quoted = strspn(name, "0123456789.eE+-") == length || strpbrk(name, ",;\"") ||
                        name[0] == ' ' || name[length - 1] == ' ';
    fr_text_repeat(text, '"', quoted);
    fr_text_repeat(text, '\'', formula);
    put_escaped(text, name, "\"", (const char *const[]){"\"\""});
    fr_text_repeat(text, '"', quoted);
}
