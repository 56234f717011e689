#include "files/text/inflate.h"

#include "core/base/watch.h"
#include "files/text/crc.h"

enum {
    END_OF_BLOCK = 256,
    LONGEST_MATCH = 285, /* the symbol for 258 bytes, and the last that is valid */
    DISTANCE_SYMBOLS = 30,
    NO_SYMBOL = HUFFMAN_SYMBOLS
};

void fr_inflater_start(Inflater *inflater, Slice head, ByteSource read, void *context, Error *fault)
{
    memset(inflater, 0, offsetof(Inflater, literals));
    inflater->read = read;
    inflater->context = context;
    inflater->fault = fault;
    inflater->length = head.length;
    memcpy(inflater->input, head.at, head.length);
}

void fr_inflater_begin_stream(Inflater *inflater)
{
    inflater->stage = INFLATE_BETWEEN;
    inflater->written = 0;
}

void fr_inflater_fail(Inflater *inflater, const char *why)
{
    if (!inflater->failed && inflater->bit > 8 * inflater->length)
        fr_fail(inflater->fault, "the gzip data ends early; is it cut short?");
    else if (!inflater->failed)
        fr_fail(inflater->fault, "the gzip data is damaged: %s", why);
    inflater->failed = true;
}

/* Puts INFLATE_AHEAD bytes at hand. False after a failure, such as that zeros were taken for data.
 */
static bool refill(Inflater *inflater)
{
    const size_t used = inflater->bit / 8;
    if (inflater->bit > 8 * inflater->length)
        fr_inflater_fail(inflater, "");
    if (inflater->failed || inflater->drained || inflater->length - used >= INFLATE_AHEAD)
        return !inflater->failed;
    memmove(inflater->input, inflater->input + used, inflater->length -= used);
    inflater->bit %= 8;
    while (inflater->length < INFLATE_AHEAD && !inflater->drained) {
        const ptrdiff_t count =
            fr_is_cancelled()
                ? -1
                : inflater->read(inflater->context, (char *)inflater->input + inflater->length,
                                 INFLATE_INPUT - inflater->length);
        inflater->failed = count < 0;
        inflater->drained = count <= 0;
        inflater->length += count > 0 ? (size_t)count : 0;
    }
    memset(inflater->input + inflater->length, 0, INFLATE_AHEAD);
    return !inflater->failed;
}

/* The 57 or more bits from that one on. */
static inline uint64_t bits_at(const Inflater *inflater, size_t bit)
{
    return fr_little_endian(inflater->input + bit / 8) >> bit % 8;
}

static inline uint32_t low_bits(uint64_t bits, unsigned count)
{
    return (uint32_t)(bits & ((UINT64_C(1) << count) - 1));
}

uint32_t fr_inflater_bits(Inflater *inflater, unsigned count)
{
    if (!refill(inflater))
        return 0;
    const uint32_t bits = low_bits(bits_at(inflater, inflater->bit), count);
    inflater->bit += count;
    return refill(inflater) ? bits : 0;
}

int fr_inflater_peek(Inflater *inflater)
{
    return refill(inflater) && inflater->bit / 8 < inflater->length
               ? inflater->input[inflater->bit / 8]
               : -1;
}

/* A code may leave bit strings unused, but not have too many. */
static bool build_code(HuffmanCode *code, const unsigned char *lengths, unsigned count)
{
    memset(code, 0, sizeof *code);
    for (unsigned symbol = 0; symbol < count; symbol++)
        code->counts[lengths[symbol]]++;
    unsigned next_code[HUFFMAN_LONGEST + 1], next_place[HUFFMAN_LONGEST + 1];
    for (unsigned length = 1, first = 0, place = 0; length <= HUFFMAN_LONGEST; length++) {
        next_code[length] = first;
        next_place[length] = place;
        place += code->counts[length];
        first = 2 * (first + code->counts[length]);
        if (first > 2u << length)
            return false;
    }
    for (unsigned symbol = 0; symbol < count; symbol++) {
        const unsigned length = lengths[symbol];
        if (length == 0)
            continue;
        code->symbols[next_place[length]++] = (uint16_t)symbol;
        unsigned reversed = 0;
        for (unsigned bits = next_code[length]++, i = 0; i < length; i++, bits >>= 1)
            reversed = reversed << 1 | (bits & 1);
        for (; length <= HUFFMAN_DIRECT && reversed < 1u << HUFFMAN_DIRECT;
             reversed += 1u << length)
            code->direct[reversed] = (uint16_t)(16 * symbol + length);
    }
    return true;
}

