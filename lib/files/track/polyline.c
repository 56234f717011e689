#include "files/track/polyline.h"

#include <math.h>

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
    return steps >= 4 && (cut || steps % 2 == 0 || steps % 3 == 0);
}

/* True if each place is in the box, when `stride` numbers make a point. */
static bool stays_in_box(const EncodedLine *line, size_t stride)
{
    const double unit = fr_times_power_of_ten(1, -line->places), slack = 0.001;
    double angles[2] = {0, 0};
    size_t count = 0;
    int64_t step;
    for (Slice rest = line->text; take_step(&rest, &step); count++) {
        if (count % stride == 2)
            continue;
        const size_t axis = 1 - count % stride;
        angles[axis] += (double)step * unit;
        if (angles[axis] < line->box[axis] - slack || angles[axis] > line->box[axis + 2] + slack)
            return false;
    }
    return count % stride == 0;
}

/*
 * With heights, a step is more like the third before it than like the second, and the third number,
 * which is a whole height, tends to dwarf the steps.
 */
static bool looks_to_have_heights(Slice text, size_t count)
{
    double last[3] = {0, 0, 0}, unlike_second = 0, unlike_third = 0, third = 0, longest = 0;
    int64_t step;
    for (size_t i = 0; take_step(&text, &step); i++) {
        const double next = (double)step;
        third = i == 2 ? fabs(next) : third;
        longest = i > 2 ? fmax(longest, fabs(next)) : 0;
        unlike_second += i >= 6 ? fabs(next - last[(i - 2) % 3]) : 0;
        unlike_third += i >= 6 ? fabs(next - last[i % 3]) : 0;
        last[i % 3] = next;
    }
    return (count >= 9 && third > 4 * longest && unlike_third < unlike_second) ||
           (count >= 30 && 4 * unlike_third < 3 * unlike_second);
}

static bool has_heights(const Reading *reading, const EncodedLine *line)
{
    size_t count = 0;
    int64_t step;
    for (Slice rest = line->text; take_step(&rest, &step);)
        count++;
    if (count % 3 != 0 || count == 0)
        return false;
    const bool fits_with = line->has_box && stays_in_box(line, 3);
    if (line->has_box && fits_with != stays_in_box(line, 2))
        return fits_with;
    if (line->says_heights || (line->is_whole && count % 2 != 0))
        return true;
    if (!looks_to_have_heights(line->text, count))
        return false;
    fr_note(reading, "taking every third number of an encoded polyline for a height");
    return true;
}

void fr_add_polyline(Reading *reading, const EncodedLine *line)
{
    static const int order[] = {1, 0, 2};
    const int64_t most = INT64_C(1) << 40;
    const int stride = has_heights(reading, line) ? 3 : 2;
    int64_t sums[3] = {0, 0, 0};
    for (Slice rest = line->text; rest.length;) {
        Decimal numbers[3];
        for (const int *axis = order; axis < order + stride; axis++) {
            int64_t step;
            if (!take_step(&rest, &step) || sums[*axis] > most || sums[*axis] < -most)
                fr_refuse(&reading->source, "%s is not an encoded polyline%s",
                          fr_quote(line->text).text, rest.length ? "" : "; is it cut short?");
            fr_decimal_set(&numbers[*axis], sums[*axis] += step, *axis == 2 ? -2 : -line->places);
        }
        if (line->places == 5 && reading->geographic && (sums[1] > 9000000 || sums[1] < -9000000))
            fr_refuse(&reading->source, "a latitude is beyond 90 degrees; give -f polyline6 if "
                                        "the polyline has six decimal places");
        if (fr_add_point(reading, numbers, 2) && stride == 3)
            fr_height_last_point(reading, &numbers[2]);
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
        fr_begin_curve(reading);
        if (!fr_has_prefix(text, "#"))
            fr_add_polyline(
                reading, &(EncodedLine){.text = unquoted(&reading->arena, text), .places = places});
        fr_arena_release(&reading->arena, mark);
    }
}
