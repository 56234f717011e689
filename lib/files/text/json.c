#include "files/text/json.h"

#include "files/text/unicode.h"

bool fr_json_enter(Json *json, int bracket)
{
    if (fr_skip_space(json->source) != bracket)
        return false;
    fr_take(json->source);
    fr_check_depth(json->source, ++json->depth);
    json->opened = true;
    return true;
}

static bool advance(Json *json, int closer, const char *expected)
{
    Source *source = json->source;
    const int c = fr_skip_space(source);
    if (c != closer && !json->opened && !fr_accept(source, ','))
        fr_refuse_unexpected(source, expected);
    json->opened = false;
    if (fr_skip_space(source) != closer)
        return true;
    fr_take(source);
    json->depth--;
    return false;
}

bool fr_json_item(Json *json)
{
    return advance(json, ']', "',' or ']'");
}

static Character take_code_unit(Source *source)
{
    Character unit = 0;
    for (int i = 0; i < 4; i++) {
        const int digit = fr_hex_value(fr_peek(source));
        if (digit < 0)
            fr_refuse_unexpected(source, "four hexadecimal digits after \\u");
        fr_take(source);
        unit = unit << 4 | (Character)digit;
    }
    return unit;
}

/* Copies what an escape stands for, after its backslash. */
static void copy_escape(Source *source, Token *token)
{
    static const char letters[] = "bfnrt", controls[] = "\b\f\n\r\t";
    const int c = fr_take(source);
    if (c != 'u') {
        const char *letter = c > 0 ? strchr(letters, c) : NULL;
        fr_token_add(source, token, letter ? controls[letter - letters] : c);
        return;
    }
    Character character = take_code_unit(source);
    if (fr_is_high_surrogate(character) && fr_accept_word(source, "\\u"))
        character = fr_join_surrogates(character, take_code_unit(source));
    char bytes[UTF8_MAX_BYTES];
    const size_t length = fr_put_utf8(bytes, character);
    for (size_t i = 0; i < length; i++)
        fr_token_add(source, token, bytes[i]);
}

/* Reads a string after its opening quote, and keeps it while it is shorter than `most`. */
static Slice take_string(Source *source, Token *token, size_t most)
{
    token->length = 0;
    for (int c; (c = fr_take(source)) != '"';) {
        const bool keep = token->length < most;
        if (c == SOURCE_END)
            fr_refuse_unexpected(source, "a closing quote");
        if (c == '\\' && keep)
            copy_escape(source, token);
        else if (c == '\\')
            fr_take(source);
        else if (keep)
            fr_token_add(source, token, c);
    }
    return fr_token_text(token);
}

bool fr_json_member(Json *json, Slice *key)
{
    if (!advance(json, '}', "',' or '}'"))
        return false;
    if (!fr_accept(json->source, '"'))
        fr_refuse_unexpected(json->source, "a key in double quotes");
    *key = take_string(json->source, &json->key, SIZE_MAX);
    if (fr_skip_space(json->source) != ':')
        fr_refuse_unexpected(json->source, "':'");
    fr_take(json->source);
    return true;
}

/* Leaves the last key as it is. */
static void skip_members(Json *json)
{
    const Token key = json->key;
    json->key = json->token;
    for (Slice inner; fr_json_member(json, &inner);)
        fr_json_skip(json);
    json->key = key;
}

Slice fr_json_head(Json *json, size_t most)
{
    const int c = fr_skip_space(json->source);
    Slice text = fr_slice("");
    if (fr_accept(json->source, '"'))
        return take_string(json->source, &json->token, most);
    if (c == '[' && fr_json_enter(json, c))
        while (fr_json_item(json))
            fr_json_head(json, 0);
    else if (c == '{' && fr_json_enter(json, c))
        skip_members(json);
    else if ((text = fr_take_word(json->source, &json->token)).length == 0)
        fr_refuse_unexpected(json->source, "a value");
    return text;
}

Slice fr_json_scalar(Json *json)
{
    return fr_json_head(json, SIZE_MAX);
}

void fr_json_long_string(Json *json, Text *text)
{
    Source *source = json->source;
    fr_take(source);
    for (int c; (c = fr_take(source)) != '"';) {
        if (c == SOURCE_END)
            fr_refuse_unexpected(source, "a closing quote");
        if (text->length >= SOURCE_MAX_VIEW)
            fr_refuse(source, "a string is longer than %d MiB", SOURCE_MAX_VIEW >> 20);
        json->token.length = 0;
        if (c == '\\')
            copy_escape(source, &json->token);
        else
            fr_token_add(source, &json->token, c);
        fr_text_add(text, json->token.bytes, json->token.length);
    }
    if (text->failed)
        fr_out_of_memory(source->arena);
}

void fr_json_skip(Json *json)
{
    fr_json_head(json, 0);
}
