/* Making remarks on any thread, and reporting them in their turn. */
#ifndef FR_CLI_REMARKS_H
#define FR_CLI_REMARKS_H

#include "files/read/notes.h"

/* A note, whose kind is its format. The text should start with the name that it is about. */
void remark_note(Remarks *remarks, const char *format, ...) PRINTF_LIKE(2, 3);

/* An error, which gets a line of its own. */
void remark_error(Remarks *remarks, const char *format, ...) PRINTF_LIKE(2, 3);

/* Reports and frees them. False if one was an error. */
bool report_remarks(Remarks *remarks);

#endif
