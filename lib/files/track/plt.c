/* The PLT track files of GeoLife and OziExplorer: six lines, then "latitude,longitude,...". */
#include "files/draft/reading.h"
#include "files/text/numeral.h"
#include "files/text/token.h"
#include "files/text/words.h"

enum { HEADER_LINES = 6, LEAST_FIELDS = 3 };

static size_t count_fields(Slice line)
{
    size_t count = 1;
    for (size_t i = 0; i < line.length; i++)
        count += line.at[i] == ',';
    return count;
}

/* The fifth line of the header starts with whole numbers, and a point with fractions. */
static bool is_point(Slice line)
{
    const Slice latitude = fr_cut(&line, ',');
    return line.length && fr_resembles_number(latitude) && fr_contains(latitude, ".");
}

/* The second line names the datum. */
static void check_datum(Reading *reading, Slice line)
{
    const Slice datum = fr_trim(fr_cut(&line, ','));
    if (reading->geographic && !fr_names_alike(datum, fr_slice("wgs84")))
        fr_note(reading,
                "the datum is %s, but is taken as WGS 84; against a track in another datum, "
                "distances may be off by hundreds of metres",
                fr_quote(datum).text);
}

/* From the fields after the height: days since 30 December 1899, a date, a time of day. */
static Time time_of(Slice fields)
{
    enum { DAYS_TO_1970 = 25569, PLACES = 10, MOST_DAYS = 130000, STEPS_A_SECOND = 100 };
    const Slice count = fr_trim(fr_cut(&fields, ','));
    const Time date = fr_read_time(fr_trim(fr_cut(&fields, ',')));
    const Time hour = fr_read_time(fr_trim(fr_cut(&fields, ',')));
    if (date.kind == TIME_DATE && hour.kind == TIME_OF_DAY)
        return (Time){date.at + hour.at, TIME_FULL};
    Decimal days;
    if (fr_decimal_parse(&days, count.at, count.length) != DECIMAL_OK || days.mantissa <= 0 ||
        fr_decimal_to_double(&days, 0) > MOST_DAYS)
        return NO_TIME;
    /* Seven decimal places of a day, as OziExplorer writes, are good to a hundredth of a second. */
    const int64_t per_day = INT64_C(10000000000), step = INSTANT_SECOND / STEPS_A_SECOND;
    const int64_t scaled = fr_scaled_number(&days, PLACES);
    const Instant rest = (scaled % per_day * (INSTANT_DAY / per_day) + step / 2) / step * step;
    return (Time){(scaled / per_day - DAYS_TO_1970) * INSTANT_DAY + rest, TIME_FULL};
}

static void add_height(Reading *reading, Slice feet)
{
    enum { NO_ALTITUDE = -777, PLACES = 9, METRES_IN_10000_FEET = 3048 };
    Decimal number;
    if (fr_decimal_parse(&number, feet.at, feet.length) != DECIMAL_OK)
        return;
    const int64_t scaled = fr_scaled_number(&number, PLACES), most = INT64_C(300000000000000);
    if (scaled == NO_ALTITUDE * INT64_C(1000000000) || scaled < -most || scaled > most)
        return;
    fr_decimal_set(&number, scaled * METRES_IN_10000_FEET, -PLACES - 4);
    fr_height_last_point(reading, &number);
}

/* The third field is 1 where the line is broken. */
static void add_row(Reading *reading, Slice row)
{
    const Slice latitude = fr_cut(&row, ','), longitude = fr_cut(&row, ',');
    if (fr_is_word(fr_trim(fr_cut(&row, ',')), "1"))
        fr_begin_segment(reading);
    const Slice feet = fr_trim(fr_cut(&row, ','));
    if (!fr_add_position(reading, longitude, latitude))
        return;
    fr_time_last_point(reading, time_of(row));
    if (fr_keeps_heights(reading))
        add_height(reading, feet);
}

/* The fourth field of the fifth line. */
static void read_title(Reading *reading, Slice line)
{
    for (int field = 1; field < 4; field++)
        fr_cut(&line, ',');
    fr_current_draft(reading);
    fr_caption_curves(reading, 0, 1, (Captions){.title = fr_cut(&line, ',')});
}

void fr_read_plt(Reading *reading)
{
    Source *source = &reading->source;
    size_t header_lines = 0, fields = 0;
    fr_file_says_geographic(reading, true);
    for (Slice line; fr_line_ahead(source, 0, &line); fr_pass(source, line.length + 1, 1)) {
        const Slice rest = fr_trim(line);
        if (rest.length == 0 || fr_is_comment(rest))
            continue;
        if (!fields && header_lines++ < HEADER_LINES && !is_point(rest)) {
            if (header_lines == 2)
                check_datum(reading, rest);
            else if (header_lines == 5)
                read_title(reading, rest);
            continue;
        }
        const size_t count = count_fields(rest);
        if (!fields)
            fields = count < LEAST_FIELDS ? LEAST_FIELDS : count;
        if (count != fields)
            fr_refuse(source, "%zu field%s where %zu are expected; is the row cut short?", count,
                      fr_plural(count), fields);
        add_row(reading, rest);
    }
}
