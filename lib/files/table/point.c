#include "files/table/point.h"

#include "files/text/numeral.h"

static bool holds_two_numbers(Slice cell)
{
    Decimal number;
    fr_strip_prefix(&cell, "( [");
    fr_strip_suffix(&cell, ") ]");
    const Slice first = fr_trim(fr_cut(&cell, fr_contains(cell, ",") ? ',' : ' '));
    cell = fr_trim(cell);
    return fr_contains(first, ".") && fr_contains(cell, ".") &&
           fr_read_numeral(&number, first).status == DECIMAL_OK &&
           fr_read_numeral(&number, cell).status == DECIMAL_OK;
}

static const char *advice_on(const PointReader *reader, Slice cell, DecimalStatus status)
{
    if (status != DECIMAL_NOT_A_NUMBER)
        return "round it";
    if (holds_two_numbers(cell))
        return "it holds two numbers, so split the column in two, and name them lat and lon, or x "
               "and y";
    if (fr_resembles_number(cell) &&
        (fr_contains(cell, "\xa0") || (fr_contains(cell, ",") && fr_contains(cell, "."))))
        return "write it without separators between thousands";
    if (fr_resembles_number(cell) && fr_contains(cell, "\xb0"))
        return "write it in decimal degrees";
    if (reader->columns->kind == COLUMNS_UNNAMED && fr_curves_read(reader->reading) == 0)
        return "choose the coordinates with -c, or start the line with # if it is a title";
    return "correct it, or write NA to skip the row";
}

static void take_mark(PointReader *reader, Numeral numeral)
{
    const Source *source = &reader->reading->source;
    if (numeral.mark == ',' && !reader->comma_line)
        reader->comma_line = source->line;
    reader->has_point |= numeral.mark == '.';
    reader->has_sure_comma |= numeral.mark == ',' && !numeral.groupable;
    if (reader->has_point && reader->comma_line)
        fr_refuse(source, "the numbers have both points and commas, so one may part thousands; "
                          "write them with one decimal mark and no other");
}

static void check_hemisphere(const Reading *reading, Slice cell, size_t axis, char hemisphere)
{
    if (reading->geographic ? fr_is_north_south(hemisphere) != (axis == 1)
                            : reading->options->space != SPACE_PLANAR)
        fr_refuse(&reading->source, "the hemisphere of %s does not fit its column; %s",
                  fr_quote(cell).text,
                  reading->geographic ? "longitude is E or W, latitude N or S"
                                      : "give -g if the columns are longitude and latitude");
}

static void read_coordinate(PointReader *reader, Slice cell, size_t axis)
{
    const Numeral numeral = fr_read_numeral(&reader->point[axis], cell);
    if (numeral.status != DECIMAL_OK)
        fr_refuse(&reader->reading->source, "%s in column %zu %s; %s", fr_quote(cell).text,
                  reader->columns->index[axis] + 1, fr_decimal_problem(numeral.status),
                  advice_on(reader, cell, numeral.status));
    take_mark(reader, numeral);
    if (numeral.hemisphere)
        check_hemisphere(reader->reading, cell, axis, numeral.hemisphere);
    else if (axis < 2 && reader->columns->negated[axis] && reader->point[axis].mantissa > 0)
        reader->point[axis].mantissa = -reader->point[axis].mantissa;
}

static Slice letter_beside(const PointReader *reader, const Row *row, size_t axis)
{
    const size_t column = reader->columns->index[axis] + 1;
    return column < row->count && row->cells[column].length == 1 ? row->cells[column] : (Slice){0};
}

/* Some loggers write "49.07,N,8.4,E". One letter alone may be a heading, or anything. */
static void apply_letters(PointReader *reader, const Row *row)
{
    const Slice letters[] = {letter_beside(reader, row, 0), letter_beside(reader, row, 1)};
    const bool lettered = fr_is_among(letters[0], "e w") && fr_is_among(letters[1], "n s");
    if (!lettered && reader->has_letters)
        fr_refuse(&reader->reading->source,
                  "the row lacks the N or S and the E or W that the rows above have");
    reader->has_letters = lettered;
    for (size_t axis = 0; lettered && axis < 2; axis++)
        if (fr_is_among(letters[axis], "s w") && reader->point[axis].mantissa > 0)
            reader->point[axis].mantissa = -reader->point[axis].mantissa;
}

static void convert_semicircles(PointReader *reader)
{
    for (size_t axis = 0; axis < 2; axis++) {
        Decimal *angle = &reader->point[axis];
        const int64_t count = fr_scaled_number(angle, 0);
        if (angle->exponent < 0 || count < INT32_MIN || count > INT32_MAX)
            fr_refuse(&reader->reading->source,
                      "column %zu is in semicircles, but this row is not; use one unit",
                      reader->columns->index[axis] + 1);
        fr_from_semicircles(angle, count);
    }
}

/* To nine places, in integers so that every platform agrees. */
static void convert_radians(PointReader *reader)
{
    const int64_t million = 1000000, factor = INT64_C(572957795131); /* 10^10 * 180 / pi */
    for (size_t axis = 0; axis < 2; axis++) {
        Decimal *angle = &reader->point[axis];
        const int64_t value = fr_scaled_number(angle, 12);
        if (value < -7 * million * million || value > 7 * million * million)
            fr_refuse(&reader->reading->source,
                      "column %zu is in radians, but this row is not; use one unit",
                      reader->columns->index[axis] + 1);
        const int64_t product = value / million * factor + value % million * factor / million;
        fr_decimal_set(angle, (product + (value < 0 ? -5 : 5) * million) / (10 * million), -9);
    }
}

bool fr_read_point(PointReader *reader, const Row *row)
{
    const Columns *columns = reader->columns;
    bool fix = true;
    for (size_t axis = 0; axis < columns->count; axis++) {
        const Slice cell = row->cells[columns->index[axis]];
        if (!fr_is_missing(cell))
            read_coordinate(reader, cell, axis);
        else if (reader->reading->geographic && axis == 2)
            fr_decimal_set(&reader->point[axis], 0, 0);
        else
            fix = false;
    }
    if (fix && columns->angles == ANGLES_RADIANS)
        convert_radians(reader);
    if (fix && columns->angles == ANGLES_SEMICIRCLES) {
        fix = reader->point[0].mantissa != INT32_MAX && reader->point[1].mantissa != INT32_MAX;
        convert_semicircles(reader);
    }
    if (fix && columns->count == 2)
        apply_letters(reader, row);
    return fix;
}

/* Semicolons go with decimal commas, and no angle runs into thousands. */
void fr_check_commas(const PointReader *reader, char separator)
{
    Reading *reading = reader->reading;
    if (!reader->comma_line || reader->has_sure_comma || separator == ';' || reading->geographic)
        return;
    reading->source.line = reader->comma_line;
    fr_refuse(&reading->source, "a comma before three digits may be a decimal mark or part "
                                "thousands; write the numbers with a point, or without the comma");
}
