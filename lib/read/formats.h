/* The formats of curve files, and how to tell them by their content. */
#ifndef FR_READ_FORMATS_H
#define FR_READ_FORMATS_H

#include "read/reading.h"

typedef struct {
    const char *names;  /* for -f, parted by spaces */
    const char *root;   /* the root element, if it is XML */
    const char *curves; /* what makes a curve, for the message that there is none */
    void (*read)(Reading *reading);
} Format;

/* NULL if there is none of that name. */
const Format *fr_format_named(const char *name);

/* Looks at the start of the source, and passes nothing. */
const Format *fr_format_of(Source *source);

#endif
