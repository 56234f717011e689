#include "files/stream/lexer.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    READ_SIZE = 1 << 16,
    MAX_LINE = 1 << 24,
    MAX_QUOTED = 40,
    /* Coordinates span 900 decimal places, and a squared distance has degree 6 in them. */
    MAX_FRACTION_DIGITS = 50000,
    MAX_LENGTH_EXPONENT = 5000
};

_Noreturn void fr_lex_fault(Lexer *lexer, const char *format, ...)
{
    Error message;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message.text, sizeof message.text, format, arguments);
    va_end(arguments);
    fr_fail(lexer->error, "%s:%" PRIu64 ": %s", lexer->file, lexer->line ? lexer->line : 1,
            message.text);
    longjmp(lexer->trap, TRAP_FAULT);
}

static int quoted_length(Slice word)
{
    return word.length < MAX_QUOTED ? (int)word.length : MAX_QUOTED;
}

_Noreturn void fr_lex_expected(Lexer *lexer, const char *what, Slice found)
{
    if (found.length == 0)
        fr_lex_fault(lexer, "expected %s but the line ends; see fr-format(5)", what);
    fr_lex_fault(lexer, "expected %s but found '%.*s%s'; see fr-format(5)", what,
                 quoted_length(found), found.at, found.length > MAX_QUOTED ? "..." : "");
}

static bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static void move_to(Lexer *lexer, const char *at)
{
    while (at < lexer->end && is_blank(*at))
        at++;
    lexer->at = at;
}

/* Drops the lines already taken and reads more. False at the end of the input. */
static bool refill(Lexer *lexer)
{
    Text *buffer = &lexer->buffer;
    if (lexer->taken > 0) {
        buffer->length -= lexer->taken;
        memmove(buffer->bytes, buffer->bytes + lexer->taken, buffer->length);
        lexer->taken = 0;
    }
    char *room = fr_text_room(buffer, READ_SIZE);
    if (!room)
        fr_out_of_memory(&lexer->arena);
    const ptrdiff_t count = lexer->source(lexer->context, room, READ_SIZE);
    if (count < 0) {
        char reason[128] = "unknown error";
        strerror_r(errno, reason, sizeof reason);
        fr_fail(lexer->error, "%s: cannot read: %s", lexer->file, reason);
        longjmp(lexer->trap, TRAP_FAULT);
    }
    buffer->length += (size_t)count;
    return count > 0;
}

/* Reads until the buffer holds a line after `taken`, and sets its length without the line feed. */
static LineStatus find_line(Lexer *lexer, size_t *length)
{
    for (*length = 0;;) {
        const size_t held = lexer->buffer.length - lexer->taken;
        if (held > *length) {
            const char *start = lexer->buffer.bytes + lexer->taken;
            const char *feed = memchr(start + *length, '\n', held - *length);
            *length = feed ? (size_t)(feed - start) : held;
            if (*length > MAX_LINE)
                return LINE_TOO_LONG;
            if (feed)
                return LINE_WHOLE;
        }
        if (!refill(lexer))
            return held ? LINE_CUT : LINE_NONE;
    }
}

LineStatus fr_lex_try_line(Lexer *lexer)
{
    for (;;) {
        size_t length;
        const LineStatus status = find_line(lexer, &length);
        const char *start = lexer->buffer.bytes + lexer->taken;
        lexer->line += status != LINE_NONE;
        lexer->taken += length + (status == LINE_WHOLE);
        lexer->end = start + length - (length > 0 && start[length - 1] == '\r');
        move_to(lexer, start);
        lexer->keyword = fr_lex_word(lexer);
        if (status != LINE_WHOLE || (lexer->keyword.length > 0 && *lexer->keyword.at != '#'))
            return status;
    }
}

void fr_lex_need_whole(Lexer *lexer, LineStatus status)
{
    if (status == LINE_TOO_LONG)
        fr_lex_fault(lexer, "the line is longer than 16 MiB; continue a list on further lines");
    if (status != LINE_WHOLE)
        fr_lex_fault(lexer, "the stream is cut short; see whether the stage before failed");
}

void fr_lex_end_line(Lexer *lexer)
{
    if (fr_lex_more(lexer))
        fr_lex_expected(lexer, "the end of the line", fr_lex_word(lexer));
}

void fr_lex_line(Lexer *lexer)
{
    fr_lex_end_line(lexer);
    fr_lex_need_whole(lexer, fr_lex_try_line(lexer));
}

Slice fr_lex_word(Lexer *lexer)
{
    const char *first = lexer->at, *after = first;
    while (after < lexer->end && !is_blank(*after))
        after++;
    move_to(lexer, after);
    return (Slice){first, (size_t)(after - first)};
}

