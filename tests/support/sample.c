#include "support/sample.h"

#include "core/exact/print.h"
#include "support/check.h"

#include <stdio.h>
#include <string.h>

Sample sample_new(size_t dimension, int exponent, size_t count_a, size_t count_b)
{
    Sample sample = {dimension, exponent, {count_a, count_b}, {NULL, NULL}};
    for (int side = 0; side < SIDES; side++) {
        const size_t numbers = sample.count[side] * dimension;
        sample.number[side] = fr_arena_take(test_arena(), numbers * sizeof(Int));
        for (size_t i = 0; i < numbers; i++)
            sample.number[side][i] = fr_int(0);
    }
    return sample;
}

Sample sample_copy(const Sample *sample)
{
    const Sample copy = sample_new(sample->dimension, sample->exponent, sample->count[SIDE_A],
                                   sample->count[SIDE_B]);
    for (int side = 0; side < SIDES; side++)
        for (size_t v = 0; v < copy.count[side]; v++)
            sample_set(&copy, side, v, sample_vertex(sample, side, v));
    return copy;
}

void sample_set(const Sample *sample, int side, size_t vertex, const Int *point)
{
    memmove(sample_vertex(sample, side, vertex), point, sample->dimension * sizeof *point);
}

static Decimal coordinate(const Sample *sample, int side, size_t index)
{
    Text text = {0};
    fr_put_int(&text, test_arena(), sample->number[side][index]);
    fr_text_printf(&text, "e%d", sample->exponent);
    Decimal number = {0};
    CHECKF(fr_decimal_parse(&number, text.bytes, text.length) == DECIMAL_OK,
           "%s is beyond the limits of a coordinate", fr_text_string(&text));
    fr_text_free(&text);
    return number;
}

Curve *sample_curve(const Sample *sample, int side)
{
    Curve *curve = fr_curve_new(sample->dimension);
    if (!curve)
        fr_out_of_memory(test_arena());
    for (size_t i = 0; i < sample->count[side] * sample->dimension; i++) {
        const Decimal number = coordinate(sample, side, i);
        CHECK(fr_curve_add(curve, &number));
    }
    return curve;
}

const char *sample_text(const Sample *sample, int side, const char *end)
{
    Text text = {0};
    for (size_t i = 0; i < sample->count[side] * sample->dimension; i++) {
        const Decimal number = coordinate(sample, side, i);
        fr_put_decimal(&text, &number);
        fr_text_put(&text, (i + 1) % sample->dimension ? " " : end);
    }
    return kept_text(&text);
}

void sample_write(const Sample *sample, int side, const char *path)
{
    FILE *file = fopen(path, "w");
    CHECKF(file != NULL, "cannot create %s", path);
    if (!file)
        return;
    const bool written = fputs(sample_text(sample, side, "\n"), file) >= 0;
    CHECKF(fclose(file) == 0 && written, "cannot write %s", path);
}

void sample_show(const Sample *sample)
{
    for (int side = 0; side < SIDES; side++)
        printf("# printf -- '%s' >%c.txt\n", sample_text(sample, side, "\\n"), "ab"[side]);
}

const char *kept_text(Text *text)
{
    const char *string = fr_text_string(text);
    CHECK(!text->failed);
    const size_t size = strlen(string) + 1;
    const char *copy = memcpy(fr_arena_take(test_arena(), size), string, size);
    fr_text_free(text);
    return copy;
}
