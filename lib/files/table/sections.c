#include "files/table/sections.h"

#include "files/text/names.h"

#include <inttypes.h>

void fr_start_section(Sections *sections, Reading *reading, Slice line)
{
    if (sections->inner_blank)
        fr_refuse(&reading->source, "both blank lines and '>' lines part the curves; start the "
                                    "first curve with '>' too");
    fr_label_curves(reading, sections->section_start, sections->section_label);
    sections->in_sections = true;
    sections->section_start = fr_begin_curve(reading);
    sections->section_label = fr_keep(&reading->arena, fr_after(fr_trim(line), 1));
}

void fr_cross_blank(Sections *sections, Reading *reading)
{
    if (sections->in_sections || fr_curves_read(reading) == 0)
        return;
    if (!sections->inner_blank)
        sections->inner_blank = reading->source.line;
    if (reading->options->only_input)
        fr_begin_curve(reading);
}

void fr_finish_sections(const Sections *sections, Reading *reading)
{
    fr_label_curves(reading, sections->section_start, sections->section_label);
    reading->tally.inner_blank = sections->inner_blank != 0;
    if (sections->inner_blank && !reading->options->only_input && !reading->options->join)
        fr_note(reading,
                "the blank line above line %" PRIu64 " parts no curves, since there are other "
                "inputs; add #1 to the name for the first part alone",
                sections->inner_blank);
}
