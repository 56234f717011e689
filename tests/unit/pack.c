/* Packs hold any curve exactly, notice any damage, and skip only what cannot matter. */
#include "core/curve/stored.h"
#include "distance/solve/solve.h"
#include "files/read/packed.h"
#include "files/read/volume.h"
#include "support/check.h"
#include "support/identical.h"
#include "support/transcript.h"
#include "tasks/passes/passes.h"

#include <inttypes.h>
#include <stdlib.h>

static Playback playback_of(const Text *text, size_t length)
{
    return (Playback){.bytes = text->bytes, .length = length};
}

/* Appends a writing with a member for each file, all named "in". */
static void put_pack(Text *pack, const char *const *files, size_t count)
{
    uint32_t link = 0;
    for (size_t i = 0; i <= count; i++) {
        Text record = {0};
        Volume volume = {.options = {.keep_points = true}};
        Error error;
        if (i == count)
            fr_put_pack_end(&record);
        else if (CHECKF(fr_volume_read(&volume, "in", playback_give,
                                       &(Playback){.bytes = files[i], .length = strlen(files[i])},
                                       &error),
                        "%s", error.text))
            fr_pack_catalog(&record, volume.catalog, NULL, true);
        fr_seal_record(&record, &link);
        fr_text_add(pack, record.bytes, record.length);
        fr_text_free(&record);
        fr_volume_close(&volume);
    }
}

/* Mostly of one style, as a file's are; and now and then of any size and length. */
static void put_number(Text *file, int exponent)
{
    const int64_t kind = random_between(0, 20);
    const int digits = (int)(kind == 0   ? random_between(17, 100)
                             : kind == 1 ? random_between(1, 18)
                                         : 4);
    fr_text_put(file, random_bits() & 1 ? "-" : "");
    for (int i = 0; i < digits; i++)
        fr_text_printf(file, i ? "%d" : "%d.", (int)random_between(i == 0 && kind < 3, 9));
    fr_text_printf(file, "0e%d", kind == 2 ? (int)random_between(-400, 400) : exponent);
}

static void put_table(Text *file, int points)
{
    const int exponent = random_bits() & 1 ? 0 : (int)random_between(-396, 400);
    fr_text_put(file, "x,y\n");
    for (int i = 0; i < 2 * points; i++) {
        put_number(file, exponent);
        fr_text_char(file, i % 2 ? '\n' : ',');
    }
}

static void put_gpx(Text *file, int points)
{
    fr_text_put(file, "<gpx><trk><name>\xc3\xa4 b</name><type>run</type><trkseg>");
    for (int i = 0; i < points; i++) {
        fr_text_printf(file, "<trkpt lat='-33.%" PRId64 "' lon='179.9%" PRId64 "'>",
                       random_between(0, 9999), random_between(0, INT64_MAX));
        if (random_between(0, 5)) {
            fr_text_put(file, "<ele>");
            put_number(file, 2);
            fr_text_put(file, "</ele>");
        }
        if (random_between(0, 5))
            fr_text_printf(file, "<time>%d-01-01T00:00:00.%dZ</time>",
                           (int)random_between(1700, 2200), i);
        fr_text_put(file, random_between(0, 9) ? "</trkpt>" : "</trkpt></trkseg><trkseg>");
    }
    fr_text_put(file, "</trkseg></trk></gpx>");
}

static Curve *read_one(const Text *text, ReadOptions options)
{
    CurveList curves = {0};
    Error error;
    const bool sound =
        fr_read_source(&curves, "in", playback_give,
                       &(Playback){.bytes = text->bytes, .length = text->length}, &options, &error);
    if (!CHECKF(sound, "%s", error.text))
        exit(tests_finish());
    Curve *curve = curves.at[0];
    free(curves.at);
    return curve;
}

static Ratio number_of(const Curve *curve, size_t index, int unit)
{
    Decimal number;
    fr_curve_number(&number, curve, index);
    return fr_ratio_scale(test_arena(), fr_decimal_ratio(test_arena(), &number), -unit);
}

