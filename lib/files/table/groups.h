/* Which curve a row of a table belongs to, by the column that identifies it. */
#ifndef FR_TABLE_GROUPS_H
#define FR_TABLE_GROUPS_H

#include "files/table/clock.h"
#include "files/text/names.h"

/* A column that might tell curves apart. It does not if it is constant, or numbers the rows. */
typedef struct {
    size_t column;
    bool may_number_rows;
    Names values;
    size_t rows; /* that have a value */
} IdCandidate;

typedef struct {
    const Layout *layout;
    size_t column; /* NO_COLUMN if there is none */
    Names tracks;
    NameEntry last; /* of the last row; its name lies nowhere before the first */
    IdCandidate *candidates;
    size_t candidate_count;
} RowGroups;

/* Groups by that column, or not at all for NO_COLUMN. */
static inline RowGroups fr_groups_by(const Layout *layout, size_t column)
{
    return (RowGroups){.layout = layout, .column = column};
}

/*
 * Looks for the column in the header. The source is at the first row. A column that turns out to
 * count points becomes the clock, if there is none.
 */
RowGroups fr_find_groups(Reading *reading, const Layout *layout, const Columns *columns,
                         Clock *clock);

/* Makes the row's curve current, or refuses if that is in doubt. */
void fr_group_row(RowGroups *groups, Reading *reading, const Row *row);

/* Notes a column that was taken to number the rows. */
void fr_note_groups(const RowGroups *groups, const Reading *reading);

#endif
