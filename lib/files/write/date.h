/* Dates as text. The C library's are no use here, as time_t may end in 2038. */
#ifndef FR_WRITE_DATE_H
#define FR_WRITE_DATE_H

#include "core/curve/points.h"

/* In UTC, as 2024-02-29T13:05:00.25Z, with no zeros at the end of the fraction. */
void fr_put_date(Text *text, Instant instant);

/* Likewise as seconds, such as -12.5. */
void fr_put_seconds(Text *text, Instant instant);

#endif
