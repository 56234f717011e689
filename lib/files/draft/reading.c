#include "files/draft/reading.h"

#include "core/earth/earth.h"
#include "files/text/names.h"
#include "files/text/numeral.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { LONGEST_CAPTION = 256 };

void fr_reading_free(Reading *reading)
{
    for (size_t i = 0; i < reading->drafts.count; i++)
        fr_draft_clear(&reading->drafts.at[i]);
    free(reading->drafts.at);
    fr_draft_clear(&reading->spare);
    fr_curve_free(reading->unfinished);
    fr_text_free(&reading->rewritten);
    fr_text_free(&reading->scratch);
    fr_source_free(&reading->source);
    fr_arena_free(&reading->lasting);
    fr_arena_free(&reading->arena);
}

void fr_note(const Reading *reading, const char *format, ...)
{
    const ReadOptions *options = reading->options;
    if (!options->take_note)
        return;
    Error remark, line;
    va_list arguments;
    va_start(arguments, format);
    if (vsnprintf(remark.text, sizeof remark.text, format, arguments) < 0)
        remark.text[0] = '\0';
    va_end(arguments);
    fr_fail(&line, "%s: %s", reading->source.file, remark.text);
    options->take_note(options->note_context, format, line.text);
}

void fr_file_says_geographic(Reading *reading, bool geographic)
{
    const Space space = reading->options->space;
    reading->geographic = space == SPACE_AS_FILE_SAYS ? geographic : space == SPACE_GEOGRAPHIC;
}

Draft *fr_current_draft(Reading *reading)
{
    if (reading->current == reading->drafts.count)
        *ARRAY_PUSH(&reading->arena, reading->drafts) = (Draft){.rank = reading->rank};
    return &reading->drafts.at[reading->current];
}

/* Cuts a text to at most so many bytes, between two characters. */
static Slice shortened(Slice text, size_t most)
{
    if (text.length <= most)
        return text;
    for (text.length = most; most - text.length < UTF8_MAX_BYTES - 1; text.length--)
        if ((text.at[text.length] & 0xc0) != 0x80)
            break;
    return text;
}

static void offer(Reading *reading, Slice *caption, Slice *text, bool *kept)
{
    if (caption->length || text->length == 0)
        return;
    *caption = *text = *kept ? *text : fr_keep(&reading->lasting, *text);
    *kept = true;
}

void fr_caption_curves(Reading *reading, size_t first, size_t end, Captions captions)
{
    Slice label = fr_trim(captions.label);
    Slice title = shortened(fr_trim(captions.title), LONGEST_CAPTION);
    Slice sport = shortened(fr_trim(captions.sport), LONGEST_CAPTION);
    bool kept[] = {false, false, false};
    for (size_t i = first; i < end && i < fr_curves_read(reading); i++) {
        Captions *own = &reading->drafts.at[i].captions;
        if (label.length <= LONGEST_CAPTION)
            offer(reading, &own->label, &label, &kept[0]);
        offer(reading, &own->title, &title, &kept[1]);
        offer(reading, &own->sport, &sport, &kept[2]);
    }
}

void fr_begin_segment(Reading *reading)
{
    if (reading->current < fr_curves_read(reading))
        fr_draft_break(&reading->drafts.at[reading->current], &reading->arena);
}

Rank fr_best_rank(const Reading *reading)
{
    Rank best = RANK_NONE;
    for (size_t i = 0; i < fr_curves_read(reading); i++)
        if (reading->drafts.at[i].rank < best && fr_draft_points(&reading->drafts.at[i]))
            best = reading->drafts.at[i].rank;
    return best;
}

/* In a file of many curves, the room that one has to spare then serves the next. */
static bool trim_former(const Reading *reading)
{
    Curve *former = reading->current ? reading->drafts.at[reading->current - 1].written : NULL;
    return !former || fr_curve_trim(former);
}

/* The current draft, which must be empty or in the space of the next point. */
static Draft *draft_for(Reading *reading, size_t dimension)
{
    Draft *draft = fr_current_draft(reading);
    if (!draft->written && !draft->geographic) {
        draft->geographic = reading->geographic;
        reading->source.refusal = REFUSAL_DAMAGED;
        if (!draft->geographic || reading->options->keep_points) {
            draft->written = trim_former(reading) ? fr_curve_new(dimension) : NULL;
            if (!draft->written)
                fr_out_of_memory(&reading->arena);
        }
    }
    if (draft->geographic != reading->geographic ||
        (draft->written && draft->written->dimension != dimension))
        fr_refuse(&reading->source, "this point differs from the one before in its number of "
                                    "coordinates or its reference system");
    return draft;
}

static void write_down(Reading *reading, Curve *curve, const Decimal *coordinates)
{
    for (size_t axis = 0; axis < curve->dimension; axis++)
        if (!fr_curve_add(curve, &coordinates[axis]))
            fr_out_of_memory(&reading->arena);
}

static bool is_integer(const Decimal *number, int64_t value)
{
    return number->length == 0 && number->exponent == 0 && number->mantissa == value;
}

