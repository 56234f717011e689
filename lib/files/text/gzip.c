#include "files/text/gzip.h"

#include "files/text/crc.h"

void fr_gzip_start(Gzip *gzip, Slice head, ByteSource read, void *context, Error *fault)
{
    fr_inflater_start(&gzip->inflater, head, read, context, fault);
    gzip->in_member = gzip->has_member = false;
    gzip->ready = fr_slice("");
}

/* A number of the header, whose checksum it is added to. */
static uint32_t take(Gzip *gzip, unsigned bytes)
{
    uint32_t number = 0;
    for (unsigned i = 0; i < bytes; i++) {
        const unsigned char byte = (unsigned char)fr_inflater_bits(&gzip->inflater, 8);
        gzip->crc = fr_crc32(gzip->crc, &byte, 1);
        number |= (uint32_t)byte << 8 * i;
    }
    return number;
}

static void read_header(Gzip *gzip)
{
    enum { DEFLATED = 0x088b1f, CHECKED = 2, EXTRA = 4, NAME = 8, COMMENT = 16, RESERVED = 0xe0 };
    Inflater *inflater = &gzip->inflater;
    gzip->crc = 0;
    const uint32_t magic = take(gzip, 3), flags = take(gzip, 1);
    if (magic != DEFLATED || flags & RESERVED)
        fr_inflater_fail(inflater,
                         gzip->has_member ? "other bytes follow its end" : "its header is wrong");
    take(gzip, 4); /* the time */
    take(gzip, 2); /* the compression level and the system */
    for (uint32_t left = flags & EXTRA ? take(gzip, 2) : 0; left > 0; left--)
        take(gzip, 1);
    for (unsigned string = NAME; string <= COMMENT; string *= 2)
        while (flags & string && take(gzip, 1) != 0)
            continue;
    const uint32_t crc = gzip->crc & 0xffff;
    if (flags & CHECKED && take(gzip, 2) != crc)
        fr_inflater_fail(inflater, "its header is wrong");
    gzip->crc = gzip->size = 0;
    gzip->in_member = true;
    fr_inflater_begin_stream(inflater);
}

/* Zeros may follow, as on a tape. */
static void read_trailer(Gzip *gzip)
{
    Inflater *inflater = &gzip->inflater;
    const uint32_t crc = fr_inflater_bits(inflater, 32), size = fr_inflater_bits(inflater, 32);
    if (crc != gzip->crc || size != gzip->size)
        fr_inflater_fail(inflater, "its checksum is wrong");
    while (fr_inflater_peek(inflater) == 0)
        fr_inflater_bits(inflater, 8);
    gzip->in_member = false;
    gzip->has_member = true;
}

ptrdiff_t fr_gzip_read(void *context, char *bytes, size_t size)
{
    Gzip *gzip = context;
    Inflater *inflater = &gzip->inflater;
    while (gzip->ready.length == 0 && !inflater->failed) {
        if (gzip->in_member && inflater->stage == INFLATE_DONE) {
            read_trailer(gzip);
        } else if (gzip->in_member) {
            gzip->ready = fr_inflate(inflater);
            gzip->crc = fr_crc32(gzip->crc, gzip->ready.at, gzip->ready.length);
            gzip->size += (uint32_t)gzip->ready.length;
        } else if (fr_inflater_peek(inflater) >= 0) {
            read_header(gzip);
        } else {
            break;
        }
    }
    if (inflater->failed)
        return -1;
    const size_t count = size < gzip->ready.length ? size : gzip->ready.length;
    memcpy(bytes, gzip->ready.at, count);
    gzip->ready = fr_after(gzip->ready, count);
    return (ptrdiff_t)count;
}
