#include "files/table/window.h"

RowWindow fr_open_window(Source *source, const Layout *layout, size_t size, bool looks_back)
{
    const bool more = fr_source_fill(source, size + 1);
    const char *end = more ? source->at + size : source->end;
    while (more && end > source->at && end[-1] != '\n')
        end--;
    Slice past = looks_back ? fr_history(source) : (Slice){source->at, 0};
    if (past.length == SOURCE_HISTORY)
        fr_cut(&past, '\n');
    RowWindow window = {.text = fr_source_within(source, fr_between(past.at, end)),
                        .layout = layout};
    window.row.least = window.before.least = layout->header.filled;
    return window;
}

bool fr_next_row(RowWindow *window)
{
    const Row before = window->row;
    window->row = window->before;
    window->before = before;
    window->parted = window->spaced = false;
    for (Slice line; fr_line_ahead(&window->text, 0, &line);) {
        const LineKind kind = fr_line_kind(line);
        window->parted |= kind == LINE_SECTION;
        window->spaced |= kind == LINE_BLANK;
        if (kind != LINE_ROW) {
            fr_pass(&window->text, line.length + 1, 1);
            continue;
        }
        fr_split_row(&window->row, &window->text, 0, window->layout->separator);
        fr_pass(&window->text, window->row.end, window->row.lines);
        if (fr_row_fits(window->layout, &window->row)) {
            window->rows++;
            return true;
        }
    }
    return false;
}
