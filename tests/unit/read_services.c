/* Places as web services, watches and routers write them; and what tables and JSON say beside them.
 */
#include "support/check.h"
#include "support/transcript.h"

#include <inttypes.h>
#include <string.h>

#define NORTH "in@: 8 50, 8 50.01"

static void series(void)
{
    static const Reread cases[] = {
        {"{\"time\":[0,30],\"latlng\":[[50,8],[50.01,8]]}", NORTH " at 0 30", POINTS},
        {"{\"latlng\":{\"data\":[[50,8],[50.01,8]],\"series_type\":\"time\"},\"time\":{\"data\":[0,"
         "30]}}",
         NORTH " at 0 30", POINTS},
        {"[{\"type\":\"time\",\"data\":[0,30]},{\"type\":\"watts\",\"data\":[5,6]},"
         "{\"data\":[[50,8],[50.01,8]],\"type\":\"latlng\"}]",
         NORTH " at 0 30", POINTS},
        {"{\"type\":\"latlng\",\"data\":[[50,8],[50.01,8]]}", NORTH, POINTS},
        {"{\"lnglat\":[[8,50],[8,50.01]]}", NORTH, POINTS},
        {"{\"latlng\":[[50,8],[50.01,8]]}",
         NORTH,
         {.columns = "2,1", .space = SPACE_GEOGRAPHIC, .keep_points = true}},
        {"{\"lon\":[8,8],\"lat\":[50,50.01]}", NORTH, POINTS},
        {"{\"time\":[0,10,30],\"latlng\":[[50,8],null,[50.01,8]]}",
         NORTH " at 0 30 (in: skipped 1 row with no fix)", POINTS},
        {"{\"laps\":[{\"start_lat\":1,\"start_lon\":2}],\"latlng\":[[50,8],[50.01,8]]}", NORTH,
         POINTS},
        {"[{\"name\":\"a\",\"latlng\":[[50,8]]},{\"latlng\":[[51,9]],\"name\":\"b\"}]",
         "in#a@: 8 50; in#b@: 9 51", POINTS},
        {"{\"time\":[0],\"latlng\":[[50,8],[50.01,8]]}",
         NORTH " (in: leaving out 'time', which has 1 values for 2 places)", POINTS},
        {"{\"lon\":[8],\"lat\":[50,50.01]}", "in:1: there are 2 latitudes, but 1 longitudes",
         PLAIN},
        {"{\"data\":[[50,8],[51,8]]}", "in: 50 8, 51 8", PLAIN},
    };
    CHECK_REREADS(cases);
}

#define DESCRIPTORS                                                                            \
    "\"metricDescriptors\":[{\"metricsIndex\":2,\"key\":\"directLatitude\",\"unit\":{\"key\":" \
    "\"dd\"}},"                                                                                \
    "{\"key\":\"directLongitude\",\"metricsIndex\":0.0},{\"metricsIndex\":1,\"key\":"          \
    "\"directTimestamp\"}]"
#define METRICS                                                                                   \
    "\"activityDetailMetrics\":[{\"metrics\":[8,1.7145576E12,50]},{\"metrics\":[8,1714557601000," \
    "50.01]}]"

static void metrics(void)
{
    static const Reread cases[] = {
        {"{" DESCRIPTORS "," METRICS "}", NORTH " on 1714557600 1714557601", POINTS},
        {"{\"details\":{" METRICS "," DESCRIPTORS "}}", NORTH " on 1714557600 1714557601", POINTS},
        {"{" METRICS "}", "in: holds no LineString...", PLAIN},
    };
    CHECK_REREADS(cases);
}

#define IN_RADIANS "{\"Latitude\":0.8726646259971648,\"Longitude\":-0.13962634015954636}"

