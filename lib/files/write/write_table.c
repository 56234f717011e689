/* A bare table has blanks between its coordinates. Any other has tabs, and more columns. */
#include "core/earth/earth.h"
#include "core/exact/print.h"
#include "files/write/escape.h"
#include "files/write/point.h"

/*
 * The header is a comment, which other programs pass over. Under "time", seconds such as 43200
 * might be a packed clock, or thousandths.
 */
static void put_head(Text *text, Contents contents)
{
    const char separator = contents.bare ? ' ' : '\t';
    if (contents.has_origin)
        fr_text_put(text, "# " ORIGIN_MARK "\n");
    fr_text_char(text, '#');
    if (contents.earth)
        fr_text_put(text, contents.bare ? " lon lat" : " lon\tlat\theight");
    for (size_t axis = 0; !contents.earth && axis < contents.dimension; axis++)
        if (contents.dimension <= 3)
            fr_text_printf(text, "%c%c", axis > 0 ? separator : ' ', "xyz"[axis]);
        else
            fr_text_printf(text, "%cx%zu", axis > 0 ? separator : ' ', axis + 1);
    if (!contents.bare)
        fr_text_printf(text, "\t%s\tsegment\ttitle\tsport", contents.undated ? "seconds" : "time");
    fr_text_char(text, '\n');
}

static void put_coordinates(Text *text, Arena *arena, const Excerpt *excerpt, size_t index)
{
    const Curve *curve = excerpt->curve;
    const char separator = excerpt->bare ? ' ' : '\t';
    if (curve->earth) {
        fr_put_longitude(text, arena, excerpt, index, LONGITUDE_AS_READ);
        fr_text_char(text, separator);
        fr_put_latitude(text, excerpt, index);
        return;
    }
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        Decimal number;
        fr_curve_number(&number, curve, fr_point_at(excerpt, index) * curve->dimension + axis);
        if (axis > 0)
            fr_text_char(text, separator);
        fr_put_decimal(text, &number);
    }
}

static void put_more_columns(Text *text, const Excerpt *excerpt, size_t index, size_t segment)
{
    const Points *points = excerpt->curve->points;
    if (excerpt->curve->earth)
        fr_text_put(text, fr_has_height(excerpt, index) ? "\t" : "\tNA");
    if (fr_has_height(excerpt, index))
        fr_put_height(text, excerpt, index);
    fr_text_put(text, fr_has_time(excerpt, index) ? "\t" : "\tNA");
    if (fr_has_time(excerpt, index))
        fr_put_time(text, excerpt, index);
    fr_text_char(text, '\t');
    fr_text_unsigned(text, segment);
    fr_text_char(text, '\t');
    if (index == 0 && points->title)
        fr_put_quoted_text(text, points->title);
    fr_text_char(text, '\t');
    if (index == 0 && points->sport)
        fr_put_quoted_text(text, points->sport);
}

static void put_curve(Text *text, Arena *arena, const Excerpt *excerpt)
{
    if (excerpt->name)
        fr_text_printf(text, "> %s\n", excerpt->name);
    for (size_t i = 0, segment = 1; i < excerpt->count; segment++)
        for (const size_t end = fr_segment_end(excerpt, i); i < end; i++) {
            put_coordinates(text, arena, excerpt, i);
            if (!excerpt->bare)
                put_more_columns(text, excerpt, i, segment);
            fr_text_char(text, '\n');
        }
}

const Writer fr_table_writer = {"table", false, put_head, put_curve, "", ""};
