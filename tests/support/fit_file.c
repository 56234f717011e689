#include "support/fit_file.h"

static void put_little_endian(Text *file, size_t value, int bytes)
{
    for (int i = 0; i < bytes; i++)
        fr_text_char(file, (char)(value >> 8 * i));
}

/* Bit by bit, as the CRC is defined. */
static void put_checksum(Text *file, size_t start)
{
    unsigned sum = 0;
    for (size_t i = start; i < file->length; i++) {
        sum ^= (unsigned char)file->bytes[i];
        for (int bit = 0; bit < 8; bit++)
            sum = sum & 1 ? sum >> 1 ^ 0xa001 : sum >> 1;
    }
    put_little_endian(file, sum, 2);
}

void put_fit_file(Text *file, const char *messages, size_t length, size_t header_size)
{
    const size_t start = file->length;
    put_little_endian(file, header_size, 1);
    fr_text_put(file, "\x20\x54\x08");
    put_little_endian(file, length, 4);
    fr_text_put(file, ".FIT");
    if (header_size == FIT_LONG_HEADER)
        put_checksum(file, start);
    fr_text_add(file, messages, length);
    put_checksum(file, start);
}
