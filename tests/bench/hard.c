/*
 * usage: hard FAMILY POINTS STEM
 *
 * Writes a pair of a family that is hard for some solver, as STEM.a and STEM.b. Most coordinates
 * have all the digits of a double, as a program's output would. README.md describes the families.
 * FR_SEED in the environment changes the seed.
 */
#include "core/curve/curve.h"
#include "support/check.h"
#include "support/families.h"
#include "support/noise.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PI 3.14159265358979323846

static FILE *files[SIDES];

/* With 16 digits if they give the double back, and otherwise 17. */
static void put_number(FILE *file, double number, char end)
{
    char digits[32];
    snprintf(digits, sizeof digits, "%.16g", number);
    if (strtod(digits, NULL) != number)
        snprintf(digits, sizeof digits, "%.17g", number);
    fprintf(file, "%s%c", digits, end);
}

static void put(int side, Site site)
{
    put_number(files[side], site.x, ' ');
    put_number(files[side], site.y, '\n');
}

static void put_value(int side, double value)
{
    put_number(files[side], value, '\n');
}

static double rounded(double number, double scale)
{
    return round(number * scale) / scale;
}

/* Each curve gets its own recording of the site. */
static void put_both(Site site, double deviation)
{
    for (int side = 0; side < SIDES; side++)
        put(side, deviation > 0 ? blurred(site, deviation) : site);
}

static Site polar(double radius, double angle)
{
    return (Site){radius * cos(angle), radius * sin(angle)};
}

static Site rotated(Site site, Site unit)
{
    return (Site){unit.x * site.x - unit.y * site.y, unit.y * site.x + unit.x * site.y};
}

static void noise(size_t size)
{
    for (size_t v = 0; v < size; v++)
        put_both((Site){0, 0}, v > 0 && v + 1 < size ? 1 : 0);
}

/* The true places of a drive that stands still for `pause` of them, from a quarter of the way. */
static Site *drive(size_t size, size_t pause)
{
    Site *way = fr_arena_items(test_arena(), size, sizeof *way);
    Drive car = {{0, 0}, 0};
    for (size_t v = 0; v < size; v++)
        way[v] = v > size / 4 && v <= size / 4 + pause ? car.at : drive_on(&car);
    return way;
}

static Site *oval(size_t size)
{
    Site *way = fr_arena_items(test_arena(), size, sizeof *way);
    for (size_t v = 0; v < size; v++) {
        const Site unit = polar(1, (double)v * PI / 50);
        way[v] = (Site){60 * unit.x, 40 * unit.y};
    }
    return way;
}

static void record_twice(const Site *way, size_t size, double deviation)
{
    for (size_t v = 0; v < size; v++)
        put_both(way[v], deviation);
}

static void parked(size_t size)
{
    record_twice(drive(size, size / 2), size, 3);
}

static void laps(size_t size)
{
    record_twice(oval(size), size, 2);
}

/* As a receiver writes it, in hundredths. */
static void record(int side, const Site *way, size_t size, double deviation)
{
    for (size_t v = 0; v < size; v++) {
        const Site fix = blurred(way[v], deviation);
        put(side, (Site){rounded(fix.x, 100), rounded(fix.y, 100)});
    }
}

/* The second recording starts late, and has ten detours and ten bad fixes if there is room. */
static void record_with_mishaps(Site *way, size_t size, double deviation)
{
    enum { LATE = 20, DETOUR = 40, MISHAPS = 10 };
    record(SIDE_A, way, size, deviation);
    const size_t late = size / 2 > LATE ? LATE : 1, tenth = (size - late) / MISHAPS;
    for (size_t i = 0; i < MISHAPS && tenth > DETOUR; i++) {
        Site *detour = way + late + i * tenth + random_index(tenth - DETOUR);
        for (int k = 0; k < DETOUR; k++)
            detour[k].x += 9 * fmin(k, DETOUR - k);
        Site *bad = way + late + random_index(size - late);
        *bad = blurred(*bad, 500);
    }
    record(SIDE_B, way + late, size - late, deviation);
}

static void detours(size_t size)
{
    record_with_mishaps(drive(size, 0), size, 3);
}