static unsigned search_code(const HuffmanCode *code, uint64_t bits)
{
    /* `rank` is the place of the bits so far among the strings of that length that are still free.
     */
    for (unsigned length = 1, rank = 0, place = 0; length <= HUFFMAN_LONGEST;
         length++, bits >>= 1) {
        rank = 2 * rank + low_bits(bits, 1);
        if (rank < code->counts[length])
            return 16u * code->symbols[place + rank] + length;
        rank -= code->counts[length];
        place += code->counts[length];
    }
    return 16 * NO_SYMBOL + HUFFMAN_LONGEST;
}

/* 16 * symbol + length, for the code that the bits start with. */
static inline unsigned decode(const HuffmanCode *code, uint64_t bits)
{
    const unsigned found = code->direct[low_bits(bits, HUFFMAN_DIRECT)];
    return found ? found : search_code(code, bits);
}

static bool build_fixed_codes(Inflater *inflater)
{
    unsigned char lengths[HUFFMAN_SYMBOLS];
    for (unsigned symbol = 0; symbol < HUFFMAN_SYMBOLS; symbol++)
        lengths[symbol] = symbol < 144 || symbol >= 280 ? 8 : symbol < END_OF_BLOCK ? 9 : 7;
    build_code(&inflater->literals, lengths, HUFFMAN_SYMBOLS);
    memset(lengths, 5, DISTANCE_SYMBOLS);
    return build_code(&inflater->distances, lengths, DISTANCE_SYMBOLS);
}

/* The lengths of a block's two codes come in a third, which has three symbols for runs. */
static bool read_lengths(Inflater *inflater, unsigned char *lengths, unsigned count)
{
    static const unsigned char order[] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                          11, 4,  12, 3, 13, 2, 14, 1, 15};
    enum { REPEAT = 16, FEW_ZEROS, MANY_ZEROS };
    unsigned char own[sizeof order] = {0};
    for (unsigned given = 4 + fr_inflater_bits(inflater, 4), i = 0; i < given; i++)
        own[order[i]] = (unsigned char)fr_inflater_bits(inflater, 3);
    if (!build_code(&inflater->literals, own, sizeof own))
        return false;
    for (unsigned done = 0, run; done < count && refill(inflater); done += run) {
        const unsigned found = decode(&inflater->literals, bits_at(inflater, inflater->bit));
        const unsigned symbol = found / 16;
        inflater->bit += found % 16;
        run = symbol < REPEAT        ? 1
              : symbol == MANY_ZEROS ? 11 + fr_inflater_bits(inflater, 7)
                                     : 3 + fr_inflater_bits(inflater, symbol == REPEAT ? 2 : 3);
        if (symbol == NO_SYMBOL || run > count - done || (symbol == REPEAT && done == 0))
            return false;
        memset(lengths + done,
               symbol < REPEAT    ? (int)symbol
               : symbol == REPEAT ? lengths[done - 1]
                                  : 0,
               run);
    }
    return !inflater->failed;
}

static bool read_codes(Inflater *inflater)
{
    unsigned char lengths[HUFFMAN_SYMBOLS + 32] = {0};
    const unsigned literals = 257 + fr_inflater_bits(inflater, 5);
    const unsigned distances = 1 + fr_inflater_bits(inflater, 5);
    return read_lengths(inflater, lengths, literals + distances) &&
           build_code(&inflater->literals, lengths, literals) &&
           build_code(&inflater->distances, lengths + literals, distances);
}

static void skip_to_byte(Inflater *inflater)
{
    inflater->bit = (inflater->bit + 7) / 8 * 8;
}

static void begin_block(Inflater *inflater)
{
    enum { STORED, FIXED, DYNAMIC };
    inflater->last_block = fr_inflater_bits(inflater, 1);
    const uint32_t type = fr_inflater_bits(inflater, 2);
    inflater->stage = type == STORED ? INFLATE_STORED : INFLATE_CODED;
    if (type == STORED) {
        skip_to_byte(inflater);
        inflater->stored = fr_inflater_bits(inflater, 16);
    }
    if (type == STORED  ? (fr_inflater_bits(inflater, 16) ^ inflater->stored) != 0xffff
        : type == FIXED ? !build_fixed_codes(inflater)
                        : type != DYNAMIC || !read_codes(inflater))
        fr_inflater_fail(inflater, "a block starts wrongly");
}

