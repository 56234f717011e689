/* Signs on top of magnitudes: the operations that look at limbs. */
#include "core/exact/int.h"

#include <string.h>

typedef Limb SmallLimbs[2];

static Magnitude magnitude(Int a, SmallLimbs spare)
{
    const uint64_t size = (uint64_t)(a.small < 0 ? -a.small : a.small);
    if (a.limb)
        return (Magnitude){a.limb, (size_t)size};
    spare[0] = (Limb)size;
    spare[1] = (Limb)(size >> LIMB_BITS);
    return (Magnitude){spare, spare[1] ? 2 : spare[0] != 0};
}

/* The one place that makes an Int from limbs. */
static Int normalise(const Limb *limb, size_t count, bool negative)
{
    while (count > 0 && limb[count - 1] == 0)
        count--;
    Int result = {(int64_t)count, limb};
    if (count < 2)
        result = fr_int(count ? limb[0] : 0);
    else if (count == 2 && limb[1] <= INT32_MAX)
        result = fr_int((int64_t)limb[1] << LIMB_BITS | limb[0]);
    return negative ? fr_negate(result) : result;
}

static Limb *take_limbs(Arena *arena, size_t count)
{
    return fr_arena_take(arena, count * sizeof(Limb));
}

static unsigned limb_bits(Limb limb)
{
#ifdef __GNUC__
    return limb ? LIMB_BITS - (unsigned)__builtin_clz(limb) : 0;
#else
    unsigned bits = 0;
    for (; limb; limb >>= 1)
        bits++;
    return bits;
#endif
}

int fr_compare_wide(Int a, Int b)
{
    if (fr_sign(a) != fr_sign(b))
        return fr_sign(a) < fr_sign(b) ? -1 : 1;
    SmallLimbs spare_a, spare_b;
    return fr_sign(a) * fr_magnitude_compare(magnitude(a, spare_a), magnitude(b, spare_b));
}

Int fr_add_wide(Arena *arena, Int a, Int b)
{
    SmallLimbs spare_a, spare_b;
    const Magnitude x = magnitude(a, spare_a), y = magnitude(b, spare_b);
    const bool a_leads = fr_magnitude_compare(x, y) >= 0;
    const Magnitude larger = a_leads ? x : y, smaller = a_leads ? y : x;
    const bool negative = (a_leads ? a : b).small < 0;
    Limb *limb = take_limbs(arena, larger.count + 1);
    if ((a.small < 0) != (b.small < 0)) {
        fr_magnitude_subtract(limb, larger, smaller);
        return normalise(limb, larger.count, negative);
    }
    fr_magnitude_add(limb, larger, smaller);
    return normalise(limb, larger.count + 1, negative);
}

Int fr_mul_wide(Arena *arena, Int a, Int b)
{
    SmallLimbs spare_a, spare_b;
    const Magnitude x = magnitude(a, spare_a), y = magnitude(b, spare_b);
    Limb *limb = take_limbs(arena, x.count + y.count);
    fr_magnitude_multiply(limb, x, y);
    return normalise(limb, x.count + y.count, (a.small < 0) != (b.small < 0));
}

static Division divide_magnitudes(Arena *arena, Magnitude x, Magnitude y)
{
    Limb *quotient = take_limbs(arena, x.count);
    if (y.count < 2) {
        const Limb rest = fr_magnitude_divide_limb(quotient, x, y.limb[0]);
        return (Division){normalise(quotient, x.count, false), fr_int(rest)};
    }
    const unsigned bits = LIMB_BITS - limb_bits(y.limb[y.count - 1]);
    Limb *rest = take_limbs(arena, x.count + 1), *divisor = take_limbs(arena, y.count + 1);
    fr_magnitude_shift(rest, x, bits);
    fr_magnitude_shift(divisor, y, bits);
    fr_magnitude_divide(quotient, rest, x.count + 1, (Magnitude){divisor, y.count});
    return (Division){normalise(quotient, x.count + 1 - y.count, false),
                      fr_shift(arena, normalise(rest, y.count, false), -(long)bits)};
}

