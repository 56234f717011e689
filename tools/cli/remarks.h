/* Notes and errors that arise on one thread, and wait to be reported in their turn. */
#ifndef FR_CLI_REMARKS_H
#define FR_CLI_REMARKS_H

#include "core/base/text.h"

/* All zero is empty. */
typedef struct {
    Text entries; /* each is the pointer to its kind, its text, and a NUL */
} Remarks;

/* A note, whose kind is its format. The text should start with the name that it is about. */
void remark_note(Remarks *remarks, const char *format, ...) PRINTF_LIKE(2, 3);

/* An error, which gets a line of its own. */
void remark_error(Remarks *remarks, const char *format, ...) PRINTF_LIKE(2, 3);

/* The NoteTaker whose context is a Remarks. A NULL kind makes an error. */
void take_remark(void *remarks, const char *kind, const char *text);

/* Reports and frees them. False if one was an error. */
bool report_remarks(Remarks *remarks);

#endif
