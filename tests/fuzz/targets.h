/*
 * The fuzz targets. libfuzzer.c and tests/unit/fuzz.c each include this and drive it. A target
 * returns NULL, or the promise that the input broke.
 */
#ifndef FR_TESTS_FUZZ_TARGETS_H
#define FR_TESTS_FUZZ_TARGETS_H

#include "check/check.h"
#include "files/text/binary.h"
#include "files/text/gzip.h"
#include "fuzz/packs.h"
#include "support/check.h"
#include "support/fit_file.h"
#include "support/transcript.h"

#include <string.h>

/* A last byte of 128 or more is no part of the file: its bits choose the options. So does one
 * before it. */
static inline ReadOptions fuzzed_options(const char *format, Playback *file)
{
    static const char *const columns[] = {NULL, "1,2", "3,1", "2-", "x,y", "lat,lon", "1", NULL};
    static const char *const id_columns[] = {NULL, "1", "id", "0"};
    static const char *const order_columns[] = {NULL, "time", "1", "3"};
    ReadOptions options = {.only_input = true};
    if (fr_has_prefix(fr_slice(format), "polyline"))
        options.format = format;
    if (file->length == 0 || (unsigned char)file->bytes[file->length - 1] < 128)
        return options;
    const unsigned bits = (unsigned char)file->bytes[--file->length];
    options.format = format;
    options.columns = columns[bits & 7];
    options.id_column = id_columns[bits >> 3 & 3];
    options.space = (Space)((bits >> 5 & 3) % 3);
    options.only_input = (bits & 7) != 7;
    if (file->length == 0 || (unsigned char)file->bytes[file->length - 1] < 128)
        return options;
    const unsigned more = (unsigned char)file->bytes[--file->length];
    options.order_column = order_columns[more & 3];
    options.join = more & 4;
    options.keep_points = more & 8;
    options.transposed = (more & 48) == 48;
    return options;
}

static inline const char *fault_of_names(const CurveList *curves)
{
    for (size_t i = 0; i < curves->count; i++)
        for (size_t k = 0; k < i; k++)
            if (strcmp(curves->at[i]->name, curves->at[k]->name) == 0)
                return "two curves have one name";
    return fault_of_curves(curves);
}

/* Given byte by byte, a table never has a whole row in view: so its two ways are compared, too. */
static inline const char *fuzz_file(const char *format, Playback file)
{
    const ReadOptions options = fuzzed_options(format, &file);
    /* What is compressed goes to a program that is not ours to test. Packs have a target. */
    if (fr_decompressor((Slice){file.bytes, file.length}) ||
        fr_is_pack((Slice){file.bytes, file.length}))
        return NULL;
    CurveList curves[2] = {{0}, {0}};
    Text said[2] = {{0}, {0}};
    const char *fault = NULL;
    for (file.chunk = 0; file.chunk < 2; file.chunk++) {
        Error error = {""};
        const bool sound =
            read_playback(&curves[file.chunk], file, options, &said[file.chunk], &error);
        fr_text_put(&said[file.chunk], error.text);
        if (sound != (curves[file.chunk].count > 0) ||
            (!sound && strncmp(error.text, "in:", 3) != 0))
            fault = "neither curves nor an error that names the file";
    }
    bool same = curves[0].count == curves[1].count &&
                strcmp(fr_text_string(&said[0]), fr_text_string(&said[1])) == 0;
    for (size_t i = 0; same && i < curves[0].count; i++)
        same = are_identical(curves[0].at[i], curves[1].at[i]);
    if (!fault)
        fault = same ? fault_of_names(&curves[0]) : "the result depends on how the bytes arrive";
    for (size_t i = 0; !fault && options.keep_points && i < curves[0].count; i++)
        fault = fault_of_packing(curves[0].at[i]);
    for (int way = 0; way < 2; way++) {
        free_curves(&curves[way]);
        fr_text_free(&said[way]);
    }
    return fault;
}

