/* What GPX, TCX, KML, PLT and FIT give besides places: heights, segments, titles, sports, clocks.
 */
#include "support/check.h"
#include "support/fit_file.h"
#include "support/transcript.h"

#include <inttypes.h>
#include <string.h>

/* Each curve as "[TITLE/SPORT]" and its heights, with '|' before a segment; then the notes. */
static const char *details(Text *out, Playback file, ReadOptions options)
{
    CurveList curves = {0};
    Text notes = {0};
    Error error;
    out->length = 0;
    options.keep_points = true;
    const bool sound = read_playback(&curves, file, options, &notes, &error);
    for (size_t i = 0; i < curves.count; i++) {
        const Points *points = curves.at[i]->points;
        fr_text_printf(out, "[%s/%s]", points->title ? points->title : "",
                       points->sport ? points->sport : "");
        size_t breaks = 0;
        for (size_t k = 0; k < points->count; k++) {
            const bool starts = breaks < points->break_count && points->breaks[breaks] == k;
            const Height height = points->height ? points->height[k] : (Height){NO_HEIGHT, 0};
            breaks += starts;
            fr_text_put(out, starts ? " | " : " ");
            if (height.mantissa == NO_HEIGHT)
                fr_text_char(out, '-');
            else
                fr_text_printf(out, height.exponent ? "%" PRId64 "e%d" : "%" PRId64,
                               height.mantissa, (int)height.exponent);
        }
        CHECK(breaks == points->break_count);
    }
    fr_text_put(out, sound ? fr_text_string(&notes) : error.text);
    fr_text_free(&notes);
    free_curves(&curves);
    return fr_text_string(out);
}

static Playback whole(Text *file)
{
    return (Playback){.bytes = fr_text_string(file), .length = file->length};
}

#define AT(minute, height)                                                                     \
    "<trkpt lon='8' lat='50.0" #minute "'><ele>" #height "</ele><time>2024-01-02T10:0" #minute \
    ":00Z</time></trkpt>"
#define SEGMENT(points) "<trkseg>" points "</trkseg>"
#define ORIGIN "<trkpt lon='0' lat='0'><ele>9</ele></trkpt>"
#define TRACK(height)                                                                         \
    "<Track><Trackpoint><Position><LatitudeDegrees>50</LatitudeDegrees><LongitudeDegrees>8</" \
    "LongitudeDegrees></Position><AltitudeMeters>" #height                                    \
    "</AltitudeMeters></Trackpoint></Track>"

static void details_of_text_formats(void)
{
    static const Reread cases[] = {
        {"<gpx><trk><name> Up\n "
         "&amp;\tdown\xe9</name><desc>d</desc><link><type>html</type></link><type>hiking</"
         "type>" SEGMENT("") SEGMENT(AT(1, 10.50) AT(2, x)) SEGMENT("") SEGMENT(AT(3, -3) AT(4, ))
             SEGMENT("") "</trk></gpx>",
         "[Up & down\xc3\xa9/hiking] 105e-1 - | -3 -", PLAIN},
        {"<gpx><metadata><author><name>me</name></author><name>file</name></metadata><trk>" AT(
             1, 437.100006103515625000001) "</trk><trk><name>own</name>" AT(1, 0) "</trk></gpx>",
         "[file/] 437100006103515625e-15[own/] 0", PLAIN},
        {"<gpx creator='fr-cat'><trk><name>id</name><desc>title</desc>" AT(1, 1) "</trk></gpx>",
         "[title/] 1", PLAIN},
        {"<gpx><trk>" SEGMENT(AT(1, 1)) SEGMENT(AT(2, 2)) "</trk></gpx>", "[/] - | -", PLANAR},
        {"<gpx><trk>" SEGMENT(AT(4, 4) AT(3, 3)) SEGMENT(AT(2, 2) AT(1, 1) AT(5, 5)) "</trk></gpx>",
         "[/] 1 2 | 3 4 | 5",
         {.order_column = "time"}},
        {"<gpx><trk>" SEGMENT(ORIGIN) SEGMENT(AT(1, 1) ORIGIN AT(2, 2))
             SEGMENT(ORIGIN AT(3, 3)) "</trk></gpx>",
         "[/] 1 2 | 3 (in: skipped 3 rows with no fix)", PLAIN},
        {"<gpx><trk>" AT(1, ) "</trk><trk><name>b</name><type>t</type>" SEGMENT(AT(2, 2) AT(3, 3))
             SEGMENT(AT(4, 4)) "</trk></gpx>",
         "[b/t] - | 2 3 | 4",
         {.join = true}},
        {"<TrainingCenterDatabase><Activity Sport='Biking'><Id>1</Id><Lap>" TRACK(
             1) "<Notes>lap</Notes></Lap><Lap>" TRACK(2)
             TRACK(3) "</Lap><Notes>To work</Notes></Activity>"
                      "<Course><Name>plan</Name>" TRACK(4) "</Course></TrainingCenterDatabase>",
         "[To work/Biking] 1 2 | 3[plan/] 4", PLAIN},
        {"<kml><Placemark><name>p</name><LineString><coordinates>8,50,7 "
         "8,50.1</coordinates></LineString>"
         "<LineString><coordinates>8,50,7</coordinates><altitudeMode>relativeToGround</"
         "altitudeMode></LineString></Placemark>"
         "<gx:Track><gx:coord>8 50 1</gx:coord><gx:coord/><gx:coord>8 50 "
         "2</gx:coord></gx:Track></kml>",
         "[p/] 7 -[p/] -[/] 1 | 2 (in: skipped 1 row with no fix)", PLAIN},
        {"OziExplorer Track Point File\nWGS 84\nAltitude is in Feet\nReserved 3\n0,2,255,Walk "
         ",0,0,2,1\n3\n"
         "50.1,8,1,1000\n50.2,8,0,-777\n50.3,8,1, -0.5\n",
         "[Walk/] 3048e-1 - | -1524e-4", PLAIN},
    };
    Text out = {0};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        CHECK_TEXT(details(&out,
                           (Playback){.bytes = cases[i].text, .length = strlen(cases[i].text)},
                           cases[i].options),
                   cases[i].expected);
    fr_text_free(&out);
}

