#include "output.h"

#include "core/exact/print.h"
#include "files/write/date.h"
#include "files/write/escape.h"
#include "tool.h"

#include <string.h>

enum { MOST_DECIMALS = 6 };

static const char *const format_names[] = {"plain", "csv", "json", "geojson", "svg"};

bool output_option(Output *output, int option, const char *argument)
{
    if (option != 'O')
        return result_option(&output->style, option, argument);
    for (output->format = OUTPUT_PLAIN; strcmp(argument, format_names[output->format]) != 0;
         output->format++)
        if (output->format == OUTPUT_SVG)
            die("-O: '%s' is not a format; give %s", argument,
                output->kind == SHOWS_NOTHING ? "plain, csv or json"
                                              : "plain, csv, json, geojson or svg");
    return true;
}

void output_open(Output *output)
{
    if (output_shows_curves(output))
        die_of_usage("-O %s is not supported for these results, which have no curves to show; "
                     "give plain, csv or json",
                     format_names[output->format]);
    Text head = {0};
    for (size_t i = 0; output->format == OUTPUT_CSV && output->columns[i]; i++)
        fr_text_printf(&head, "%s%c", output->columns[i], output->columns[i + 1] ? ',' : '\n');
    emit(&head);
    fr_text_free(&head);
}

bool output_close(Output *output)
{
    (void)output;
    return true;
}

static bool is_json(const OutputRow *row)
{
    return row->output->format == OUTPUT_JSON || row->output->format == OUTPUT_GEOJSON;
}

OutputRow row_open(const Output *output, Arena *arena, Text *out)
{
    return (OutputRow){output, arena, out, .start = out->length};
}

void row_close(OutputRow *row)
{
    if (row->output->format == OUTPUT_JSON)
        fr_text_char(row->out, '}');
    fr_text_char(row->out, '\n');
}

/* Writes what comes before the next value. False if the format has no such column. */
static bool open_column(OutputRow *row)
{
    const Output *output = row->output;
    const size_t column = row->column++;
    if (output->format == OUTPUT_PLAIN && output->plain_columns && column >= output->plain_columns)
        return false;
    if (is_json(row)) {
        fr_text_put(row->out, column > 0 ? ",\"" : "{\"");
        fr_text_put(row->out, output->columns[column]);
        fr_text_put(row->out, "\":");
    } else if (column > 0) {
        fr_text_char(row->out, output->format == OUTPUT_CSV ? ',' : '\t');
    }
    return true;
}

void row_unknown(OutputRow *row)
{
    if (open_column(row) && row->output->format != OUTPUT_CSV)
        fr_text_put(row->out, is_json(row) ? "null" : "-");
}

void row_text(OutputRow *row, const char *text)
{
    if (!text)
        row_unknown(row);
    else if (!open_column(row))
        return;
    else if (is_json(row))
        fr_put_json_text(row->out, text);
    else if (row->output->format == OUTPUT_CSV)
        fr_put_csv_text(row->out, text);
    else
        fr_text_put(row->out, text);
}

/* Round a value that is no number, and needs no escapes. */
static void quote_for_json(const OutputRow *row)
{
    if (is_json(row))
        fr_text_char(row->out, '"');
}

void row_date(OutputRow *row, Instant instant)
{
    if (instant == NO_INSTANT) {
        row_unknown(row);
    } else if (open_column(row)) {
        quote_for_json(row);
        fr_put_date(row->out, instant);
        quote_for_json(row);
    }
}

void row_count(OutputRow *row, uint64_t count)
{
    if (open_column(row))
        fr_text_unsigned(row->out, count);
}

void row_distance(OutputRow *row, Ratio square)
{
    const ResultStyle *style = &row->output->style;
    if (!open_column(row))
        return;
    if (style->exact)
        quote_for_json(row);
    put_distance(row->out, row->arena, style, square);
    if (style->exact)
        quote_for_json(row);
}

/* To a number of decimals, so that no whole digit is rounded away, up to a Decimal's digits. */
void row_number(OutputRow *row, Ratio value)
{
    if (!open_column(row))
        return;
    Arena *arena = row->arena;
    const ArenaMark mark = fr_arena_mark(arena);
    const int digits = row->output->style.digits;
    const int decimals = digits > 0 && digits < MOST_DECIMALS ? digits : MOST_DECIMALS;
    const Ratio half = {fr_int(fr_sign(value.num)), fr_int(2)};
    const Ratio scaled = fr_ratio_add(arena, fr_ratio_scale(arena, value, decimals), half);
    const Int units = fr_divide(arena, scaled.num, scaled.den).quotient;
    if (fr_compare(fr_abs(units), fr_power_of_ten(arena, DECIMAL_SHORT_DIGITS)) < 0) {
        Decimal number;
        fr_decimal_set(&number, units.small, -decimals);
        fr_put_decimal(row->out, &number);
    } else {
        fr_put_rounded(row->out, arena, value, DECIMAL_SHORT_DIGITS);
    }
    fr_arena_release(arena, mark);
}

void row_show_pass(OutputRow *row, const Curve *pattern, ShownPart pass)
{
    (void)row, (void)pattern, (void)pass;
}

void row_show_member(OutputRow *row, const Curve *member, const Curve *centre)
{
    (void)row, (void)member, (void)centre;
}

void row_show_stretch(OutputRow *row, size_t number, bool agrees, ShownPart a, ShownPart b)
{
    (void)row, (void)number, (void)agrees, (void)a, (void)b;
}
