/* A short, seeded run of each fuzz target, on its seeds with a few bytes changed. */
#include "fuzz/targets.h"

#include <glob.h>
#include <stdio.h>

enum { LONGEST_INPUT = 4096, ROUNDS = 1000 };

typedef struct {
    char bytes[LONGEST_INPUT];
    size_t length;
} Mutant;

static const char *target;

static size_t random_up_to(size_t most)
{
    return (size_t)random_between(0, (int64_t)most);
}

/* Replaces a few bytes by nothing, by a piece of the seed, or by one byte. */
static void mutate(Mutant *input, const Mutant *seed)
{
    static const char telling[] = "0123456789.-e,; \t\n\r\"#<>/&[]{}():\\";
    const size_t at = random_up_to(input->length), rest = input->length - at;
    const size_t removed = random_up_to(rest < 8 || random_up_to(20) == 0 ? rest : 3);
    const size_t from = random_up_to(seed->length - 1), copyable = seed->length - from;
    const size_t kind = random_up_to(3);
    const size_t added = kind == 0 ? random_up_to(copyable < 40 ? copyable : 40) : kind > 1;
    if (input->length - removed + added > LONGEST_INPUT)
        return;
    memmove(input->bytes + at + added, input->bytes + at + removed, rest - removed);
    memcpy(input->bytes + at,
           kind == 0 ? seed->bytes + from : &telling[random_up_to(sizeof telling - 1)], added);
    if (kind == 3)
        input->bytes[at] = (char)random_bits();
    input->length += added - removed;
}

static void fuzz_from(const char *path)
{
    Mutant seed;
    FILE *file = fopen(path, "rb");
    seed.length = file ? fread(seed.bytes, 1, LONGEST_INPUT, file) : 0;
    if (file)
        fclose(file);
    CHECKF(seed.length > 0, "cannot read %s", path);
    for (int round = 0; seed.length > 0 && round < ROUNDS; round++) {
        Mutant input = seed;
        for (int changes = round % 4; changes >= 0; changes--)
            mutate(&input, &seed);
        for (int i = 0; round % 3 == 0 && i <= round % 2 && input.length < LONGEST_INPUT; i++)
            input.bytes[input.length++] = (char)(random_bits() | 128);
        const char *fault = fuzz(target, input.bytes, input.length);
        CHECKF(!fault, "%s, round %d: %s", path, round, fault);
    }
}

static void fuzz_target(void)
{
    char pattern[64];
    snprintf(pattern, sizeof pattern, "tests/fuzz/seeds/%s/*", target);
    glob_t seeds;
    if (!CHECKF(glob(pattern, 0, NULL, &seeds) == 0, "no %s; run this from the top folder",
                pattern))
        return;
    for (size_t i = 0; i < seeds.gl_pathc; i++)
        fuzz_from(seeds.gl_pathv[i]);
    globfree(&seeds);
}

int main(void)
{
    static const char *const targets[] = {"table",  "gpx",  "tcx",  "kml",        "geojson",
                                          "wkt",    "plt",  "json", "fit",        "polyline",
                                          "stream", "gzip", "pack", "pack-curve", "part"};
    for (size_t i = 0; i < sizeof targets / sizeof *targets; i++) {
        target = targets[i];
        run_test(target, fuzz_target);
    }
    return tests_finish();
}
