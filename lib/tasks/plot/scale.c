#include "tasks/plot/scale.h"

#include "core/base/watch.h"

#include <math.h>

enum {
    TICK_PIXELS_ACROSS = 64, /* the least space between ticks */
    TICK_PIXELS_UP = 36,
    LABEL_DIGITS = 8,  /* beyond so many, the title takes the digits that the ticks share */
    OFFSET_DIGITS = 40 /* the title rounds them to so many */
};

static int common_scale(const Curve *const *curves, size_t count)
{
    int scale = curves[0]->least_exponent;
    for (size_t i = 1; i < count; i++)
        scale = curves[i]->least_exponent < scale ? curves[i]->least_exponent : scale;
    return scale;
}

/* fraction * 2^bits: an integer beyond the range of a double. */
typedef struct {
    double fraction;
    int bits;
} Wide;

static Wide offset(Arena *arena, const Curve *first, int scale, const Curve *curve, size_t vertex,
                   size_t axis)
{
    fr_checkpoint(arena);
    const ArenaMark mark = fr_arena_mark(arena);
    const Int exact =
        fr_sub(arena, fr_curve_int(arena, curve, vertex * curve->dimension + axis, scale),
               fr_curve_int(arena, first, axis, scale));
    const long bits = fr_bits(exact);
    const Wide wide = {ldexp((double)fr_shift(arena, exact, 62 - bits).small, -62), (int)bits};
    fr_arena_release(arena, mark);
    return wide;
}

Offsets fr_offsets(Arena *arena, const Curve *const *curves, size_t curve_count, const size_t *axes,
                   size_t count)
{
    const int scale = common_scale(curves, curve_count);
    Offsets offsets = {fr_arena_items(arena, curve_count, sizeof(double *)), .dimension = count};
    int **bits = fr_arena_items(arena, curve_count, sizeof *bits), most = 0;
    for (size_t c = 0; c < curve_count; c++) {
        const size_t numbers = fr_curve_vertices(curves[c]) * count;
        offsets.at[c] = fr_arena_items(arena, numbers, sizeof(double));
        bits[c] = fr_arena_items(arena, numbers, sizeof(int));
        for (size_t i = 0; i < numbers; i++) {
            const Wide wide = offset(arena, curves[0], scale, curves[c], i / count,
                                     axes ? axes[i % count] : i % count);
            offsets.at[c][i] = wide.fraction;
            bits[c][i] = wide.bits;
            most = wide.bits > most ? wide.bits : most;
        }
    }
    const int digits = (int)(most * log10(2));
    const Ratio top = fr_ratio_scale(arena, fr_ratio(fr_shift(arena, fr_int(1), most)), -digits);
    const double factor = fr_ratio_to_double(top);
    for (size_t c = 0; c < curve_count; c++)
        for (size_t i = 0; i < fr_curve_vertices(curves[c]) * count; i++)
            offsets.at[c][i] = ldexp(offsets.at[c][i] * factor, bits[c][i] - most);
    offsets.unit = most > 0 ? scale + digits : 0;
    return offsets;
}

Weight fr_round_step(double size, int unit)
{
    const int exponent = (int)floor(log10(size));
    const double leading = fr_times_power_of_ten(size, -exponent);
    if (leading > 5)
        return (Weight){1, unit + exponent + 1};
    return (Weight){leading > 2 ? 5 : leading > 1 ? 2 : 1, unit + exponent};
}

/* Tick k is at (base + first + k * step.digits) * 10^step.exponent. */
typedef struct {
    Weight step;
    Int base;
    int64_t first;
    int factor; /* the labels leave out 10 to this power */
} ScaleTicks;

