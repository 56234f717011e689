/* The clock of a table: which column it is, how it is written, and when it is in doubt. */
#include "support/check.h"
#include "support/transcript.h"

#include <stdio.h>
#include <string.h>

/* A table of two or three points, whose first columns are given. 1714557600 is 2024-05-01T10:00Z.
 */
#define TWO(head, a, b) head ",x,y\n" a ",1,1\n" b ",2,2\n"
#define THREE(head, a, b, c) TWO(head, a, b) c ",3,3\n"
#define GIVES2(times) "in: 1 1, 2 2 " times, POINTS
#define GIVES3(times) "in: 1 1, 2 2, 3 3 " times, POINTS
#define DOUBT(column, why) "(in: column " column " gives no times: " why "..."

static void units(void)
{
    static const Reread cases[] = {
        {TWO("time (min)", "0", "1.5"), GIVES2("at 0 90")},
        {TWO("Zeit [h]", "1", "1.25"), GIVES2("at 3600 4500")},
        {TWO("time_in_days", "1", "2"), GIVES2("at 86400 172800")},
        {TWO("elapsed_minutes", "0", "2"), GIVES2("at 0 120")},
        {TWO("Elapsed Time (ms)", "0", "2500"), GIVES2("at 0 2.5")},
        {TWO("time/min", "0", "2"), GIVES2("at 0 120")},
        {TWO("timeMillis", "0", "2000"), GIVES2("at 0 2")},
        {TWO("time (hours since 2000-01-01 00:00)", "1", "2"), GIVES2("at 3600 7200")},
        {TWO("time (s since 1981-01-01)", "1350000001", "1350000002"),
         GIVES2("at 1350000001 1350000002")},
        {TWO("time (s since 1970-01-01)", "1350000001", "1350000002"),
         GIVES2("on 1350000001 1350000002")},
        {TWO("time (UTC)", "1714557600", "1714557601"), GIVES2("on 1714557600 1714557601")},
        {"time,x,y\nmin,m,m\n0,1,1\n2,2,2\n", GIVES2("at 0 120")},
        {"time,x,y\nms,,\n0,1,1\n2000,2,2\n", GIVES2("at 0 2")},
        {"time x y\n[h] [m] [m]\n0 1 1\n2 2 2\n", GIVES2("at 0 7200")},
        {"time (min) x (m) y (m)\n0 1 1\n2 2 2\n", GIVES2("at 0 120")},
        {TWO("time (frames)", "0", "25"), GIVES2(DOUBT("1 'time (frames)'", "its unit"))},
        {TWO("time (0.1 s)", "0", "25"), GIVES2(DOUBT("1 'time (0.1 s)'", "its unit"))},
        {TWO("time_ticks", "0", "25"), "in: 1 1, 2 2", POINTS},
        {TWO("t_min", "3", "4"), "in: 1 1, 2 2", POINTS},
        {TWO("pace", "5:30", "5:20"), "in: 1 1, 2 2", POINTS},
        {TWO("time", "638501544000000000", "638501544010000000"),
         GIVES2(DOUBT("1 'time'", "its numbers are no Unix times"))},
        {TWO("time", "45413.41667", "45413.41736"),
         GIVES2(DOUBT("1 'time'", "its numbers may count days"))},
        {TWO("hour,min,seconds", "10,0,59", "10,1,2"),
         GIVES2(DOUBT("3 'seconds'", "it holds only the seconds"))},
    };
    CHECK_REREADS(cases);
}

