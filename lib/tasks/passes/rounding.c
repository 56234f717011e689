#include "tasks/passes/rounding.h"

enum { PLACES = 64 };

/* `direction` is -1 for down and 1 for up. */
static Ratio rounded(Arena *arena, const Spot *spot, long places, int direction)
{
    const Surd at = spot->at;
    Int root = fr_sqrt(arena, at.radicand);
    if (at.sign == 0 || fr_compare(fr_square(arena, root), at.radicand) == 0)
        return (Ratio){fr_add(arena, at.whole, fr_mul(arena, fr_int(at.sign), root)), spot->den};
    root = fr_sqrt(arena, fr_shift(arena, at.radicand, 2 * places));
    root = fr_mul(arena, fr_int(at.sign), fr_add(arena, root, fr_int(at.sign == direction)));
    return (Ratio){fr_add(arena, fr_shift(arena, at.whole, places), root),
                   fr_shift(arena, spot->den, places)};
}

Ratio fr_fraction_before(Arena *arena, const Spot *spot)
{
    return rounded(arena, spot, PLACES, -1);
}

Ratio fr_fraction_after(Arena *arena, const Spot *spot)
{
    return rounded(arena, spot, PLACES, 1);
}

Spot fr_spot_short_of(Arena *arena, const Spot *first, const Spot *second)
{
    const Ratio zero = fr_ratio(fr_int(0));
    const Spot corner = fr_rational_spot(second->edge, zero);
    if (fr_spot_compare(arena, second, &corner) == 0)
        return fr_rational_spot(second->edge - 1, fr_ratio(fr_int(1)));
    for (long places = PLACES;; places *= 2) {
        const Ratio step = {fr_int(1), fr_shift(arena, fr_int(1), places)};
        const Ratio at = fr_ratio_sub(arena, rounded(arena, second, places, -1), step);
        const Spot spot = fr_rational_spot(second->edge, fr_sign(at.num) > 0 ? at : zero);
        if (fr_spot_compare(arena, &spot, first) >= 0)
            return spot;
    }
}
