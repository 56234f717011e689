/*
 * Exact numbers as text. Decimals have no trailing zeros, and are written out in full from 1e-7
 * up to 1e21 and with an exponent, as in 1.5e-300, beyond. The arena is left as it was.
 */
#ifndef FR_EXACT_PRINT_H
#define FR_EXACT_PRINT_H

#include "core/exact/decimal.h"

typedef enum { ROUND_HALF_EVEN, ROUND_DOWN, ROUND_UP } Rounding;

enum { DEFAULT_DIGITS = 17 };

void fr_put_decimal(Text *text, const Decimal *number);

/* sqrt(square), correctly rounded to `digits` >= 1 significant digits. */
void fr_put_root(Text *text, Arena *arena, Ratio square, int digits, Rounding rounding);

/* The value, rounded half to even to `digits` >= 1 significant digits. */
void fr_put_rounded(Text *text, Arena *arena, Ratio value, int digits);

/* "N/D" in lowest terms. */
void fr_put_fraction(Text *text, Arena *arena, Ratio value);

/* "sqrt(N/D)" in lowest terms. */
void fr_put_exact_root(Text *text, Arena *arena, Ratio square);

#endif
