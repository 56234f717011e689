/* A growing string. */
#ifndef FR_BASE_TEXT_H
#define FR_BASE_TEXT_H

#include "core/base/error.h"

#include <stddef.h>
#include <stdint.h>

/* All zero is empty. If memory runs out, `failed` stays set: check it once, before use. */
typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
    bool failed;
} Text;

/* Room for `count` more bytes and a NUL at the end, or NULL. The caller adds to `length`. */
char *fr_text_room(Text *text, size_t count);

void fr_text_add(Text *text, const char *bytes, size_t count);
void fr_text_put(Text *text, const char *string);
void fr_text_repeat(Text *text, char byte, size_t count);
void fr_text_unsigned(Text *text, uint64_t number);
void fr_text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);

static inline void fr_text_char(Text *text, char byte)
{
    if (text->length + 1 < text->capacity || fr_text_room(text, 1))
        text->bytes[text->length++] = byte;
}

/* The text with a NUL after it, valid until the next change; "" if it has failed. */
const char *fr_text_string(Text *text);

void fr_text_free(Text *text);

#endif
