/*
 * usage: roads POINTS COUNT
 *
 * Like rides.c, but on winding roads, and with each point's error independent of the last one's.
 * Writes `pattern` and ride-1, ride-2 and so on. All roam one town, 4,000 metres across, so their
 * bounding boxes tell little. Tracks 1, 11, 21 ... follow the pattern once, at their middle.
 */
#include "support/check.h"
#include "support/noise.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { PATTERN_POINTS = 200, TOWN_RADIUS = 2000 };

static unsigned long points, count;

/* Outside the town, the road bends back towards it. */
static Site roam(Drive *car)
{
    if (hypot(car->at.x, car->at.y) > TOWN_RADIUS)
        car->heading += car->at.y * cos(car->heading) > car->at.x * sin(car->heading) ? -0.1 : 0.1;
    return drive_on(car);
}

/* Goes on from the car's place, filling `length` sites in the direction `step`. */
static void fill(Site *sites, size_t length, ptrdiff_t step, Drive car)
{
    for (size_t v = 0; v < length; v++)
        sites[(ptrdiff_t)v * step] = roam(&car);
}

static Drive leaving(Site before, Site last)
{
    return (Drive){last, atan2(last.y - before.y, last.x - before.x)};
}

static void lay_passing(Site *track, const Site *pattern)
{
    const size_t first = (points - PATTERN_POINTS) / 2, end = first + PATTERN_POINTS;
    for (size_t v = 0; v < PATTERN_POINTS; v++)
        track[first + v] = pattern[v];
    fill(track + first - 1, first, -1, leaving(pattern[1], pattern[0]));
    fill(track + end, points - end, 1, leaving(track[end - 2], track[end - 1]));
}

static void lay_anywhere(Site *track)
{
    Drive car = {blurred((Site){0, 0}, TOWN_RADIUS / 2.0), 0};
    car.heading = random_spread(acos(-1));
    fill(track, points, 1, car);
}

static void record(const char *name, const Site *sites, size_t length)
{
    FILE *file = fopen(name, "w");
    if (!file) {
        CHECKF(false, "cannot write %s", name);
        return;
    }
    for (size_t v = 0; v < length; v++) {
        const Site fix = blurred(sites[v], 3);
        fprintf(file, "%.2f %.2f\n", fix.x, fix.y);
    }
    CHECK(fclose(file) == 0);
}

static void write_town(void)
{
    Site pattern[PATTERN_POINTS];
    fill(pattern, PATTERN_POINTS, 1, (Drive){{0, 0}, 0});
    record("pattern", pattern, PATTERN_POINTS);
    Site *track = fr_arena_items(test_arena(), points, sizeof *track);
    for (unsigned long i = 1; i <= count; i++) {
        if (i % 10 == 1)
            lay_passing(track, pattern);
        else
            lay_anywhere(track);
        char name[32];
        snprintf(name, sizeof name, "ride-%lu", i);
        record(name, track, points);
    }
}

int main(int argc, char **argv)
{
    if (argc == 3) {
        points = strtoul(argv[1], NULL, 10);
        count = strtoul(argv[2], NULL, 10);
    }
    if (points < PATTERN_POINTS + 2 || count == 0) {
        fputs("usage: roads POINTS COUNT, with 202 or more POINTS\n", stderr);
        return 2;
    }
    RUN(write_town);
    return tests_finish();
}
