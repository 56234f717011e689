#include "files/write/point.h"

#include "core/exact/print.h"
#include "files/write/date.h"

#include <math.h>

size_t fr_segment_end(const Excerpt *excerpt, size_t index)
{
    const Points *points = excerpt->curve->points;
    size_t low = 0, high = points->break_count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (points->breaks[middle] <= fr_point_at(excerpt, index))
            low = middle + 1;
        else
            high = middle;
    }
    if (excerpt->bare || excerpt->joined || low == points->break_count)
        return excerpt->count;
    while (index < excerpt->count && fr_point_at(excerpt, index) < points->breaks[low])
        index++;
    return index;
}

bool fr_has_height(const Excerpt *excerpt, size_t index)
{
    const Height *height = excerpt->curve->points->height;
    return !excerpt->bare && height && height[fr_point_at(excerpt, index)].mantissa != NO_HEIGHT;
}

bool fr_has_time(const Excerpt *excerpt, size_t index)
{
    const Instant *time = excerpt->curve->points->time;
    return !excerpt->bare && time && time[fr_point_at(excerpt, index)] != NO_INSTANT;
}

static void put_in_full(Text *text, const Decimal *number)
{
    int digits = number->length ? number->length : 1;
    for (int64_t rest = number->mantissa / 10; rest != 0; rest /= 10)
        digits++;
    const int zeros = -number->exponent - digits;
    if (zeros <= 0 && number->exponent <= 0) {
        fr_put_decimal(text, number);
        return;
    }
    fr_text_repeat(text, '-', number->mantissa < 0);
    if (zeros > 0) {
        fr_text_put(text, "0.");
        fr_text_repeat(text, '0', (size_t)zeros);
    }
    if (number->length)
        fr_text_add(text, number->digits, (size_t)number->length);
    else
        fr_text_unsigned(text, (uint64_t)fr_abs(fr_int(number->mantissa)).small);
    fr_text_repeat(text, '0', number->exponent > 0 ? (size_t)number->exponent : 0);
}

/* If the longitude is out of range, turns it by 360 degrees, which adds no digit. */
static void bring_into_range(Decimal *number, Arena *arena, LongitudeRange range, Text *scratch)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const Ratio degrees = fr_decimal_ratio(arena, number);
    const int64_t sign = fr_sign(degrees.num);
    const int64_t beyond = sign * fr_ratio_compare(arena, degrees, fr_ratio(fr_int(180 * sign)));
    if (beyond > 0 || (beyond == 0 && sign > 0 && range == LONGITUDE_BELOW_180)) {
        const size_t start = scratch->length;
        fr_put_rounded(scratch, arena, fr_ratio_sub(arena, degrees, fr_ratio(fr_int(360 * sign))),
                       DECIMAL_MAX_DIGITS);
        if (!scratch->failed)
            fr_decimal_parse(number, scratch->bytes + start, scratch->length - start);
        scratch->length = start;
    }
    fr_arena_release(arena, mark);
}

void fr_put_longitude(Text *text, Arena *arena, const Excerpt *excerpt, size_t index,
                      LongitudeRange range)
{
    Decimal number;
    fr_curve_number(&number, excerpt->curve->points->degrees,
                    2 * (size_t)fr_point_at(excerpt, index));
    if (range != LONGITUDE_AS_READ && fabs(fr_decimal_to_double(&number, 0)) > 179)
        bring_into_range(&number, arena, range, text);
    put_in_full(text, &number);
}

void fr_put_latitude(Text *text, const Excerpt *excerpt, size_t index)
{
    Decimal number;
    fr_curve_number(&number, excerpt->curve->points->degrees,
                    2 * (size_t)fr_point_at(excerpt, index) + 1);
    put_in_full(text, &number);
}

void fr_put_height(Text *text, const Excerpt *excerpt, size_t index)
{
    const Height height = excerpt->curve->points->height[fr_point_at(excerpt, index)];
    Decimal number;
    fr_decimal_set(&number, height.mantissa, height.exponent);
    put_in_full(text, &number);
}

void fr_put_time(Text *text, const Excerpt *excerpt, size_t index)
{
    const Points *points = excerpt->curve->points;
    (points->dated ? fr_put_date : fr_put_seconds)(text, points->time[fr_point_at(excerpt, index)]);
}
