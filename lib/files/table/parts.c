#include "files/table/parts.h"

#include "files/text/names.h"

#include <inttypes.h>

void fr_start_section(Parts *parts, Reading *reading, Slice line)
{
    if (parts->inner_blank)
        fr_refuse(&reading->source, "both blank lines and '>' lines part the curves; start the "
                                    "first curve with '>' too");
    fr_label_curves(reading, parts->section_start, parts->section_label);
    parts->in_sections = true;
    parts->section_start = fr_begin_curve(reading);
    parts->section_label = fr_keep(&reading->arena, fr_after(fr_trim(line), 1));
}

void fr_cross_blank(Parts *parts, Reading *reading)
{
    if (parts->in_sections || fr_curves_read(reading) == 0)
        return;
    if (!parts->inner_blank)
        parts->inner_blank = reading->source.line;
    if (reading->options->only_input)
        fr_begin_curve(reading);
}

void fr_finish_parts(const Parts *parts, Reading *reading)
{
    fr_label_curves(reading, parts->section_start, parts->section_label);
    if (parts->inner_blank && !reading->options->only_input && !reading->options->join)
        fr_note(reading,
                "the blank line above line %" PRIu64 " parts no curves, since there are other "
                "inputs; add #1 to the name for the first part alone",
                parts->inner_blank);
}