static bool is_below(Ratio a, Ratio b, int64_t slack)
{
    return fr_ratio_compare(test_arena(), a,
                            fr_ratio_add(test_arena(), b, fr_ratio(fr_int(slack)))) < 0;
}

static void check_boxes(const Stored *stored, const Curve *curve)
{
    const size_t dimension = curve->dimension;
    const Vertex last = fr_curve_vertices(curve) - 1;
    CHECK(stored->vertices == last + 1 && stored->box_count * EDGES_PER_BOX >= last);
    for (size_t i = 0; i < curve->numbers; i++) {
        const size_t vertex = i / dimension, axis = i % dimension;
        const Ratio value = number_of(curve, i, stored->unit);
        const size_t of_edges[] = {vertex - (vertex > 0), vertex - (vertex > 0 && vertex == last)};
        for (size_t k = 0; k < 2; k++) {
            const int64_t *box = stored->boxes + of_edges[k] / EDGES_PER_BOX * 2 * dimension + axis;
            CHECK(is_below(fr_ratio(fr_int(box[0])), value, 1) &&
                  is_below(value, fr_ratio(fr_int(box[dimension])), 1));
        }
        for (size_t end = CORNER_FIRST; end <= CORNER_LAST; end++) {
            const Ratio corner = number_of(stored->corners, end * dimension + axis, stored->unit);
            CHECK(vertex != end * last ||
                  (is_below(corner, value, 1) && is_below(value, corner, 1)));
        }
        fr_arena_clear(test_arena());
    }
}

static void any_curve_comes_back(void)
{
    static const int sizes[] = {1, 2, 3, 64, 65, 66, 130};
    for (size_t round = 0; round < 140; round++) {
        Text file = {0}, pack = {0};
        (round % 4 ? put_table : put_gpx)(&file, sizes[round % 7]);
        put_pack(&pack, (const char *[]){fr_text_string(&file)}, 1);
        Curve *curve = read_one(&file, (ReadOptions){.keep_points = true});
        Curve *again = read_one(&pack, (ReadOptions){.keep_points = true});
        Curve *stored = read_one(&pack, (ReadOptions){.leave_stored = true});
        CHECKF(are_identical(curve, again), "%s", file.bytes);
        check_boxes(stored->stored, curve);
        fr_curve_free(curve);
        fr_curve_free(again);
        fr_curve_free(stored);
        fr_text_free(&file);
        fr_text_free(&pack);
    }
}

static void count_error(void *count, const char *text)
{
    CHECKF(strncmp(text, "in: the pack is ", 16) == 0 && strstr(text, " byte "), "%s", text);
    ++*(size_t *)count;
}

/* The first coordinates of the curves that are got out of a faulty pack, as digits. */
static int64_t salvage(Playback pack)
{
    size_t errors = 0;
    CurveList curves = {0};
    const ReadOptions options = {.take_error = count_error, .note_context = &errors};
    CHECK(!fr_read_source(&curves, "in", playback_give, &pack, &options, &(Error){""}) &&
          errors > 0);
    int64_t digits = 0;
    for (size_t i = 0; i < curves.count; i++)
        digits = 10 * digits + curves.at[i]->mantissa[0];
    free_curves(&curves);
    return digits;
}

/* Its members have equal sizes, so that a torn one may end just where one that is appended does. */
static const char *const three_files[] = {"1 0\n5 5\n", "2 0\n5 5\n", "3 0\n5 5\n"};

static void every_cut_is_noticed(void)
{
    Text pack = {0}, torn = {0};
    put_pack(&pack, three_files, 3);
    Volume volume = {0};
    CHECK(fr_volume_read(&volume, "in", playback_give,
                         &(Playback){.bytes = pack.bytes, .length = pack.length}, &(Error){""}));
    const PackRecord *members = volume.pack->members.at;
    for (size_t length = PACK_MAGIC_BYTES; length < pack.length; length++) {
        const int64_t whole = length >= pack.length - PACK_HEAD_BYTES ? 123
                              : length >= members[2].offset           ? 12
                                                                      : length >= members[1].offset;
        CHECKF(salvage(playback_of(&pack, length)) == whole, "cut to %zu", length);
        torn.length = 0;
        fr_text_add(&torn, pack.bytes, length);
        fr_text_add(&torn, pack.bytes, pack.length);
        CHECKF(salvage(playback_of(&torn, torn.length)) == 1000 * whole + 123, "appended at %zu",
               length);
    }
    fr_volume_close(&volume);
    fr_text_free(&pack);
    fr_text_free(&torn);
}

