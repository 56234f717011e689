/* Files that are not text, and what to do with them. */
#ifndef FR_READ_TEXT_BINARY_H
#define FR_READ_TEXT_BINARY_H

#include "read/text/slice.h"

/* So many bytes of a file's start are looked at. */
enum { BINARY_HEAD = 64 };

/* For a known signature, the kind of file and how to convert it; otherwise NULL. */
const char *fr_binary_kind(Slice head);

/* True if control characters make up more of the head than they do in any text. */
bool fr_looks_binary(Slice head);

#endif