static void end_block(Inflater *inflater)
{
    inflater->stage = inflater->last_block ? INFLATE_DONE : INFLATE_BETWEEN;
    if (inflater->last_block)
        skip_to_byte(inflater);
}

static void copy_stored(Inflater *inflater)
{
    const size_t at_hand = inflater->length - inflater->bit / 8,
                 room = INFLATE_OUTPUT - inflater->written;
    size_t count = inflater->stored < room ? inflater->stored : room;
    count = at_hand < count ? at_hand + (at_hand == 0) : count;
    memcpy(inflater->output + inflater->written, inflater->input + inflater->bit / 8, count);
    inflater->bit += 8 * count;
    inflater->written += count;
    inflater->stored -= count;
    if (inflater->stored == 0)
        end_block(inflater);
}

/* May write up to 31 bytes more. */
static inline void copy_match(unsigned char *to, size_t distance, size_t length)
{
    enum { BLOCK = 16, TWO_BLOCKS = 2 * BLOCK };
    const unsigned char *from = to - distance;
    if (distance < BLOCK) {
        for (size_t i = 0; i < length; i++)
            to[i] = from[i];
        return;
    }
    for (size_t i = 0; i < length; i += TWO_BLOCKS) {
        memcpy(to + i, from + i, BLOCK);
        memcpy(to + i + BLOCK, from + i + BLOCK, BLOCK);
    }
}

/*
 * Lengths and distances are coded alike: 2^shift symbols to each doubling, and extra bits for the
 * rest. Takes those off `bits`, and counts them in `bit`.
 */
static inline size_t take_range(unsigned symbol, unsigned shift, uint64_t *bits, size_t *bit)
{
    const unsigned group = symbol >> shift, extra = group - (group > 0);
    const size_t start = (size_t)(symbol - (extra << shift)) << extra,
                 rest = low_bits(*bits, extra);
    *bits >>= extra;
    *bit += extra;
    return start + rest;
}

/* Decodes while input and room are at hand. A symbol with all that belongs to it has 48 bits. */
static void decode_symbols(Inflater *inflater)
{
    const size_t last_bit = 8 * (inflater->length - (inflater->drained ? 0 : INFLATE_AHEAD - 1));
    size_t bit = inflater->bit, written = inflater->written;
    unsigned symbol = 0;
    while (bit <= last_bit && written < INFLATE_OUTPUT) {
        uint64_t bits = bits_at(inflater, bit);
        unsigned found = decode(&inflater->literals, bits);
        bit += found % 16;
        symbol = found / 16;
        if (symbol < END_OF_BLOCK) {
            inflater->output[written++] = (unsigned char)symbol;
            continue;
        }
        if (symbol == END_OF_BLOCK || symbol > LONGEST_MATCH)
            break;
        bits >>= found % 16;
        const size_t length = symbol == LONGEST_MATCH
                                  ? 258
                                  : 3 + take_range(symbol - END_OF_BLOCK - 1, 2, &bits, &bit);
        found = decode(&inflater->distances, bits);
        bit += found % 16;
        bits >>= found % 16;
        const size_t distance =
            found / 16 < DISTANCE_SYMBOLS ? 1 + take_range(found / 16, 1, &bits, &bit) : SIZE_MAX;
        if (distance > written) {
            symbol = NO_SYMBOL;
            break;
        }
        copy_match(inflater->output + written, distance, length);
        written += length;
    }
    inflater->bit = bit;
    inflater->written = written;
    if (symbol == END_OF_BLOCK)
        end_block(inflater);
    if (symbol > LONGEST_MATCH)
        fr_inflater_fail(inflater, "a code means nothing");
}

Slice fr_inflate(Inflater *inflater)
{
    if (inflater->written >= INFLATE_OUTPUT) {
        memcpy(inflater->output, inflater->output + inflater->written - INFLATE_WINDOW,
               INFLATE_WINDOW);
        inflater->written = INFLATE_WINDOW;
    }
    const size_t start = inflater->written;
    while (refill(inflater) && inflater->stage != INFLATE_DONE &&
           inflater->written < INFLATE_OUTPUT) {
        if (inflater->stage == INFLATE_BETWEEN)
            begin_block(inflater);
        else if (inflater->stage == INFLATE_STORED)
            copy_stored(inflater);
        else
            decode_symbols(inflater);
    }
    return (Slice){(const char *)inflater->output + start, inflater->written - start};
}
