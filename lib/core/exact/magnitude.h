/* Unsigned arithmetic on arrays of limbs, least significant first. Results come first. */
#ifndef FR_EXACT_MAGNITUDE_H
#define FR_EXACT_MAGNITUDE_H

#include <stddef.h>
#include <stdint.h>

typedef uint32_t Limb;
enum { LIMB_BITS = 32 };

/* No leading zero limb; zero has no limbs. */
typedef struct {
    const Limb *limb;
    size_t count;
} Magnitude;

/* The sign of a - b. */
int fr_magnitude_compare(Magnitude a, Magnitude b);

/* a.count + 1 limbs of a + b, for a.count >= b.count. */
void fr_magnitude_add(Limb *sum, Magnitude a, Magnitude b);

/* a.count limbs of a - b, for a >= b. */
void fr_magnitude_subtract(Limb *difference, Magnitude a, Magnitude b);

/* a.count + b.count limbs of a * b. */
void fr_magnitude_multiply(Limb *restrict product, Magnitude a, Magnitude b);

/* a.count + 1 limbs of a * 2^bits, for bits < LIMB_BITS. */
void fr_magnitude_shift(Limb *shifted, Magnitude a, unsigned bits);

/* a.count limbs of a / divisor; returns the remainder. `quotient` may be a's own limbs. */
Limb fr_magnitude_divide_limb(Limb *quotient, Magnitude a, Limb divisor);

/*
 * Long division in place: `rest` holds `count` limbs of the dividend and ends as the remainder,
 * `quotient` gets count - divisor.count limbs. The divisor has two limbs or more and its top bit
 * set, and the dividend's top limb is below the divisor's.
 */
void fr_magnitude_divide(Limb *quotient, Limb *rest, size_t count, Magnitude divisor);

#endif