static void packed_clocks_and_dates(void)
{
    static const Reread cases[] = {
        {TWO("date,time", "20240501,10:00:00", "20240502,10:01:00"),
         GIVES2("on 1714557600 1714644060")},
        {TWO("date,time", "2024-05-01,105930", "2024-05-01,110030"),
         GIVES2("on 1714561170 1714561230")},
        {TWO("date,time", "010524,105930.5", "010524,110030"),
         GIVES2("at 39570.5 39630 (in: the dates in column 1 are not plain...")},
        {TWO("date,time", "010524,105930", "020524,110030"),
         GIVES2(DOUBT("2 'time'", "the date changes"))},
        {TWO("day,time", "1,10:00", "2,10:01"), GIVES2(DOUBT("2 'time'", "the date changes"))},
        {TWO("date,time", "2024-05-01,36060", "2024-05-02,36120"),
         GIVES2(DOUBT("2 'time'", "the date changes"))},
        {TWO("date,time", "2024-05-01,0", "2024-05-02,70"), GIVES2("at 0 70")},
        {TWO("date,time", "20240501,0600", "20240501,1000"), GIVES2("on 1714543200 1714557600")},
        {TWO("date,time", "20240501,1030", "20240501,1031"),
         GIVES2(DOUBT("2 'time'", "its numbers may be seconds"))},
        {TWO("date,time", "20240501.0,105930.0", "20240501.0,110030.0"),
         GIVES2("on 1714561170 1714561230")},
        {TWO("time", "999", "\"1,001\""), GIVES2(DOUBT("1 'time'", "its numbers may have a mark"))},
        {TWO("gps_time", "095930", "100030"), GIVES2("at 35970 36030")},
        {TWO("gps_time", "12.5", "13.5"), GIVES2(DOUBT("1 'gps_time'", "its unit"))},
        {TWO("date", "20240501100000", "20240501100100"), GIVES2("on 1714557600 1714557660")},
        {TWO("time", "20240501", "20240501"), GIVES2(DOUBT("1 'time'", "it holds dates"))},
        {TWO("time", "095930", "100030"), GIVES2("at 35970 36030")},
        {TWO("time (hhmmss)", "235959", "1"), GIVES2("at 86399 86401")},
        {TWO("time (hhmm)", "959", "1001"), GIVES2("at 35940 36060")},
        {THREE("time", "105958", "105959", "110000"), GIVES3("at 39598 39599 39600")},
        {TWO("time", "105930", "110030"), GIVES2(DOUBT("1 'time'", "its numbers may be seconds"))},
        {TWO("time (s)", "105930", "110030"), GIVES2("at 105930 110030")},
        {TWO("t", "105930", "110030"), GIVES2("at 105930 110030")},
        {THREE("time", "10000", "10050", "10100"), GIVES3("at 10000 10050 10100")},
        {THREE("time", "43230", "43260", "43300"), GIVES3("at 43230 43260 43300")},
        {THREE("time", "0", "100", "200"), GIVES3("at 0 100 200")},
        {TWO("timestamp", "20240501095930", "20240501100030"), GIVES2("on 1714557570 1714557630")},
        {TWO("timestamp", "202405010959", "202405011000"), GIVES2("on 1714557540 1714557600")},
        {TWO("time", "2024050110", "2024050111"), GIVES2("on 1714557600 1714561200")},
        {TWO("time", "20240430", "20240501"), GIVES2("on 1714435200 1714521600")},
        {TWO("time", "20240501 100000", "20240501_100001"), GIVES2("on 1714557600 1714557601")},
        {TWO("time", "0:59.5", "1:01.0"), GIVES2("at 59.5 61")},
        {TWO("time", "24:10", "25:10"), GIVES2("at 1450 1510")},
        {TWO("time (mm:ss)", "0:30", "1:00"), GIVES2("at 30 60")},
        {TWO("elapsed", "0:30", "1:00"),
         GIVES2(DOUBT("1 'elapsed'", "it may hold hours or minutes"))},
        {THREE("time", "23:59:00", "25:00:00", "25:01:00"), GIVES3("at 86340 90000 90060")},
        {THREE("time", "24:00:00", "24:59:00", "01:00:00"), GIVES3("at 86400 89940 90000")},
        {TWO("time", "0:00", "0:05"), GIVES2(DOUBT("1 'time'", "it may hold hours or minutes"))},
        {TWO("time (h:mm)", "0:00", "0:05"), GIVES2("at 0 300")},
        {TWO("date,time", "2024-05-01,0:00", "2024-05-01,0:05"),
         GIVES2("on 1714521600 1714521900")},
    };
    CHECK_REREADS(cases);
}

#define TEN "2024-05-01T10:00:00Z"
#define LATER "2024-05-01T10:01:00Z"
#define NINE "2024-05-01T09:00:00Z"
#define UNSET " (in: leaving out the times of 1 point whose clock was not set..."
#define A_MINUTE "on 1714557600 1714557660"

