/* The times of points, in every format that has them; and FIT. */
#include "files/text/instant.h"
#include "support/check.h"
#include "support/fit_file.h"
#include "support/transcript.h"

#include <stdio.h>

/* 2024-05-01T10:00:00Z is 1714557600. */
#define TEN INT64_C(1714557600)

static void forms_of_times(void)
{
    static const struct {
        const char *text;
        TimeKind kind;
        int64_t milliseconds;
    } cases[] = {
        {"2024-05-01T10:00:00Z", TIME_FULL, TEN * 1000},
        {"2024-05-01 12:30:00.25+02:30", TIME_FULL, TEN * 1000 + 250},
        {"2024/05/01 05:00:00-05", TIME_FULL, TEN * 1000},
        {"20240501T100000Z", TIME_FULL, TEN * 1000},
        {"1.5.2024 10:00 UTC", TIME_FULL, TEN * 1000},
        {"5/1/2024 10:00:00 AM", TIME_GUESSED, TEN * 1000},
        {"1970-01-01", TIME_DATE, 0},
        {"1969-12-31T23:59:59", TIME_FULL, -1000},
        {"2000-03-01", TIME_DATE, INT64_C(951868800000)},
        {"12:01 am", TIME_OF_DAY, 60000},
    };
    static const char *const faulty[] = {"",
                                         "10",
                                         "1.25",
                                         "2024-13-01",
                                         "2024-05-01T25:00",
                                         "9999-01-01",
                                         "2024-05-01 noon",
                                         "10:00 CEST",
                                         "1714557600"};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const Time time = fr_read_time(fr_slice(cases[i].text));
        CHECKF(time.kind == cases[i].kind && time.at == cases[i].milliseconds * 1000000, "%s",
               cases[i].text);
    }
    for (size_t i = 0; i < sizeof faulty / sizeof *faulty; i++)
        CHECKF(fr_read_time(fr_slice(faulty[i])).kind == TIME_NONE, "%s", faulty[i]);
}

static void a_memo_changes_nothing(void)
{
    static const char *const seeds[] = {"2024-05-01T10:00:00Z", "2024-05-01 10:00:00.125+02:00",
                                        "01.05.2024 10:00:00", "2024-05-01 10:00:00 PM"};
    static const char marks[] = "0123456789:.-+ TZ";
    TimeMemo memo = {0};
    for (int round = 0; round < 20000; round++) {
        char text[40];
        const int length = snprintf(text, sizeof text, "%s", seeds[round / 50 % 4]);
        for (int64_t changes = random_between(0, 2); changes > 0; changes--)
            text[random_between(0, length - 1)] = marks[random_between(0, sizeof marks - 2)];
        const Time plain = fr_read_time(fr_slice(text)),
                   fast = fr_read_next_time(&memo, fr_slice(text));
        CHECKF(plain.at == fast.at && plain.kind == fast.kind, "%s", text);
    }
}

static void times_in_tables(void)
{
    static const Reread cases[] = {
        {"x,y,t\n1,2,0.5\n3,4,\n5,6,2\n7,8,\n", "in: 1 2, 3 4, 5 6, 7 8 at 5e-1 - 2 -", POINTS},
        {"x,y,speed\n1,2,3\n", "in: 1 2", POINTS},
        {"x,y,frame\n1,2,3\n", "in: 1 2", POINTS},
        {"x,y,t (ms)\n1,2,1500\n", "in: 1 2 at 1.5", POINTS},
        {"x,y,timestamp\n1,2,1714557600500\n", "in: 1 2 on 1714557600.5", POINTS},
        {"x,y,time\n1,2,1714557600500000001\n", "in: 1 2 on 1714557600.5", POINTS},
        {"x,y,seen\n1,2,2024-05-01 10:00\n", "in: 1 2 on 1714557600", POINTS},
        {"date;time;x;y\n01.05.2024;10:00:00;1;2\n", "in: 1 2 on 1714557600", POINTS},
        {"time,x,y\n23:59:59,1,2\n00:00:01,3,4\n", "in: 1 2, 3 4 at 86399 86401", POINTS},
        {"time,x,y\n01/05/2024 10:00,1,2\n", "in: 1 2 at 36000 (in: the dates in column 1...",
         POINTS},
        {"1 2 1714557600\n3 4 1714557601\n",
         "in: 1 2, 3 4 on 1714557600 1714557601",
         {.columns = "1,2", .keep_points = true}},
        {"t,g\n5,POINT(1 2)\n6,POINT(3 4)\n", "in: 1 2, 3 4 at 5 6", POINTS},
    };
    CHECK_REREADS(cases);
}

#define TRKPT(lon, time) "<trkpt lat='1' lon='" lon "'><time>2024-05-01T" time "Z</time></trkpt>"