/* Moves on to `after` if a word ends there. */
static bool end_word(Lexer *lexer, const char *after)
{
    if (after < lexer->end && !is_blank(*after))
        return false;
    move_to(lexer, after);
    return true;
}

static Slice rest_of_line(const Lexer *lexer)
{
    return (Slice){lexer->at, (size_t)(lexer->end - lexer->at)};
}

static bool skip_text(Slice *word, const char *text)
{
    while (*text && fr_word_skip(word, *text))
        text++;
    return *text == '\0';
}

bool fr_lex_accept(Lexer *lexer, const char *word)
{
    Slice rest = rest_of_line(lexer);
    return skip_text(&rest, word) && end_word(lexer, rest.at);
}

uint64_t fr_lex_number(Lexer *lexer, uint64_t least, uint64_t most, const char *what)
{
    Slice rest = rest_of_line(lexer);
    uint64_t number;
    if (fr_word_number(&rest, most, &number) && number >= least && end_word(lexer, rest.at))
        return number;
    char range[128];
    snprintf(range, sizeof range, "%s from %" PRIu64 " to %" PRIu64, what, least, most);
    fr_lex_expected(lexer, range, fr_lex_word(lexer));
}

void fr_lex_coordinate(Lexer *lexer, Decimal *number)
{
    const char *after = lexer->at;
    const DecimalStatus status = fr_decimal_scan(number, &after, lexer->end);
    if (status == DECIMAL_OK && end_word(lexer, after))
        return;
    const Slice word = fr_lex_word(lexer);
    if (status == DECIMAL_OK || status == DECIMAL_NOT_A_NUMBER)
        fr_lex_expected(lexer, "a coordinate", word);
    fr_lex_fault(lexer, "'%.*s' %s", quoted_length(word), word.at, fr_decimal_problem(status));
}

/* Adds the digits at the front of `word` to a length that has room while it is below `full`. */
static inline size_t take_significand(Slice *word, int64_t full, Length *length)
{
    size_t count = 0;
    for (; count < word->length && length->digits < full && fr_is_digit(word->at[count]); count++)
        length->digits = length->digits * 10 + (word->at[count] - '0');
    for (; count < word->length && fr_is_digit(word->at[count]); count++) {
        length->exponent++;
        length->rounded |= word->at[count] != '0';
    }
    fr_word_drop(word, count);
    return count;
}

static bool take_exponent(Slice *word, int *exponent)
{
    if (!fr_word_skip(word, 'e') && !fr_word_skip(word, 'E'))
        return true;
    const bool negative = fr_word_skip(word, '-');
    if (!negative)
        fr_word_skip(word, '+');
    uint64_t size;
    if (!fr_word_number(word, MAX_LINE, &size))
        return false;
    *exponent += negative ? -(int)size : (int)size;
    return true;
}

/* A coordinate's limits would be too narrow: curves can be far closer than their coordinates. */
Length fr_lex_length(Lexer *lexer, int64_t full)
{
    Slice rest = rest_of_line(lexer);
    Length length = {0};
    const size_t whole = take_significand(&rest, full, &length);
    const size_t places = fr_word_skip(&rest, '.') ? take_significand(&rest, full, &length) : 0;
    length.exponent -= (int)places;
    const bool well_formed = whole + places > 0 && take_exponent(&rest, &length.exponent);
    Decimal number;
    fr_decimal_set(&number, length.digits + length.rounded, length.exponent);
    if (!well_formed || abs(number.exponent) > MAX_LENGTH_EXPONENT || !end_word(lexer, rest.at))
        fr_lex_expected(lexer, "a decimal without a sign, its exponent within 5000",
                        fr_lex_word(lexer));
    return (Length){number.mantissa, number.exponent, length.rounded};
}

static bool take_int(Lexer *lexer, Slice *word, Int *number)
{
    size_t count = 0;
    while (count < word->length && fr_is_digit(word->at[count]))
        count++;
    if (count > MAX_FRACTION_DIGITS)
        fr_lex_fault(lexer, "a number has more than %d digits", MAX_FRACTION_DIGITS);
    *number = fr_int_from_digits(&lexer->arena, word->at, count);
    fr_word_drop(word, count);
    return count > 0;
}

Ratio fr_lex_fraction(Lexer *lexer, const char *open, const char *close)
{
    Slice rest = rest_of_line(lexer);
    Ratio value;
    if (skip_text(&rest, open) && take_int(lexer, &rest, &value.num) && fr_word_skip(&rest, '/') &&
        take_int(lexer, &rest, &value.den) && fr_sign(value.den) > 0 && skip_text(&rest, close) &&
        end_word(lexer, rest.at))
        return value;
    char form[64];
    snprintf(form, sizeof form, "%sN/D%s with D above 0", open, close);
    fr_lex_expected(lexer, form, fr_lex_word(lexer));
}
