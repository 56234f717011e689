/* The numbers and texts that a pack's records are made of. */
#ifndef FR_PACK_FIELDS_H
#define FR_PACK_FIELDS_H

#include "core/base/text.h"
#include "files/text/slice.h"

/* Bytes to be read. After a fault `bad` stays set, and all that is read is 0 or empty. */
typedef struct {
    Slice rest;
    bool bad;
} PackFields;

/* Notes a fault unless the condition holds. Returns whether all is well so far. */
static inline bool fr_insist(PackFields *fields, bool condition)
{
    if (!condition)
        *fields = (PackFields){{"", 0}, true};
    return !fields->bad;
}

static inline void fr_put_count(Text *text, uint64_t count)
{
    for (; count >= 0x80; count >>= 7)
        fr_text_char(text, (char)((count & 0x7f) | 0x80));
    fr_text_char(text, (char)count);
}

static inline uint64_t fr_get_count(PackFields *fields)
{
    uint64_t count = 0;
    for (size_t i = 0; i < fields->rest.length && 7 * i < 64; i++) {
        const unsigned char byte = (unsigned char)fields->rest.at[i];
        count |= (uint64_t)(byte & 0x7f) << 7 * i;
        if (byte < 0x80) {
            fields->rest = fr_after(fields->rest, i + 1);
            return count;
        }
    }
    return fr_insist(fields, false);
}

/* A greater one is a fault. */
static inline size_t fr_get_count_up_to(PackFields *fields, size_t most)
{
    const uint64_t count = fr_get_count(fields);
    return fr_insist(fields, count <= most) ? (size_t)count : 0;
}

/* A number as its difference from the one before, modulo 2^64. */
static inline void fr_put_change(Text *text, int64_t number, int64_t before)
{
    const uint64_t change = (uint64_t)number - (uint64_t)before;
    fr_put_count(text, change << 1 ^ (0 - (change >> 63)));
}

static inline int64_t fr_get_change(PackFields *fields, int64_t before)
{
    const uint64_t count = fr_get_count(fields);
    return (int64_t)((uint64_t)before + (count >> 1 ^ (0 - (count & 1))));
}

static inline void fr_put_bytes(Text *text, Slice bytes)
{
    fr_put_count(text, bytes.length);
    if (bytes.length)
        fr_text_add(text, bytes.at, bytes.length);
}

static inline Slice fr_get_bytes(PackFields *fields)
{
    const uint64_t length = fr_get_count(fields);
    if (!fr_insist(fields, length <= fields->rest.length))
        return fields->rest;
    const Slice bytes = {fields->rest.at, (size_t)length};
    fields->rest = fr_after(fields->rest, bytes.length);
    return bytes;
}

/* Puts a text as bytes, and frees it. */
static inline void fr_move_bytes(Text *text, Text *bytes)
{
    text->failed |= bytes->failed;
    fr_put_bytes(text, (Slice){bytes->bytes, bytes->length});
    fr_text_free(bytes);
}

#endif