static void two_clocks(void)
{
    static const Reread cases[] = {
        {TWO("trip_start_time,gps_time", NINE "," TEN, NINE "," LATER), GIVES2(A_MINUTE)},
        {TWO("a,b", NINE "," TEN, NINE "," LATER), GIVES2(A_MINUTE)},
        {TWO("local_time,utc_time", "2024-05-01 12:00," TEN, "2024-05-01 12:01," LATER),
         GIVES2(A_MINUTE)},
        {TWO("local date,local time,utc date,utc time", "2024/04/30,23:59:30,2024/05/01,10:00:00",
             "2024/05/01,00:00:30,2024/05/01,10:01:00"),
         GIVES2(A_MINUTE)},
        {TWO("time,seen", NINE "," TEN, NINE "," LATER), GIVES2(A_MINUTE)},
        {TWO("server_time,device_time", NINE "," TEN, TEN "," LATER), GIVES2(A_MINUTE)},
        {TWO("log_time,fix_time", NINE "," TEN, TEN "," LATER), GIVES2(A_MINUTE)},
        {TWO("time,seen", "0," TEN, "1," LATER), GIVES2(A_MINUTE)},
        {TWO("time (s),seen", "0," TEN, "60," LATER), GIVES2(A_MINUTE)},
        {THREE("timestamp,t", TEN ",0", TEN ",0.5", "2024-05-01T10:00:01Z,1"),
         GIVES3("at 0 5e-1 1")},
        {TWO("a,b", NINE "," TEN, TEN "," LATER), GIVES2(DOUBT("1 'a'", "another column"))},
        {THREE("a,b", TEN "," NINE, TEN "," LATER, LATER "," NINE),
         GIVES3("on 1714557600 1714557600 1714557660")},
        {TWO("start_time", NINE, NINE), GIVES2(DOUBT("1 'start_time'", "it stands still"))},
        {TWO("date", "2024-05-01", "2024-05-01"), GIVES2(DOUBT("1 'date'", "it holds dates"))},
        {TWO("date", "2024-05-01", "2024-05-02"), GIVES2("on 1714521600 1714608000")},
        {TWO("start_date,time", "2024-05-01,23:59", "2024-05-01,00:01"), GIVES2("at 86340 86460")},
        {THREE("wait_time_s", "3", "9", "2"),
         GIVES3(DOUBT("1 'wait_time_s'", "it goes up and down"))},
    };
    CHECK_REREADS(cases);
}

static void rows_without_a_time(void)
{
    static const Reread cases[] = {
        {THREE("time", "", TEN, LATER), GIVES3("on - 1714557600 1714557660")},
        {THREE("seen", "NA", TEN, LATER), GIVES3("on - 1714557600 1714557660")},
        {THREE("time", "0", "1714557600000", "1714557660000"),
         GIVES3("on - 1714557600 1714557660" UNSET)},
        {THREE("time", "1970-01-01T00:00:12Z", TEN, LATER),
         GIVES3("on - 1714557600 1714557660" UNSET)},
        {THREE("time", TEN, "1969-12-31T23:59:59Z", LATER),
         GIVES3("on 1714557600 - 1714557660 (in: ...")},
        {THREE("time", "no fix", TEN, LATER),
         GIVES3("on - 1714557600 1714557660 (in: column 1 holds no time that can be read in 1 row, "
                "first at line 2...")},
        {THREE("time", "no fix", "1714557600000", "1714557660000"),
         GIVES3("on - 1714557600 1714557660 (in: column 1 holds no time...")},
        {THREE("time (min)", "start", "1", "2"),
         GIVES3("at - 60 120 (in: column 1 holds no time...")},
        {TWO("time", "10:00 CEST", "10:01 CEST"),
         GIVES2("(in: column 1 holds no time that can be read in 2 rows...")},
        {TWO("time", "NA", "NA"), "in: 1 1, 2 2", POINTS},
        {"time,x,y\n> a\n" TEN ",1,1\n> b\n5,2,2\n", "in#a: 1 1 on 1714557600; in#b: 2 2 at 5",
         POINTS},
        {"time,x,y\n> a\n5,1,1\n> b\n" TEN ",2,2\n", "in#a: 1 1 at 5; in#b: 2 2 on 1714557600",
         POINTS},
    };
    CHECK_REREADS(cases);
}

static void dates_with_slashes(void)
{
    static const Reread cases[] = {
        {TWO("time", "25/04/2024 10:00", "25/04/2024 10:05"), GIVES2("on 1714039200 1714039500")},
        {TWO("time", "4/25/2024 10:00 AM", "4/25/2024 1:00 PM"),
         GIVES2("on 1714039200 1714050000")},
        {TWO("seen", "01/05/2024 10:00", "13/05/2024 10:00"), GIVES2("on 1714557600 1715594400")},
        {TWO("date,time", "05/01/2024,10:00", "05/13/2024,10:00"),
         GIVES2("on 1714557600 1715594400")},
        {TWO("time", "01/05/2024 23:59", "02/05/2024 00:01"), GIVES2("on 1714607940 1714608060")},
        {TWO("time", "05-01-2024 23:59", "05-02-2024 00:01"), GIVES2("on 1714607940 1714608060")},
        {TWO("date (dd/mm/yyyy)", "01/05/2024", "02/05/2024"), GIVES2("on 1714521600 1714608000")},
        {TWO("time", "01/05/2024 10:00", "01/05/2024 10:05"),
         GIVES2("at 36000 36300 (in: the dates in column 1 are not plain...")},
        {TWO("time", "\"May 1, 2024 10:00\"", "\"May 1, 2024 10:05\""),
         GIVES2("at 36000 36300 (in: the dates...")},
        {TWO("time", "25/04/24 10:00", "26/04/24 10:05"),
         GIVES2(DOUBT("1 'time'", "the date changes"))},
        {TWO("time", "01/05/2024 10:00", "02/05/2024 10:05"),
         GIVES2(DOUBT("1 'time'", "the date changes"))},
        {TWO("time", "13/05/2024 10:00", "05/14/2024 10:05"),
         GIVES2(DOUBT("1 'time'", "the date changes"))},
        {"trip,time,x,y\na,01/05/2024 10:00,1,1\nb,02/05/2024 11:00,2,2\na,01/05/2024 10:01,3,3\n",
         "in#a: 1 1, 3 3 at 36000 36060; in#b: 2 2 at 39600 (in: the dates...", POINTS},
        {TWO("when", "13/05/2024 10:00", "02/05/2024 10:00"),
         "in: 2 2, 1 1",
         {.order_column = "1"}},
    };
    CHECK_REREADS(cases);
}

