/* The inflater, against a deflater that follows RFC 1951 as plainly as it can. */
#include "files/text/gzip.h"
#include "files/text/crc.h"
#include "support/check.h"
#include "support/playback.h"

typedef struct {
    Text file;
    Text plain;                                /* what the file holds */
    unsigned bits;                             /* used in the last byte, or 0 for all */
    unsigned char lengths[2][HUFFMAN_SYMBOLS]; /* of the codes for literals, and for distances */
} Deflater;

static void put_bits(Deflater *out, uint32_t value, unsigned count)
{
    for (unsigned i = 0; i < count; i++, out->bits = (out->bits + 1) % 8) {
        if (out->bits == 0)
            fr_text_char(&out->file, 0);
        char *last = &out->file.bytes[out->file.length - 1];
        *last = (char)((unsigned char)*last | (value >> i & 1) << out->bits);
    }
}

/* A code is the share of all bit strings that the codes before it take. */
static void put_symbol(Deflater *out, const unsigned char *lengths, unsigned symbol)
{
    uint32_t before = 0;
    for (unsigned other = 0; other < HUFFMAN_SYMBOLS; other++)
        if (lengths[other] && lengths[other] < lengths[symbol] + (other < symbol))
            before += 1u << (lengths[symbol] - lengths[other]);
    for (unsigned i = lengths[symbol]; i-- > 0;)
        put_bits(out, before >> i, 1);
}

static void put_match(Deflater *out, size_t length, size_t distance)
{
    for (size_t i = 0; i < length; i++)
        fr_text_char(&out->plain, out->plain.bytes[out->plain.length - distance]);
    unsigned symbol = 257, extra = 0;
    size_t rest = length - 3;
    for (; extra = symbol < 265 ? 0 : (symbol - 261) / 4, rest >> extra; symbol++)
        rest -= (size_t)1 << extra;
    put_symbol(out, out->lengths[0], length == 258 ? 285 : symbol);
    put_bits(out, (uint32_t)rest, length == 258 ? 0 : extra);
    for (symbol = 0, rest = distance - 1; extra = symbol < 4 ? 0 : symbol / 2 - 1, rest >> extra;
         symbol++)
        rest -= (size_t)1 << extra;
    put_symbol(out, out->lengths[1], symbol);
    put_bits(out, (uint32_t)rest, extra);
}

/* Random codes are at least as long as the fixed ones, and up to 15 bits. */
static void put_codes(Deflater *out, bool random)
{
    static const unsigned char own[HUFFMAN_SYMBOLS] = {4, 4, 4, 4, 4, 4, 4, 4,
                                                       4, 4, 4, 4, 4, 4, 4, 4};
    put_bits(out, random ? 2 : 1, 2);
    if (random) {
        put_bits(out, 29 | 29 << 5 | 15 << 10, 14);
        for (int i = 0; i < 19; i++)
            put_bits(out, i < 3 ? 0 : 4, 3);
    }
    memset(out->lengths, 0, sizeof out->lengths);
    memset(out->lengths[0], 8, random ? 286 : 288);
    memset(out->lengths[0] + 144, 9, 256 - 144);
    memset(out->lengths[0] + 256, 7, 280 - 256);
    memset(out->lengths[1], 5, 30);
    for (int code = 0; code < 2 && random; code++)
        for (int symbol = 0; out->lengths[code][symbol]; symbol++) {
            unsigned char *length = &out->lengths[code][symbol];
            *length = (unsigned char)random_between(*length, 15);
            put_symbol(out, own, *length);
        }
}

/* `start` is where the member's text begins. */
static void put_block(Deflater *out, size_t start, int64_t size, bool last)
{
    const int64_t type = random_between(0, 2);
    put_bits(out, last, 1);
    if (type == 0) {
        put_bits(out, 0, 2);
        out->bits = 0;
        size *= 30;
        put_bits(out, (uint32_t)size | ~(uint32_t)size << 16, 32);
    } else {
        put_codes(out, type == 2);
    }
    for (; size > 0; size--) {
        const int64_t behind = (int64_t)(out->plain.length - start),
                      reach = 1 << random_between(0, 15);
        const unsigned char byte = (unsigned char)random_bits();
        if (type && behind && random_between(0, 1)) {
            put_match(out, (size_t)random_between(3, 258),
                      (size_t)random_between(reach < behind ? (reach + 1) / 2 : 1,
                                             reach < behind ? reach : behind));
            continue;
        }
        fr_text_char(&out->plain, (char)byte);
        if (type)
            put_symbol(out, out->lengths[0], byte);
        else
            put_bits(out, byte, 8);
    }
    if (type)
        put_symbol(out, out->lengths[0], 256);
}

static void put_trailer(Deflater *out, size_t start)
{
    out->bits = 0;
    put_bits(out, fr_crc32(0, fr_text_string(&out->plain) + start, out->plain.length - start), 32);
    put_bits(out, (uint32_t)(out->plain.length - start), 32);
}

#define BARE_HEADER "\x1f\x8b\x08\0\0\0\0\0\0\3"

