#include "files/table/columns.h"

#include "files/table/axes.h"
#include "files/table/choice.h"
#include "files/table/hints.h"
#include "files/text/binary.h"
#include "files/text/numeral.h"
#include "files/track/point_list.h"
#include "files/track/wkt.h"

#include <math.h>

static void make_room(Columns *columns, Arena *arena, size_t count)
{
    columns->index = fr_arena_take(arena, count * sizeof *columns->index);
    columns->count = 0;
}

static void add(Columns *columns, size_t column)
{
    columns->index[columns->count++] = column;
}

static bool holds_line(Slice cell)
{
    return fr_wkt_kind(cell) == WKT_SHAPE;
}

static bool holds_point(Slice cell)
{
    const WktKind kind = fr_wkt_kind(cell);
    return kind == WKT_POINT || kind == WKT_EMPTY;
}

static bool holds_shape(Slice cell)
{
    return fr_wkt_kind(cell) != WKT_NONE || fr_is_point_list(cell);
}

static bool find_shapes(Columns *columns, const Reading *reading, const Layout *layout,
                        bool (*holds)(Slice cell))
{
    for (size_t column = 0; column < layout->sample.filled; column++) {
        const Slice cell = layout->sample.cells[column];
        if (!holds(cell))
            continue;
        if (columns->count)
            fr_refuse(&reading->source, "columns %zu and %zu both hold %s; choose one with -c",
                      columns->index[0] + 1, column + 1, cell.at[0] == '[' ? "lines" : "WKT");
        add(columns, column);
    }
    return columns->count > 0;
}

static NameFit pair_fit(const AxisColumn *pair)
{
    if (pair[0].column == pair[1].column)
        return FIT_NONE;
    return pair[0].fit < pair[1].fit ? pair[0].fit : pair[1].fit;
}

static void add_axis(Columns *columns, Reading *reading, const Row *header, AxisColumn axis)
{
    if (axis.rival != NO_COLUMN && axis.fit > FIT_LOOSE)
        reading->source.refusal = REFUSAL_NEEDS_OPTION;
    if (axis.rival != NO_COLUMN)
        fr_refuse(&reading->source, "%s and %s could be the same coordinate; choose with -c",
                  fr_quote(header->cells[axis.column]).text,
                  fr_quote(header->cells[axis.rival]).text);
    if (axis.fit == FIT_LOOSE)
        columns->kind = COLUMNS_LOOSE;
    add(columns, axis.column);
}

static bool find_named(Columns *columns, Reading *reading, const Layout *layout)
{
    const Row *header = &layout->header;
    AxisColumn axes[AXES];
    fr_find_axes(axes, layout->meanings, header->count);
    const NameFit planar = pair_fit(&axes[AXIS_X]), geographic = pair_fit(&axes[AXIS_LONGITUDE]);
    const Space space = reading->options->space;
    if (planar == FIT_NONE && geographic == FIT_NONE) {
        for (NamedAxis axis = AXIS_LONGITUDE; axis <= AXIS_LATITUDE; axis++)
            if (axes[axis].fit >= FIT_CLOSE)
                fr_refuse(&reading->source, "the header has %s but no %s; choose columns with -c",
                          fr_quote(header->cells[axes[axis].column]).text,
                          axis == AXIS_LATITUDE ? "longitude" : "latitude");
        return false;
    }
    const bool on_earth = space == SPACE_PLANAR ? geographic > planar
                                                : geographic >= FIT_CLOSE || geographic >= planar;
    const AxisColumn *pair = &axes[on_earth ? AXIS_LONGITUDE : AXIS_X];
    add_axis(columns, reading, header, pair[0]);
    add_axis(columns, reading, header, pair[1]);
    if (!on_earth && space != SPACE_GEOGRAPHIC &&
        axes[AXIS_Z].fit >= (planar < FIT_CLOSE ? planar : FIT_CLOSE))
        add_axis(columns, reading, header, axes[AXIS_Z]);
    return true;
}