/* Each '@' is a number, and each '#' a time. */
static const char *const point_layouts[2][5] = {
    {"<trkpt lon=\"@\" lat=\"@\"><ele>@</ele><time>#</time></trkpt>",
     ("\n <g:trkpt a='>'\n lat='@' lon = '@' >\n  <time>#</time>\n  "
      "<extensions><ele>@</ele></extensions>\n </g:trkpt>"),
     "<trkpt lon='@' lat='@'/>",
     "<trkpt lon='@' lat='@'><ele>@</ele><ele>@</ele><name>\"@'</name></trkpt>",
     "</trkseg><trkseg><trkpt lon='@' lat='@'><ele>@<b/>@</ele></trkpt>"},
    {("<Trackpoint><Time>#</Time><Position><LatitudeDegrees>@</"
      "LatitudeDegrees><LongitudeDegrees>@</LongitudeDegrees></Position><AltitudeMeters>@</"
      "AltitudeMeters></Trackpoint>"),
     "\n<Trackpoint>\n<Time>#</Time><Value>@</Value></Trackpoint>", "<Trackpoint/>",
     ("<Trackpoint><LongitudeDegrees>@</LongitudeDegrees><LatitudeDegrees>\n@</LatitudeDegrees></"
      "Trackpoint>"),
     "</Track><Track>"}};

static void put_value(Text *file, bool faulty)
{
    static const char *const odd[] = {"",
                                      " 5.01 ",
                                      "+5",
                                      "5.",
                                      "5e0",
                                      "05.010",
                                      "5,01",
                                      "&#53;",
                                      "NaN",
                                      "-0.0",
                                      "0.0000000000000000000001",
                                      "500e-2"};
    static const char *const bad[] = {"5<", "5\"", "5'", "5.0.1", "</a>", "-", "95", "5x"};
    if (faulty) {
        fr_text_put(file, bad[random_bits() % (sizeof bad / sizeof *bad)]);
    } else if (random_between(0, 19) == 0) {
        fr_text_put(file, odd[random_bits() % (sizeof odd / sizeof *odd)]);
    } else {
        fr_text_put(file, random_between(0, 30) ? "5.0" : "-0.1");
        for (int64_t digits = random_between(0, 30); digits > 0; digits--)
            fr_text_char(file, (char)(random_between(0, 2) ? '0' + random_between(0, 9) : '0'));
    }
}

static void put_point(Text *file, const char *layout, bool may_be_faulty)
{
    for (; *layout; layout++)
        if (*layout == '@')
            put_value(file, may_be_faulty && random_between(0, 200) == 0);
        else if (*layout == '#')
            fr_text_printf(file, "2024-01-02T10:00:%02dZ", (int)random_between(0, 61));
        else
            fr_text_char(file, *layout);
}

