/*
 * usage: decide LIST
 *
 * Prints 1 or 0, the answer of fr_within, for each line "FILE_A FILE_B THRESHOLD" of the list. The
 * last line is the seconds that all the answers took: the least of three passes, without reading.
 * A file has a point on each line, of which the first two numbers count.
 */
#include "bench/clock.h"
#include "fr.h"

#include "core/base/memory.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PASSES = 3 };

typedef struct {
    char *name;
    FrPolyline *polyline;
} File;

typedef struct {
    const FrPolyline *a;
    const FrPolyline *b;
    double threshold;
    bool within;
} Decision;

static jmp_buf trap;
static Arena arena = {.trap = &trap};
static ARRAY(File) files;
static ARRAY(Decision) decisions;

static _Noreturn void fail(const char *subject, const char *message)
{
    fprintf(stderr, "decide: %s: %s\n", subject, message);
    _Exit(2);
}

static FILE *open_file(const char *name)
{
    FILE *file = fopen(name, "r");
    if (!file)
        fail(name, "cannot be opened");
    return file;
}

static FrPolyline *read_polyline(const char *name)
{
    FILE *file = open_file(name);
    char *text = NULL, x[128], y[128];
    size_t length;
    FILE *numbers = open_memstream(&text, &length);
    while (numbers && fscanf(file, "%127s %127s%*[^\n]", x, y) == 2)
        fprintf(numbers, "%s %s\n", x, y);
    if (!numbers || fclose(numbers) != 0)
        fr_out_of_memory(&arena);
    fclose(file);
    FrPolyline *polyline;
    const FrStatus status = fr_polyline_from_text(&polyline, text, 2);
    if (status != FR_OK)
        fail(name, fr_status_text(status));
    free(text);
    return polyline;
}

static const FrPolyline *polyline_named(const char *name)
{
    for (size_t i = 0; i < files.count; i++)
        if (strcmp(files.at[i].name, name) == 0)
            return files.at[i].polyline;
    const File file = {strdup(name), read_polyline(name)};
    if (!file.name)
        fr_out_of_memory(&arena);
    *ARRAY_PUSH(&arena, files) = file;
    return file.polyline;
}

static void read_list(const char *name)
{
    FILE *list = open_file(name);
    char a[1024], b[1024], threshold[128];
    while (fscanf(list, "%1023s %1023s %127s", a, b, threshold) == 3) {
        const Decision decision = {polyline_named(a), polyline_named(b), strtod(threshold, NULL),
                                   false};
        *ARRAY_PUSH(&arena, decisions) = decision;
    }
    fclose(list);
}

static double time_pass(void)
{
    const double start = now();
    for (size_t i = 0; i < decisions.count; i++) {
        Decision *next = &decisions.at[i];
        const FrStatus status = fr_within(&next->within, next->a, next->b, next->threshold);
        if (status != FR_OK)
            fail("fr_within", fr_status_text(status));
    }
    return now() - start;
}

static void answer(void)
{
    double least = INFINITY;
    for (int pass = 0; pass < PASSES; pass++)
        least = fmin(least, time_pass());
    for (size_t i = 0; i < decisions.count; i++)
        printf("%d\n", decisions.at[i].within);
    printf("%.9f\n", least);
}

int main(int argc, char **argv)
{
    if (argc != 2)
        fail("usage", "decide LIST");
    if (setjmp(trap))
        fail(argv[1], "out of memory");
    read_list(argv[1]);
    answer();
    return fclose(stdout) == 0 ? 0 : 2;
}