static void units_of_angles(void)
{
    static const Reread cases[] = {
        {"{\"DeviceLog\":{\"Samples\":[" IN_RADIANS "," IN_RADIANS "]}}", "in@: -8 50, -8 50",
         POINTS},
        {"{\"Samples\":[{\"Attributes\":{\"suunto/sml\":{\"Sample\":" IN_RADIANS "}}},"
         "{\"Attributes\":{\"suunto/sml\":{\"Sample\":" IN_RADIANS "}}}]}",
         "in@: -8 50, -8 50 (in: taking...", POINTS},
        {"{\"DeviceLog\":{\"Samples\":[{\"Latitude\":50,\"Longitude\":8},{\"Latitude\":50.01,"
         "\"Longitude\":8}]}}",
         NORTH, POINTS},
        {"[{\"Latitude\":1.25,\"Longitude\":1.5}]", "in@: 1.5 1.25", POINTS},
        {"{\"Samples\":[{\"Latitude\":0.8726646259971648,\"Longitude\":0,\"TimeISO8601\":null},{"
         "\"Latitude\":0,\"Longitude\":0.8726646259971648}]}",
         "in@: 0 50, 50 0", POINTS},
        {"Lat (deg N),Lon (deg W)\n50,8\n51,9.5\n52,-9\n", "in@: -8 50, -9.5 51, -9 52", POINTS},
        {"lat,lon\ndegrees_south,degrees_east\n50,8\n", "in@: 8 -50", POINTS},
        {"Lat (N/S),Lon (E/W)\n50,8\n", "in@: 8 50", POINTS},
        {"lat_deg,lat_min,lon_deg,lon_min\n50,1.5,8,2.5\n",
         "in:2: the angles have their minutes...", PLAIN},
        {"lat_rad,lon_rad\n0.8726646259971648,3.141592653589793\n", "in@: 180 50", POINTS},
        {"lat,lon\nrad,rad\n-1.5707963267948966,0\n", "in@: 0 -90", POINTS},
        {"lat (rad),lon (rad)\n0.5,0.5\n50,8\n", "in:3: column 2 is in radians...", PLAIN},
    };
    CHECK_REREADS(cases);
}

/* Each curve's heights, the points that start a segment, its title and its sport. */
static const char *details_of(Text *out, const char *file, const char *format)
{
    CurveList curves = {0};
    Text notes = {0};
    Error error;
    out->length = 0;
    if (!read_playback(&curves, (Playback){.bytes = file, .length = strlen(file)},
                       (ReadOptions){.format = format, .keep_points = true}, &notes, &error))
        fr_text_put(out, error.text);
    for (size_t c = 0; c < curves.count; c++) {
        const Points *points = curves.at[c]->points;
        fr_text_printf(out, "%s%zu:", c ? "; " : "", points->count);
        for (size_t i = 0; points->height && i < points->count; i++)
            if (points->height[i].mantissa == NO_HEIGHT)
                fr_text_put(out, " -");
            else
                fr_text_printf(out, " %" PRId64 "e%d", points->height[i].mantissa,
                               (int)points->height[i].exponent);
        for (size_t i = 0; i < points->break_count; i++)
            fr_text_printf(out, " /%zu", (size_t)points->breaks[i]);
        if (points->title || points->sport)
            fr_text_printf(out, " <%s|%s>", points->title ? points->title : "",
                           points->sport ? points->sport : "");
    }
    fr_text_put(out, fr_text_string(&notes));
    free_curves(&curves);
    fr_text_free(&notes);
    return fr_text_string(out);
}

#define FEATURE(properties, type, coordinates)                                               \
    "{\"type\":\"Feature\",\"geometry\":{\"type\":\"" type "\",\"coordinates\":" coordinates \
    "},\"properties\":{" properties "}}"

