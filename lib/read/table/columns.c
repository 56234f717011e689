#include "read/table/columns.h"

#include "read/table/choice.h"
#include "read/table/header.h"
#include "read/text/numeral.h"
#include "read/track/wkt.h"

/* The cell of a row that may be too short. */
static Slice cell_of(const Row *row, size_t column)
{
    return column < row->count ? row->cells[column] : fr_slice("");
}

static void make_room(Columns *columns, Arena *arena, size_t count)
{
    columns->index = fr_arena_take(arena, count * sizeof *columns->index);
    columns->count = 0;
}

static void add(Columns *columns, size_t column)
{
    columns->index[columns->count++] = column;
}

/* A column of lines wins over named coordinates, which are then mere centres or ends. */
static bool find_geometry(Columns *columns, const Reading *reading, const Layout *layout,
                          bool points)
{
    for (size_t column = 0; column < layout->sample.filled; column++) {
        const WktKind kind = fr_wkt_kind(layout->sample.cells[column]);
        if (kind == WKT_NONE || (kind != WKT_SHAPE) != points)
            continue;
        if (columns->count)
            fr_refuse(&reading->source, "columns %zu and %zu both hold WKT; choose one with -c",
                      columns->index[0] + 1, column + 1);
        add(columns, column);
    }
    return columns->count > 0;
}

static Fit pair_fit(const AxisColumn *pair)
{
    if (pair[0].column == pair[1].column)
        return FIT_NONE;
    return pair[0].fit < pair[1].fit ? pair[0].fit : pair[1].fit;
}

static void add_axis(Columns *columns, const Reading *reading, const Row *header, AxisColumn axis)
{
    if (axis.rival != NO_COLUMN)
        fr_refuse(&reading->source, "%s and %s could be the same coordinate; choose with -c",
                  fr_quote(header->cells[axis.column]).text,
                  fr_quote(header->cells[axis.rival]).text);
    if (axis.fit == FIT_LOOSE)
        columns->kind = COLUMNS_LOOSE;
    add(columns, axis.column);
}

static bool find_named(Columns *columns, const Reading *reading, const Row *header)
{
    AxisColumn axes[AXES];
    fr_find_axes(axes, header);
    const Fit planar = pair_fit(&axes[AXIS_X]), geographic = pair_fit(&axes[AXIS_LONGITUDE]);
    const Space space = reading->options->space;
    if (planar == FIT_NONE && geographic == FIT_NONE) {
        for (Axis axis = AXIS_LONGITUDE; axis <= AXIS_LATITUDE; axis++)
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
        axes[AXIS_Z].fit >= (planar == FIT_LOOSE ? FIT_LOOSE : FIT_CLOSE))
        add_axis(columns, reading, header, axes[AXIS_Z]);
    return true;
}

/* AXIS_LONGITUDE or AXIS_LATITUDE if the column's letter or name says so; otherwise AXES. */
static Axis earth_axis(const Layout *layout, size_t column)
{
    Decimal number;
    const Slice cell = cell_of(&layout->sample, column);
    if (cell.length && (fr_is_letter(cell.at[0]) || fr_is_letter(cell.at[cell.length - 1]))) {
        const Numeral numeral = fr_read_numeral(&number, cell);
        if (numeral.status == DECIMAL_OK && numeral.hemisphere)
            return fr_is_north_south(numeral.hemisphere) ? AXIS_LATITUDE : AXIS_LONGITUDE;
    }
    for (Axis axis = AXIS_LONGITUDE; column < layout->header.count && axis <= AXIS_LATITUDE; axis++)
        if (fr_axis_fit(layout->header.cells[column], axis))
            return axis;
    return AXES;
}

/* If the columns have one longitude and one latitude, sets their numbers. */
static bool find_earth_pair(size_t pair[2], const Columns *columns, const Layout *layout)
{
    size_t found[2] = {0, 0};
    for (size_t i = 0; i < columns->count; i++) {
        const Axis axis = earth_axis(layout, columns->index[i]);
        if (axis != AXES) {
            pair[axis - AXIS_LONGITUDE] = columns->index[i];
            found[axis - AXIS_LONGITUDE]++;
        }
    }
    return found[0] == 1 && found[1] == 1;
}

static void take_all(Columns *columns, const Layout *layout, size_t id_column)
{
    columns->kind = COLUMNS_UNNAMED;
    for (size_t column = 0; column < layout->width; column++)
        if (column != id_column &&
            fr_identity_of(cell_of(&layout->header, column)) <= IDENTITY_NAME)
            add(columns, column);
}

static void check_unnamed(const Columns *columns, const Reading *reading, const Layout *layout)
{
    if (columns->count == 0)
        fr_refuse(&reading->source, "no column is left for coordinates; choose them with -c");
    for (size_t i = 0; columns->count >= 3 && layout->header.count && i < columns->count; i++) {
        const Slice name = layout->header.cells[columns->index[i]];
        if (name.length == 0 || fr_names_clock(name))
            fr_refuse(&reading->source,
                      "column %zu, named %s, looks like a clock or an id; choose the coordinates "
                      "with -c",
                      columns->index[i] + 1, fr_quote(name).text);
    }
}

/* Puts longitude first, and drops a height. Under -P, columns that -c gives stay as they are. */
static void settle_space(Columns *columns, Reading *reading, const Layout *layout)
{
    size_t pair[2];
    const bool says = find_earth_pair(pair, columns, layout);
    fr_file_says_geographic(reading, says);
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
}

static void map_axes(Columns *columns, Reading *reading, size_t cells)
{
    if (columns->count > CURVE_MAX_DIMENSION)
        fr_refuse(&reading->source,
                  "%zu coordinates are more than the %d dimensions allowed; "
                  "choose fewer with -c",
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

Columns fr_find_columns(Reading *reading, const Layout *layout, size_t id_column)
{
    Columns columns = {.kind = COLUMNS_CERTAIN};
    const char *list = reading->options->columns;
    make_room(&columns, &reading->arena,
              list ? fr_chosen_columns(NULL, list, layout, &reading->source) : layout->width + 1);
    if (list)
        columns.count = fr_chosen_columns(columns.index, list, layout, &reading->source);
    else if (!find_geometry(&columns, reading, layout, false) &&
             !find_named(&columns, reading, &layout->header) &&
             !find_geometry(&columns, reading, layout, true))
        take_all(&columns, layout, id_column);
    if (columns.count == 1 && fr_wkt_kind(cell_of(&layout->sample, columns.index[0])) != WKT_NONE)
        columns.kind = COLUMNS_WKT;
    else
        settle_space(&columns, reading, layout);
    if (columns.kind == COLUMNS_UNNAMED)
        check_unnamed(&columns, reading, layout);
    map_axes(&columns, reading, layout->most_cells);
    return columns;
}

void fr_note_columns(const Columns *columns, const Reading *reading, const Layout *layout)
{
    static const char remedy[] = "-c chooses columns and silences this";
    const bool many = columns->kind == COLUMNS_UNNAMED && columns->count >= 3;
    if (many && reading->geographic)
        fr_note(reading, "taking the columns as longitude, latitude and an ignored height; %s",
                remedy);
    else if (many)
        fr_note(reading, "taking all %zu columns as coordinates; %s", columns->count, remedy);
    else if (columns->kind == COLUMNS_LOOSE)
        fr_note(reading, "taking %s and %s as coordinates; %s",
                fr_quote(layout->header.cells[columns->index[0]]).text,
                fr_quote(layout->header.cells[columns->index[1]]).text, remedy);
}
