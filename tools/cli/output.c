#include "output.h"

#include "core/exact/print.h"
#include "files/write/date.h"
#include "files/write/escape.h"
#include "require.h"
#include "shown_row.h"

#include <math.h>
#include <stdlib.h>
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

/* Behind the Output of a format that shows curves. */
struct Display {
    const Showing *showing;
    void *state;
    Receiver receiver;
};

/* It waits for the first row, so that a tool that dies before has written nothing. */
static void emit_header(void *context, Text *rows)
{
    (void)rows;
    Output *output = context;
    Text head = {0};
    for (size_t i = 0; output->columns[i]; i++)
        fr_text_printf(&head, "%s%c", output->columns[i], output->columns[i + 1] ? ',' : '\n');
    output->has_header = true;
    rewrite_output(NULL, NULL);
    emit(&head);
    fr_text_free(&head);
}

static void unpack_row(void *context, void *parcel, Text *out)
{
    struct Display *display = context;
    ShownRow *row = parcel;
    report_remarks(&row->remarks);
    display->showing->add(display->state, &display->receiver.arena, row, out);
    Text *const texts[] = {&row->properties, &row->geometry, &row->group, &row->start};
    for (size_t i = 0; i < sizeof texts / sizeof(Text *); i++)
        fr_text_free(texts[i]);
    fr_curve_free(row->curve[0]);
    fr_curve_free(row->curve[1]);
    fr_curve_free(row->track);
    fr_arena_free(&row->arena);
    free(row);
}

void output_open(Output *output)
{
    if (output->format == OUTPUT_CSV)
        rewrite_output(emit_header, output);
    if (!output_shows_curves(output))
        return;
    if (output->kind == SHOWS_NOTHING)
        die_of_usage("-O %s is not supported for these results, which have no curves to show; "
                     "give plain, csv or json",
                     format_names[output->format]);
    struct Display *display = output->display = require(fr_zeroed(1, sizeof *display));
    display->showing = output->format == OUTPUT_SVG ? &showing_picture : &showing_features;
    display->state = display->showing->open(output->kind);
    display->receiver = (Receiver){unpack_row, .context = display};
    parcels_open(&display->receiver);
}

bool output_close(Output *output)
{
    struct Display *display = output->display;
    if (output->format == OUTPUT_CSV && !output->has_header)
        emit_header(output, NULL);
    if (!display)
        return true;
    Text tail = {0};
    const bool whole = display->showing->close(display->state, &display->receiver.arena, &tail);
    parcels_close(&display->receiver, &tail);
    free(display);
    output->display = NULL;
    return whole;
}

static bool is_json(const OutputRow *row)
{
    return row->output->format >= OUTPUT_JSON;
}

OutputRow row_open(const Output *output, Arena *arena, Text *out)
{
    OutputRow row = {output, arena, out, .cells = out};
    if (output->display) {
        row.shown = require(fr_zeroed(1, sizeof *row.shown));
        row.shown->arena.trap = arena->trap;
        row.shown->pass.seconds = NAN;
        row.cells = &row.shown->properties;
    }
    return row;
}

void row_close(OutputRow *row)
{
    if (row->shown) {
        send_parcel(row->out, row->shown);
        return;
    }
    if (is_json(row))
        fr_text_char(row->out, '}');
    fr_text_char(row->out, '\n');
}

/* Is the next column that one, and does a picture need it? */
static bool is_label(const OutputRow *row, const char *column)
{
    return row->output->format == OUTPUT_SVG &&
           strcmp(row->output->columns[row->column], column) == 0;
}

/* Writes what comes before the next value. False if the format has no such column. */
static bool open_column(OutputRow *row)
{
    const Output *output = row->output;
    const size_t column = row->column++;
    if (output->format == OUTPUT_PLAIN && output->plain_columns && column >= output->plain_columns)
        return false;
    if (is_json(row)) {
        fr_text_put(row->cells, column > 0 ? ",\"" : "{\"");
        fr_text_put(row->cells, output->columns[column]);
        fr_text_put(row->cells, "\":");
    } else if (column > 0) {
        fr_text_char(row->cells, output->format == OUTPUT_CSV ? ',' : '\t');
    }
    return true;
}

void row_unknown(OutputRow *row)
{
    if (open_column(row) && row->output->format != OUTPUT_CSV)
        fr_text_put(row->cells, is_json(row) ? "null" : "-");
}

/* Plain rows of names are made by the million, so they come first. */
void row_text(OutputRow *row, const char *text)
{
    if (text && row->output->format == OUTPUT_PLAIN && !row->output->plain_columns) {
        if (row->column++ > 0)
            fr_text_char(row->cells, '\t');
        fr_text_add(row->cells, text, strlen(text));
    } else if (!text) {
        row_unknown(row);
    } else if (open_column(row)) {
        (is_json(row)                        ? fr_put_json_text
         : row->output->format == OUTPUT_CSV ? fr_put_csv_text
                                             : fr_text_put)(row->cells, text);
    }
}

/* Round a value that is no number, and needs no escapes. */
static void quote_for_json(const OutputRow *row)
{
    if (is_json(row))
        fr_text_char(row->cells, '"');
}

void row_date(OutputRow *row, Instant instant)
{
    if (instant != NO_INSTANT && is_label(row, "start"))
        fr_put_date(&row->shown->start, instant);
    if (instant == NO_INSTANT) {
        row_unknown(row);
    } else if (open_column(row)) {
        quote_for_json(row);
        fr_put_date(row->cells, instant);
        quote_for_json(row);
    }
}

void row_count(OutputRow *row, uint64_t count)
{
    if (is_label(row, "strays"))
        row->shown->stretch.strays = count;
    if (open_column(row))
        fr_text_unsigned(row->cells, count);
}

void row_distance(OutputRow *row, Ratio square)
{
    const ResultStyle *style = &row->output->style;
    if (is_label(row, "distance"))
        row->shown->pass.square = fr_ratio_copy(&row->shown->arena, square);
    if (!open_column(row))
        return;
    if (style->exact)
        quote_for_json(row);
    put_distance(row->cells, row->arena, style, square);
    if (style->exact)
        quote_for_json(row);
}

/* To a number of decimals, so that no whole digit is rounded away, up to a Decimal's digits. */
void row_number(OutputRow *row, Ratio value)
{
    if (is_label(row, "seconds"))
        row->shown->pass.seconds = fr_ratio_to_double(value);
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
        fr_put_decimal(row->cells, &number);
    } else {
        fr_put_rounded(row->cells, arena, value, DECIMAL_SHORT_DIGITS);
    }
    fr_arena_release(arena, mark);
}

void row_show_pass(OutputRow *row, const Curve *pattern, ShownPart pass)
{
    const struct Display *display = row->output->display;
    if (display)
        display->showing->fill_pass(display->state, row, pattern, pass);
}

void row_show_member(OutputRow *row, const Curve *member, const Curve *centre)
{
    if (row->shown)
        row->output->display->showing->fill_member(row, member, centre);
}

void row_show_stretch(OutputRow *row, size_t number, bool agrees, ShownPart a, ShownPart b)
{
    if (row->shown)
        row->output->display->showing->fill_stretch(row, number, agrees, (ShownPart[]){a, b});
}
