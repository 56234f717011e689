#include "remarks.h"

#include "progress.h"
#include "require.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void take_remark(void *remarks, const char *kind, const char *text)
{
    Text *entries = &((Remarks *)remarks)->entries;
    fr_text_add(entries, (const char *)&kind, sizeof kind);
    fr_text_add(entries, text, strlen(text) + 1);
}

void remark_note(Remarks *remarks, const char *format, ...)
{
    Error line = {""};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line.text, sizeof line.text, format, arguments);
    va_end(arguments);
    take_remark(remarks, format, line.text);
}

void remark_error(Remarks *remarks, const char *format, ...)
{
    Error line = {""};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line.text, sizeof line.text, format, arguments);
    va_end(arguments);
    take_remark(remarks, NULL, line.text);
}

bool report_remarks(Remarks *remarks)
{
    Text *entries = &remarks->entries;
    if (entries->length == 0 && !entries->failed)
        return true;
    bool sound = true;
    for (const char *at = require_string(entries), *end = at + entries->length; at < end;) {
        const char *kind, *text = at + sizeof kind;
        memcpy(&kind, at, sizeof kind);
        if (kind) {
            note(kind, text);
        } else {
            progress_hide();
            report("%s", text);
            sound = false;
        }
        at = text + strlen(text) + 1;
    }
    fr_text_free(entries);
    return sound;
}
