/*
 * usage: export [-cx] FOLDER TRACKS POINTS
 *
 * Writes ten years of one person's runs and rides, as a web site hands them out: TRACKS files of
 * POINTS points, as FOLDER/activities/YEAR/NUMBER.gpx, .tcx or .fit. Most lie round one home, and
 * one in 50 is from a holiday. Every third repeats one of 30 routes, with ragged ends. All have
 * the receiver's noise and a few bad fixes.
 *
 * FOLDER.segment.gpx is a stretch of the road out of town. FOLDER.tracks lists each track: its
 * file, its route (0 for none), and 1 if it passes the segment or else 0.
 *
 * -c adds clutter: indoor sessions, summaries and photos. -x writes only XML, and no FIT.
 * FR_SEED in the environment changes the seed.
 */
#include "support/check.h"
#include "support/noise.h"
#include "support/recording.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { ROUTES = 30, ROUTES_BY_SEGMENT = 6, TOWN_RADIUS = 4000, STEP_METRES = 5 };
enum { FIRST_SECOND = 1420092000 /* 1 January 2015 */, DAYS = 3650, DAY_SECONDS = 86400 };

typedef struct {
    double latitude, longitude;
} Town;

static const Town home = {47.3712, 8.5418};
static const Town holidays[] = {{39.5696, 2.6502}, {-33.9249, 18.4241}, {49.2827, -123.1207}};

static const char *folder;
static size_t tracks, points;
static bool clutter, only_xml;

/* Every road has `points` sites. Those that pass the segment begin as the first route does. */
static Site *routes[ROUTES];

static size_t segment_start(void)
{
    return points / 10;
}

static size_t segment_end(void)
{
    return segment_start() + (points < 1000 ? points / 5 : 200);
}

/* Winds through the town, and turns home while it can still get there. */
static void lay_road(Site *road, bool from_home, bool by_segment)
{
    const Site start = blurred((Site){0, 0}, from_home ? 0 : TOWN_RADIUS / 3.0);
    Drive car = {start, random_spread(acos(-1))};
    size_t v = 0;
    for (; by_segment && v < segment_end(); v++) {
        road[v] = routes[0][v];
        car = (Drive){road[v], atan2(road[v].y - car.at.y, road[v].x - car.at.x)};
    }
    for (; v < points; v++) {
        const Site at = {car.at.x - start.x, car.at.y - start.y};
        if (hypot(at.x, at.y) > fmin(TOWN_RADIUS, 0.6 * STEP_METRES * (double)(points - v)))
            car.heading += at.y * cos(car.heading) > at.x * sin(car.heading) ? -0.05 : 0.05;
        road[v] = drive_on(&car);
    }
}

static RecordedFix fix_at(Site site, Town town)
{
    const double metres_a_degree = 111200, radians_a_degree = acos(-1) / 180;
    return (RecordedFix){town.latitude + site.y / metres_a_degree,
                         town.longitude +
                             site.x / (metres_a_degree * cos(town.latitude * radians_a_degree)),
                         .height = 480 + 60 * sin(site.x / 900) + 45 * cos(site.y / 650)};
}

/* Follows the road at a changing pace, without up to 3% of it at either end. */
static void follow(RecordedActivity *activity, const Site *road, Town town, time_t time)
{
    const double last = (double)points - 1, phase = random_spread(3);
    const double from = 0.03 * random_fraction() * last, to = (1 - 0.03 * random_fraction()) * last;
    const size_t pause = (size_t)random_between(1, 4 * (int64_t)points);
    Site drift = {0, 0};
    for (size_t v = 0; v < points; v++) {
        const double even = from + (to - from) * (double)v / last;
        const double place = fmin(fmax(even + 8 * sin(even / 40 + phase) - 8 * sin(phase), 0), to);
        const Site *edge = &road[(size_t)place];
        const double share = place - floor(place);
        drift = (Site){0.95 * drift.x + random_spread(1.5), 0.95 * drift.y + random_spread(1.5)};
        Site site = {edge[0].x + share * (edge[1].x - edge[0].x) + drift.x,
                     edge[0].y + share * (edge[1].y - edge[0].y) + drift.y};
        if (random_between(0, v == 0 ? 7 : 1500) == 0)
            site = blurred(site, 150);
        RecordedFix *fix = &activity->fixes[v];
        *fix = fix_at(site, town);
        fix->height += drift.x / 3;
        fix->resumes = v == pause;
        fix->time = time += fix->resumes ? 180 : 1 + activity->running;
        fix->heart_rate = (int)(140 + 20 * sin(even / 90 + phase) + drift.y);
        fix->cadence = (int)(85 + drift.x);
    }
}

