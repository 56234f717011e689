/*
 * A tool's results, as rows with named columns, in the format that -O chooses. A tool fills in an
 * Output and passes its options to output_option. Between output_open and output_close any thread
 * makes rows in a Text, which must then go to emit(), as a job's output does:
 *
 *     OutputRow row = row_open(output, arena, out);
 *     row_distance(&row, square);
 *     row_text(&row, curve->name);
 *     row_text(&row, centre->name);
 *     row_show_member(&row, curve, centre);
 *     row_close(&row);
 */
#ifndef FR_CLI_OUTPUT_H
#define FR_CLI_OUTPUT_H

#include "core/curve/points.h"
#include "result.h"

#define OUTPUT_OPTION "O:"
#define OUTPUT_HELP "  -O FORMAT   csv or json, with named columns (default: plain)\n"
#define OUTPUT_SHOWN_HELP \
    "  -O FORMAT   csv or json, with named columns; geojson or svg, to look at\n"

typedef enum { OUTPUT_PLAIN, OUTPUT_CSV, OUTPUT_JSON, OUTPUT_GEOJSON, OUTPUT_SVG } OutputFormat;

/* Which row_show function the tool calls. With SHOWS_NOTHING, geojson and svg are refused. */
typedef enum { SHOWS_NOTHING, SHOWS_PASSES, SHOWS_MEMBERS, SHOWS_STRETCHES } OutputKind;

/* Start from zero. The tool sets the first three fields, at the latest before output_open. */
typedef struct {
    const char *const *columns; /* their names, and NULL */
    size_t plain_columns;       /* if not 0, the plain format has only the first so many */
    OutputKind kind;

    OutputFormat format; /* -O */
    ResultStyle style;   /* -p and -x */
    bool has_header;
    struct Display *display;
} Output;

/* Takes -O, -p and -x. False for any other option. */
bool output_option(Output *output, int option, const char *argument);

/* Will curves be shown? They must then be read with `keep_points`. */
static inline bool output_shows_curves(const Output *output)
{
    return output->format >= OUTPUT_GEOJSON;
}

/* Dies if the tool cannot give the format. Call it once the options are read. It writes nothing. */
void output_open(Output *output);

/* Completes the output, which is valid even without rows. False if a row was left out. */
bool output_close(Output *output);

typedef struct {
    const Output *output;
    Arena *arena; /* is left as it was */
    Text *out;
    size_t column;
    Text *cells; /* where the columns go */
    struct ShownRow *shown;
} OutputRow;

OutputRow row_open(const Output *output, Arena *arena, Text *out);
void row_close(OutputRow *row);

/*
 * Each of these fills the next column. What is not known is "-", an empty field, or null. Columns
 * that the plain format lacks are dropped, and a plain row may be closed without them.
 */
void row_unknown(OutputRow *row);
void row_text(OutputRow *row, const char *text); /* NULL is not known */
void row_date(OutputRow *row, Instant instant);  /* nor is NO_INSTANT */
void row_count(OutputRow *row, uint64_t count);
void row_distance(OutputRow *row, Ratio square);

/* A place, a time, a length or a share: to 6 decimals, or as many as -p says if that is fewer. */
void row_number(OutputRow *row, Ratio value);

/* Places count the curve's points from 0. With `from` above `to` it runs backwards. */
typedef struct {
    const Curve *curve;
    Ratio from;
    Ratio to;
} ShownPart;

/*
 * The curves of a row, at any time before row_close. They are copied. These do nothing unless
 * output_shows_curves. A picture takes its labels from the columns distance, seconds, start and
 * strays.
 */
void row_show_pass(OutputRow *row, const Curve *pattern, ShownPart pass);
void row_show_member(OutputRow *row, const Curve *member, const Curve *centre);

/* `number` counts the stretches of one pair from 0. */
void row_show_stretch(OutputRow *row, size_t number, bool agrees, ShownPart a, ShownPart b);

#endif
