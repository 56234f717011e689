#include "remarks.h"

#include "progress.h"
#include "tool.h"

#include <stdarg.h>
#include <stdio.h>

static void remark(Remarks *remarks, const char *kind, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);

static void remark(Remarks *remarks, const char *kind, const char *format, va_list arguments)
{
    Error line = {""};
    vsnprintf(line.text, sizeof line.text, format, arguments);
    fr_take_remark(remarks, kind, line.text);
}

void remark_note(Remarks *remarks, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    remark(remarks, format, format, arguments);
    va_end(arguments);
}

void remark_error(Remarks *remarks, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    remark(remarks, NULL, format, arguments);
    va_end(arguments);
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
