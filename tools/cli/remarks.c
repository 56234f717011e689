#include "remarks.h"

#include "progress.h"
#include "tool.h"

#include <stdarg.h>
#include <stdio.h>

void remark_note(Remarks *remarks, const char *format, ...)
{
    Error line = {""};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line.text, sizeof line.text, format, arguments);
    va_end(arguments);
    fr_take_remark(remarks, format, line.text);
}

void remark_error(Remarks *remarks, const char *format, ...)
{
    Error line = {""};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line.text, sizeof line.text, format, arguments);
    va_end(arguments);
    fr_take_remark(remarks, NULL, line.text);
}

static void report_remark(void *sound, const char *kind, const char *text)
{
    if (kind) {
        note(kind, text);
        return;
    }
    progress_hide();
    report("%s", text);
    *(bool *)sound = false;
}

bool report_remarks(Remarks *remarks)
{
    bool sound = true;
    if (remarks->entries.length > 0 || remarks->entries.failed)
        fr_replay_remarks(remarks, report_remark, &sound);
    return sound;
}
