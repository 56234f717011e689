#include "support/transcript.h"

#include "files/text/unicode.h"
#include "support/check.h"

#include <stdlib.h>

/* One way to save a text. */
typedef struct {
    const char *line_end;
    size_t unit; /* bytes in a code unit */
    bool big_endian;
    bool marked;
    size_t chunk;
} Saving;

static void keep_note(void *context, const char *kind, const char *text)
{
    (void)kind;
    fr_text_printf(context, " (%s)", text);
}

bool read_playback(CurveList *curves, Playback playback, ReadOptions options, Text *notes,
                   Error *error)
{
    options.take_note = keep_note;
    options.note_context = notes;
    return fr_read_source(curves, "in", playback_give, &playback, &options, error);
}

void free_curves(CurveList *curves)
{
    for (size_t i = 0; i < curves->count; i++)
        fr_curve_free(curves->at[i]);
    free(curves->at);
    *curves = (CurveList){0};
}

static void put_number(Text *out, const Decimal *number)
{
    const uint64_t size = (uint64_t)(number->mantissa < 0 ? -number->mantissa : number->mantissa);
    fr_text_repeat(out, '-', number->mantissa < 0);
    const size_t start = out->length;
    if (number->length)
        fr_text_add(out, number->digits, (size_t)number->length);
    else
        fr_text_unsigned(out, size);
    const size_t digits = out->length - start, places = (size_t)abs(number->exponent);
    if (number->exponent >= 0 && places < 10) {
        fr_text_repeat(out, '0', places);
    } else if (number->exponent < 0 && places < digits && fr_text_room(out, 1)) {
        char *point = out->bytes + out->length++ - places;
        memmove(point + 1, point, places);
        *point = '.';
    } else {
        fr_text_printf(out, "e%d", number->exponent);
    }
}

static void put_times(Text *out, const Points *points)
{
    fr_text_put(out, points->dated ? " on" : " at");
    for (size_t i = 0; i < points->count; i++) {
        const Instant time = points->time[i];
        fr_text_put(out, time == NO_INSTANT ? " -" : " ");
        if (time == NO_INSTANT)
            continue;
        Decimal number;
        fr_decimal_set(&number, time / 1000, -6);
        put_number(out, &number);
    }
}

static void put_curve(Text *out, const Curve *whole)
{
    const Curve *curve = whole->earth && whole->points ? whole->points->degrees : whole;
    fr_text_printf(out, "%s%s:", whole->name, whole->earth ? "@" : "");
    for (size_t i = 0; i < curve->numbers; i++) {
        Decimal number;
        fr_curve_number(&number, curve, i);
        fr_text_put(out, i && i % curve->dimension == 0 ? ", " : " ");
        put_number(out, &number);
    }
    if (whole->points && whole->points->time)
        put_times(out, whole->points);
}

const char *transcribe_file(Text *out, Playback playback, ReadOptions options)
{
    CurveList curves = {0};
    Text notes = {0};
    Error error;
    out->length = 0;
    const bool sound = read_playback(&curves, playback, options, &notes, &error);
    for (size_t i = 0; i < curves.count; i++) {
        fr_text_put(out, i ? "; " : "");
        put_curve(out, curves.at[i]);
    }
    fr_text_put(out, sound ? fr_text_string(&notes) : error.text);
    fr_text_free(&notes);
    free_curves(&curves);
    return fr_text_string(out);
}

const char *transcribe_string(Text *out, const char *file)
{
    return transcribe_file(out, (Playback){.bytes = file, .length = strlen(file)},
                           (ReadOptions){0});
}

static void put_unit(Text *out, Character unit, const Saving *saving)
{
    for (size_t i = 0; i < saving->unit; i++)
        fr_text_char(out, (char)(unit >> 8 * (saving->big_endian ? saving->unit - 1 - i : i)));
}

static void put_encoded(Text *out, Slice text, const Saving *saving)
{
    if (saving->unit == 1)
        fr_text_add(out, text.at, text.length);
    while (saving->unit > 1 && text.length) {
        const Character next = fr_next_character(&text);
        const bool pair = saving->unit == 2 && next > 0xffff;
        if (pair)
            put_unit(out, 0xd800 + ((next - 0x10000) >> 10), saving);
        put_unit(out, pair ? 0xdc00 + (next & 0x3ff) : next, saving);
    }
}

static Playback save(Text *out, const char *text, const Saving *saving)
{
    out->length = 0;
    put_encoded(out, fr_slice(saving->marked ? "\xef\xbb\xbf" : ""), saving);
    for (const char *end; (end = strchr(text, '\n')); text = end + 1) {
        put_encoded(out, fr_between(text, end), saving);
        put_encoded(out, fr_slice(saving->line_end), saving);
    }
    put_encoded(out, fr_slice(text), saving);
    return (Playback){.bytes = fr_text_string(out), .length = out->length, .chunk = saving->chunk};
}

static bool is_as_expected(const char *actual, const char *expected)
{
    Slice start = fr_slice(expected);
    if (!fr_strip_suffix(&start, "..."))
        return strcmp(actual, expected) == 0;
    return strncmp(actual, expected, start.length) == 0;
}

void check_rereads(const Reread *cases, size_t count)
{
    static const Saving savings[] = {
        {"\n", 1, false, false, 0},   {"\n", 1, false, true, 1},  {"\r\n", 1, false, false, 0},
        {"\r\n", 1, false, false, 1}, {"\r", 1, false, false, 3}, {"\r\r\n", 1, false, false, 1},
        {"\r\n", 2, false, true, 0},  {"\n", 2, true, true, 1},   {"\n", 2, false, false, 3},
        {"\r", 2, true, false, 0},    {"\n", 4, false, true, 5},  {"\n", 4, true, true, 0}};
    Text file = {0}, out = {0};
    for (const Reread *next = cases; next < cases + count; next++)
        for (size_t i = 0; i < sizeof savings / sizeof *savings; i++) {
            const char *actual =
                transcribe_file(&out, save(&file, next->text, &savings[i]), next->options);
            if (!CHECKF(is_as_expected(actual, next->expected),
                        "case %td, saving %zu: got '%s', expected '%s'", next - cases, i, actual,
                        next->expected))
                break;
        }
    fr_text_free(&file);
    fr_text_free(&out);
}
