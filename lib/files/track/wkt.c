#include "files/track/wkt.h"

#include "files/text/numeral.h"
#include "files/track/crs.h"

static const char types[] = "point linestring linearring multilinestring multipoint polygon "
                            "multipolygon geometrycollection circularstring compoundcurve "
                            "multicurve curvepolygon multisurface";

/* Which of the numbers of a point there are, and which are coordinates. */
typedef struct {
    size_t numbers; /* 0 until the tag or the first point says */
    bool measured;  /* the tag is M: a third number is no height */
} Ordinates;

/* By its first two letters, which turn most other texts away quickly. */
static bool may_start_wkt(Slice text)
{
    for (const char *pair = "polimugecicocusr"; *pair; pair += 2)
        if (fr_lower(text.at[0]) == pair[0] && fr_lower(text.at[1]) == pair[1])
            return true;
    return false;
}

WktKind fr_wkt_kind(Slice text)
{
    enum { SHORTEST = sizeof "POINT(0 0)" - 1, LONGEST_HEAD = 256 };
    if (text.length < SHORTEST || !fr_is_letter(text.at[0]) || !may_start_wkt(text))
        return WKT_NONE;
    text.length = text.length < LONGEST_HEAD ? text.length : LONGEST_HEAD;
    if (fr_strip_prefix(&text, "srid="))
        fr_cut(&text, ';');
    text = fr_trim(text);
    const bool point = fr_has_prefix(text, "point");
    const bool area = fr_has_prefix(text, "polygon multipolygon curvepolygon multisurface");
    if (!fr_strip_prefix(&text, types))
        return WKT_NONE;
    text = fr_trim(text);
    fr_strip_prefix(&text, "zm z m");
    text = fr_trim(text);
    if (fr_has_prefix(text, "empty"))
        return WKT_EMPTY;
    if (!fr_strip_prefix(&text, "("))
        return WKT_NONE;
    if (!point)
        return area ? WKT_AREA : WKT_SHAPE;
    return fr_resembles_number(fr_cut(&text, ')')) ? WKT_POINT : WKT_NONE;
}

Wkt fr_wkt_new(Reading *reading)
{
    reading->rank = RANK_POINTS;
    return (Wkt){reading, &reading->source, fr_token_new(&reading->source), false};
}

static bool accept_mark(Wkt *wkt, int c)
{
    return fr_skip_space(wkt->source) == c && fr_accept(wkt->source, c);
}

/* Passes '(' or EMPTY, and tells which it was. */
static bool open_list(Wkt *wkt)
{
    if (accept_mark(wkt, '('))
        return true;
    if (!fr_accept_word(wkt->source, "empty"))
        fr_refuse_unexpected(wkt->source, "'(' or EMPTY");
    return false;
}

/* Passes ',' or ')', and tells which it was. */
static bool continue_list(Wkt *wkt)
{
    if (accept_mark(wkt, ','))
        return true;
    if (!accept_mark(wkt, ')'))
        fr_refuse_unexpected(wkt->source, "',' or ')'");
    return false;
}

static Slice next_word(Wkt *wkt)
{
    fr_skip_space(wkt->source);
    return fr_take_word(wkt->source, &wkt->token);
}

static void check_count(Wkt *wkt, Ordinates *ordinates, size_t count)
{
    if (fr_peek(wkt->source) == SOURCE_END || count == 0)
        fr_refuse_unexpected(wkt->source, count ? "')'" : "a number");
    if (ordinates->numbers == 0)
        ordinates->numbers = count < 2 ? 2 : count > 4 ? 4 : count;
    if (count != ordinates->numbers)
        fr_refuse(wkt->source, "a point has %zu number%s where %zu are expected", count,
                  fr_plural(count), ordinates->numbers);
}

/* A number that is not used may be NaN, as an unknown measure often is. False if it has no fix. */
static bool read_point(Wkt *wkt, Ordinates *ordinates)
{
    Decimal coordinates[3], unused;
    size_t count = 0;
    const size_t wanted = ordinates->measured || wkt->reading->geographic ? 2 : 3;
    const bool wants_height = !ordinates->measured && fr_keeps_heights(wkt->reading);
    bool fix = true, has_height = false;
    for (Slice word; (word = next_word(wkt)).length; count++)
        if (count < wanted && fr_is_missing(word))
            fix = false;
        else if (count == 2 && wants_height && fr_resembles_number(word))
            has_height = fr_decimal_parse(&coordinates[2], word.at, word.length) == DECIMAL_OK;
        else if (count < wanted || !fr_resembles_number(word))
            fr_expect_number(count < wanted ? &coordinates[count] : &unused, wkt->source, word);
    check_count(wkt, ordinates, count);
    wkt->reading->tally.without_fix += !fix;
    const bool added =
        fix && fr_add_point(wkt->reading, coordinates, count < wanted ? count : wanted);
    if (added && has_height)
        fr_height_last_point(wkt->reading, &coordinates[2]);
    return added;
}

