/*
 * Writes seeded pairs of every family and route into the current folder, and prints for each
 * "sqrt(N/D)<TAB>FILE_A<TAB>FILE_B" to expected.txt, with the reference's distance. The names of
 * the files start with their dimension, as in 2d-17.a.
 */
#include "core/exact/print.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/routes.h"

#include <stdio.h>

enum { SHARE_OF_FAMILY = 5, PAIRS_OF_ROUTE = 3, ROUTE_SIZE = 30 };

static void write_pair(FILE *expected, int number, Sample sample)
{
    Text line = {0};
    fr_put_exact_root(&line, test_arena(), reference_continuous(&sample));
    for (int side = 0; side < SIDES; side++) {
        char name[48];
        snprintf(name, sizeof name, "%zud-%d.%c", sample.dimension, number, "ab"[side]);
        sample_write(&sample, side, name);
        fr_text_printf(&line, "\t%s", name);
    }
    CHECK(fprintf(expected, "%s\n", fr_text_string(&line)) > 0);
    fr_text_free(&line);
    fr_arena_clear(test_arena());
}

static void write_samples(void)
{
    FILE *expected = fopen("expected.txt", "w");
    CHECK(expected != NULL);
    if (!expected)
        return;
    int number = 0;
    for (const Family *family = families; family->name; family++)
        for (int i = 0; i < family->pairs / SHARE_OF_FAMILY; i++)
            write_pair(expected, ++number, family_sample(family));
    for (const Route *route = routes; route->name; route++)
        for (int i = 0; i < PAIRS_OF_ROUTE; i++)
            write_pair(expected, ++number, route->make(ROUTE_SIZE));
    CHECK(fclose(expected) == 0);
}

int main(void)
{
    RUN(write_samples);
    return tests_finish();
}