static void details(void)
{
    static const char *const cases[][2] = {
        {"lat,lon,ele\n50,8,101.5\n50.1,8,\n50.2,8,-3\n50.3,8,7\n", "4: 1015e-1 - -3e0 7e0"},
        {"lat,lon,Altitude (ft)\n50,8,1000\n", "1: 3048e-1"},
        {"lat,lon,altitude (hPa)\n50,8,1000\n", "1:"},
        {"lat,lon,alt,gps_altitude,altitude_accuracy\n50,8,1,2,3\n", "1: 2e0"},
        {"lat;lon;höhe\n50,5;8,5;1,234\n", "1: 1234e-3"},
        {"lat,lon,height\n50,8,\"1,234\"\n",
         "1: (in: column 3 holds no plain number for the height in 1 row)"},
        {"x,y,height\n1,2,3\n", "1:"},
        {"trip,x,y,segment\na,1,1,1\nb,1,1,5\na,2,2,1\nb,2,2,6\na,3,3,2\n", "3: /2; 2: /1"},
        {"# lon\tlat\theight\ttime\tsegment\ttitle\tsport\n> "
         "a\n8\t50\tNA\tNA\t1\t\t\n8\t51\t5\t9\t2\t\t\n"
         "> b\n8\t50\t1\tNA\t1\t\"Say \"\"hi\"\", 1; 2\"\t\"run\"\n8\t51\t2\tNA\t1\t\t\n",
         "2: - 5e0 /1; 2: 1e0 2e0 <Say \"hi\", 1; 2|run>"},
        {"# "
         "x1\tx2\tx3\tx4\tt\tsegment\ttitle\tsport\n1\t2\t3\t4\t0\t1\t\t\n1\t2\t3\t5\t9\t2\t\t"
         "\n",
         "2: /1"},
        {"title,wkt\nLoop,\"SRID=4326;LINESTRING Z(8 50 7,8 51 9)\"\n", "2: 7e0 9e0 <Loop|>"},
        {"SRID=4326;LINESTRING M(8 50 7,8 51 9)", "2:"},
        {"n,path\na,\"[{'lat':50,'lon':8,'alt':4}]\"\n", "1: 4e0"},
        {FEATURE("\"name\":\"a\",\"sport\":\"run\"", "LineString", "[[8,50,7],[8,51]]"),
         "2: 7e0 - <a|run>"},
        {FEATURE("\"title\":\"b\",\"name\":\"a\",\"joined\":true", "MultiLineString",
                 "[[[8,50],[8,51]],[[8,52,3]]]"),
         "3: - - 3e0 /2 <b|>"},
        {FEATURE("\"name\":\"a\",\"title\":null", "LineString", "[[8,50]]"), "1:"},
        {FEATURE("\"name\":null", "MultiLineString", "[[[8,50],[8,51]],[[8,52]]]"), "2:; 1:"},
        {FEATURE("", "Point", "[8,50,7]") FEATURE("", "Point", "[8,51,9]"), "2: 7e0 9e0"},
        {"{\"name\":\"Lunch\",\"sport_type\":\"Run\",\"latlng\":[[50,8],[51,8]],\"altitude\":[7,9]"
         "}",
         "2: 7e0 9e0 <Lunch|Run>"},
    };
    Text out = {0};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        CHECK_TEXT(details_of(&out, cases[i][0], NULL), cases[i][1]);
    fr_text_free(&out);
}

static void times_of_features(void)
{
    static const Reread cases[] = {
        {FEATURE("\"coordTimes\":[\"2024-05-01T10:00:00Z\",null]", "LineString",
                 "[[8,50],[8,50.01]]"),
         NORTH " on 1714557600 -", POINTS},
        {FEATURE("\"coordinateProperties\":{\"heart\":[9],\"times\":[[1.5],[2]]}",
                 "MultiLineString", "[[[8,50]],[[8,51]]]"),
         "in#1@: 8 50 at 1.5; in#2@: 8 51 at 2", POINTS},
        {FEATURE("\"times\":[1714557600000,1714557601000]", "LineString", "[[8,50],[8,50.01]]"),
         NORTH " on 1714557600 1714557601", POINTS},
        {FEATURE("\"times\":[1,2,3]", "LineString", "[[8,50],[8,50.01]]"),
         NORTH " (in: leaving out 'times'...", POINTS},
    };
    CHECK_REREADS(cases);
}

