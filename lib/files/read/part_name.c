#include "files/read/part_name.h"

#include "core/curve/along.h"
#include "core/exact/print.h"
#include "core/part/cut.h"
#include "files/text/unicode.h"

typedef struct {
    jmp_buf trap;
    Arena arena;
    Error *error;
    const Curve *whole;
    Curve *part; /* the last that was cut */
    Text text;
} Cutting;

static bool parse_end(NamedEnd *end, Slice text)
{
    end->text = text;
    end->unit = text.length == 0               ? END_OWN
                : fr_strip_suffix(&text, "km") ? END_KILOMETRES
                : fr_strip_suffix(&text, "m")  ? END_METRES
                : fr_strip_suffix(&text, "s")  ? END_SECONDS
                                               : END_POINT;
    return end->unit == END_OWN ||
           (text.length > 0 && fr_is_digit(text.at[0]) && fr_is_digit(text.at[text.length - 1]) &&
            fr_decimal_parse(&end->value, text.at, text.length) == DECIMAL_OK);
}

/* FROM..TO */
static bool parse_part(PartName *part, Slice text)
{
    for (size_t i = 0; i + 1 < text.length; i++)
        if (text.at[i] == '.' && text.at[i + 1] == '.')
            return parse_end(&part->from, (Slice){text.at, i}) &&
                   parse_end(&part->to, fr_after(text, i + 2));
    return false;
}

bool fr_strip_part(Slice *name, PartName *part)
{
    size_t start = name->length;
    while (start > 0 && name->at[start - 1] != '@')
        start--;
    if (start < 2 || !parse_part(part, fr_after(*name, start)))
        return false;
    name->length = start - 1;
    return true;
}

/* Says how far the curve goes, in the end's unit. It is rounded down, so that it can be given. */
static bool refuse_beyond(Cutting *cutting, const Curve *curve, const NamedEnd *end, Ratio most)
{
    static const char *const units[] = {
        [END_METRES] = "m", [END_KILOMETRES] = "km", [END_SECONDS] = "s"};
    Text *text = &cutting->text;
    text->length = 0;
    fr_put_root(text, &cutting->arena, fr_ratio_mul(&cutting->arena, most, most), 10, ROUND_DOWN);
    return fr_fail(cutting->error,
                   "%s: %.*s lies beyond the curve, which goes to %s%s; leave an end out for the "
                   "curve's own",
                   curve->name, (int)end->text.length, end->text.at, fr_text_string(text),
                   units[end->unit]);
}

static bool place_by_length(Ratio *place, Cutting *cutting, const Curve *curve, const NamedEnd *end)
{
    Arena *arena = &cutting->arena;
    const int scale = end->unit == END_KILOMETRES ? 3 : 0;
    const Ratio length = fr_ratio_scale(arena, fr_decimal_ratio(arena, &end->value), scale);
    if (fr_place_at_length(place, arena, curve, length)) {
        *place = fr_place_among_points(arena, curve->points, *place);
        return true;
    }
    const Ratio all = fr_length_between(arena, curve, fr_ratio(fr_int(0)),
                                        fr_ratio(fr_int(fr_curve_vertices(curve) - 1)));
    return refuse_beyond(cutting, curve, end, fr_ratio_scale(arena, all, -scale));
}

static bool place_by_time(Ratio *place, Cutting *cutting, const Curve *curve, const NamedEnd *end)
{
    Arena *arena = &cutting->arena;
    const Timeline line = fr_timeline(arena, curve->points);
    if (line.count == 0)
        return fr_fail(cutting->error,
                       "%s: has no times, so %.*s is no place on it; give a point number or a way "
                       "such as 800m",
                       curve->name, (int)end->text.length, end->text.at);
    if (fr_place_at_seconds(place, arena, &line, fr_decimal_ratio(arena, &end->value)))
        return true;
    const Instant first = line.time[line.timed[0]];
    Instant latest = first;
    for (size_t i = 0; i < line.count; i++)
        latest = line.time[line.timed[i]] > latest ? line.time[line.timed[i]] : latest;
    return refuse_beyond(
        cutting, curve, end,
        (Ratio){fr_sub(arena, fr_int(latest), fr_int(first)), fr_int(INSTANT_SECOND)});
}

/* Sets a place among the points, unless the end is left out. */
static bool find_place(Ratio *place, Cutting *cutting, const Curve *curve, const NamedEnd *end)
{
    Arena *arena = &cutting->arena;
    if (end->unit == END_OWN)
        return true;
    if (end->unit != END_POINT)
        return (end->unit == END_SECONDS ? place_by_time : place_by_length)(place, cutting, curve,
                                                                            end);
    const size_t count = curve->points->count;
    *place = fr_ratio_sub(arena, fr_decimal_ratio(arena, &end->value), fr_ratio(fr_int(1)));
    return (fr_sign(place->num) >= 0 &&
            fr_ratio_compare(arena, *place, fr_ratio(fr_int((int64_t)count - 1))) <= 0) ||
           fr_fail(cutting->error, "%s: has no point %.*s; its points count from 1 to %zu",
                   curve->name, (int)end->text.length, end->text.at, count);
}

static bool cut_once(Cutting *cutting, Slice text)
{
    const Curve *curve = cutting->part ? cutting->part : cutting->whole;
    PartName name;
    Ratio from = fr_ratio(fr_int(0)), to = fr_ratio(fr_int((int64_t)curve->points->count - 1));
    if (!parse_part(&name, text))
        return fr_fail(cutting->error, "%s: %s is not FROM..TO", curve->name, fr_quote(text).text);
    if (!find_place(&from, cutting, curve, &name.from) ||
        !find_place(&to, cutting, curve, &name.to))
        return false;
    Curve *part = fr_cut_part(&cutting->arena, curve, from, to);
    fr_curve_free(cutting->part);
    cutting->part = part;
    cutting->text.length = 0;
    fr_text_printf(&cutting->text, "%s@%.*s", part->name, (int)text.length, text.at);
    if (cutting->text.failed || !fr_curve_set_name(part, cutting->text.bytes, cutting->text.length))
        fr_out_of_memory(&cutting->arena);
    return true;
}

static bool cut_trapped(Cutting *cutting, const Slice *parts)
{
    switch (setjmp(cutting->trap)) {
    case 0:
        for (Slice rest = fr_after(*parts, 1); rest.length;)
            if (!cut_once(cutting, fr_cut(&rest, '@')))
                return false;
        return true;
    case TRAP_CANCELLED:
        return fr_fail(cutting->error, "%s: cancelled", cutting->whole->name);
    default:
        return fr_fail(cutting->error, "%s: out of memory", cutting->whole->name);
    }
}

Curve *fr_cut_named(const Curve *curve, Slice parts, Error *error)
{
    Cutting cutting = {.error = error, .whole = curve};
    cutting.arena.trap = &cutting.trap;
    const bool sound = cut_trapped(&cutting, &parts);
    fr_arena_free(&cutting.arena);
    fr_text_free(&cutting.text);
    if (!sound)
        fr_curve_free(cutting.part);
    return sound ? cutting.part : NULL;
}
