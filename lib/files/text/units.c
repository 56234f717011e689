#include "files/text/units.h"

static const char *const unit_words[] = {
    [UNIT_NONE] = "utc gmt z local gps unix epoch posix iso iso8601 date time datetime",
    [UNIT_UNKNOWN] = "",
    [UNIT_NANOSECOND] = "ns nsec nanos nanosecond nanoseconds",
    [UNIT_MICROSECOND] = "us µs μs usec micros microsecond microseconds",
    [UNIT_MILLISECOND] = "ms msec msecs millis millisec millisecond milliseconds",
    [UNIT_SECOND] = "s sec secs second seconds sek sekunden",
    [UNIT_MINUTE] = "min mins minute minutes minuten",
    [UNIT_HOUR] = "h hr hrs hour hours std stunden",
    [UNIT_DAY] = "d day days tage",
    [UNIT_HHMMSS] = "hhmmss",
    [UNIT_HHMM] = "hhmm",
    [UNIT_MINUTES_SECONDS] = "mm:ss m:ss min:sec min:s mm:ss.0",
    [UNIT_METRE] = "m metre metres meter meters masl",
    [UNIT_KILOMETRE] = "km",
    [UNIT_FOOT] = "ft feet foot",
    [UNIT_RADIAN] = "rad radian radians"};

static bool is_capital(char c)
{
    return c >= 'A' && c <= 'Z';
}

static bool starts_word(Slice name, size_t i)
{
    const bool before_small =
        i + 1 < name.length && fr_is_letter(name.at[i + 1]) && !is_capital(name.at[i + 1]);
    return is_capital(name.at[i]) && (!is_capital(name.at[i - 1]) || before_small);
}

/* Takes the next word off a name. Punctuation and capitals part them: GPSTime_utc has three. */
static Slice next_word(Slice *name)
{
    while (name->length && !fr_is_in_word(name->at[0]))
        *name = fr_after(*name, 1);
    Slice word = {name->at, name->length > 0};
    while (word.length < name->length && fr_is_in_word(name->at[word.length]) &&
           !starts_word(*name, word.length))
        word.length++;
    *name = fr_after(*name, word.length);
    return word;
}

bool fr_has_word(Slice name, const char *list)
{
    for (Slice word; (word = next_word(&name)).length;)
        if (fr_is_among(word, list))
            return true;
    return false;
}

static ColumnUnit unit_of_word(Slice word)
{
    for (ColumnUnit unit = UNIT_NONE; word.length && unit <= UNIT_RADIAN; unit++)
        if (fr_is_among(word, unit_words[unit]))
            return unit;
    return word.length ? UNIT_UNKNOWN : UNIT_NONE;
}

ColumnUnit fr_unit_named(Slice text)
{
    fr_strip_prefix(&text, "( [");
    fr_strip_suffix(&text, ") ]");
    if (unit_of_word(text) != UNIT_UNKNOWN)
        return unit_of_word(text);
    /* A rate, a multiple such as "0.1 s", or a pattern such as "h:mm". */
    if (fr_contains(text, "/") || (fr_contains(text, ":") && !fr_contains(text, "since")))
        return UNIT_UNKNOWN;
    for (Slice word; (word = next_word(&text)).length;)
        if (!fr_is_word(word, "in") && unit_of_word(word) != UNIT_NONE)
            return unit_of_word(word);
    return UNIT_NONE;
}

UnitName fr_split_unit(Slice name, Slice below)
{
    UnitName split = {name, UNIT_NONE};
    for (size_t i = name.length; i-- > 1;)
        if (name.at[i] == '(' || name.at[i] == '[')
            split = (UnitName){{name.at, i}, fr_unit_named(fr_after(name, i))};
    Slice rest = split.stem, last = next_word(&rest);
    const char *end = NULL;
    for (Slice word; (word = next_word(&rest)).length; last = word)
        end = end && fr_is_word(last, "in") ? end : last.at + last.length;
    if (split.unit == UNIT_NONE && end && unit_of_word(last) > UNIT_UNKNOWN)
        split = (UnitName){fr_between(name.at, end), unit_of_word(last)};
    if (split.unit == UNIT_NONE)
        split.unit = fr_unit_named(below);
    split.stem = fr_trim(split.stem);
    return split;
}