/* AXIS_LONGITUDE or AXIS_LATITUDE if the column's letter or name says so; otherwise AXES. */
static NamedAxis earth_axis(const Layout *layout, size_t column)
{
    Decimal number;
    const Slice cell = fr_cell(&layout->sample, column);
    if (cell.length && (fr_is_letter(cell.at[0]) || fr_is_letter(cell.at[cell.length - 1]))) {
        const Numeral numeral = fr_read_numeral(&number, cell);
        if (numeral.status == DECIMAL_OK && numeral.hemisphere)
            return fr_is_north_south(numeral.hemisphere) ? AXIS_LATITUDE : AXIS_LONGITUDE;
    }
    for (NamedAxis axis = AXIS_LONGITUDE; column < layout->header.count && axis <= AXIS_LATITUDE;
         axis++)
        if (layout->meanings[column].fit[axis])
            return axis;
    return AXES;
}

/* If the columns have one longitude and one latitude, sets their numbers. */
static bool find_earth_pair(size_t pair[2], const Columns *columns, const Layout *layout)
{
    size_t found[2] = {0, 0};
    for (size_t i = 0; i < columns->count; i++) {
        const NamedAxis axis = earth_axis(layout, columns->index[i]);
        if (axis != AXES) {
            pair[axis - AXIS_LONGITUDE] = columns->index[i];
            found[axis - AXIS_LONGITUDE]++;
        }
    }
    return found[0] == 1 && found[1] == 1;
}

/* A data frame's index has no name, and is no fraction. */
static bool is_index(const Layout *layout)
{
    Decimal number;
    const DecimalStatus status = fr_read_numeral(&number, fr_cell(&layout->sample, 0)).status;
    return layout->width > 1 && fr_role_of(layout, 0) == ROLE_INDEX &&
           (status != DECIMAL_OK || number.exponent >= 0);
}

static void take_all(Columns *columns, const Layout *layout, size_t id_column, size_t order_column)
{
    const size_t numbered = fr_numbered_axes(&layout->header);
    columns->kind = numbered ? COLUMNS_CERTAIN : COLUMNS_UNNAMED;
    columns->skips_index = id_column != 0 && order_column != 0 && is_index(layout);
    for (size_t column = columns->skips_index; column < (numbered ? numbered : layout->width);
         column++)
        if (column != id_column && fr_role_of(layout, column) < ROLE_SERIAL)
            add(columns, column);
    /* The column of -o is a coordinate only where it could not be spared. */
    for (size_t i = 0, kept = 0, count = columns->count; count > 2 && i < count; i++) {
        if (columns->index[i] != order_column)
            columns->index[kept++] = columns->index[i];
        columns->count = kept;
    }
}

static void check_unnamed(const Columns *columns, const Reading *reading, const Layout *layout)
{
    if (columns->count == 0)
        fr_refuse(&reading->source, "no column is left for coordinates; choose them with -c");
    for (size_t i = 0; columns->count >= 3 && i < columns->count; i++) {
        const Role role = fr_role_of(layout, columns->index[i]);
        if (fr_is_clock_role(role) && role != ROLE_SUBSECOND)
            fr_refuse(&reading->source,
                      "column %zu, named %s, looks like a clock or an id; choose the coordinates "
                      "with -c",
                      columns->index[i] + 1,
                      fr_quote(layout->header.cells[columns->index[i]]).text);
    }
}

static void refuse_wkb(const Columns *columns, const Reading *reading, const Layout *layout)
{
    const bool unnamed = columns->kind == COLUMNS_UNNAMED;
    for (size_t i = 0; i < (unnamed ? layout->sample.filled : columns->count); i++) {
        const size_t column = unnamed ? i : columns->index[i];
        const Slice cell = fr_cell(&layout->sample, column);
        if (cell.length > BINARY_HEAD / 2 && fr_is_hex_wkb(cell))
            fr_refuse(&reading->source, "column %zu holds WKB; " WKB_ADVICE, column + 1);
    }
}

