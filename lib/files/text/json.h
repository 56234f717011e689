/* JSON, value by value, in constant memory. Comments and a comma after the last item may occur. */
#ifndef FR_TEXT_JSON_H
#define FR_TEXT_JSON_H

#include "core/base/text.h"
#include "files/text/token.h"

typedef struct {
    Source *source;
    Token token;
    Token key;
    int depth;
    bool opened; /* the last thing read was '[' or '{' */
} Json;

static inline Json fr_json_new(Source *source)
{
    return (Json){.source = source, .token = fr_token_new(source), .key = fr_token_new(source)};
}

/* Enters an array or an object, if `bracket` comes next. */
bool fr_json_enter(Json *json, int bracket);

/* Moves to the next item of an array. False once the array is over. */
bool fr_json_item(Json *json);

/* Moves to the value of an object's next member, whose key lasts until the next is read. False once
 * the object is over. */
bool fr_json_member(Json *json, Slice *key);

/*
 * The text of the next value if it is a string, a number or a word, and otherwise nothing. It
 * lasts until the next call.
 */
Slice fr_json_scalar(Json *json);

/* The same, but a string may have any length: it is cut soon after `most` bytes. */
Slice fr_json_head(Json *json, size_t most);

/* Appends the next value, which is a string of any length up to SOURCE_MAX_VIEW. */
void fr_json_long_string(Json *json, Text *text);

void fr_json_skip(Json *json);

#endif
