/* Files that a command of -F makes readable, and the prefix that confines a command to them. */
#ifndef FR_TEXT_FOREIGN_H
#define FR_TEXT_FOREIGN_H

#include "files/text/binary.h"

/* For a text that holds tracks in such a format, what it is and how to read it; otherwise NULL. */
const char *fr_foreign_format(Slice head);

typedef struct {
    char name[24];
} XmlEncoding;

/* The one that XML declares, if that is none that we decode; else empty. */
XmlEncoding fr_foreign_encoding(Slice head);

/* True of a command with a prefix such as "nmea:". */
bool fr_command_is_confined(const char *command);

/* The rest of such a command, if it is meant for a file that starts so; otherwise NULL. */
const char *fr_confined_command(const char *command, Slice head);

#endif
