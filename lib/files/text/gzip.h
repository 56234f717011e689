/* The gzip format of RFC 1952, and inside it the DEFLATE of RFC 1951, in constant memory. */
#ifndef FR_TEXT_GZIP_H
#define FR_TEXT_GZIP_H

#include "files/text/inflate.h"

typedef struct {
    Inflater inflater;
    bool in_member;
    bool has_member; /* one has been read to its end */
    uint32_t crc;    /* of the member so far */
    uint32_t size;   /* likewise, modulo 2^32 */
    Slice ready;     /* inflated, but not yet given out */
} Gzip;

/* The file is `head`, of at most INFLATE_INPUT bytes, and then what `read` gives. */
void fr_gzip_start(Gzip *gzip, Slice head, ByteSource read, void *context, Error *fault);

/*
 * A ByteSource of all the members. The end comes only once each has had the right checksum and
 * length. If the data is to blame for a failure, `fault` says why.
 */
ptrdiff_t fr_gzip_read(void *context, char *bytes, size_t size);

#endif
