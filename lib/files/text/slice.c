#include "files/text/slice.h"

#include <stdint.h>

/* A no-break space, a zero-width space and a byte-order mark. */
static const char wide_spaces[] = "\xc2\xa0 \xe2\x80\x8b \xef\xbb\xbf";

static bool is_padding(char c)
{
    return c == '\0' || fr_is_space(c);
}

static bool is_wide(char c)
{
    return (unsigned char)c >= 0x80;
}

Slice fr_trim_general(Slice text)
{
    while (text.length) {
        const char first = text.at[0], last = text.at[text.length - 1];
        if (is_padding(first))
            text = fr_after(text, 1);
        else if (is_padding(last))
            text.length--;
        else if (!(is_wide(first) && fr_strip_prefix(&text, wide_spaces)) &&
                 !(is_wide(last) && fr_strip_suffix(&text, wide_spaces)))
            break;
    }
    return text;
}

Slice fr_cut(Slice *rest, char mark)
{
    const char *found = rest->length ? memchr(rest->at, mark, rest->length) : NULL;
    const Slice head = found ? fr_between(rest->at, found) : *rest;
    if (rest->length)
        *rest = fr_after(*rest, head.length + (found != NULL));
    return head;
}

bool fr_whole_number(size_t *value, Slice text)
{
    *value = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (!fr_is_digit(text.at[i]))
            return false;
        if (*value < SIZE_MAX / 16)
            *value = *value * 10 + (size_t)(text.at[i] - '0');
    }
    return text.length > 0;
}

bool fr_is_next_number(Slice before, Slice after)
{
    size_t a, b;
    return fr_whole_number(&a, before) && fr_whole_number(&b, after) && b == a + 1;
}

static bool matches(const char *text, const char *word, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (fr_lower(text[i]) != word[i])
            return false;
    return true;
}

/* Takes the first word off a list. It is empty at the list's end. */
static Slice next_word(const char **list)
{
    const char *start = *list, *end = start;
    while (*end && *end != ' ')
        end++;
    *list = end + (*end == ' ');
    return fr_between(start, end);
}

bool fr_is_word(Slice text, const char *word)
{
    return text.length == strlen(word) && matches(text.at, word, text.length);
}

bool fr_is_among(Slice text, const char *list)
{
    for (Slice word; (word = next_word(&list)).length;)
        if (word.length == text.length && matches(text.at, word.at, word.length))
            return true;
    return false;
}

bool fr_contains(Slice text, const char *word)
{
    const size_t length = strlen(word);
    for (size_t i = 0; i + length <= text.length; i++)
        if (matches(text.at + i, word, length))
            return true;
    return false;
}

bool fr_strip_prefix(Slice *text, const char *list)
{
    for (Slice word; (word = next_word(&list)).length;)
        if (word.length <= text->length && matches(text->at, word.at, word.length)) {
            *text = fr_after(*text, word.length);
            return true;
        }
    return false;
}

bool fr_strip_suffix(Slice *text, const char *list)
{
    for (Slice word; (word = next_word(&list)).length;)
        if (word.length <= text->length &&
            matches(text->at + text->length - word.length, word.at, word.length)) {
            text->length -= word.length;
            return true;
        }
    return false;
}
