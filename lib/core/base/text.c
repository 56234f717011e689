#include "core/base/text.h"

#include "core/base/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { UINT64_DIGITS = 20 };

char *fr_text_room(Text *text, size_t count)
{
    if (count >= text->capacity - text->length) {
        char *grown = count < SIZE_MAX - text->length
                          ? fr_grow(text->bytes, &text->capacity, text->length + count + 1, 1)
                          : NULL;
        if (!grown) {
            text->failed = true;
            return NULL;
        }
        text->bytes = grown;
    }
    return text->bytes + text->length;
}

void fr_text_add(Text *text, const char *bytes, size_t count)
{
    char *room = fr_text_room(text, count);
    if (room && count) {
        memcpy(room, bytes, count);
        text->length += count;
    }
}

void fr_text_put(Text *text, const char *string)
{
    fr_text_add(text, string, strlen(string));
}

void fr_text_repeat(Text *text, char byte, size_t count)
{
    char *room = fr_text_room(text, count);
    if (room) {
        memset(room, byte, count);
        text->length += count;
    }
}

void fr_text_unsigned(Text *text, uint64_t number)
{
    char digits[UINT64_DIGITS], *const end = digits + sizeof digits, *first = end;
    for (; number >= 100; number /= 100) {
        const unsigned pair = (unsigned)(number % 100);
        *--first = (char)('0' + pair % 10);
        *--first = (char)('0' + pair / 10);
    }
    *--first = (char)('0' + number % 10);
    if (number >= 10)
        *--first = (char)('0' + number / 10);
    fr_text_add(text, first, (size_t)(end - first));
}

void fr_text_printf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int count = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    char *room = count < 0 ? NULL : fr_text_room(text, (size_t)count);
    if (!room) {
        text->failed = true;
        return;
    }
    va_start(arguments, format);
    text->length += (size_t)vsnprintf(room, (size_t)count + 1, format, arguments);
    va_end(arguments);
}

const char *fr_text_string(Text *text)
{
    char *room = fr_text_room(text, 0);
    if (!room || text->failed)
        return "";
    *room = '\0';
    return text->bytes;
}

void fr_text_free(Text *text)
{
    free(text->bytes);
    *text = (Text){0};
}