/* The checker may say anything of a record that was read, but must survive it. */
static inline void check_records(Playback stream)
{
    StreamReader *reader = playback_open(&stream);
    Item item;
    Error error;
    while (fr_stream_next(reader, &item, &error) && item.kind != ITEM_NONE)
        if (item.kind == ITEM_PAIR && item.record->stage == STAGE_EXACT)
            fr_check(test_arena(), item.record, &error);
    fr_stream_close(reader);
}

static inline const char *fuzz_stream(Playback stream)
{
    Text first = {0}, second = {0};
    Error error = {""};
    const char *fault = NULL;
    if (playback_copy(stream, &first, &error)) {
        const Playback copy = {.bytes = fr_text_string(&first), .length = first.length, .chunk = 5};
        if (!playback_copy(copy, &second, &error) ||
            strcmp(copy.bytes, fr_text_string(&second)) != 0)
            fault = "a stream that was written does not read back the same";
    } else if (strncmp(error.text, "in:", 3) != 0) {
        fault = "an error does not name the file";
    }
    check_records(stream);
    fr_text_free(&first);
    fr_text_free(&second);
    return fault;
}

/* Chance never finds the size and the checksum of a changed FIT file, so they are also set right.
 */
static inline const char *fuzz_fit(Playback file)
{
    const char *fault = fuzz_file("fit", file);
    if (fault || file.length < FIT_LONG_HEADER)
        return fault;
    Text sealed = {0};
    const bool has_options = (unsigned char)file.bytes[file.length - 1] >= 128;
    const size_t end = file.length - 2 < FIT_LONG_HEADER ? FIT_LONG_HEADER : file.length - 2;
    put_fit_file(&sealed, file.bytes + FIT_LONG_HEADER, end - FIT_LONG_HEADER, FIT_LONG_HEADER);
    fr_text_add(&sealed, file.bytes + file.length - 2, has_options ? 2 : 0);
    fault = fuzz_file("fit", (Playback){.bytes = sealed.bytes, .length = sealed.length});
    fr_text_free(&sealed);
    return fault;
}

/* The input follows a sound header. */
static inline const char *fuzz_gzip(Playback deflated)
{
    enum { MOST_INFLATED = 1 << 20 };
    static Gzip gzip;
    static const char head[] = {0x1f, (char)0x8b, 8, 0, 0, 0, 0, 0, 0, 0};
    Text inflated[2] = {{0}, {0}};
    ptrdiff_t last[2];
    for (size_t way = 0; way < 2; way++) {
        Playback input = {.bytes = deflated.bytes, .length = deflated.length, .chunk = way};
        fr_gzip_start(&gzip, (Slice){head, sizeof head}, playback_give, &input, &(Error){""});
        char bytes[1000];
        while ((last[way] = fr_gzip_read(&gzip, bytes, sizeof bytes)) > 0 &&
               inflated[way].length < MOST_INFLATED)
            fr_text_add(&inflated[way], bytes, (size_t)last[way]);
    }
    const bool same = last[0] > 0 || last[1] > 0 ||
                      (last[0] == last[1] &&
                       (last[0] < 0 || fr_same((Slice){inflated[0].bytes, inflated[0].length},
                                               (Slice){inflated[1].bytes, inflated[1].length})));
    fr_text_free(&inflated[0]);
    fr_text_free(&inflated[1]);
    return same ? NULL : "the result depends on how the bytes arrive";
}

/* `target` is the name of a folder of seeds. */
static inline const char *fuzz(const char *target, const char *bytes, size_t length)
{
    const Playback input = {.bytes = bytes, .length = length};
    if (strcmp(target, "gzip") == 0)
        return fuzz_gzip(input);
    if (strcmp(target, "pack") == 0)
        return fuzz_pack(input);
    if (strcmp(target, "pack-curve") == 0)
        return fuzz_pack_curve(input);
    if (strcmp(target, "part") == 0)
        return fuzz_part(input);
    if (strcmp(target, "fit") == 0)
        return fuzz_fit(input);
    return strcmp(target, "stream") == 0 ? fuzz_stream(input) : fuzz_file(target, input);
}

#endif
