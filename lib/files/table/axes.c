#include "files/table/axes.h"

Meaning *fr_meanings_of(Arena *arena, const Row *header)
{
    Meaning *meanings = fr_arena_items(arena, header->count, sizeof *meanings);
    for (size_t column = 0; column < header->count; column++)
        meanings[column] = fr_meaning_of(header->cells[column]);
    return meanings;
}

void fr_find_axes(AxisColumn found[AXES], const Meaning *meanings, size_t count)
{
    for (NamedAxis axis = 0; axis < AXES; axis++) {
        found[axis] = (AxisColumn){FIT_NONE, NO_COLUMN, NO_COLUMN};
        for (size_t column = 0; column < count; column++) {
            const NameFit fit = meanings[column].fit[axis];
            if (fit > found[axis].fit)
                found[axis] = (AxisColumn){fit, column, NO_COLUMN};
            else if (fit != FIT_NONE && fit == found[axis].fit)
                found[axis].rival = column;
        }
    }
}

size_t fr_numbered_axes(const Row *header)
{
    size_t count = 0;
    for (size_t column = 0, number; column < header->filled; column++) {
        Slice name = header->cells[column];
        if (fr_is_among(name, "t time seconds segment title sport"))
            continue;
        if (!fr_strip_prefix(&name, "x") || !fr_whole_number(&number, name) ||
            number != column + 1 || number != ++count)
            return 0;
    }
    return count > 2 ? count : 0;
}