/* The second has a comment before each point, which keeps the reader from matching patterns. */
static void make_twins(Text files[2], int round)
{
    static const char *const starts[] = {"<gpx><trk><trkseg>",
                                         "<TrainingCenterDatabase><Course><Track>"};
    static const char *const ends[] = {"</trkseg></trk></gpx>",
                                       "</Track></Course></TrainingCenterDatabase>"};
    const int format = round % 2, usual = round / 2 % 2;
    files[0].length = files[1].length = 0;
    fr_text_put(&files[0], starts[format]);
    fr_text_put(&files[1], starts[format]);
    for (int left = round < 2 ? 600 : 30; left > 0; left--) {
        const size_t start = files[0].length;
        put_point(&files[0],
                  point_layouts[format][random_between(0, 1) ? usual : random_between(0, 4)],
                  round >= 2);
        fr_text_put(&files[1], "<!---->");
        fr_text_add(&files[1], files[0].bytes + start, files[0].length - start);
    }
    fr_text_put(&files[0], ends[format]);
    fr_text_put(&files[1], ends[format]);
}

static void points_by_pattern_are_those_by_parsing(void)
{
    Text files[2] = {{0}}, outs[2] = {{0}};
    for (int round = 0; round < 120; round++) {
        make_twins(files, round);
        const char *first = transcribe_file(&outs[0], whole(&files[0]), (ReadOptions)POINTS);
        const char *second = transcribe_file(&outs[1], whole(&files[1]), (ReadOptions)POINTS);
        /* A message may quote the comment. */
        if (strncmp(first, "in:", 3) == 0) {
            CHECKF(round >= 2 && strncmp(first, second, strcspn(first, "'") + 1) == 0, "%s, %s",
                   first, second);
            continue;
        }
        CHECK_TEXT(first, second);
        CHECK_TEXT(details(&outs[0], whole(&files[0]), (ReadOptions)PLAIN),
                   details(&outs[1], whole(&files[1]), (ReadOptions)PLAIN));
    }
    for (int i = 0; i < 2; i++) {
        fr_text_free(&files[i]);
        fr_text_free(&outs[i]);
    }
}

/* Local types: 0 a record with a time, a place and two heights; 1 an event; 2 a session; 3 a
 * course. */
#define DEFINITIONS                                                \
    "\x40\0\0\x14\0\5\xfd\4\x86\0\4\x85\1\4\x85\2\2\x84\x4e\4\x86" \
    "\x41\0\0\x15\0\2\0\1\0\1\1\0"                                 \
    "\x42\0\0\x12\0\1\5\1\0"                                       \
    "\x43\0\0\x1f\0\1\5\6\7"
#define RECORD(time, heights) \
    "\0" time "\0\0\0\x20"    \
    "\0\0\0\x10" heights
#define DATE(second) second "\0\0\x40"
#define UPTIME(second) second "\0\0\0"
#define NO_HEIGHTS "\xff\xff\xff\xff\xff\xff"
#define LOW "\xc5\x09\xff\xff\xff\xff"
#define HIGH "\0\0\xc4\x09\1\0"

static const char *read_fit(Text *out, const char *messages, size_t length, bool with_details)
{
    Text file = {0};
    put_fit_file(&file, messages, length, FIT_LONG_HEADER);
    if (with_details)
        details(out, whole(&file), (ReadOptions)PLAIN);
    else
        transcribe_file(out, whole(&file), (ReadOptions)POINTS);
    fr_text_free(&file);
    return fr_text_string(out);
}

#define READ_FIT(out, messages, with_details) \
    read_fit(out, DEFINITIONS messages, sizeof(DEFINITIONS messages) - 1, with_details)

static void details_of_fit(void)
{
    Text out = {0};
    CHECK_TEXT(
        READ_FIT(&out,
                 "\3Hill\0x" RECORD(DATE("\1"), LOW) "\1\x09\1" RECORD(
                     DATE("\2"), HIGH) "\1\0\4\1\0\0" RECORD(DATE("\3"), NO_HEIGHTS) "\1\0\4\2\2",
                 true),
        "[Hill/cycling] 2e-1 131072e-1 | -");
    CHECK_TEXT(READ_FIT(&out, RECORD(DATE("\1"), LOW) "\2\1\2\2", true), "[/multisport] 2e-1");
    CHECK_TEXT(READ_FIT(&out, RECORD(DATE("\1"), LOW) "\2\x50", true), "[/80] 2e-1");
    fr_text_free(&out);
}