/* By their names, and by a sample that is whole and too large for degrees. */
static bool are_semicircles(const Columns *columns, const Layout *layout)
{
    bool large = false;
    for (size_t axis = 0; axis < 2; axis++) {
        const size_t column = columns->index[axis];
        Decimal number;
        if (fr_read_numeral(&number, fr_cell(&layout->sample, column)).status != DECIMAL_OK ||
            number.exponent < 0 || !fr_may_name_semicircles(fr_cell(&layout->header, column)))
            return false;
        large |= fabs(fr_decimal_to_double(&number, 0)) > 360;
    }
    return large;
}

static bool are_radians(const Columns *columns, const Layout *layout)
{
    return fr_name_of(layout, columns->index[0]).unit == UNIT_RADIAN &&
           fr_name_of(layout, columns->index[1]).unit == UNIT_RADIAN;
}

/* As in "Lon (deg W)", but not "Lon E/W". */
static bool counts_backwards(const Layout *layout, size_t column, size_t axis)
{
    static const char *const forwards[] = {"e east", "n north"}, *const back[] = {"w west °w",
                                                                                  "s south °s"};
    const Slice name = fr_cell(&layout->header, column), unit = fr_cell(&layout->units, column);
    return (fr_has_word(name, back[axis]) || fr_has_word(unit, back[axis])) &&
           !fr_has_word(name, forwards[axis]) && !fr_has_word(unit, forwards[axis]) &&
           !fr_contains(name, "/") && !fr_has_prefix(name, back[axis]);
}

static void settle_angles(Columns *columns, Reading *reading, const Layout *layout, bool named)
{
    columns->angles = named && are_semicircles(columns, layout) ? ANGLES_SEMICIRCLES
                      : are_radians(columns, layout)            ? ANGLES_RADIANS
                                                                : ANGLES_DEGREES;
    size_t with_minutes = 0;
    for (size_t axis = 0; axis < 2; axis++) {
        const size_t column = columns->index[axis];
        columns->negated[axis] = named && counts_backwards(layout, column, axis);
        with_minutes += fr_has_word(fr_cell(&layout->header, column + 1), "min minutes") &&
                        !fr_contains(fr_cell(&layout->sample, column), ".") &&
                        !fr_contains(fr_cell(&layout->sample, column), ",");
    }
    if (with_minutes == 2 && !reading->options->columns)
        fr_refuse(&reading->source, "the angles have their minutes in columns of their own; write "
                                    "them in decimal degrees");
}

/* Puts longitude first, and drops a height. Under -P, columns that -c gives stay as they are. */
static void settle_space(Columns *columns, Reading *reading, const Layout *layout)
{
    size_t pair[2];
    const bool says = find_earth_pair(pair, columns, layout);
    fr_file_says_geographic(reading, says);
    for (size_t i = 0; reading->geographic && columns->count == 3 && i < 3; i++)
        if (says ? columns->index[i] != pair[0] && columns->index[i] != pair[1] : i == 2)
            columns->third = columns->index[i];
    if (says && (reading->geographic || !reading->options->columns)) {
        if (columns->kind == COLUMNS_UNNAMED)
            columns->kind = COLUMNS_CERTAIN;
        else if (columns->count > 3)
            fr_refuse(&reading->source, "-c chooses more than a longitude, a latitude and a "
                                        "height; give -P if the coordinates are planar");
        columns->count = 0;
        add(columns, pair[0]);
        add(columns, pair[1]);
    }
    if (reading->geographic && (columns->count < 2 || columns->count > 3))
        fr_refuse(&reading->source,
                  "-g needs a longitude and a latitude, not %zu column%s; choose them with -c",
                  columns->count, fr_plural(columns->count));
    if (reading->geographic && columns->kind != COLUMNS_UNNAMED)
        columns->count = 2;
    if (reading->geographic)
        settle_angles(columns, reading, layout, says);
}

