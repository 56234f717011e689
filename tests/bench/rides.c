/*
 * usage: rides POINTS COUNT
 *
 * Writes input for fr-find into the current folder: `pattern`, of 200 points, and COUNT tracks of
 * POINTS points, as ride-1, ride-2 and so on. All wander the streets of one small town, so each may
 * cross the pattern and follow pieces of it. Tracks 1, 11, 21 ... pass it, within 25 metres, once
 * in every 5,000 points. FR_SEED in the environment changes the seed.
 */
#include "support/check.h"

#include <stdio.h>
#include <stdlib.h>

enum { BLOCK_METRES = 100, TOWN_BLOCKS = 20, PATTERN_POINTS = 200, POINTS_PER_PASS = 5000 };
enum { EAST, NORTH, WEST, SOUTH, HEADINGS };

static const int eastward[HEADINGS] = {1, 0, -1, 0}, northward[HEADINGS] = {0, 1, 0, -1};

/* The pattern starts in the middle of the town. */
static const int pattern[] = {EAST, EAST, NORTH, WEST, NORTH, NORTH, EAST, EAST, SOUTH, EAST};

typedef struct {
    FILE *file;
    long points_left;
    int x, y;        /* the last crossing, in blocks from the middle */
    int heading;     /* that led there */
    double past;     /* metres from there to the next point */
    double wobble;   /* the largest change of the pace and of the drift from point to point */
    double drift[2]; /* the receiver's error */
} Rider;

static long points, count;

static double jitter(double size)
{
    return size * (double)random_between(-1000, 1000) / 1000;
}

static void ride_block(Rider *rider, int heading)
{
    for (; rider->past < BLOCK_METRES && rider->points_left > 0; rider->points_left--) {
        for (int axis = 0; axis < 2; axis++)
            rider->drift[axis] = 0.85 * rider->drift[axis] + jitter(rider->wobble);
        fprintf(rider->file, "%.2f %.2f\n",
                rider->x * BLOCK_METRES + eastward[heading] * rider->past + rider->drift[0],
                rider->y * BLOCK_METRES + northward[heading] * rider->past + rider->drift[1]);
        rider->past += 5 + jitter(rider->wobble);
    }
    rider->past -= BLOCK_METRES;
    rider->x += eastward[heading];
    rider->y += northward[heading];
    rider->heading = heading;
}

/* On, left or right, within the town. */
static void wander(Rider *rider)
{
    int heading;
    do
        heading = (rider->heading + HEADINGS + (int)random_between(-1, 1)) % HEADINGS;
    while (abs(rider->x + eastward[heading]) > TOWN_BLOCKS / 2 ||
           abs(rider->y + northward[heading]) > TOWN_BLOCKS / 2);
    ride_block(rider, heading);
}

static void ride_pattern(Rider *rider)
{
    while (rider->x != 0)
        ride_block(rider, rider->x < 0 ? EAST : WEST);
    while (rider->y != 0)
        ride_block(rider, rider->y < 0 ? NORTH : SOUTH);
    for (size_t i = 0; i < sizeof pattern / sizeof *pattern; i++)
        ride_block(rider, pattern[i]);
}

static void write_ride(FILE *file, bool passes)
{
    Rider rider = {file, points, .wobble = 2};
    rider.x = (int)random_between(-TOWN_BLOCKS / 2, TOWN_BLOCKS / 2);
    rider.y = (int)random_between(-TOWN_BLOCKS / 2, TOWN_BLOCKS / 2);
    for (long due = points - random_between(0, POINTS_PER_PASS / 2); rider.points_left > 0;) {
        wander(&rider);
        if (passes && rider.points_left <= due) {
            ride_pattern(&rider);
            due -= POINTS_PER_PASS;
        }
    }
}

static void write_all(void)
{
    for (long i = 0; i <= count; i++) {
        char name[40] = "pattern";
        if (i > 0)
            snprintf(name, sizeof name, "ride-%ld", i);
        FILE *file = fopen(name, "w");
        if (!CHECKF(file, "cannot write %s", name))
            return;
        if (i == 0)
            ride_pattern(&(Rider){file, PATTERN_POINTS, .wobble = 0});
        else
            write_ride(file, i % 10 == 1);
        CHECK(fclose(file) == 0);
    }
}

int main(int argc, char **argv)
{
    points = argc == 3 ? strtol(argv[1], NULL, 10) : 0;
    count = argc == 3 ? strtol(argv[2], NULL, 10) : 0;
    if (points <= 0 || count <= 0) {
        fputs("usage: rides POINTS COUNT\n", stderr);
        return 2;
    }
    RUN(write_all);
    return tests_finish();
}
