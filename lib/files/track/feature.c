#include "files/track/feature.h"

void fr_take_property(FeatureFacts *facts, Reading *reading, Slice key, Slice value)
{
    if (fr_is_word(key, "joined"))
        facts->joined = fr_is_word(value, "true");
    if (!reading->options->keep_points)
        return;
    value = fr_is_word(value, "null") ? fr_slice("") : value;
    const bool is_title = fr_is_among(key, "title activityname");
    if (is_title || (fr_is_word(key, "name") && !facts->has_own_title))
        facts->title = fr_keep(&reading->arena, value);
    facts->has_own_title |= is_title;
    if (value.length && fr_is_among(key, "sport sport_type activity_type activitytype"))
        facts->sport = fr_keep(&reading->arena, value);
}

static void read_times(JsonSeries *times, Reading *reading, Json *json)
{
    if (fr_json_enter(json, '['))
        while (fr_json_item(json))
            read_times(times, reading, json);
    else
        fr_add_series_cell(times, reading, fr_json_head(json, RECORD_MAX_VALUE));
}

void fr_read_nested_property(FeatureFacts *facts, Reading *reading, Json *json, Slice key)
{
    const bool wanted = fr_keeps_times(reading);
    if (wanted && fr_is_word(key, "coordinateproperties") && fr_json_enter(json, '{')) {
        while (fr_json_member(json, &key))
            fr_read_nested_property(facts, reading, json, key);
    } else if (wanted && fr_is_among(key, "coordtimes times timestamps") &&
               fr_skip_space(json->source) == '[') {
        facts->times = fr_new_series(reading, SERIES_TIME, key);
        read_times(facts->times, reading, json);
    } else {
        fr_json_skip(json);
    }
}

static void join_lines(Reading *reading, size_t first)
{
    Draft *whole = NULL;
    for (size_t i = first; i < fr_curves_read(reading); i++) {
        Draft *next = &reading->drafts.at[i];
        if (next->rank != RANK_LINE || fr_draft_points(next) == 0 || next->bad_angle.limit)
            continue;
        if (!whole || whole->geographic != next->geographic ||
            (whole->written && whole->written->dimension != next->written->dimension)) {
            whole = next;
            continue;
        }
        fr_draft_break(whole, &reading->arena);
        for (size_t point = 0; point < fr_draft_points(next); point++)
            fr_draft_copy_point(whole, &reading->arena, next, point, point - (point > 0));
        fr_draft_clear(next);
    }
}

static void give_times(const JsonSeries *times, Reading *reading, size_t first)
{
    const size_t current = reading->current;
    size_t points = 0;
    for (size_t i = first; i < fr_curves_read(reading); i++)
        points += fr_draft_points(&reading->drafts.at[i]);
    if (points != times->cells) {
        if (points && times->cells)
            fr_note(reading, "leaving out %s, which has %zu values for %zu places",
                    fr_quote(times->key).text, times->cells, points);
        return;
    }
    Slice rest = fr_series_text(times);
    for (reading->current = first; reading->current < fr_curves_read(reading); reading->current++)
        for (size_t i = 0; i < fr_draft_points(fr_current_draft(reading)); i++)
            fr_time_point(reading, i, fr_read_time_or_count(&reading->memo, fr_cut(&rest, '\t')));
    reading->current = current;
}

void fr_settle_feature(const FeatureFacts *facts, Reading *reading, size_t first)
{
    if (first >= fr_curves_read(reading))
        return;
    if (facts->joined)
        join_lines(reading, first);
    if (facts->times)
        give_times(facts->times, reading, first);
    if (facts->title.length || facts->sport.length)
        fr_caption_curves(reading, first, fr_curves_read(reading),
                          (Captions){.title = facts->title, .sport = facts->sport});
}
