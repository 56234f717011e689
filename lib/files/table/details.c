#include "files/table/details.h"

#include "files/text/names.h"
#include "files/text/numeral.h"

static const char *const detail_names[DETAILS] = {[DETAIL_SEGMENT] =
                                                      "segment segment_no track_seg_id trkseg",
                                                  [DETAIL_TITLE] = "title activity_name",
                                                  [DETAIL_SPORT] = "sport activity_type"};

static size_t find_height(const Layout *layout, const Columns *columns)
{
    size_t best = columns->third;
    NameFit best_fit = FIT_NONE;
    for (size_t column = 0; columns->third == NO_COLUMN && column < layout->header.filled;
         column++) {
        const NameFit fit = fr_height_fit(fr_name_of(layout, column).stem);
        if (fit > best_fit && columns->axis[column] == NO_COLUMN) {
            best = column;
            best_fit = fit;
        }
    }
    return best;
}

RowDetails fr_find_details(const Reading *reading, const Layout *layout, const Columns *columns)
{
    RowDetails details = {.column = {NO_COLUMN, NO_COLUMN, NO_COLUMN, NO_COLUMN},
                          .decimal_commas = layout->separator == ';'};
    for (size_t column = layout->header.filled; column-- > 0;)
        for (RowDetail detail = DETAIL_SEGMENT; detail < DETAILS; detail++)
            for (Slice names = fr_slice(detail_names[detail]); names.length;)
                if (fr_names_alike(fr_cut(&names, ' '), layout->header.cells[column]) &&
                    columns->axis[column] == NO_COLUMN)
                    details.column[detail] = column;
    if (!reading->options->keep_points)
        return details;
    const size_t height = find_height(layout, columns);
    const ColumnUnit unit = details.height_unit = fr_name_of(layout, height).unit;
    const bool is_length = unit == UNIT_NONE || (unit >= UNIT_METRE && unit <= UNIT_FOOT);
    if (height < layout->width && is_length && !fr_is_clock_role(fr_role_of(layout, height)) &&
        (reading->geographic || columns->kind == COLUMNS_SHAPES))
        details.column[DETAIL_HEIGHT] = height;
    for (RowDetail detail = 0; detail < DETAILS; detail++)
        details.wanted |= details.column[detail] != NO_COLUMN;
    return details;
}

static Slice cell_of(const RowDetails *details, const Slice *cells, RowDetail detail)
{
    return details->column[detail] == NO_COLUMN ? fr_slice("") : cells[details->column[detail]];
}

void fr_take_segment(RowDetails *details, Reading *reading, const Slice *cells)
{
    const Slice cell = cell_of(details, cells, DETAIL_SEGMENT);
    if (cell.length == 0)
        return;
    if (reading->current >= details->capacity) {
        const size_t capacity = 2 * reading->current + 16;
        Slice *segments = fr_arena_items(&reading->arena, capacity, sizeof *segments);
        for (size_t i = 0; i < capacity; i++)
            segments[i] = i < details->capacity ? details->segments[i] : fr_slice("");
        details->segments = segments;
        details->capacity = capacity;
    }
    Slice *last = &details->segments[reading->current];
    if (fr_same(*last, cell))
        return;
    if (last->length)
        fr_begin_segment(reading);
    *last = fr_keep(&reading->arena, cell);
}

/* False if the cell holds something, but no height. */
static bool take_height(const RowDetails *details, Reading *reading, Slice cell)
{
    const ColumnUnit unit = details->height_unit;
    Decimal height;
    const Numeral numeral = fr_read_numeral(&height, cell);
    if (numeral.status != DECIMAL_OK || numeral.hemisphere ||
        (numeral.groupable && !details->decimal_commas))
        return fr_is_missing(cell);
    if (unit == UNIT_FOOT || unit == UNIT_KILOMETRE) {
        const int64_t millionths = fr_scaled_number(&height, 6), most = INT64_C(100000000000000);
        if (millionths < -most || millionths > most)
            return false;
        fr_decimal_set(&height, unit == UNIT_FOOT ? millionths * 3048 : millionths,
                       unit == UNIT_FOOT ? -10 : -3);
    }
    fr_height_last_point(reading, &height);
    return true;
}

void fr_take_captions(const RowDetails *details, Reading *reading, const Slice *cells, size_t first,
                      size_t end)
{
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    const Captions captions = {
        .title = fr_undouble_quotes(&reading->arena, cell_of(details, cells, DETAIL_TITLE)),
        .sport = fr_undouble_quotes(&reading->arena, cell_of(details, cells, DETAIL_SPORT))};
    fr_caption_curves(reading, first, end, captions);
    fr_arena_release(&reading->arena, mark);
}

void fr_take_details(RowDetails *details, Reading *reading, const Slice *cells)
{
    if (details->column[DETAIL_HEIGHT] != NO_COLUMN && fr_keeps_heights(reading))
        details->unread_heights +=
            !take_height(details, reading, cells[details->column[DETAIL_HEIGHT]]);
    if (cell_of(details, cells, DETAIL_TITLE).length ||
        cell_of(details, cells, DETAIL_SPORT).length)
        fr_take_captions(details, reading, cells, reading->current, reading->current + 1);
}
