/* The lines and words of a stream. A fault sets the error and jumps to the trap. */
#ifndef FR_STREAM_LEXER_H
#define FR_STREAM_LEXER_H

#include "files/stream/stream.h"
#include "files/text/slice.h"

/* What setjmp returns at the trap. The first is where an arena jumps. */
enum { TRAP_MEMORY = 1, TRAP_FAULT };

typedef enum { LINE_WHOLE, LINE_CUT, LINE_TOO_LONG, LINE_NONE } LineStatus;

typedef struct {
    const char *file;
    StreamSource source;
    void *context;
    Text buffer;
    size_t taken; /* bytes of the buffer up to the end of the current line */

    uint64_t line;
    Slice keyword;
    const char *at; /* the rest of the line, from its next word on */
    const char *end;

    Arena arena;
    jmp_buf trap;
    Error *error;
} Lexer;

/* digits * 10^exponent, without trailing zeros. */
typedef struct {
    int64_t digits;
    int exponent;
    bool rounded; /* up, from more digits */
} Length;

/* "FILE:LINE: message". */
_Noreturn void fr_lex_fault(Lexer *lexer, const char *format, ...) PRINTF_LIKE(2, 3);

/* The fault "expected WHAT but found WORD". */
_Noreturn void fr_lex_expected(Lexer *lexer, const char *what, Slice found);

/* Moves to the next line that is not blank or a comment, and takes its keyword. */
LineStatus fr_lex_try_line(Lexer *lexer);

/* Faults unless the status is LINE_WHOLE. */
void fr_lex_need_whole(Lexer *lexer, LineStatus status);

/* Faults if the current line has words left. */
void fr_lex_end_line(Lexer *lexer);

/* Ends the current line and moves to the next, which must be there. */
void fr_lex_line(Lexer *lexer);

/* The next word; empty at the end of the line. */
Slice fr_lex_word(Lexer *lexer);

/* Takes the next word if it is this one. */
bool fr_lex_accept(Lexer *lexer, const char *word);

/* The next word as a whole number; `what` names it in a fault. */
uint64_t fr_lex_number(Lexer *lexer, uint64_t least, uint64_t most, const char *what);

void fr_lex_coordinate(Lexer *lexer, Decimal *number);

/* A decimal without a sign, rounded up to as many significant digits as `full` <= 10^16 has. */
Length fr_lex_length(Lexer *lexer, int64_t full);

/* N/D between `open` and `close`, in the lexer's arena. */
Ratio fr_lex_fraction(Lexer *lexer, const char *open, const char *close);

static inline bool fr_lex_more(const Lexer *lexer)
{
    return lexer->at < lexer->end;
}

static inline bool fr_word_is(Slice word, const char *text)
{
    return fr_same(word, fr_slice(text));
}

static inline void fr_word_drop(Slice *word, size_t count)
{
    *word = fr_after(*word, count);
}

/* Takes the first character of `word` if it is this one. */
static inline bool fr_word_skip(Slice *word, char c)
{
    if (word->length == 0 || *word->at != c)
        return false;
    fr_word_drop(word, 1);
    return true;
}

/* Takes the digits at the front of `word`. False unless they are a number up to `most`. */
static inline bool fr_word_number(Slice *word, uint64_t most, uint64_t *number)
{
    uint64_t value = 0;
    size_t count = 0;
    for (; count < word->length && fr_is_digit(word->at[count]); count++) {
        const uint64_t digit = (uint64_t)(word->at[count] - '0');
        if (value >= UINT64_MAX / 10 && (value > UINT64_MAX / 10 || digit > UINT64_MAX % 10))
            return false;
        value = value * 10 + digit;
    }
    fr_word_drop(word, count);
    *number = value;
    return count > 0 && value <= most;
}

#endif