static void put_step(Text *text, int64_t step)
{
    uint64_t value = (uint64_t)(step < 0 ? -2 * step - 1 : 2 * step);
    do {
        const char byte = (char)('?' + value % 32 + (value >= 32 ? 32 : 0));
        fr_text_repeat(text, byte, byte == '\\' ? 2 : 1);
    } while ((value /= 32) > 0);
}

/* A road from 8 E 50 N to the north-east, in a router's reply. */
static const char *reply(Text *text, size_t points, bool heights, const char *more)
{
    text->length = 0;
    fr_text_put(text, "{\"paths\":[{\"points\":\"");
    for (size_t i = 0; i < points; i++) {
        put_step(text, i ? random_between(5, 30) : 5000000);
        put_step(text, i ? random_between(0, 20) : 800000);
        if (heights)
            put_step(text, i ? random_between(-50, 50) : 12300);
    }
    fr_text_printf(text, "\"%s}]}", more);
    return fr_text_string(text);
}

static void check_start(const char *actual, const char *expected, const char *note)
{
    CHECKF(strncmp(actual, expected, strlen(expected)) == 0 && !strchr(actual, '(') == !note &&
               (!note || strstr(actual, note)),
           "got '%.200s', expected '%s'", actual, expected);
}

static void polylines_with_heights(void)
{
    Text file = {0}, out = {0}, start = {0};
    for (size_t points = 4; points < 60; points++)
        for (int heights = 0; heights <= 1; heights++) {
            start.length = 0;
            fr_text_printf(&start, "%zu:%s", points, heights ? " 123e0" : "");
            const char *expected = fr_text_string(&start);
            check_start(details_of(&out, reply(&file, points, heights, ""), "polyline"), expected,
                        heights && points % 2 == 0 ? "for a height" : NULL);
            check_start(details_of(&out,
                                   reply(&file, points, heights, ",\"bbox\":[8,50,8.02,50.02]"),
                                   "polyline"),
                        expected, NULL);
        }
    check_start(
        details_of(&out, reply(&file, 2, true, ",\"query\":{\"elevation\":true}"), "polyline"),
        "2: 123e0", NULL);
    check_start(details_of(&out, reply(&file, 40, true, ",\"bbox\":[0,0,90,90]"), "polyline"),
                "40: 123e0", "for a height");
    check_start(details_of(&out, reply(&file, 40000, false, ""), "polyline"), "40000:", NULL);
    CHECK(file.length > 1 << 16);
    fr_text_free(&file);
    fr_text_free(&out);
    fr_text_free(&start);
}

/* clang-format off */
#define POLYLINE(name) {.format = (name), .keep_points = true}
/* clang-format on */

static void places_of_polylines(void)
{
    static const Reread cases[] = {
        {"{\"paths\":[{\"points\":\"_sdpH_oyo@\",\"points_encoded_multiplier\":1e6}]}",
         "in@: 8e-1 5", POLYLINE("polyline")},
        {"{\"paths\":[{\"points_encoded_multiplier\":100000.0,\"points\":\"_sdpH_oyo@\"}]}",
         "in@: 8 50", POLYLINE("polyline6")},
        {"{\"trip\":{\"legs\":[{\"shape\":\"_sdpH_oyo@\"}]}}", "in@: 8e-1 5", POLYLINE("polyline")},
    };
    CHECK_REREADS(cases);
}

int main(void)
{
    RUN(series);
    RUN(metrics);
    RUN(units_of_angles);
    RUN(details);
    RUN(times_of_features);
    RUN(polylines_with_heights);
    RUN(places_of_polylines);
    return tests_finish();
}