/* The first tick may lie up to a step before the scale. */
static ScaleTicks choose_ticks(Arena *arena, const Scale *scale, double most)
{
    ScaleTicks ticks = {.step = fr_round_step((scale->high - scale->low) / most, scale->unit)};
    const Int digits = fr_int(ticks.step.digits);
    const Ratio low =
        fr_ratio_add(arena, scale->origin,
                     fr_ratio_scale(arena, fr_ratio_from_double(arena, scale->low), scale->unit));
    const Ratio steps = fr_ratio_scale(arena, low, -ticks.step.exponent);
    const Int first = fr_mul(
        arena, fr_divide(arena, steps.num, fr_mul(arena, steps.den, digits)).quotient, digits);
    ticks.first = first.small;
    if (fr_compare(fr_abs(first), fr_power_of_ten(arena, LABEL_DIGITS)) >= 0 && !scale->longitude) {
        /* The base is the nearest thousand. */
        const Int half = fr_int(fr_sign(first) * INT64_C(500));
        const Int rest = fr_divide(arena, fr_add(arena, first, half), fr_int(1000)).remainder;
        ticks.first = rest.small - half.small;
    }
    ticks.base = fr_sub(arena, first, fr_int(ticks.first));
    const double width = log10(fabs((double)ticks.first) + 10) + ticks.step.exponent;
    if (!scale->longitude && (ticks.step.exponent <= -LABEL_DIGITS || width > LABEL_DIGITS))
        ticks.factor = ticks.step.exponent;
    return ticks;
}

static void put_title(Figure *figure, BoxAxis direction, const Scale *scale,
                      const ScaleTicks *ticks)
{
    Text *svg = figure->svg;
    const int sign = fr_sign(ticks->base);
    const bool brackets = sign != 0 && ticks->factor != 0;
    fr_axis_title_open(figure, direction);
    fr_text_printf(svg, "%s%s", brackets ? "(" : "", scale->name);
    if (sign != 0) {
        const Ratio base =
            fr_ratio_scale(figure->arena, fr_ratio(fr_abs(ticks->base)), ticks->step.exponent);
        fr_text_put(svg, sign > 0 ? " &#8722; " : " + ");
        fr_put_rounded(svg, figure->arena, base, OFFSET_DIGITS);
    }
    if (ticks->factor != 0)
        fr_text_printf(svg, "%s / 1e%d", brackets ? ")" : "", ticks->factor);
    fr_label_close(svg);
}

/* The same meridian, above -180 and up to 180. */
static Ratio wrap_longitude(Arena *arena, Ratio degrees)
{
    const Int half = fr_mul(arena, fr_int(180), degrees.den), turn = fr_add(arena, half, half);
    Int west = fr_divide(arena, fr_sub(arena, half, degrees.num), turn).remainder;
    if (fr_sign(west) < 0)
        west = fr_add(arena, west, turn);
    return (Ratio){fr_sub(arena, half, west), degrees.den};
}

void fr_draw_scale(Figure *figure, BoxAxis direction, const Scale *scale)
{
    Arena *arena = figure->arena;
    const double most =
        figure->size[direction] / (direction == ACROSS ? TICK_PIXELS_ACROSS : TICK_PIXELS_UP);
    const ScaleTicks ticks = choose_ticks(arena, scale, most);
    for (int64_t k = 0; k <= (int64_t)most + 1; k++) {
        const Int count = fr_int(ticks.first + k * ticks.step.digits);
        const Ratio value =
            fr_ratio_scale(arena, fr_ratio(fr_add(arena, ticks.base, count)), ticks.step.exponent);
        const Ratio x =
            fr_ratio_scale(arena, fr_ratio_sub(arena, value, scale->origin), -scale->unit);
        const double share = (fr_ratio_to_double(x) - scale->low) / (scale->high - scale->low);
        if (share < 0 || share > 1)
            continue;
        const Ratio label =
            fr_ratio_scale(arena, fr_ratio(count), ticks.step.exponent - ticks.factor);
        fr_tick(figure, direction, share, scale->longitude ? wrap_longitude(arena, label) : label);
    }
    put_title(figure, direction, scale, &ticks);
}
