/* The CRC-32 of gzip and PNG. */
#ifndef FR_TEXT_CRC_H
#define FR_TEXT_CRC_H

#include <stddef.h>
#include <stdint.h>

/* That of the bytes, after others whose own was `crc`. That of no bytes is 0. */
uint32_t fr_crc32(uint32_t crc, const void *bytes, size_t count);

static inline uint64_t fr_little_endian(const unsigned char bytes[8])
{
    return (uint64_t)bytes[0] | (uint64_t)bytes[1] << 8 | (uint64_t)bytes[2] << 16 |
           (uint64_t)bytes[3] << 24 | (uint64_t)bytes[4] << 32 | (uint64_t)bytes[5] << 40 |
           (uint64_t)bytes[6] << 48 | (uint64_t)bytes[7] << 56;
}

#endif
