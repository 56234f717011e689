/* Pieces of text that lie elsewhere. Nothing here depends on the locale. */
#ifndef FR_TEXT_SLICE_H
#define FR_TEXT_SLICE_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef struct {
    const char *at;
    size_t length;
} Slice;

static inline Slice fr_slice(const char *string)
{
    return (Slice){string, strlen(string)};
}

static inline Slice fr_between(const char *start, const char *end)
{
    return (Slice){start, (size_t)(end - start)};
}

/* All but the first `count` bytes, which must be there. */
static inline Slice fr_after(Slice text, size_t count)
{
    return (Slice){text.at + count, text.length - count};
}

static inline bool fr_same(Slice a, Slice b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.at, b.at, a.length) == 0);
}

static inline bool fr_is_digit(int c)
{
    return c >= '0' && c <= '9';
}

static inline bool fr_is_letter(int c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/* A letter, a digit, or a byte of a character beyond ASCII. */
static inline bool fr_is_in_word(char c)
{
    return fr_is_letter(c) || fr_is_digit(c) || (unsigned char)c >= 0x80;
}

static inline bool fr_is_blank(int c)
{
    return c == ' ' || c == '\t';
}

static inline bool fr_is_space(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline char fr_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

Slice fr_trim_general(Slice text);

/* Without white space, no-break spaces, byte-order marks and NUL padding at its ends. */
static inline Slice fr_trim(Slice text)
{
    const bool bare =
        text.length && (signed char)text.at[0] > ' ' && (signed char)text.at[text.length - 1] > ' ';
    return bare ? text : fr_trim_general(text);
}

/* Removes from `rest` the text up to the next `mark`, and the mark. Returns that text. */
Slice fr_cut(Slice *rest, char mark);

/* False unless the text is all digits. The value saturates, far out. */
bool fr_whole_number(size_t *value, Slice text);

/* True of two whole numbers, of which the second is one more. */
bool fr_is_next_number(Slice before, Slice after);

/*
 * The rest ignore the case of ASCII letters in `text`. Words are in lower case, and a list has
 * them parted by single spaces.
 */

bool fr_is_word(Slice text, const char *word);

/* The same for a word of letters alone. It is quick where that is a literal. */
static inline bool fr_is_letters(Slice text, const char *word)
{
    const size_t length = strlen(word);
    unsigned differ = text.length != length;
    for (size_t i = 0; i < length && !differ; i++)
        differ = (text.at[i] | ('a' - 'A')) != word[i];
    return !differ;
}

bool fr_is_among(Slice text, const char *list);
bool fr_contains(Slice text, const char *word);

/* If the text starts or ends with a word of the list, removes the first such word. */
bool fr_strip_prefix(Slice *text, const char *list);
bool fr_strip_suffix(Slice *text, const char *list);

static inline bool fr_has_prefix(Slice text, const char *list)
{
    return fr_strip_prefix(&text, list);
}

#endif