static void uptime_is_not_mixed_with_dates(void)
{
    Text out = {0};
    CHECK_TEXT(READ_FIT(&out, RECORD(UPTIME("\1"), LOW) RECORD(UPTIME("\3"), LOW), false),
               "in@: 22.5 45, 22.5 45 at 1 3");
    CHECK_TEXT(READ_FIT(&out,
                        RECORD(UPTIME("\1"), LOW) RECORD(DATE("\1"), LOW) RECORD(UPTIME("\3"), LOW),
                        false),
               "in@: 22.5 45, 22.5 45, 22.5 45 on - 1704807425 - (in: leaving out the times of 2 "
               "points whose clock was not set to the date)");
    static const char joined[] =
        "<gpx><rte><rtept lon='1' lat='1'><time>0:00:05</time></rtept></rte><trk>" AT(
            1, 1) "</trk></gpx>";
    CHECK(strstr(transcribe_file(&out, (Playback){.bytes = joined, .length = sizeof joined - 1},
                                 (ReadOptions){.join = true, .keep_points = true}),
                 " on - 1704189660 (in: leaving out the times of 1 point "));
    fr_text_free(&out);
}

#define THEN(time) "<trkpt lon='1' lat='2'><time>" time "</time></trkpt>"

static void doubtful_times_are_left_out(void)
{
    static const Reread cases[] = {
        {"<gpx><trk>" THEN("1970-01-01T00:00:07Z") THEN("1989-12-31T00:01:00Z")
             THEN("2024-01-02T10:01:00Z") "</trk></gpx>",
         "in@: 1 2, 1 2, 1 2 on - - 1704189660 (in: leaving out the times of 2 points whose "
         "clock...",
         POINTS},
        {"<gpx><trk>" THEN("1970-01-01T00:00:07Z") THEN("1970-01-01T00:01:00Z") "</trk></gpx>",
         "in@: 1 2, 1 2 on 7 60", POINTS},
        {"<gpx><trk>" THEN("1970-01-01") THEN("1985-01-01") THEN("2000-01-01") "</trk></gpx>",
         "in@: 1 2, 1 2, 1 2 on 0 473385600 946684800", POINTS},
        {"<gpx><trk>" THEN("noon") THEN(" ") THEN("01/02/2024 10:00") "</trk></gpx>",
         "in@: 1 2, 1 2, 1 2 (in: leaving out 2 times in a form...", POINTS},
        {"<kml><Track><when>2024-01-02</when><coord>1 2</coord><coord>1 2</coord></Track></kml>",
         "in@: 1 2, 1 2 (in: leaving out the times of a gx:Track...", POINTS},
    };
    CHECK_REREADS(cases);
}

static void fit_with_a_ragged_end(void)
{
    static const char messages[] =
        DEFINITIONS RECORD(DATE("\1"), LOW) "\2\1\2\1" RECORD(DATE("\2"), HIGH);
    static const char note[] =
        " (in: the FIT file was never finished, and has no checksum; reading its whole messages)";
    Text file = {0}, out = {0}, expected = {0};
    put_fit_file(&file, messages, sizeof messages - 1, FIT_SHORT_HEADER);
    fr_text_add(&file, "\0\0x", 3);
    put_fit_file(&file, messages, sizeof messages - 1, FIT_LONG_HEADER);
    fr_text_repeat(&file, '\xff', 20);
    CHECK_TEXT(details(&out, whole(&file), (ReadOptions)PLAIN),
               "[/running] 2e-1 131072e-1[/running] 2e-1 131072e-1 (in: skipped 23 bytes after the "
               "end of the FIT data)");
    for (size_t cut = 0; cut < 20; cut++)
        for (int padding = 0; padding < 3; padding++) {
            file.length = expected.length = 0;
            fr_text_add(&file, "\x0c\x10\0\0\0\0\0\0.FIT", FIT_SHORT_HEADER);
            fr_text_add(&file, messages, sizeof messages - 1 - cut);
            fr_text_repeat(&file, padding == 1 ? '\0' : '\xff', padding ? 64 : 0);
            /* The last record ends with a 0, which may be padding. */
            const bool sure = cut == 0 && padding != 1;
            fr_text_printf(&expected, "[/running] 2e-1%s%s", sure ? " 131072e-1" : "", note);
            CHECK_TEXT(details(&out, whole(&file), (ReadOptions)PLAIN), fr_text_string(&expected));
        }
    fr_text_free(&file);
    fr_text_free(&out);
    fr_text_free(&expected);
}

int main(void)
{
    RUN(details_of_text_formats);
    RUN(points_by_pattern_are_those_by_parsing);
    RUN(details_of_fit);
    RUN(uptime_is_not_mixed_with_dates);
    RUN(doubtful_times_are_left_out);
    RUN(fit_with_a_ragged_end);
    return tests_finish();
}