/* Writes the text to FOLDER followed by `name`, in folders that it makes, and empties it. */
static void save(Text *text, const char *name)
{
    char path[4096];
    snprintf(path, sizeof path, "%s%s", folder, name);
    for (char *at = path + 1; *at; at++)
        if (*at == '/') {
            *at = '\0';
            CHECKF(mkdir(path, 0777) == 0 || errno == EEXIST, "cannot make %s", path);
            *at = '/';
        }
    FILE *file = fopen(path, "wb");
    const bool written = file && fwrite(text->bytes, 1, text->length, file) == text->length;
    CHECKF(file && fclose(file) == 0 && written && !text->failed, "cannot write %s", path);
    text->length = 0;
}

typedef struct {
    Text file, list, summary;
    RecordedFix *fixes;
    Site *road;
} Export;

/* Returns the file's name, which the next call overwrites. */
static const char *save_activity(Export *export, const RecordedActivity *activity, size_t number)
{
    static char name[64];
    const int64_t lot = random_between(only_xml ? 8 : 0, 99);
    const char *format = lot < 8 ? "fit" : lot < 36 ? "tcx" : "gpx";
    (lot < 8    ? put_recorded_fit
     : lot < 36 ? put_recorded_tcx
                : put_recorded_gpx)(&export->file, activity);
    struct tm day;
    char date[40];
    strftime(date, sizeof date, "%b %d, %Y, %I:%M:%S %p", gmtime_r(&activity->fixes->time, &day));
    snprintf(name, sizeof name, "/activities/%d/%zu.%s", 1900 + day.tm_year, number, format);
    save(&export->file, name);
    fr_text_printf(&export->summary, "%zu,\"%s\",%s,%s,%ld,%.2f,%d,%s\n", number, date,
                   activity->title, activity->running ? "Run" : "Ride",
                   (long)(activity->fixes[activity->count - 1].time - activity->fixes->time),
                   activity->indoors ? 0 : (double)activity->count * STEP_METRES / 1000,
                   activity->fixes->heart_rate + 25, name + 1);
    return name;
}

static void write_track(Export *export, size_t index, time_t time)
{
    static const char *const titles[2][3] = {{"Morning Ride", "To work", "Hills &amp; cake"},
                                             {"Morning Run", "Lunch Run", "Süßer Abendlauf"}};
    const size_t route = index % 3 == 0 ? 1 + index / 3 % ROUTES : 0;
    const bool away = !route && index % 50 == 25;
    const bool by_segment = route ? route <= ROUTES_BY_SEGMENT : !away && index % 20 == 1;
    if (!route)
        lay_road(export->road, by_segment || random_bits() % 2, by_segment);
    const bool running = (route ? route : random_bits()) % 2;
    const int64_t lot = random_between(0, 9);
    RecordedActivity activity = {titles[running][random_bits() % 3], running,       false,
                                 lot == 0 ? 14 : lot == 1 ? 6 : 7,   export->fixes, points};
    follow(&activity, route ? routes[route - 1] : export->road,
           away ? holidays[index / 50 % 3] : home, time);
    const size_t number = 1000000 + 2 * index;
    fr_text_printf(&export->list, "%s%s\t%zu\t%d\n", folder,
                   save_activity(export, &activity, number), route, by_segment);
    if (clutter && index % 12 == 5) {
        activity.title = "Indoors";
        activity.indoors = true;
        save_activity(export, &activity, number + 1);
    }
}

