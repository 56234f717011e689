/* The curves of a table that '>' lines or blank lines part. */
#ifndef FR_TABLE_SECTIONS_H
#define FR_TABLE_SECTIONS_H

#include "files/draft/reading.h"

/* All zero is the start of a table. */
typedef struct {
    bool in_sections; /* a '>' line has been seen */
    size_t section_start;
    Slice section_label;
    bool after_blank;     /* a blank line came after the last point */
    uint64_t inner_blank; /* the line of the first point with one between it and another, or 0 */
} Sections;

/* At a '>' line. */
void fr_start_section(Sections *sections, Reading *reading, Slice line);

/* At the first point after a blank line, in a table without a column of IDs. */
void fr_cross_blank(Sections *sections, Reading *reading);

/* After the last row. */
void fr_finish_sections(const Sections *sections, Reading *reading);

#endif
