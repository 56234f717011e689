/* The PLT track files of GeoLife and OziExplorer: six lines, then "latitude,longitude,...". */
#include "read/reading.h"
#include "read/text/numeral.h"
#include "read/text/token.h"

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

void fr_read_plt(Reading *reading)
{
    Source *source = &reading->source;
    size_t header_lines = 0, fields = 0;
    fr_file_says_geographic(reading, true);
    for (Slice line; fr_line_ahead(source, 0, &line); fr_pass(source, line.length + 1, 1)) {
        Slice rest = fr_trim(line);
        if (rest.length == 0 || fr_is_comment(rest))
            continue;
        if (!fields && header_lines++ < HEADER_LINES && !is_point(rest))
            continue;
        const size_t count = count_fields(rest);
        if (!fields)
            fields = count < LEAST_FIELDS ? LEAST_FIELDS : count;
        if (count != fields)
            fr_refuse(source, "%zu field%s where %zu are expected; is the row cut short?", count,
                      fr_plural(count), fields);
        const Slice latitude = fr_cut(&rest, ',');
        fr_add_position(reading, fr_cut(&rest, ','), latitude);
    }
}
