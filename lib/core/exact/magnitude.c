#include "core/exact/magnitude.h"

#include <stdbool.h>

int fr_magnitude_compare(Magnitude a, Magnitude b)
{
    if (a.count != b.count)
        return a.count < b.count ? -1 : 1;
    for (size_t i = a.count; i-- > 0;)
        if (a.limb[i] != b.limb[i])
            return a.limb[i] < b.limb[i] ? -1 : 1;
    return 0;
}

void fr_magnitude_add(Limb *sum, Magnitude a, Magnitude b)
{
    uint64_t carry = 0;
    for (size_t i = 0; i < a.count; i++) {
        carry += (uint64_t)a.limb[i] + (i < b.count ? b.limb[i] : 0);
        sum[i] = (Limb)carry;
        carry >>= LIMB_BITS;
    }
    sum[a.count] = (Limb)carry;
}

void fr_magnitude_subtract(Limb *difference, Magnitude a, Magnitude b)
{
    uint64_t borrow = 0;
    for (size_t i = 0; i < a.count; i++) {
        const uint64_t step = (uint64_t)a.limb[i] - (i < b.count ? b.limb[i] : 0) - borrow;
        difference[i] = (Limb)step;
        borrow = step >> 63;
    }
}

void fr_magnitude_multiply(Limb *restrict product, Magnitude a, Magnitude b)
{
    const uint64_t lowest = a.count ? a.limb[0] : 0;
    uint64_t carry = 0;
    for (size_t j = 0; j < b.count; j++) {
        carry += lowest * b.limb[j];
        product[j] = (Limb)carry;
        carry >>= LIMB_BITS;
    }
    for (size_t i = 1; i < a.count; i++) {
        const uint64_t factor = a.limb[i];
        product[i - 1 + b.count] = (Limb)carry;
        carry = 0;
        for (size_t j = 0; j < b.count; j++) {
            carry += factor * b.limb[j] + product[i + j];
            product[i + j] = (Limb)carry;
            carry >>= LIMB_BITS;
        }
    }
    if (a.count > 0)
        product[a.count - 1 + b.count] = (Limb)carry;
}

void fr_magnitude_shift(Limb *shifted, Magnitude a, unsigned bits)
{
    uint64_t carry = 0;
    for (size_t i = 0; i < a.count; i++) {
        carry |= (uint64_t)a.limb[i] << bits;
        shifted[i] = (Limb)carry;
        carry >>= LIMB_BITS;
    }
    shifted[a.count] = (Limb)carry;
}

Limb fr_magnitude_divide_limb(Limb *quotient, Magnitude a, Limb divisor)
{
    uint64_t rest = 0;
    for (size_t i = a.count; i-- > 0;) {
        rest = rest << LIMB_BITS | a.limb[i];
        quotient[i] = (Limb)(rest / divisor);
        rest %= divisor;
    }
    return (Limb)rest;
}

/* The quotient of the three top limbs of `window` by the divisor's two: right, or one too large. */
static Limb guess_limb(const Limb *window, Magnitude divisor)
{
    const size_t n = divisor.count;
    const uint64_t top = (uint64_t)window[n] << LIMB_BITS | window[n - 1];
    uint64_t guess = top / divisor.limb[n - 1];
    uint64_t rest = top % divisor.limb[n - 1];
    while (guess > UINT32_MAX || (rest <= UINT32_MAX && guess * divisor.limb[n - 2] >
                                                            (rest << LIMB_BITS | window[n - 2]))) {
        guess--;
        rest += divisor.limb[n - 1];
    }
    return (Limb)guess;
}

/* Takes factor * divisor off the window. True if that went below zero. */
static bool subtract_multiple(Limb *window, Magnitude divisor, Limb factor)
{
    uint64_t carry = 0;
    for (size_t i = 0; i < divisor.count; i++) {
        carry += (uint64_t)factor * divisor.limb[i];
        const Limb low = (Limb)carry;
        carry = (carry >> LIMB_BITS) + (window[i] < low);
        window[i] -= low;
    }
    const bool negative = window[divisor.count] < carry;
    window[divisor.count] -= (Limb)carry;
    return negative;
}

/* Knuth's Algorithm D. */
void fr_magnitude_divide(Limb *quotient, Limb *rest, size_t count, Magnitude divisor)
{
    for (size_t i = count - divisor.count; i-- > 0;) {
        Limb *window = rest + i;
        quotient[i] = guess_limb(window, divisor);
        if (subtract_multiple(window, divisor, quotient[i])) {
            quotient[i]--;
            fr_magnitude_add(window, (Magnitude){window, divisor.count}, divisor);
            window[divisor.count] = 0;
        }
    }
}
