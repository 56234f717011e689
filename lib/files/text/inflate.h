/* Undoes the DEFLATE compression of RFC 1951, piece by piece. */
#ifndef FR_TEXT_INFLATE_H
#define FR_TEXT_INFLATE_H

#include "core/base/error.h"
#include "files/text/bytes.h"
#include "files/text/slice.h"

#include <stdint.h>

enum {
    INFLATE_INPUT = 1 << 14,
    INFLATE_AHEAD = 16,       /* bytes of input that are at hand before each step, or zeros */
    INFLATE_WINDOW = 1 << 15, /* how far back a match may start */
    INFLATE_OUTPUT = 3 * INFLATE_WINDOW,
    INFLATE_OVERRUN = 320, /* of the output, by a last match that is copied in blocks */
    HUFFMAN_LONGEST = 15,
    HUFFMAN_SYMBOLS = 288,
    HUFFMAN_DIRECT = 10 /* a code of up to so many bits is looked up */
};

/* A canonical prefix code. */
typedef struct {
    uint16_t direct[1 << HUFFMAN_DIRECT]; /* by the next bits: 16 * symbol + length, or 0 */
    uint16_t counts[HUFFMAN_LONGEST + 1]; /* of the codes of each length */
    uint16_t symbols[HUFFMAN_SYMBOLS];    /* in the order of their codes */
} HuffmanCode;

typedef enum { INFLATE_BETWEEN, INFLATE_STORED, INFLATE_CODED, INFLATE_DONE } InflateStage;

/* Once it has failed, all bits are 0 and nothing more is read. */
typedef struct {
    ByteSource read;
    void *context;
    Error *fault; /* set at a failure, unless that is one of `read` */
    bool failed;
    bool drained;
    size_t bit;    /* the next, in `input` */
    size_t length; /* of `input` */

    InflateStage stage;
    bool last_block;
    size_t stored; /* bytes left in a stored block */
    size_t written;
    HuffmanCode literals, distances;
    unsigned char input[INFLATE_INPUT + INFLATE_AHEAD];
    unsigned char output[INFLATE_OUTPUT + INFLATE_OVERRUN];
} Inflater;

void fr_inflater_start(Inflater *inflater, Slice head, ByteSource read, void *context,
                       Error *fault);

/* A stream starts at the next bit. */
void fr_inflater_begin_stream(Inflater *inflater);

/* The next piece of it, until the next call; perhaps empty. The stream ends at a whole byte. */
Slice fr_inflate(Inflater *inflater);

/* For what lies around the streams: takes up to 32 bits; or shows a byte, with -1 at the end. */
uint32_t fr_inflater_bits(Inflater *inflater, unsigned count);
int fr_inflater_peek(Inflater *inflater);

/* Does nothing after a failure. */
void fr_inflater_fail(Inflater *inflater, const char *why);

#endif
