#include "files/track/point_list.h"

#include "files/text/numeral.h"
#include "files/text/token.h"
#include "files/text/units.h"
#include "files/text/words.h"

enum { MOST_NUMBERS = 3 };

bool fr_is_point_list(Slice text)
{
    if (text.length == 0 || text.at[0] != '[')
        return false;
    text = fr_trim(fr_after(text, 1));
    if (fr_strip_prefix(&text, "{"))
        return fr_contains(text, ":");
    return fr_strip_prefix(&text, "[ (") && fr_resembles_number(text);
}

static bool accept_mark(Source *cell, int mark)
{
    return fr_skip_space(cell) == mark && fr_accept(cell, mark);
}

static bool is_quote(int c)
{
    return c == '"' || c == '\'';
}

/* A word or a string. Since the cell's own quotes are doubled, a run of quotes counts as one. */
static Slice take_scalar(Source *cell)
{
    const int first = fr_skip_space(cell);
    const bool quoted = is_quote(first);
    while (quoted && fr_accept(cell, first))
        continue;
    const char *start = cell->at;
    if (quoted && (fr_peek(cell) == ',' || fr_peek(cell) == '}'))
        return fr_slice("");
    for (int c;
         (c = fr_peek(cell)) != SOURCE_END && (quoted ? c != first : !strchr(",:[](){}", c));)
        cell->at++;
    const Slice text = fr_between(start, cell->at);
    while (quoted && fr_accept(cell, first))
        continue;
    return fr_trim(text);
}

/* Passes a comma, or the closing bracket. True if another item follows. */
static bool continues(Source *cell, int closer)
{
    const bool comma = accept_mark(cell, ',');
    if (accept_mark(cell, closer))
        return false;
    if (!comma)
        fr_refuse_unexpected(cell, "',' or a closing bracket");
    return true;
}

static void add_point(Reading *reading, const Slice *texts, size_t count)
{
    Decimal coordinates[MOST_NUMBERS];
    if (reading->geographic && count < 2)
        fr_refuse(&reading->source, "a position has only one number");
    const Slice height = count > 2 ? texts[2] : fr_slice("");
    count = reading->geographic ? 2 : count;
    for (size_t i = 0; i < count; i++) {
        if (fr_is_missing(texts[i])) {
            reading->tally.without_fix++;
            return;
        }
        fr_expect_number(&coordinates[i], &reading->source, texts[i]);
    }
    if (fr_add_point(reading, coordinates, count))
        fr_read_height(reading, height);
}

static void read_tuple(Reading *reading, Source *cell, int closer)
{
    Slice texts[MOST_NUMBERS];
    size_t count = 0;
    fr_file_says_geographic(reading, false);
    do {
        const Slice text = take_scalar(cell);
        if (count == MOST_NUMBERS && !reading->geographic)
            fr_refuse(cell, "a point in a cell has more than %d coordinates", MOST_NUMBERS);
        if (count < MOST_NUMBERS)
            texts[count++] = text;
    } while (continues(cell, closer));
    add_point(reading, texts, count);
}

static void read_members(Reading *reading, Source *cell)
{
    Slice texts[AXES + 1] = {{0}}; /* the last is the height */
    Time time = NO_TIME;
    do {
        const Slice key = take_scalar(cell);
        const Meaning meaning = fr_meaning_of(key);
        if (!accept_mark(cell, ':'))
            fr_refuse_unexpected(cell, "':'");
        const Slice value = take_scalar(cell);
        for (NamedAxis axis = 0; axis < AXES; axis++)
            if (meaning.fit[axis] >= FIT_CLOSE)
                texts[axis] = value;
        if (meaning.role == ROLE_TIME)
            time = fr_read_time(value);
        if (reading->options->keep_points && fr_height_fit(key) &&
            fr_split_unit(key, fr_slice("")).unit == UNIT_NONE)
            texts[AXES] = value;
    } while (continues(cell, '}'));
    const bool on_earth = texts[AXIS_LONGITUDE].at && texts[AXIS_LATITUDE].at;
    if (!on_earth && !(texts[AXIS_X].at && texts[AXIS_Y].at))
        fr_refuse(cell, "a point in a cell has neither lat and lon nor x and y");
    fr_file_says_geographic(reading, on_earth);
    const size_t before = fr_draft_points(fr_current_draft(reading));
    add_point(reading, texts + (on_earth ? AXIS_LONGITUDE : AXIS_X),
              texts[on_earth ? AXES : AXIS_Z].at && (!on_earth || reading->geographic) ? 3 : 2);
    if (fr_draft_points(fr_current_draft(reading)) > before)
        fr_time_last_point(reading, time);
}

void fr_read_point_list(Reading *reading, Slice text)
{
    Source cell = fr_source_within(&reading->source, text);
    fr_take(&cell);
    fr_begin_curve(reading);
    fr_current_draft(reading)->rank = RANK_LINE;
    reading->has_lines = true;
    do {
        if (accept_mark(&cell, '{'))
            read_members(reading, &cell);
        else if (accept_mark(&cell, '['))
            read_tuple(reading, &cell, ']');
        else if (accept_mark(&cell, '('))
            read_tuple(reading, &cell, ')');
        else
            fr_refuse_unexpected(&cell, "a point in brackets");
    } while (continues(&cell, ']'));
    if (fr_skip_space(&cell) != SOURCE_END)
        fr_refuse_unexpected(&cell, "the end of the cell");
}
