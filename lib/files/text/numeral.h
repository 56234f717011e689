/* Numbers as people and spreadsheets write them. */
#ifndef FR_TEXT_NUMERAL_H
#define FR_TEXT_NUMERAL_H

#include "core/exact/decimal.h"
#include "files/text/source.h"

/* How a number was written. */
typedef struct {
    DecimalStatus status;
    char mark;       /* the decimal mark: '.', ',' or 0 */
    bool groupable;  /* the mark could also part thousands, as in 1,234 */
    char hemisphere; /* 'n', 's', 'e', 'w' or 0; the number has its sign */
} Numeral;

/* Reads a whole text, which may have a decimal comma, a typographic minus, "°" and a hemisphere. */
Numeral fr_read_numeral(Decimal *number, Slice text);

/* Reads a whole text without a hemisphere, or refuses it. */
void fr_expect_number(Decimal *number, const Source *source, Slice text);

/* True of an empty text, NA, NaN and the like. */
bool fr_is_missing(Slice text);

/* True if the text is a number, or looks like a faulty one. */
bool fr_resembles_number(Slice text);

static inline bool fr_is_north_south(char hemisphere)
{
    return hemisphere == 'n' || hemisphere == 's';
}

static inline bool fr_is_east_west(char hemisphere)
{
    return hemisphere == 'e' || hemisphere == 'w';
}

#endif