/* The draft that POINTs go to stays current. */
static void read_line(Wkt *wkt, Ordinates *ordinates, Rank rank)
{
    Reading *reading = wkt->reading;
    if (!open_list(wkt)) {
        reading->tally.empty_lines++;
        return;
    }
    const size_t current = reading->current, own = fr_begin_curve(reading);
    fr_current_draft(reading)->rank = rank;
    reading->has_lines |= rank == RANK_LINE;
    do
        read_point(wkt, ordinates);
    while (continue_list(wkt));
    reading->current = current < own ? current : own + 1;
}

static void skip_lists(Wkt *wkt)
{
    for (int open = open_list(wkt); open > 0;) {
        const int c = fr_take(wkt->source);
        if (c == SOURCE_END)
            fr_refuse_unexpected(wkt->source, "')'");
        open += (c == '(') - (c == ')');
        fr_check_depth(wkt->source, open);
    }
}

static void read_polygon(Wkt *wkt, Ordinates *ordinates)
{
    if (!open_list(wkt))
        return;
    read_line(wkt, ordinates, RANK_RING);
    while (continue_list(wkt))
        skip_lists(wkt);
}

/* Reads the type and its tag. The type lasts until the next word is read. */
static Slice read_type(Wkt *wkt, Ordinates *ordinates)
{
    Slice type = next_word(wkt), tag = type;
    if (type.length == 0)
        fr_refuse_unexpected(wkt->source, "a WKT geometry");
    if (!fr_strip_prefix(&tag, types) || (tag.length && !fr_is_among(tag, "z m zm")))
        fr_refuse(wkt->source, "%s is not a WKT geometry", fr_quote(type).text);
    type.length -= tag.length;
    fr_skip_space(wkt->source);
    const bool height = fr_strip_prefix(&tag, "z") || fr_accept_word(wkt->source, "z");
    const bool measure = tag.length || fr_accept_word(wkt->source, "m");
    if (height || measure)
        *ordinates = (Ordinates){height && measure ? 4 : 3, !height};
    return type;
}

static void read_geometry(Wkt *wkt, Ordinates ordinates, int depth)
{
    fr_check_depth(wkt->source, depth);
    const Slice type = read_type(wkt, &ordinates);
    if (fr_is_among(type, "linestring linearring")) {
        read_line(wkt, &ordinates, RANK_LINE);
    } else if (fr_is_word(type, "multilinestring")) {
        for (bool more = open_list(wkt); more; more = continue_list(wkt))
            read_line(wkt, &ordinates, RANK_LINE);
    } else if (fr_is_word(type, "polygon") && fr_wants_rings(wkt->reading)) {
        read_polygon(wkt, &ordinates);
    } else if (fr_is_word(type, "multipolygon") && fr_wants_rings(wkt->reading)) {
        for (bool more = open_list(wkt); more; more = continue_list(wkt))
            read_polygon(wkt, &ordinates);
    } else if (fr_is_word(type, "geometrycollection")) {
        for (bool more = open_list(wkt); more; more = continue_list(wkt))
            read_geometry(wkt, ordinates, depth + 1);
    } else if (fr_is_word(type, "point") && depth == 1 && !wkt->reading->has_lines) {
        if (!open_list(wkt))
            return;
        wkt->has_point = read_point(wkt, &ordinates);
        if (!accept_mark(wkt, ')'))
            fr_refuse_unexpected(wkt->source, "')'");
    } else if (fr_is_among(type, "circularstring compoundcurve multicurve")) {
        fr_refuse(wkt->source, "%s may hold arcs; convert it with ogr2ogr -nlt CONVERT_TO_LINEAR",
                  fr_quote(type).text);
    } else {
        wkt->reading->tally.polygons += !fr_contains(type, "point");
        skip_lists(wkt);
    }
}

/* A geometry, perhaps after "SRID=code;". */
static void read_referenced(Wkt *wkt)
{
    size_t code = 0;
    fr_skip_space(wkt->source);
    if (fr_accept_word(wkt->source, "srid=") &&
        (!fr_whole_number(&code, fr_take_word(wkt->source, &wkt->token)) || !accept_mark(wkt, ';')))
        fr_refuse(wkt->source, "SRID= must be followed by a number and ';'");
    fr_take_epsg_code(wkt->reading, code);
    wkt->has_point = false;
    read_geometry(wkt, (Ordinates){0}, 1);
}

void fr_wkt_read_cell(Wkt *wkt, Slice text)
{
    Source cell = fr_source_within(wkt->source, text);
    wkt->source = &cell;
    read_referenced(wkt);
    if (fr_skip_space(&cell) != SOURCE_END)
        fr_refuse_unexpected(&cell, "the end of the cell");
    wkt->source = &wkt->reading->source;
}

void fr_read_wkt(Reading *reading)
{
    Wkt wkt = fr_wkt_new(reading);
    while (fr_skip_space(wkt.source) != SOURCE_END) {
        const bool quoted = accept_mark(&wkt, '"');
        read_referenced(&wkt);
        if (quoted && !accept_mark(&wkt, '"'))
            fr_refuse_unexpected(wkt.source, "a closing quote");
        if (!accept_mark(&wkt, ';'))
            accept_mark(&wkt, ',');
    }
}
