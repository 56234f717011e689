#include "read/text/json.h"

#include "read/text/unicode.h"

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
static void copy_escape(Json *json)
{
    static const char letters[] = "bfnrt", controls[] = "\b\f\n\r\t";
    Source *source = json->source;
    const int c = fr_take(source);
    if (c != 'u') {
        const char *letter = c > 0 ? strchr(letters, c) : NULL;
        fr_token_add(source, &json->token, letter ? controls[letter - letters] : c);
        return;
    }
    Character character = take_code_unit(source);
    if (fr_is_high_surrogate(character) && fr_accept_word(source, "\\u"))
        character = fr_join_surrogates(character, take_code_unit(source));
    char bytes[UTF8_MAX_BYTES];
    const size_t length = fr_put_utf8(bytes, character);
    for (size_t i = 0; i < length; i++)
        fr_token_add(source, &json->token, bytes[i]);
}

/* Reads a string after its opening quote. One that is not kept may have any length. */
static Slice take_string(Json *json, bool keep)
{
    json->token.length = 0;
    for (int c; (c = fr_take(json->source)) != '"';) {
        if (c == SOURCE_END)
            fr_refuse_unexpected(json->source, "a closing quote");
        if (c == '\\' && keep)
            copy_escape(json);
        else if (c == '\\')
            fr_take(json->source);
        else if (keep)
            fr_token_add(json->source, &json->token, c);
    }
    return fr_token_text(&json->token);
}

bool fr_json_member(Json *json, Slice *key)
{
    if (!advance(json, '}', "',' or '}'"))
        return false;
    if (!fr_accept(json->source, '"'))
        fr_refuse_unexpected(json->source, "a key in double quotes");
    *key = take_string(json, true);
    if (fr_skip_space(json->source) != ':')
        fr_refuse_unexpected(json->source, "':'");
    fr_take(json->source);
    return true;
}

static Slice take_value(Json *json, bool keep)
{
    const int c = fr_skip_space(json->source);
    Slice text = fr_slice("");
    if (fr_accept(json->source, '"'))
        return take_string(json, keep);
    if (c == '[' && fr_json_enter(json, c))
        while (fr_json_item(json))
            take_value(json, false);
    else if (c == '{' && fr_json_enter(json, c))
        for (Slice key; fr_json_member(json, &key);)
            take_value(json, false);
    else if ((text = fr_take_word(json->source, &json->token)).length == 0)
        fr_refuse_unexpected(json->source, "a value");
    return text;
}

Slice fr_json_scalar(Json *json)
{
    return take_value(json, true);
}

void fr_json_skip(Json *json)
{
    take_value(json, false);
}