static void parked_detours(size_t size)
{
    record_with_mishaps(drive(size, size / 2), size, 3);
}

static void laps_detours(size_t size)
{
    record_with_mishaps(oval(size), size, 2);
}

static void apart(size_t size)
{
    for (int side = 0; side < SIDES; side++)
        record(side, drive(size, 0), size, 3);
}

static void resampled(size_t size)
{
    Drive car = {{0, 0}, 0};
    put_both(car.at, 0);
    for (size_t v = 1; v < size; v++) {
        const Site from = car.at, to = drive_on(&car);
        const double share = random_fraction();
        put(SIDE_B, (Site){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)});
        put_both(to, 0);
    }
}

static void roundtrip(size_t size)
{
    const Site there = polar(1, 0.3), back = {there.x, -there.y};
    Drive car = {{450000, 5400000}, 0};
    for (size_t v = 0; v < size; v++) {
        put(SIDE_A, drive_on(&car));
        put(SIDE_B, rotated(rotated(car.at, there), back));
    }
}

static void thinned(size_t size)
{
    Drive car = {{0, 0}, 0};
    for (size_t v = 0; v < size; v++) {
        const Site fix = blurred(drive_on(&car), 1);
        put(SIDE_A, fix);
        if (v % 10 == 0 || v + 1 == size)
            put(SIDE_B, fix);
    }
}

/* The seed picks the outer circle's number of edges, about 70% of the inner one's. */
static void rings(size_t size)
{
    const size_t edges[SIDES] = {size, size * 7 / 10 + random_index(size / 100 + 1)};
    for (int side = 0; side < SIDES; side++)
        for (size_t v = 0; v <= edges[side]; v++)
            put(side, polar(10 + side, 2 * PI * (double)v / (double)edges[side]));
}

static void record_road(size_t size, bool with_spike)
{
    Drive car = {{0, 0}, 0};
    for (size_t v = 0; v < size; v++) {
        const Site site = drive_on(&car);
        for (int side = 0; side < SIDES; side++) {
            const Site fix = blurred(site, 3);
            put(side, with_spike && v == size / 2 ? (Site){3.4e38, 3.4e38} : fix);
        }
    }
}

static void spike(size_t size)
{
    record_road(size, true);
}

static void road(size_t size)
{
    record_road(size, false);
}

static Site star_point(size_t vertex, double turn)
{
    const Site site = polar(1e6, (double)vertex * turn);
    return (Site){round(site.x), round(site.y)};
}

static void star(size_t size)
{
    const double turn_a = PI - 1 / (double)size, turn_b = 2 + random_fraction() / 100;
    for (size_t v = 0; v < size; v++) {
        put(SIDE_A, star_point(v, turn_a));
        put(SIDE_B, star_point(v, v + 1 < size ? turn_b : turn_a));
    }
}

static Site stroke_end(int64_t x)
{
    return (Site){(double)x, (double)random_between(0, 9)};
}

static void strokes(size_t size)
{
    for (size_t v = 0; v < size; v++) {
        const Site full = stroke_end(v % 2 ? 1000 : -1000);
        put(SIDE_A, full);
        put(SIDE_B, v > 0 && v + 1 < size ? stroke_end(random_between(-1000, 1000)) : full);
    }
}

static void ulps(size_t size)
{
    for (int side = 0; side < SIDES; side++)
        for (size_t v = 0; v < (side == SIDE_A ? size : size - 2); v++) {
            const double slip = (double)random_between(-2, 2) * DBL_EPSILON;
            put(side, (Site){(double)(1 + v % 2) * (1 + slip), 0});
        }
}

/* A closed recording of a lobed shape, written from vertex `start`. */
static void put_outline(int side, size_t size, size_t start)
{
    Site *fixes = fr_arena_items(test_arena(), size, sizeof *fixes);
    for (size_t v = 0; v < size; v++) {
        const double angle = 2 * PI * (double)v / (double)size;
        fixes[v] = blurred(polar(1000 + 300 * cos(3 * angle) + 150 * sin(5 * angle), angle), 1);
    }
    for (size_t v = 0; v <= size; v++)
        put(side, fixes[start + v < size ? start + v : start + v - size]);
}