Division fr_divide(Arena *arena, Int a, Int b)
{
    if (!a.limb && !b.limb)
        return (Division){fr_int(a.small / b.small), fr_int(a.small % b.small)};
    SmallLimbs spare_a, spare_b;
    const Magnitude x = magnitude(a, spare_a), y = magnitude(b, spare_b);
    if (x.count < y.count)
        return (Division){fr_int(0), a};
    const Division d = divide_magnitudes(arena, x, y);
    return (Division){(a.small < 0) != (b.small < 0) ? fr_negate(d.quotient) : d.quotient,
                      a.small < 0 ? fr_negate(d.remainder) : d.remainder};
}

Int fr_shift(Arena *arena, Int a, long bits)
{
    SmallLimbs spare;
    const Magnitude x = magnitude(a, spare);
    const unsigned part = (unsigned)((unsigned long)bits % LIMB_BITS);
    const long whole = (bits - (long)part) / LIMB_BITS;
    const size_t added = whole > 0 ? (size_t)whole : 0, dropped = whole < 0 ? (size_t)-whole : 0;
    if (dropped > x.count)
        return fr_int(0);
    Limb *limb = take_limbs(arena, added + x.count + 1);
    memset(limb, 0, added * sizeof *limb);
    fr_magnitude_shift(limb + added, x, part);
    return normalise(limb + dropped, added + x.count + 1 - dropped, a.small < 0);
}

int64_t fr_leading(Int a, long low)
{
    SmallLimbs spare;
    const Magnitude x = magnitude(a, spare);
    uint64_t leading = 0;
    for (size_t i = x.count; i-- > 0;) {
        const long place = (long)i * LIMB_BITS - low;
        if (place <= -LIMB_BITS)
            break;
        leading |= place >= 0 ? (uint64_t)x.limb[i] << place : x.limb[i] >> -place;
    }
    return fr_sign(a) * (int64_t)leading;
}

long fr_bits(Int a)
{
    SmallLimbs spare;
    const Magnitude x = magnitude(a, spare);
    return x.count ? (long)((x.count - 1) * LIMB_BITS + limb_bits(x.limb[x.count - 1])) : 0;
}

Int fr_copy(Arena *arena, Int a)
{
    if (!a.limb)
        return a;
    const size_t count = (size_t)fr_abs(a).small;
    return (Int){a.small, memmove(take_limbs(arena, count), a.limb, count * sizeof(Limb))};
}

enum { CHUNK_DIGITS = 9, CHUNK = 1000000000 };

Int fr_int_from_digits(Arena *arena, const char *digits, size_t count)
{
    Limb *limb = take_limbs(arena, count / CHUNK_DIGITS + 1);
    size_t used = 0;
    for (size_t next = 0; next < count;) {
        uint64_t carry = 0, factor = 1;
        for (; next < count && factor < CHUNK; next++, factor *= 10)
            carry = carry * 10 + (uint64_t)(digits[next] - '0');
        for (size_t i = 0; i < used; i++) {
            carry += limb[i] * factor;
            limb[i] = (Limb)carry;
            carry >>= LIMB_BITS;
        }
        if (carry)
            limb[used++] = (Limb)carry;
    }
    return normalise(limb, used, false);
}

void fr_put_int(Text *text, Arena *arena, Int a)
{
    if (a.small < 0)
        fr_text_char(text, '-');
    a = fr_abs(a);
    if (!a.limb) {
        fr_text_unsigned(text, (uint64_t)a.small);
        return;
    }
    const ArenaMark mark = fr_arena_mark(arena);
    Magnitude rest = {a.limb, (size_t)a.small};
    Limb *quotient = take_limbs(arena, rest.count);
    const size_t room = (rest.count + 1) * (CHUNK_DIGITS + 1);
    char *const end = (char *)fr_arena_take(arena, room) + room;
    char *first = end;
    while (rest.count > 0) {
        Limb chunk = fr_magnitude_divide_limb(quotient, rest, CHUNK);
        rest = (Magnitude){quotient, rest.count - (quotient[rest.count - 1] == 0)};
        for (int i = 0; i < CHUNK_DIGITS && (chunk || rest.count); i++, chunk /= 10)
            *--first = (char)('0' + chunk % 10);
    }
    fr_text_add(text, first, (size_t)(end - first));
    fr_arena_release(arena, mark);
}