/* -999, 9999, 999.999 and so on. */
static bool is_all_nines(const Decimal *number)
{
    int64_t rest = (number->mantissa < 0 ? -number->mantissa : number->mantissa) + 1;
    if (number->length || number->exponent > 0 || fabs(fr_decimal_to_double(number, 0)) < 998)
        return false;
    while (rest % 10 == 0)
        rest /= 10;
    return rest == 1;
}

/* AIS writes longitude 181 and latitude 91 for "not available". */
static bool is_placeholder(const Decimal *coordinates)
{
    return (is_integer(&coordinates[0], 181) && is_integer(&coordinates[1], 91)) ||
           is_all_nines(&coordinates[0]) || is_all_nines(&coordinates[1]);
}

static bool add_place(Reading *reading, const Decimal *coordinates)
{
    Place place = {0, 0};
    const bool has_longitude = fr_earth_angle(&place.longitude, &coordinates[0], 360);
    const bool valid = has_longitude && fr_earth_angle(&place.latitude, &coordinates[1], 90);
    if (!valid && is_placeholder(coordinates)) {
        reading->tally.without_fix++;
        return false;
    }
    const bool goes_on =
        reading->current < reading->drafts.count && reading->drafts.at[reading->current].geographic;
    Draft *draft = goes_on ? &reading->drafts.at[reading->current] : draft_for(reading, 2);
    if (!valid && !draft->bad_angle.limit)
        draft->bad_angle =
            (BadAngle){has_longitude ? 90 : 360,
                       fr_decimal_to_double(&coordinates[has_longitude], 0), reading->source.line};
    if (draft->places.count == CURVE_MAX_VERTICES)
        fr_out_of_memory(&reading->arena);
    *ARRAY_PUSH(&reading->arena, draft->places) = place;
    *ARRAY_PUSH(&reading->arena, draft->lines) = reading->source.line;
    if (draft->written)
        write_down(reading, draft->written, coordinates);
    return true;
}

bool fr_add_point(Reading *reading, const Decimal *coordinates, size_t count)
{
    if (reading->geographic)
        return add_place(reading, coordinates);
    write_down(reading, draft_for(reading, count)->written, coordinates);
    return true;
}

bool fr_add_position(Reading *reading, Slice longitude, Slice latitude)
{
    if (fr_is_missing(fr_trim(longitude)) || fr_is_missing(fr_trim(latitude))) {
        reading->tally.without_fix++;
        return false;
    }
    Decimal coordinates[2];
    fr_expect_number(&coordinates[0], &reading->source, longitude);
    fr_expect_number(&coordinates[1], &reading->source, latitude);
    return fr_add_point(reading, coordinates, 2);
}

void fr_time_point(Reading *reading, size_t point, Time time)
{
    if (time.kind == TIME_NONE)
        return;
    Draft *draft = &reading->drafts.at[reading->current];
    if (time.kind != draft->latest.kind) {
        reading->tally.undated += fr_draft_match_clock(draft, time.kind);
        if (fr_is_undated(time.kind) && draft->latest.kind >= TIME_DATE) {
            reading->tally.undated++;
            return;
        }
    }
    const bool sure = time.kind != TIME_GUESSED;
    if (sure && draft->latest.kind != TIME_NONE && time.at < draft->latest.at &&
        reading->tally.steps_back++ == 0)
        reading->tally.step_back_line = reading->source.line;
    draft->latest = time;
    if (sure && fr_keeps_times(reading))
        fr_draft_set_time(draft, &reading->arena, point, time.at);
}

void fr_time_last_point(Reading *reading, Time time)
{
    const Draft *draft = &reading->drafts.at[reading->current];
    fr_time_point(reading, fr_keeps_times(reading) ? fr_draft_points(draft) - 1 : 0, time);
}

void fr_height_last_point(Reading *reading, const Decimal *metres)
{
    if (!fr_keeps_heights(reading))
        return;
    Height height = {metres->mantissa, metres->exponent};
    if (metres->length) {
        Decimal cut;
        int64_t size = 0;
        for (int i = 0; i < DECIMAL_SHORT_DIGITS; i++)
            size = 10 * size + (metres->digits[i] - '0');
        fr_decimal_set(&cut, metres->mantissa * size,
                       metres->exponent + metres->length - DECIMAL_SHORT_DIGITS);
        height = (Height){cut.mantissa, cut.exponent};
    }
    Draft *draft = &reading->drafts.at[reading->current];
    fr_draft_set_height(draft, &reading->arena, draft->places.count - 1, height);
}

void fr_read_height(Reading *reading, Slice metres)
{
    Decimal number;
    if (!fr_keeps_heights(reading) || metres.length == 0)
        return;
    if (fr_decimal_parse(&number, metres.at, metres.length) != DECIMAL_OK) {
        const Numeral numeral = fr_read_numeral(&number, metres);
        if (numeral.status != DECIMAL_OK || numeral.hemisphere || numeral.groupable)
            return;
    }
    fr_height_last_point(reading, &number);
}

void fr_from_semicircles(Decimal *degrees, int64_t semicircles)
{
    /* 180 * 10^9 / 2^31 = 87890625 / 2^20 */
    const int64_t size =
        ((semicircles < 0 ? -semicircles : semicircles) * 87890625 + (1 << 19)) >> 20;
    fr_decimal_set(degrees, semicircles < 0 ? -size : size, -9);
}
