#include "files/text/crc.h"

#include <pthread.h>

enum { CRC_STRIDE = 16 };

/* Row k has the CRC-32 of each byte with k zeros after it. */
static uint32_t crc_table[CRC_STRIDE][256];

static void fill_crc_table(void)
{
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t crc = byte;
        for (int row = 0; row < CRC_STRIDE; row++) {
            for (int bit = 0; bit < 8; bit++)
                crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
            crc_table[row][byte] = crc;
        }
    }
}

static inline uint32_t crc_of_four(uint32_t bytes, int zeros)
{
    return crc_table[zeros + 3][bytes & 0xff] ^ crc_table[zeros + 2][bytes >> 8 & 0xff] ^
           crc_table[zeros + 1][bytes >> 16 & 0xff] ^ crc_table[zeros][bytes >> 24];
}

uint32_t fr_crc32(uint32_t crc, const void *bytes, size_t count)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, fill_crc_table);
    const unsigned char *at = bytes, *end = at + count;
    for (crc = ~crc; end - at >= CRC_STRIDE; at += CRC_STRIDE) {
        const uint64_t first = fr_little_endian(at), second = fr_little_endian(at + 8);
        const uint32_t rest = crc_of_four((uint32_t)(first >> 32), 8) ^
                              crc_of_four((uint32_t)second, 4) ^
                              crc_of_four((uint32_t)(second >> 32), 0);
        crc = rest ^ crc_of_four((uint32_t)first ^ crc, 12);
    }
    for (; at < end; at++)
        crc = crc >> 8 ^ crc_table[0][(crc ^ *at) & 0xff];
    return ~crc;
}
