/* The lines of a pair, between `pair` and `done`. */
#ifndef FR_STREAM_READ_RECORD_H
#define FR_STREAM_READ_RECORD_H

#include "files/stream/lexer.h"

/* Fills a cleared record that has its curves. The lexer moves from `pair` to `done`. */
void fr_read_record(Lexer *lexer, Record *record);

#endif