static void every_changed_byte_is_noticed(void)
{
    Text pack = {0};
    put_pack(&pack, three_files, 3);
    for (size_t i = PACK_MAGIC_BYTES; i < pack.length; i++) {
        const char before = pack.bytes[i];
        pack.bytes[i] = (char)(before ^ 1 << random_between(0, 6));
        const int64_t whole = salvage(playback_of(&pack, pack.length));
        CHECKF(whole == 23 || whole == 13 || whole == 12 || whole == 123, "byte %zu", i);
        pack.bytes[i] = before;
    }
    fr_text_free(&pack);
}

static void another_version_is_refused(void)
{
    Text pack = {0}, said = {0};
    put_pack(&pack, three_files, 1);
    PackHead head;
    fr_get_pack_head(&head, pack.bytes);
    head.version = 2;
    fr_put_pack_head(pack.bytes, &head);
    CHECK(strstr(transcribe_file(&said, playback_of(&pack, pack.length), (ReadOptions){0}),
                 "has version 2"));
    fr_text_free(&pack);
    fr_text_free(&said);
}

static void put_walk(Text *file, int64_t points, int exponent)
{
    int64_t x = random_between(-12, 12), y = random_between(-12, 12);
    for (fr_text_put(file, "x,y\n"); points-- > 0;
         x += random_between(-1, 1), y += random_between(-1, 1))
        fr_text_printf(file, "%" PRId64 "e%d,%" PRId64 "e%d\n", x, exponent, y, exponent);
}

static void ignore_pass(void *context, const Pass *pass)
{
    (void)context;
    (void)pass;
}

static void a_track_that_is_missed_has_no_pass(void)
{
    PassFinder *finder = fr_pass_finder_new(test_arena()->trap);
    size_t missed = 0, passed = 0;
    for (int round = 0; round < 600; round++) {
        const int exponent = round % 3 ? 0 : (int)random_between(-390, 390);
        Text file = {0}, pack = {0}, pattern_file = {0};
        put_walk(&file, random_between(1, 200), exponent);
        put_walk(&pattern_file, random_between(1, 9), exponent);
        put_pack(&pack, (const char *[]){fr_text_string(&file)}, 1);
        Curve *curves[] = {read_one(&pattern_file, (ReadOptions){0}),
                           read_one(&file, (ReadOptions){0}),
                           read_one(&pack, (ReadOptions){.leave_stored = true})};
        const Ratio square =
            fr_ratio_scale(test_arena(), fr_ratio(fr_int(random_between(0, 50))), 2 * exponent);
        const PassQuery query = {.pattern = curves[0],
                                 .track = curves[1],
                                 .ceiling = &square,
                                 .either_direction = true,
                                 .strays = {.count = (uint64_t)round % 4}};
        CHECK(fr_prepare(curves[0]) && fr_prepare(curves[1]));
        const bool misses =
            fr_stored_misses(test_arena(), curves[2], curves[0], square, query.strays.count);
        const bool passes = fr_find_passes(finder, &query, ignore_pass, NULL) > 0;
        CHECKF(!misses || !passes, "round %d", round);
        missed += misses;
        passed += passes;
        for (size_t i = 0; i < 3; i++)
            fr_curve_free(curves[i]);
        fr_text_free(&file);
        fr_text_free(&pack);
        fr_text_free(&pattern_file);
    }
    CHECKF(missed > 100 && passed > 100, "%zu missed, %zu passed", missed, passed);
    fr_pass_finder_free(finder);
}

int main(void)
{
    RUN(any_curve_comes_back);
    RUN(every_cut_is_noticed);
    RUN(every_changed_byte_is_noticed);
    RUN(another_version_is_refused);
    RUN(a_track_that_is_missed_has_no_pass);
    return tests_finish();
}
