/* FIT files for tests. */
#ifndef FR_TESTS_FIT_FILE_H
#define FR_TESTS_FIT_FILE_H

#include "core/base/text.h"

enum { FIT_SHORT_HEADER = 12, FIT_LONG_HEADER = 14 };

/* Appends a header of that size, the messages and the checksum. */
void put_fit_file(Text *file, const char *messages, size_t length, size_t header_size);

#endif