static void map_axes(Columns *columns, Reading *reading, size_t cells)
{
    if (columns->count > CURVE_MAX_DIMENSION)
        fr_refuse(&reading->source,
                  "%zu coordinates are more than the %d dimensions allowed; "
                  "choose fewer with -c, or " TRANSPOSED_HINT,
                  columns->count, CURVE_MAX_DIMENSION);
    columns->axis = fr_arena_take(&reading->arena, cells * sizeof *columns->axis);
    for (size_t column = 0; column < cells; column++)
        columns->axis[column] = NO_COLUMN;
    for (size_t i = 0; i < columns->count; i++) {
        if (columns->axis[columns->index[i]] != NO_COLUMN)
            fr_refuse(&reading->source, "-c chooses column %zu twice", columns->index[i] + 1);
        columns->axis[columns->index[i]] = i;
    }
}

Columns fr_find_columns(Reading *reading, const Layout *layout, size_t id_column,
                        size_t order_column)
{
    Columns columns = {.kind = COLUMNS_CERTAIN, .third = NO_COLUMN};
    const char *list = reading->options->columns;
    make_room(&columns, &reading->arena,
              list ? fr_chosen_columns(NULL, list, layout, &reading->source) : layout->width + 1);
    /* Beside a column of lines, named coordinates are mere centres or ends. */
    if (list)
        columns.count = fr_chosen_columns(columns.index, list, layout, &reading->source);
    else if (!find_shapes(&columns, reading, layout, holds_line) &&
             !find_named(&columns, reading, layout) &&
             !find_shapes(&columns, reading, layout, holds_point) &&
             !find_shapes(&columns, reading, layout, holds_shape))
        take_all(&columns, layout, id_column, order_column);
    refuse_wkb(&columns, reading, layout);
    if (columns.count == 1 && holds_shape(fr_cell(&layout->sample, columns.index[0])))
        columns.kind = COLUMNS_SHAPES;
    else
        settle_space(&columns, reading, layout);
    if (columns.kind == COLUMNS_UNNAMED || columns.count == 0)
        check_unnamed(&columns, reading, layout);
    map_axes(&columns, reading, layout->most_cells);
    return columns;
}

#define REMEDY "-c chooses columns and silences this"

static void note_all(const Columns *columns, const Reading *reading, const Layout *layout)
{
    const char *position = fr_position_in_pose(layout);
    if (reading->geographic)
        fr_note(reading,
                "taking the columns as longitude, latitude and an ignored height; " REMEDY);
    else if (position)
        fr_note(reading,
                "taking all %zu columns as coordinates; if these are poses, -c %s chooses "
                "the positions",
                columns->count, position);
    else if (fr_looks_transposed(fr_draft_points(&reading->drafts.at[0]), columns->count))
        fr_note(reading, "taking all %zu columns as coordinates; " TRANSPOSED_HINT "; " REMEDY,
                columns->count);
    else
        fr_note(reading, "taking all %zu columns as coordinates; " REMEDY, columns->count);
}

void fr_note_columns(const Columns *columns, const Reading *reading, const Layout *layout)
{
    const bool unnamed = columns->kind == COLUMNS_UNNAMED;
    const Role first = fr_role_of(layout, columns->index[0]);
    if (columns->skips_index)
        fr_note(reading, "leaving out column 1, which numbers the rows; " REMEDY);
    if (columns->angles == ANGLES_SEMICIRCLES)
        fr_note(reading, "taking the angles as semicircles, the unit of FIT");
    if (unnamed && columns->count >= 3 && fr_curves_read(reading))
        note_all(columns, reading, layout);
    else if (unnamed && columns->count == 2 && (first == ROLE_COUNTER || first == ROLE_INDEX))
        fr_note(reading,
                "taking column %zu as a coordinate, though it may number the rows; " REMEDY,
                columns->index[0] + 1);
    else if (columns->kind == COLUMNS_LOOSE)
        fr_note(reading, "taking %s and %s as coordinates; " REMEDY,
                fr_quote(layout->header.cells[columns->index[0]]).text,
                fr_quote(layout->header.cells[columns->index[1]]).text);
}
