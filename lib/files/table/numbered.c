#include "files/table/numbered.h"

#include "files/table/window.h"
#include "files/text/numeral.h"

#include <math.h>

enum { BYTES_SEEN = 1 << 14, ROWS_SEEN = 100 };

/* What the rows below the first are like. */
typedef struct {
    bool all_pointed; /* every number has a decimal mark, as pandas writes its floats */
    bool has_whole;   /* one is like 3.0, so a 0 of the same writer would be 0.0 */
    bool has_number;
    bool has_word;
    double jump; /* from the first row to the second, along the axis where it is longest */
    double most_step;
} RowsBelow;

static bool counts_columns(const Row *row)
{
    for (size_t i = 0, number; i < row->filled; i++)
        if (!fr_whole_number(&number, row->cells[i]) || number != i)
            return false;
    return row->filled > 0;
}

static void take_row(RowsBelow *below, const RowWindow *window)
{
    for (size_t i = 0; i < window->layout->width; i++) {
        Slice cell = window->row.cells[i];
        Decimal number, before;
        const Numeral numeral = fr_read_numeral(&number, cell);
        below->has_word |= window->rows == 2 && !fr_is_missing(cell) && !fr_resembles_number(cell);
        if (numeral.status != DECIMAL_OK ||
            fr_read_numeral(&before, window->before.cells[i]).status != DECIMAL_OK)
            continue;
        below->has_number = true;
        below->all_pointed &= numeral.mark != 0;
        below->has_whole |= fr_strip_suffix(&cell, ".0");
        double *most = window->rows == 2 ? &below->jump : &below->most_step;
        *most =
            fmax(*most, fabs(fr_decimal_to_double(&number, 0) - fr_decimal_to_double(&before, 0)));
    }
}

void fr_pass_numbered_header(Reading *reading, Layout *layout)
{
    Source *source = &reading->source;
    if (layout->header.count || source->line_name || !counts_columns(&layout->sample))
        return;
    const bool quoted = source->at[0] == '"';
    RowWindow window = fr_open_window(source, layout, BYTES_SEEN, false);
    if (!fr_next_row(&window) || window.text.line != source->line + 1 ||
        !counts_columns(&window.row))
        return;
    const size_t end = window.row.end;
    RowsBelow below = {.all_pointed = true};
    const bool plain_next = window.text.at < window.text.end && window.text.at[0] != '"';
    while (window.rows < ROWS_SEEN && fr_next_row(&window) && !window.parted &&
           !(window.spaced && reading->options->only_input))
        take_row(&below, &window);
    /* One column is too little to go by, and blanks are not what pandas parts columns with. */
    const bool like_pandas = layout->separator != BLANKS && layout->width > 1;
    const bool floats = below.all_pointed && below.has_number;
    const bool apart = below.most_step > 0 && below.jump > 2 * below.most_step;
    const bool far = window.rows > 3 && apart && below.jump > 10 * below.most_step;
    if (like_pandas ? below.has_word || (quoted && plain_next && window.rows > 1) || far ||
                          (floats && (apart || below.has_whole))
                    : floats && far && layout->width > 1) {
        fr_note(reading, "taking the first row for a header that numbers the columns; write its 0 "
                         "as 0.0 if it is a point");
        fr_pass(source, end, 1);
        layout->start_line++;
    } else if (like_pandas ? floats : far || (layout->width == 1 && floats && below.has_whole)) {
        fr_note(reading, "taking the first row for a point; start it with # if it is a header that "
                         "numbers the columns, or write its 0 as 0.0 to silence this");
    }
}
