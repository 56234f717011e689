/* Failures as values: the library never prints and never exits. */
#ifndef FR_BASE_ERROR_H
#define FR_BASE_ERROR_H

#include <stdbool.h>

#ifdef __GNUC__
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#else
#define PRINTF_LIKE(format_at, first_at)
#endif

/* One line, "file:line: what is wrong; what to do", without the tool's name. */
typedef struct {
    char text[2048];
} Error;

/* Sets the message, with control characters as '?'. Returns false, for `return fr_fail(...)`. */
bool fr_fail(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