static void write_segment(Export *export)
{
    Text *file = &export->file;
    fr_text_put(file, "<?xml version=\"1.0\"?>\n<gpx version=\"1.1\" creator=\"fr\">\n"
                      "<trk><name>Out of town</name><trkseg>\n");
    for (size_t v = segment_start(); v < segment_end(); v++) {
        const RecordedFix fix = fix_at(routes[0][v], home);
        fr_text_printf(file, "<trkpt lat=\"%.6f\" lon=\"%.6f\"/>\n", fix.latitude, fix.longitude);
    }
    fr_text_put(file, "</trkseg></trk>\n</gpx>\n");
    save(file, ".segment.gpx");
}

static void write_clutter(Export *export)
{
    static const char *const files[][2] = {
        {"/profile.json", "{\"id\": 4711, \"name\": \"A. Rider\", \"weight\": 71.5,\n"
                          " \"zones\": [120, 140, 160, 175], \"shoes\": [{\"km\": 412.5}]}\n"},
        {"/bikes.csv", "Bike Name,Bike Brand,Bike Model\nBlue,Acme,Tourer\n"},
        {"/followers.csv", "Follower Athlete ID,Follower Status\n5120,Accepted\n877,Accepted\n"},
        {"/comments.csv", "Comment Date,Comment\n"},
        {"/wellness/sleep.json",
         "[{\"date\": \"2015-01-01\", \"deep\": 5400, \"light\": 16200},\n"
         " {\"date\": \"2015-01-02\", \"deep\": 4800, \"light\": 17100}]\n"},
        {"/README.txt", "Your data, as you asked for it.\nThe recordings are in activities.\n"}};
    static const char jpeg[] = "\xff\xd8\xff\xe0\0\x10JFIF\0\1\1\0\0\1\0\1\0\0";
    save(&export->summary, "/activities.csv");
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        fr_text_put(&export->file, files[i][1]);
        save(&export->file, files[i][0]);
    }
    for (size_t i = 0; i <= tracks / 20; i++) {
        char name[48];
        snprintf(name, sizeof name, "/media/photo-%zu.jpg", i + 1);
        fr_text_add(&export->file, jpeg, sizeof jpeg - 1);
        for (int byte = 0; byte < 20000; byte++)
            fr_text_char(&export->file, (char)random_bits());
        save(&export->file, name);
    }
}

static void write_export(void)
{
    Export export = {.fixes = fr_arena_items(test_arena(), points, sizeof *export.fixes),
                     .road = fr_arena_items(test_arena(), points, sizeof *export.road)};
    for (size_t r = 0; r < ROUTES; r++) {
        routes[r] = fr_arena_items(test_arena(), points, sizeof *routes[r]);
        lay_road(routes[r], r<ROUTES * 2 / 3, r> 0 && r < ROUTES_BY_SEGMENT);
    }
    fr_text_put(&export.summary, "Activity ID,Activity Date,Activity Name,Activity Type,"
                                 "Elapsed Time,Distance,Max Heart Rate,Filename\n");
    for (size_t i = 0; i < tracks; i++) {
        const int64_t day = (int64_t)i * DAYS / (int64_t)tracks;
        write_track(&export, i,
                    (time_t)(FIRST_SECOND + day * DAY_SECONDS + random_between(0, 40000)));
    }
    write_segment(&export);
    save(&export.list, ".tracks");
    if (clutter)
        write_clutter(&export);
    fr_text_free(&export.file);
    fr_text_free(&export.list);
    fr_text_free(&export.summary);
}

int main(int argc, char **argv)
{
    bool wrong = false;
    for (int option; (option = getopt(argc, argv, "cx")) != -1;) {
        clutter |= option == 'c';
        only_xml |= option == 'x';
        wrong |= option == '?';
    }
    if (!wrong && argc - optind == 3) {
        folder = argv[optind];
        tracks = strtoul(argv[optind + 1], NULL, 10);
        points = strtoul(argv[optind + 2], NULL, 10);
    }
    if (tracks == 0 || points < 20) {
        fputs("usage: export [-cx] FOLDER TRACKS POINTS, with 20 or more POINTS\n", stderr);
        return 2;
    }
    RUN(write_export);
    return tests_finish();
}
