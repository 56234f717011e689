/*
 * Every allocation fails in turn while folders, parts and packs are read and packs are written.
 * Each call must say so or be right. Under a sanitizer this also shows leaks.
 */
#include "files/read/packed.h"
#include "support/check.h"
#include "support/fuse.h"
#include "support/identical.h"
#include "support/transcript.h"

#define PACK "tests/saved/version-1.pack"

static const ReadOptions options = {.keep_points = true, .descend = true};

/* True if the fuse was not reached. */
static bool read_with_fuse(const char *operand, const CurveList *expected, long allocations)
{
    CurveList curves = {0};
    Error error;
    fuse = allocations;
    const bool sound = fr_read_curves(&curves, operand, &options, &error), unharmed = fuse > 0;
    fuse = 0;
    CHECKF(sound || (!unharmed && strstr(error.text, "out of memory")), "%s: %s", operand,
           error.text);
    CHECK(curves.count == (sound ? expected->count : 0));
    for (size_t i = 0; i < curves.count && i < expected->count; i++)
        CHECKF(are_identical(curves.at[i], expected->at[i]), "%s, at %ld", operand, allocations);
    free_curves(&curves);
    return unharmed;
}

static void reading(void)
{
    static const char *const operands[] = {"tests/saved/packed",
                                           "tests/saved/packed/ride.gpx@3.01..1.5@1m..",
                                           PACK,
                                           PACK "#plane.txt",
                                           PACK "#plane.txt#b",
                                           PACK "#ride.gpx@1s..3"};
    for (size_t i = 0; i < sizeof operands / sizeof *operands; i++) {
        CurveList expected = {0};
        Error error;
        CHECKF(fr_read_curves(&expected, operands[i], &options, &error), "%s", error.text);
        for (long allocations = 1; !read_with_fuse(operands[i], &expected, allocations);)
            allocations++;
        free_curves(&expected);
    }
}

static void writing(void)
{
    CurveList curves = {0};
    if (!CHECK(fr_read_curves(&curves, "tests/saved/packed/ride.gpx@..3", &options, &(Error){""})))
        return;
    Text expected = {0};
    fr_pack_curve(&expected, "ride", curves.at[0], &options, false);
    for (long allocations = 1, left = 0; left == 0; allocations++) {
        Text record = {0};
        fuse = allocations;
        fr_pack_curve(&record, "ride", curves.at[0], &options, false);
        left = fuse;
        fuse = 0;
        CHECK(record.failed ? left == 0
                            : fr_same((Slice){record.bytes, record.length},
                                      (Slice){expected.bytes, expected.length}));
        fr_text_free(&record);
    }
    fr_text_free(&expected);
    free_curves(&curves);
}

int main(void)
{
    RUN(reading);
    RUN(writing);
    return tests_finish();
}