static void turned(size_t size)
{
    put_outline(SIDE_A, size, 0);
    put_outline(SIDE_B, size, size * 3 / 8);
}

static double bell(size_t v)
{
    const double widths = ((double)v - 100) / 4;
    return exp(-widths * widths);
}

static void pulse(size_t size)
{
    for (size_t v = 0; v <= 200; v++)
        put_value(SIDE_A, bell(v));
    for (size_t v = 0; v < size; v++)
        put_value(SIDE_B, rounded(bell(v % 200) + random_normal(0.01), 1e4));
}

/* A period takes `steps`. The zeros come out near 1e-16. */
static void put_sine(int side, size_t size, double steps)
{
    for (size_t v = 0; v <= size; v++)
        put_value(side, sin((double)v * 2 * PI / steps));
}

static void sines(size_t size)
{
    put_sine(SIDE_A, size, 100);
    put_sine(SIDE_B, size * 9 / 10, 90);
}

static void periods(size_t size)
{
    put_sine(SIDE_A, 200, 100);
    put_sine(SIDE_B, size, 90);
}

static void clipped(size_t size)
{
    for (int side = 0; side < SIDES; side++)
        for (size_t v = 0; v < size + 2; v++) {
            const double signal = v == 0 || v > size ? 0 : rounded(random_normal(1), 1e3);
            put_value(side, fmax(-1, fmin(signal, 1)));
        }
}

/* Both curves go through the corners in even steps, the second in nine tenths as many. */
static void interpolate(const Site *corners, size_t count, size_t size)
{
    for (int side = 0; side < SIDES; side++) {
        const size_t steps = 1 + ((side == SIDE_A ? size : size * 9 / 10) - 1) / (count - 1);
        for (const Site *at = corners; at + 1 < corners + count; at++)
            for (size_t v = 0; v < steps; v++) {
                const double share = (double)v / (double)steps;
                put(side,
                    (Site){at->x + share * (at[1].x - at->x), at->y + share * (at[1].y - at->y)});
            }
        put(side, corners[count - 1]);
    }
}

static void line(size_t size)
{
    interpolate((const Site[]){{0, 0}, {7.3, 2.9}}, 2, size);
}

static void legs(size_t size)
{
    Site corners[6] = {{0, 0}};
    for (size_t i = 1; i < 6; i++)
        corners[i] = blurred(corners[i - 1], 1000);
    interpolate(corners, 6, size);
}

typedef struct {
    const char *name;
    void (*write)(size_t size);
} HardFamily;

static const HardFamily hard_families[] = {
    {"noise", noise},
    {"parked", parked},
    {"laps", laps},
    {"resampled", resampled},
    {"roundtrip", roundtrip},
    {"thinned", thinned},
    {"rings", rings},
    {"spike", spike},
    {"road", road},
    {"star", star},
    {"ulps", ulps},
    {"strokes", strokes},
    {"turned", turned},
    {"pulse", pulse},
    {"sines", sines},
    {"periods", periods},
    {"clipped", clipped},
    {"line", line},
    {"legs", legs},
    {"detours", detours},
    {"parked_detours", parked_detours},
    {"laps_detours", laps_detours},
    {"apart", apart},
    {NULL, NULL},
};

static const HardFamily *family = hard_families;
static unsigned long points;
static const char *stem;

static void write_pair(void)
{
    for (int side = 0; side < SIDES; side++) {
        char name[1024];
        snprintf(name, sizeof name, "%s.%c", stem, "ab"[side]);
        files[side] = fopen(name, "w");
        if (!CHECKF(files[side] != NULL, "cannot write %s", name))
            return;
    }
    family->write(points);
    for (int side = 0; side < SIDES; side++)
        CHECK(!ferror(files[side]) && fclose(files[side]) == 0);
}

int main(int argc, char **argv)
{
    if (argc == 4) {
        while (family->name && strcmp(family->name, argv[1]) != 0)
            family++;
        points = strtoul(argv[2], NULL, 10);
        stem = argv[3];
    }
    if (!family->name || points < 4 || points > CURVE_MAX_VERTICES / 8) {
        fputs("usage: hard FAMILY POINTS STEM, with 4 or more POINTS\n", stderr);
        return 2;
    }
    RUN(write_pair);
    return tests_finish();
}
