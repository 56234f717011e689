#include "files/text/token.h"

/* Enough of a line for fr_is_comment, or for a message. */
enum { LINE_HEAD = 24 };

bool fr_accept_word(Source *source, const char *word)
{
    const size_t length = strlen(word);
    if (!fr_source_fill(source, length) || !fr_is_word((Slice){source->at, length}, word))
        return false;
    source->at += length;
    return true;
}

bool fr_is_comment(Slice line)
{
    if (line.length == 0 || fr_is_digit(line.at[0]))
        return false;
    /* After the comment signs come Markdown's code fence and the end-of-file mark of DOS. */
    return fr_has_prefix(line, "# % // ``` \x1a") &&
           !fr_has_prefix(line, "#n/a #div/0! #value! #ref! #num! #name? #null!");
}

static Slice line_head(Source *source)
{
    const bool more = fr_source_fill(source, LINE_HEAD);
    Slice view = more ? (Slice){source->at, LINE_HEAD} : fr_view(source);
    return fr_cut(&view, '\n');
}

int fr_skip_space(Source *source)
{
    for (;;) {
        int c = fr_peek(source);
        if (fr_is_space(c))
            fr_take(source);
        else if ((c == '#' || c == '%' || c == '/' || c == '`' || c == '\x1a') &&
                 fr_is_comment(line_head(source)))
            while (c != '\n' && c != SOURCE_END)
                c = fr_take(source);
        else if (c < 0x80 ||
                 !(fr_accept_word(source, "\xc2\xa0") || fr_accept_word(source, "\xef\xbb\xbf")))
            return c;
    }
}

_Noreturn void fr_refuse_unexpected(Source *source, const char *expected)
{
    if (fr_peek(source) == SOURCE_END)
        fr_refuse(source, "the text ends before %s; is it cut short?", expected);
    fr_refuse(source, "expected %s, but found %s", expected, fr_quote(line_head(source)).text);
}

void fr_check_depth(const Source *source, int depth)
{
    if (depth > NESTING_MAX_DEPTH)
        fr_refuse(source, "the nesting is deeper than %d levels", NESTING_MAX_DEPTH);
}

Token fr_token_new(const Source *source)
{
    return (Token){fr_arena_take(source->arena, TOKEN_MAX_BYTES), 0};
}

static bool ends_word(int c)
{
    return c <= ' ' || c == ',' || c == ':' || c == ';' || c == '"' || c == '(' || c == ')' ||
           c == '[' || c == ']' || c == '{' || c == '}';
}

Slice fr_take_word(Source *source, Token *token)
{
    token->length = 0;
    for (int c; !ends_word(c = fr_peek(source)); source->at++)
        fr_token_add(source, token, c);
    return fr_token_text(token);
}
