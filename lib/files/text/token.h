/* Reading a source byte by byte and word by word, for the formats that do not go by lines. */
#ifndef FR_TEXT_TOKEN_H
#define FR_TEXT_TOKEN_H

#include "files/text/source.h"

enum {
    SOURCE_END = -1,
    TOKEN_MAX_BYTES = 1 << 16,
    NESTING_MAX_DEPTH = 256 /* of elements, arrays and collections */
};

/* A word or a number, copied out of the view. */
typedef struct {
    char *bytes;
    size_t length;
} Token;

/* The next byte, or SOURCE_END. */
static inline int fr_peek(Source *source)
{
    return source->at < source->end || fr_source_fill(source, 1) ? (unsigned char)*source->at
                                                                 : SOURCE_END;
}

static inline int fr_take(Source *source)
{
    const int c = fr_peek(source);
    source->at += c != SOURCE_END;
    source->line += c == '\n';
    return c;
}

static inline bool fr_accept(Source *source, int c)
{
    return fr_peek(source) == c && fr_take(source) == c;
}

/* Passes the word, given in lower case, if it comes next in any case. */
bool fr_accept_word(Source *source, const char *word);

/* True of a line, without its indent, that is a comment. */
bool fr_is_comment(Slice line);

/* Passes white space and comments, and returns the next byte. */
int fr_skip_space(Source *source);

/* Refuses what comes next, or the end of the input, in place of `expected`. */
_Noreturn void fr_refuse_unexpected(Source *source, const char *expected);

/* Refuses a depth over NESTING_MAX_DEPTH. */
void fr_check_depth(const Source *source, int depth);

Token fr_token_new(const Source *source);

static inline void fr_token_add(const Source *source, Token *token, int c)
{
    if (token->length == TOKEN_MAX_BYTES)
        fr_refuse(source, "a word, number or tag is longer than %d bytes", TOKEN_MAX_BYTES);
    token->bytes[token->length++] = (char)c;
}

static inline Slice fr_token_text(const Token *token)
{
    return (Slice){token->bytes, token->length};
}

/* Reads up to the next white space, bracket, comma, colon, semicolon or quote. */
Slice fr_take_word(Source *source, Token *token);

#endif