static void put_member(Deflater *out, int blocks, int64_t most, bool all_fields)
{
    static const char full[] = "\x1f\x8b\x08\x1e....\0\3\2\0x\0name\0comment";
    const size_t start = out->plain.length;
    if (all_fields) {
        fr_text_add(&out->file, full, sizeof full);
        put_bits(out, fr_crc32(0, full, sizeof full), 16);
    } else {
        fr_text_add(&out->file, BARE_HEADER, sizeof BARE_HEADER - 1);
    }
    while (blocks-- > 0)
        put_block(out, start, random_between(0, most), blocks == 0);
    put_trailer(out, start);
}

/* "" if the first `length` bytes of the file give its text; otherwise what is wrong. */
static const char *fault_of(Deflater *made, size_t length, size_t chunk)
{
    static Gzip gzip;
    static Error fault;
    Playback playback = {.bytes = made->file.bytes, .length = length, .chunk = chunk};
    fault.text[0] = '\0';
    fr_gzip_start(&gzip, fr_slice(""), playback_give, &playback, &fault);
    char bytes[5000];
    Slice rest = {fr_text_string(&made->plain), made->plain.length};
    bool same = true;
    ptrdiff_t count;
    while ((count = fr_gzip_read(&gzip, bytes, sizeof bytes)) > 0) {
        same = same && (size_t)count <= rest.length && memcmp(bytes, rest.at, (size_t)count) == 0;
        rest = fr_after(rest, same ? (size_t)count : 0);
    }
    CHECK((count < 0) == (fault.text[0] != '\0'));
    return count < 0 || (same && rest.length == 0) ? fault.text : "another text";
}

static void free_deflater(Deflater *out)
{
    fr_text_free(&out->file);
    fr_text_free(&out->plain);
}

static void the_check_value(void)
{
    CHECK(fr_crc32(0, "123456789", 9) == 0xcbf43926);
    static const char text[] = "A text that is longer than two strides of sixteen bytes.";
    uint32_t bytewise = 0;
    for (size_t i = 0; i < sizeof text; i++)
        bytewise = fr_crc32(bytewise, text + i, 1);
    CHECK(fr_crc32(0, text, sizeof text) == bytewise);
}

static void blocks_and_members_of_all_kinds(void)
{
    for (int round = 0; round < 6; round++) {
        Deflater out = {0};
        for (int member = 0; member <= round % 3; member++)
            put_member(&out, 8, round < 3 ? 2000 : 2, member == 1);
        fr_text_repeat(&out.file, '\0', (size_t)round);
        CHECK_TEXT(fault_of(&out, out.file.length, 0), "");
        CHECK_TEXT(fault_of(&out, out.file.length, 1 + (size_t)round * 7), "");
        fr_text_put(&out.file, "more bytes");
        CHECK_TEXT(fault_of(&out, out.file.length, 0),
                   "the gzip data is damaged: other bytes follow its end");
        free_deflater(&out);
    }
}

/* This block, whose code lengths come in runs, is what zlib makes of the text. */
static void damage_never_passes(void)
{
    static const char file[] =
        BARE_HEADER "\x15\x8e\xc9\x01\x00\x21\x08\x03\xff\x54\x61\x09\x40\x74\xd1\xfe\x1b\xdb\xcc"
                    "\xc3\x18\x73\x80\xb9\x32\x6a\x55\xf4\xda\xa1\xd5\xb1\x7d\x8e\xf9\x67\x6d\xec"
                    "\x5d\xdf\xcf\xef\x4a\x1b\x55\x00\xd1\x92\xf5\xda\x94\x0f\xec\x43\x1b\xdc\x0b"
                    "\xd0\xe8\x64\x6c\x39\xd2\x0d\x13\x1a\xe3\xfb\x00\x34\x7a\x30\x2e\x91\x67\xa6"
                    "\xe4\x13\xec\x50\x03\x34\xb4\x31\x8e\x23\xe2\x4b\x1a\x34\x76\xe8\x19\x7e";
    Deflater out = {0};
    for (int i = 0; i < 40; i++)
        fr_text_printf(&out.plain, "%d %d\n", i, i * i % 7);
    fr_text_add(&out.file, file, sizeof file - 1);
    put_trailer(&out, 0);
    const size_t first = out.file.length;
    put_member(&out, 4, 2, true);
    CHECK_TEXT(fault_of(&out, out.file.length, 0), "");
    for (size_t length = 1; length < out.file.length; length++)
        if (length != first)
            CHECK_TEXT(fault_of(&out, length, length % 3),
                       "the gzip data ends early; is it cut short?");
    for (size_t bit = 0; bit < 8 * out.file.length; bit++) {
        unsigned char *byte = (unsigned char *)out.file.bytes + bit / 8;
        *byte ^= (unsigned char)(1 << bit % 8);
        CHECKF(strcmp(fault_of(&out, out.file.length, 0), "another text") != 0, "bit %zu", bit);
        *byte ^= (unsigned char)(1 << bit % 8);
    }
    free_deflater(&out);
}

int main(void)
{
    RUN(the_check_value);
    RUN(blocks_and_members_of_all_kinds);
    RUN(damage_never_passes);
    return tests_finish();
}