/* The times of the first and the last row of a long table. */
static void check_ends(const Text *file, int64_t first, int64_t last)
{
    CurveList curves = {0};
    Text notes = {0};
    Error error;
    const Playback playback = {.bytes = file->bytes, .length = file->length};
    if (CHECK(read_playback(&curves, playback, (ReadOptions)POINTS, &notes, &error))) {
        const Points *points = curves.at[0]->points;
        CHECK_TEXT(fr_text_string(&notes), "");
        CHECK(points->time &&
              points->time[0] == (first < 0 ? NO_INSTANT : first * INSTANT_SECOND) &&
              points->time[points->count - 1] == last * INSTANT_SECOND);
    }
    free_curves(&curves);
    fr_text_free(&notes);
}

static void evidence_far_down(void)
{
    enum { ROWS = 3000 };
    Text dates = {0}, packed = {0}, late = {0};
    fr_text_put(&dates, "time,x,y\n");
    fr_text_put(&packed, "time,x,y\n");
    fr_text_put(&late, "seen_time,x,y\n");
    int second = 36000;
    for (int i = 0; i < ROWS; i++) {
        second += i ? (int)random_between(1, 7) : 0;
        fr_text_printf(&dates, "01/05/2024 10:%02d:%02d,%d,1\n", i / 60, i % 60, i);
        fr_text_printf(&packed, "%d%02d%02d,%d,1\n", second / 3600, second / 60 % 60, second % 60,
                       i);
        fr_text_printf(&late, ",%d,1\n", i);
    }
    fr_text_put(&dates, "13/05/2024 10:00:00,0,0\n");
    fr_text_put(&late, "1714557600000,0,0\n");
    check_ends(&dates, 1714557600, 1715594400);
    check_ends(&packed, 36000, second);
    check_ends(&late, -1, 1714557600);
    fr_text_free(&dates);
    fr_text_free(&packed);
    fr_text_free(&late);
}

/* A run of 18 m a step, whose clock takes steps of that size. */
static bool run_is_timed(const char *name, double step)
{
    Text file = {0}, notes = {0};
    fr_text_printf(&file, "%s,lat,lon\n", name);
    for (int i = 0; i < 30; i++)
        fr_text_printf(&file, "%.7f,50.%05d,8\n", i * step, i * 16);
    CurveList curves = {0};
    Error error;
    const Playback playback = {.bytes = file.bytes, .length = file.length};
    const bool timed =
        CHECK(read_playback(&curves, playback, (ReadOptions)POINTS, &notes, &error)) &&
        curves.at[0]->points->time;
    CHECK(timed == !strstr(fr_text_string(&notes), "its speeds would be odd"));
    free_curves(&curves);
    fr_text_free(&notes);
    fr_text_free(&file);
    return timed;
}

static void speeds_betray_a_unit(void)
{
    CHECK(run_is_timed("t", 5) && run_is_timed("time", 30) && run_is_timed("time", 0.1));
    CHECK(!run_is_timed("t", 5000) && !run_is_timed("timestamp", 5e6));
    CHECK(!run_is_timed("time", 5.0 / 86400));
    CHECK(run_is_timed("time (s)", 5000) && run_is_timed("seconds", 5000));
}

int main(void)
{
    RUN(units);
    RUN(packed_clocks_and_dates);
    RUN(speeds_betray_a_unit);
    RUN(two_clocks);
    RUN(rows_without_a_time);
    RUN(dates_with_slashes);
    RUN(evidence_far_down);
    return tests_finish();
}
