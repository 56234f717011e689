/*
 * usage: generate ROUTE SIZE COUNT
 *
 * Writes COUNT pairs of a route of routes.h into the current folder, as ROUTE-SIZE-1.a,
 * ROUTE-SIZE-1.b and so on. FR_SEED in the environment changes the seed.
 */
#include "support/check.h"
#include "support/routes.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const Route *route = routes;
static unsigned long size, count;

static void write_pairs(void)
{
    for (unsigned long i = 1; i <= count; i++, fr_arena_clear(test_arena())) {
        const Sample sample = route->make(size);
        for (int side = 0; side < SIDES; side++) {
            char name[80];
            snprintf(name, sizeof name, "%s-%lu-%lu.%c", route->name, size, i, "ab"[side]);
            sample_write(&sample, side, name);
        }
    }
}

int main(int argc, char **argv)
{
    if (argc == 4) {
        while (route->name && strcmp(route->name, argv[1]) != 0)
            route++;
        size = strtoul(argv[2], NULL, 10);
        count = strtoul(argv[3], NULL, 10);
    }
    if (!route->name || size < 4 || size > CURVE_MAX_VERTICES || count == 0) {
        fputs("usage: generate ROUTE SIZE COUNT, with a SIZE of 4 or more\n", stderr);
        return 2;
    }
    RUN(write_pairs);
    return tests_finish();
}
