#include "files/track/polyline.h"

/* Seven characters hold any step between two places, at six decimal places. */
enum { FIRST_CHARACTER = '?', MORE = 0x20, MOST_BITS = 35 };

/* False at a character that cannot be, or at the end of the text. */
static bool take_step(Slice *text, int64_t *step)
{
    int64_t value = 0;
    for (int shift = 0; text->length && shift < MOST_BITS; shift += 5) {
        const int digit = (unsigned char)text->at[0] - FIRST_CHARACTER;
        if (digit < 0 || digit >= 2 * MORE)
            return false;
        *text = fr_after(*text, 1);
        value |= (int64_t)(digit % MORE) << shift;
        if (digit < MORE) {
            *step = value % 2 ? -(value / 2) - 1 : value / 2;
            return true;
        }
    }
    return false;
}

bool fr_is_polyline(Slice text, bool cut)
{
    size_t steps = 0;
    for (int64_t step; text.length; steps++)
        if (!take_step(&text, &step))
            return cut && text.length == 0 && steps >= 4;
    return steps >= 4 && (cut || steps % 2 == 0);
}

void fr_add_polyline(Reading *reading, Slice text, int places)
{
    const int64_t most = INT64_C(1) << 40;
    int64_t angles[2] = {0, 0};
    fr_begin_curve(reading);
    for (Slice rest = text; rest.length;) {
        Decimal degrees[2];
        for (int axis = 1; axis >= 0; axis--) {
            int64_t step;
            if (!take_step(&rest, &step) || angles[axis] > most || angles[axis] < -most)
                fr_refuse(&reading->source, "%s is not an encoded polyline%s", fr_quote(text).text,
                          rest.length ? "" : "; is it cut short?");
            fr_decimal_set(&degrees[axis], angles[axis] += step, -places);
        }
        if (places == 5 && reading->geographic && (angles[1] > 9000000 || angles[1] < -9000000))
            fr_refuse(&reading->source, "a latitude is beyond 90 degrees; give -f polyline6 if "
                                        "the polyline has six decimal places");
        fr_add_point(reading, degrees, 2);
    }
}

/* In double quotes, a backslash is written twice, as in JSON. */
static Slice unquoted(Arena *arena, Slice text)
{
    if (text.length < 2 || text.at[0] != '"' || text.at[text.length - 1] != '"')
        return text;
    char *bytes = fr_arena_take(arena, text.length);
    size_t length = 0;
    for (size_t i = 1; i + 1 < text.length; i++) {
        bytes[length++] = text.at[i];
        i += text.at[i] == '\\' && text.at[i + 1] == '\\';
    }
    return (Slice){bytes, length};
}

void fr_read_polylines(Reading *reading, int places)
{
    Source *source = &reading->source;
    fr_file_says_geographic(reading, true);
    for (Slice line; fr_line_ahead(source, 0, &line); fr_pass(source, line.length + 1, 1)) {
        const ArenaMark mark = fr_arena_mark(&reading->arena);
        const Slice text = fr_trim(line);
        if (!fr_has_prefix(text, "#"))
            fr_add_polyline(reading, unquoted(&reading->arena, text), places);
        fr_arena_release(&reading->arena, mark);
    }
}
