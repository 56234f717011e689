#include "files/write/write.h"

#include "core/earth/earth.h"
#include "core/exact/print.h"
#include "files/write/date.h"
#include "files/write/escape.h"

#include <string.h>

/* Without an exponent, which GPX does not allow. */
static void put_degrees(Text *text, const Curve *curve, Vertex point, size_t axis)
{
    Decimal number;
    fr_curve_number(&number, curve->points->degrees, 2 * (size_t)point + axis);
    int digits = number.length ? number.length : 1;
    for (int64_t rest = number.mantissa / 10; rest != 0; rest /= 10)
        digits++;
    const int zeros = -number.exponent - digits;
    if (zeros <= 0) {
        fr_put_decimal(text, &number);
        return;
    }
    fr_text_put(text, number.mantissa < 0 ? "-0." : "0.");
    fr_text_repeat(text, '0', (size_t)zeros);
    if (number.length)
        fr_text_add(text, number.digits, (size_t)number.length);
    else
        fr_text_unsigned(text, (uint64_t)fr_abs(fr_int(number.mantissa)).small);
}

/* The coordinates as they were read: longitude and latitude for a place. */
static void put_point(Text *text, const Curve *curve, Vertex point, char separator)
{
    if (curve->earth) {
        put_degrees(text, curve, point, 0);
        fr_text_char(text, separator);
        put_degrees(text, curve, point, 1);
        return;
    }
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        Decimal number;
        fr_curve_number(&number, curve, curve->points->vertex[point] * curve->dimension + axis);
        if (axis > 0)
            fr_text_char(text, separator);
        fr_put_decimal(text, &number);
    }
}

/* The header is a comment, which other programs pass over. */
static void put_table_head(Text *text, Contents contents)
{
    const Curve *model = contents.model;
    if (contents.has_origin)
        fr_text_put(text, "# " ORIGIN_MARK "\n");
    static const char *const planar[] = {"# x\n", "# x y\n", "# x y z\n"};
    if (model->dimension <= sizeof planar / sizeof *planar) {
        fr_text_put(text, model->earth ? "# lon lat\n" : planar[model->dimension - 1]);
        return;
    }
    fr_text_char(text, '#');
    for (size_t axis = 1; axis <= model->dimension; axis++)
        fr_text_printf(text, " x%zu", axis);
    fr_text_char(text, '\n');
}

static void put_table_curve(Text *text, const Excerpt *excerpt)
{
    if (excerpt->name)
        fr_text_printf(text, "> %s\n", excerpt->name);
    for (size_t i = 0; i < excerpt->count; i++) {
        put_point(text, excerpt->curve, excerpt->point[i], ' ');
        fr_text_char(text, '\n');
    }
}

static void put_gpx_head(Text *text, Contents contents)
{
    fr_text_put(text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                      "<gpx version=\"1.1\" creator=\"fr-thin\" "
                      "xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
    if (contents.has_origin)
        fr_text_put(text, "<!-- " ORIGIN_MARK " -->\n");
}

static void put_gpx_point(Text *text, const Curve *curve, Vertex point)
{
    const Points *points = curve->points;
    fr_text_put(text, "<trkpt lat=\"");
    put_degrees(text, curve, point, 1);
    fr_text_put(text, "\" lon=\"");
    put_degrees(text, curve, point, 0);
    if (!points->time || !points->dated || points->time[point] == NO_INSTANT) {
        fr_text_put(text, "\"/>\n");
        return;
    }
    fr_text_put(text, "\"><time>");
    fr_put_date(text, points->time[point]);
    fr_text_put(text, "</time></trkpt>\n");
}

static void put_gpx_curve(Text *text, const Excerpt *excerpt)
{
    fr_text_put(text, "<trk>");
    if (excerpt->name) {
        fr_text_put(text, "<name>");
        fr_put_xml_text(text, excerpt->name);
        fr_text_put(text, "</name>");
    }
    fr_text_put(text, "<trkseg>\n");
    for (size_t i = 0; i < excerpt->count; i++)
        put_gpx_point(text, excerpt->curve, excerpt->point[i]);
    fr_text_put(text, "</trkseg></trk>\n");
}

static void put_geojson_head(Text *text, Contents contents)
{
    fr_text_put(text, "{\"type\":\"FeatureCollection\",");
    if (contents.has_origin)
        fr_text_put(text, "\"" ORIGIN_MARK "\":true,");
    fr_text_put(text, "\"features\":[\n");
}

/* A LineString needs two positions, so a single point stands twice. */
static void put_geojson_curve(Text *text, const Excerpt *excerpt)
{
    fr_text_put(text, "{\"type\":\"Feature\",\"properties\":{");
    if (excerpt->name) {
        fr_text_put(text, "\"name\":");
        fr_put_json_text(text, excerpt->name);
    }
    fr_text_put(text, "},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[");
    for (size_t i = 0; i < excerpt->count || i < 2; i++) {
        fr_text_put(text, i > 0 ? ",[" : "[");
        put_point(text, excerpt->curve, excerpt->point[i < excerpt->count ? i : 0], ',');
        fr_text_char(text, ']');
    }
    fr_text_put(text, "]}}");
}

bool fr_visits_origin(const Curve *curve)
{
    Place place;
    for (Vertex point = 0; curve->earth && point < curve->points->count; point++)
        if (fr_earth_place(&place, curve->points->degrees, point) && fr_is_origin(place))
            return true;
    return false;
}

const Writer *fr_writer_named(const char *name)
{
    static const Writer writers[] = {
        {"table", false, put_table_head, put_table_curve, "", ""},
        {"gpx", true, put_gpx_head, put_gpx_curve, "", "</gpx>\n"},
        {"geojson", true, put_geojson_head, put_geojson_curve, ",\n", "\n]}\n"}};
    for (size_t i = 0; i < sizeof writers / sizeof *writers; i++)
        if (strcmp(name, writers[i].name) == 0)
            return &writers[i];
    return NULL;
}
