#include "files/table/unnamed.h"

#include "files/table/hints.h"

#include <stdio.h>

typedef struct {
    char text[256];
} ColumnAdvice;

/* Of the columns from one end to the other: the one at `end`, beside any likely coordinates. */
static bool ends_in_clock(const Trends *trends, size_t end, size_t far_end)
{
    const size_t next = end < far_end ? end + 1 : end - 1;
    const size_t third = end < far_end ? end + 2 : end - 2;
    const size_t before_far = end < far_end ? far_end - 1 : far_end + 1;
    return fr_looks_like_clock(trends, end, next, far_end) ||
           fr_looks_like_clock(trends, end, next, third) ||
           fr_looks_like_clock(trends, end, before_far, far_end);
}

/* The options that leave out the clocks and ids at both ends. */
static ColumnAdvice options_for(const Trends *trends, const Columns *columns, bool geographic)
{
    size_t first = 0, last = columns->count - 1, id = NO_COLUMN;
    while (last - first >= 2) {
        size_t dropped;
        if (ends_in_clock(trends, first, last))
            dropped = first++;
        else if (!(geographic && last - first == 2) && ends_in_clock(trends, last, first))
            dropped = last--;
        else
            break;
        if (id == NO_COLUMN && fr_looks_like_id(trends, dropped))
            id = columns->index[dropped];
    }
    ColumnAdvice advice;
    const int length =
        snprintf(advice.text, sizeof advice.text, "-c %zu%c%zu", columns->index[first] + 1,
                 last - first == 1 ? ',' : '-', columns->index[last] + 1);
    if (id != NO_COLUMN)
        snprintf(advice.text + length, sizeof advice.text - (size_t)length,
                 " (and -i %zu if that column names the curves)", id + 1);
    return advice;
}

void fr_check_trends(const Trends *trends, Reading *reading, const Layout *layout,
                     const Columns *columns)
{
    const size_t *index = columns->index, last = columns->count - 1;
    const bool first = ends_in_clock(trends, 0, last);
    if (!first && (reading->geographic || !ends_in_clock(trends, last, 0)))
        return;
    const char *position = fr_position_in_pose(layout);
    ColumnAdvice advice = options_for(trends, columns, reading->geographic);
    if (position)
        snprintf(advice.text, sizeof advice.text, "-c %s for the positions of poses", position);
    reading->source.line = layout->start_line;
    reading->source.refusal = layout->header.count ? REFUSAL_NO_TRACK : REFUSAL_NEEDS_OPTION;
    fr_refuse(&reading->source,
              "column %zu looks like a clock or an id; choose the coordinates with -c, such as %s, "
              "or -c %zu-%zu if it is one of them%s",
              index[first ? 0 : last] + 1, advice.text, index[0] + 1, index[last] + 1,
              !position && fr_looks_transposed(trends->rows, columns->count) ? "; " TRANSPOSED_HINT
                                                                             : "");
}