static void times_in_tracks(void)
{
    static const char backwards[] =
        "<gpx><trk>" TRKPT("1", "10:00:05") TRKPT("2", "10:00:00") "</trk></gpx>";
    static const Reread cases[] = {
        {"<gpx><time>2020-01-01</time><trk><trkpt lat='1' lon='1'/>" TRKPT("nan", "09:00:00")
             TRKPT("2", "10:00:00") "</trk></gpx>",
         "in@: 1 1, 2 1 on - 1714557600 (in: skipped 1 row with no fix)", POINTS},
        {backwards, "in@: 1 1, 2 1 on 1714557605 1714557600 (in: time runs backwards...", POINTS},
        {backwards,
         "in@: 2 1, 1 1 on 1714557600 1714557605",
         {.order_column = "time", .keep_points = true}},
        {"<TrainingCenterDatabase><Course><Trackpoint><Time>2024-05-01T10:00:00Z</"
         "Time><LatitudeDegrees>2"
         "</LatitudeDegrees><LongitudeDegrees>1</LongitudeDegrees></Trackpoint></Course></"
         "TrainingCenterDatabase>",
         "in@: 1 2 on 1714557600", POINTS},
        {"<kml><gx:Track><when>2024-05-01T10:00:00Z</when><when>2024-05-01T10:00:01Z</"
         "when><gx:coord>1 2</gx:coord>"
         "<gx:coord/><gx:coord>3 4</gx:coord><when>2024-05-01T10:00:02Z</when></gx:Track></kml>",
         "in@: 1 2, 3 4 on 1714557600 1714557602 (in: skipped 1 row with no fix)", POINTS},
        {"Geolife trajectory\nWGS 84\n2.0,1,0,9,0,2024-05-01,10:00:00\n4.0,3,0,9,45413.4167245,,\n",
         "in@: 1 2, 3 4 on 1714557600 1714557605", POINTS},
    };
    CHECK_REREADS(cases);
}

/*
 * Local type 0 is a record, little-endian: timestamp, latitude, longitude. Type 1 is a record,
 * big-endian: heart rate, longitude, latitude, and a developer's field 0 of four bytes. Type 2 is a
 * lap, whose fields 0 and 1 are no place. The timestamp 0x4094c6a0 is 2024-05-01T10:00:00Z.
 */
/* clang-format off */
static const char messages[] =
    "\x40\0\0\x14\0\3" "\xfd\4\x86" "\0\4\x85" "\1\4\x85"
    "\x61\0\1\0\x14\3" "\3\1\2" "\1\4\x85" "\0\4\x85" "\1" "\0\4\0"
    "\x42\0\0\x13\0\3" "\xfd\4\x86" "\0\4\x85" "\1\4\x85"
    "\x00" "\xa0\xc6\x94\x40" "\0\0\0\x20" "\0\0\0\xf0"
    "\x00" "\xa1\xc6\x94\x40" "\xff\xff\xff\x7f" "\xff\xff\xff\x7f"
    "\x02" "\xbe\xc6\x94\x40" "\r\n\r\n" "\r\r\n\r"
    "\xa2" "\x50" "\xf0\0\0\1" "\x20\0\0\0" "\0\0\0\0"
    "\x01" "\x50" "\xf0\0\0\0" "\x20\0\0\0" "\0\0\0\0";

/* clang-format on */

/* The compressed offset 2 comes after the lap's 30, so it is 34 seconds in. */
#define RIDE ": -22.5 45, -22.499999916 45, -22.5 45 on 1714557600 1714557634 -"

static const char *read_fit(Text *out, const Text *file, size_t length, size_t chunk)
{
    return transcribe_file(out, (Playback){file->bytes, length, chunk, 0}, (ReadOptions)POINTS);
}

static void fit_records(void)
{
    Text file = {0}, out = {0};
    put_fit_file(&file, messages, sizeof messages - 1, FIT_LONG_HEADER);
    for (size_t chunk = 0; chunk < 3; chunk++)
        CHECK_TEXT(read_fit(&out, &file, file.length, chunk),
                   "in@" RIDE " (in: skipped 1 row with no fix)");
    put_fit_file(&file, "", 0, FIT_LONG_HEADER);
    put_fit_file(&file, messages, sizeof messages - 1, FIT_SHORT_HEADER);
    CHECK_TEXT(read_fit(&out, &file, file.length, 0),
               "in#1@" RIDE "; in#2@" RIDE " (in: skipped 2 rows with no fix)");
    fr_text_free(&file);
    fr_text_free(&out);
}

static void damaged_fit_is_refused(void)
{
    Text file = {0}, out = {0};
    put_fit_file(&file, messages, sizeof messages - 1, FIT_LONG_HEADER);
    for (size_t length = FIT_SHORT_HEADER; length < file.length; length++)
        CHECK_TEXT(read_fit(&out, &file, length, 0),
                   "in: the FIT data ends early; is it cut short?");
    for (size_t bit = 0; bit < 8 * file.length; bit++) {
        unsigned char *byte = (unsigned char *)&file.bytes[bit / 8];
        *byte ^= (unsigned char)(1 << bit % 8);
        CHECKF(strncmp(read_fit(&out, &file, file.length, 0), "in:", 3) == 0, "bit %zu: %s", bit,
               out.bytes);
        *byte ^= (unsigned char)(1 << bit % 8);
    }
    file.length = 0;
    put_fit_file(&file, "\3", 1, FIT_LONG_HEADER);
    CHECK_TEXT(read_fit(&out, &file, file.length, 0),
               "in: a FIT message has no definition; the file is damaged");
    fr_text_free(&file);
    fr_text_free(&out);
}

int main(void)
{
    RUN(forms_of_times);
    RUN(a_memo_changes_nothing);
    RUN(times_in_tables);
    RUN(times_in_tracks);
    RUN(fit_records);
    RUN(damaged_fit_is_refused);
    return tests_finish();
}
