#include "tasks/match/rows.h"

#include "core/earth/earth.h"
#include "core/exact/print.h"

#include <math.h>

/* 10^-8 degree is a millimetre: coarser than the Earth's grid, so the input's digits come back. */
enum { DEGREE_PARTS = 100000000 };

static void put_column_names(Text *text, const Curve *curve, char side)
{
    if (curve->earth)
        fr_text_printf(text, "lon_%c\tlat_%c\t", side, side);
    else if (curve->dimension <= 3)
        for (size_t axis = 0; axis < curve->dimension; axis++)
            fr_text_printf(text, "%c_%c\t", "xyz"[axis], side);
    else
        for (size_t axis = 0; axis < curve->dimension; axis++)
            fr_text_printf(text, "x%zu_%c\t", axis + 1, side);
}

void fr_put_match_header(Text *text, const Record *record)
{
    const Curve *a = record->curve[SIDE_A], *b = record->curve[SIDE_B];
    fr_text_printf(text, "# %s\t%s\npos_a\tpos_b\t", a->name ? a->name : "",
                   b->name ? b->name : "");
    put_column_names(text, a, 'a');
    put_column_names(text, b, 'b');
    fr_text_put(text, "leash\n");
}

/* All positions get the same number of decimals, so that no vertex number is rounded away. */
static void put_position(Text *text, Arena *arena, Position position, int digits)
{
    position.vertex++;
    for (Vertex rest = position.vertex; rest >= 10; rest /= 10)
        digits++;
    if (fr_sign(position.along.num) == 0)
        fr_text_unsigned(text, position.vertex);
    else
        fr_put_rounded(text, arena, fr_position_number(arena, position), digits);
    fr_text_char(text, '\t');
}

static LonLat position_degrees(Arena *arena, const Curve *curve, Position position)
{
    double metres[3];
    for (size_t axis = 0; axis < 3; axis++)
        metres[axis] = fr_ratio_to_double(fr_position_coordinate(arena, curve, position, axis));
    return fr_earth_lon_lat(metres);
}

static void put_degrees(Text *text, Arena *arena, double degrees, int digits)
{
    const Ratio rounded = {fr_int(llround(degrees * DEGREE_PARTS)), fr_int(DEGREE_PARTS)};
    fr_put_rounded(text, arena, rounded, digits);
    fr_text_char(text, '\t');
}

/* Most vertices need no rounding, and then no arithmetic. */
static void put_coordinate(Text *text, Arena *arena, const Curve *curve, Position position,
                           size_t axis, int digits)
{
    Decimal number;
    fr_curve_number(&number, curve, position.vertex * curve->dimension + axis);
    const Int beyond = fr_power_of_ten(
        arena, (unsigned)(digits < DECIMAL_SHORT_DIGITS ? digits : DECIMAL_SHORT_DIGITS));
    if (fr_sign(position.along.num) == 0 && number.length == 0 &&
        fr_compare(fr_abs(fr_int(number.mantissa)), beyond) < 0)
        fr_put_decimal(text, &number);
    else
        fr_put_rounded(text, arena, fr_position_coordinate(arena, curve, position, axis), digits);
}

static void put_point(Text *text, Arena *arena, const Curve *curve, Position position, int digits)
{
    if (curve->earth) {
        const LonLat place = position_degrees(arena, curve, position);
        put_degrees(text, arena, place.longitude, digits);
        put_degrees(text, arena, place.latitude, digits);
        return;
    }
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        put_coordinate(text, arena, curve, position, axis, digits);
        fr_text_char(text, '\t');
    }
}

void fr_put_match_row(Text *text, Arena *arena, const Record *record, const Match *match,
                      int digits)
{
    const ArenaMark mark = fr_arena_mark(arena);
    for (int side = 0; side < SIDES; side++)
        put_position(text, arena, match->on[side], digits);
    for (int side = 0; side < SIDES; side++)
        put_point(text, arena, record->curve[side], match->on[side], digits);
    const Ratio leash = fr_match_leash(arena, record->curve[SIDE_A], record->curve[SIDE_B], match);
    fr_put_root(text, arena, leash, digits, ROUND_HALF_EVEN);
    fr_text_char(text, '\n');
    fr_arena_release(arena, mark);
}
