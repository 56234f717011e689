#include "files/track/router.h"

#include "files/text/names.h"

enum { LONGEST_NUMBER = 64 };

bool fr_read_route(RouterReply *reply, RouterObject *object, Reading *reading, Json *json)
{
    Text *text = &reading->rewritten;
    text->length = 0;
    fr_json_long_string(json, text);
    if (text->length == 0)
        return false;
    WaitingLine *line = object->line = fr_arena_take(&reading->lasting, sizeof *line);
    *line = (WaitingLine){.draft = fr_begin_curve(reading), .line = reading->source.line};
    line->encoded =
        (EncodedLine){.text = fr_keep(&reading->lasting, (Slice){text->bytes, text->length}),
                      .places = reply->places,
                      .is_whole = true};
    fr_current_draft(reading);
    fr_begin_curve(reading);
    *(reply->last ? &reply->last->next : &reply->first) = line;
    reply->last = line;
    return true;
}

/* Each corner may have a height. */
void fr_read_route_box(RouterReply *reply, RouterObject *object, Json *json)
{
    double numbers[6];
    size_t count = 0;
    if (!fr_json_enter(json, '[')) {
        fr_json_skip(json);
        return;
    }
    while (fr_json_item(json)) {
        const Slice text = fr_json_head(json, LONGEST_NUMBER);
        Decimal number;
        if (count < 6 && fr_decimal_parse(&number, text.at, text.length) == DECIMAL_OK)
            numbers[count++] = fr_decimal_to_double(&number, 0);
    }
    reply->says_heights |= count == 6;
    object->facts.has_box = count == 4 || count == 6;
    for (size_t i = 0; object->facts.has_box && i < 4; i++)
        object->facts.box[i] = numbers[i / 2 * (count / 2) + i % 2];
}

void fr_take_route_fact(RouterReply *reply, RouterObject *object, Slice key, Slice value)
{
    Decimal number;
    reply->says_heights |= fr_is_word(key, "elevation") && fr_is_word(value, "true");
    if (fr_is_word(key, "points_encoded_multiplier") &&
        fr_decimal_parse(&number, value.at, value.length) == DECIMAL_OK && number.length == 0 &&
        number.mantissa == 1 && number.exponent > 0 && number.exponent < 9)
        object->facts.places = number.exponent;
}

void fr_settle_route(const RouterObject *object)
{
    if (!object->line)
        return;
    EncodedLine *encoded = &object->line->encoded;
    encoded->places = object->facts.places ? object->facts.places : encoded->places;
    encoded->has_box = object->facts.has_box;
    memcpy(encoded->box, object->facts.box, sizeof encoded->box);
}

void fr_decode_routes(const RouterReply *reply, Reading *reading)
{
    for (WaitingLine *line = reply->first; line; line = line->next) {
        reading->current = line->draft;
        reading->source.line = line->line;
        line->encoded.says_heights = reply->says_heights;
        fr_add_polyline(reading, &line->encoded);
    }
}
