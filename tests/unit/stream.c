/* The stream's reader and writer. */
#include "core/exact/print.h"
#include "support/check.h"
#include "support/playback.h"

#include <stdio.h>
#include <string.h>

/* Every kind of line, as the writer spells it. The reader does not mind that the bounds are false.
 */
static const char whole[] = "fr 1\n"
                            "curve 1 2 5 planar  a track #7\n"
                            "p 0 0\n"
                            "p 1.5 -1e-300\n"
                            "p 3 12345678901234567890.123456789\n"
                            "p 4 1e+400\n"
                            "p 5 0\n"
                            "curve 18446744073709551615 2 1 planar\n"
                            "p 0 1\n"
                            "curve 2 3 1 earth pole\n"
                            "p 0 0 6356752.3142\n"
                            "pair 1 1\n"
                            "keep a 1 3 5\n"
                            "weight a 1.25e-520 0\n"
                            "keep b 1 5\n"
                            "weight b 9.99999999e+519\n"
                            "insert a 1 1/3\n"
                            "insert a 1 1/2\n"
                            "insert b 1 2/7\n"
                            "round 4 sweep 99\n"
                            "path 1,1 1+2,1 1+2,1+1 3,1+1\n"
                            "lower 2.2360679774997896 sqrt(5/1)\n"
                            "upper 2.2360679774997897 sqrt(5/1)\n"
                            "proof-keep b 1 2 5\n"
                            "proof-weight b 0 3\n"
                            "witness monotonicity b 2 4 a 3 4\n"
                            "status exact\n"
                            "done\n"
                            "pair 1 18446744073709551615\n"
                            "round 0 depth 0\n"
                            "path 1,1 4,1\n"
                            "lower 0 sqrt(0/1)\n"
                            "upper 0.5 sqrt(1/4)\n"
                            "witness edge a 2 b 1 1\n"
                            "status open\n"
                            "done\n"
                            "release 1\n"
                            "pair 2 2\n"
                            "done\n"
                            "end\n";

/* A part that starts and ends inside its curve, beside a whole pair. */
static const char parts[] = "fr 2\n"
                            "curve 1 1 5 planar\n"
                            "p 0\np 1\np 2\np 3\np 4\n"
                            "pair 1 1 part\n"
                            "insert b 3 1/2\n"
                            "round 0 depth 0\n"
                            "path 1,2 3,2 3,3 4,3\n"
                            "lower 1 sqrt(1/1)\n"
                            "upper 1 sqrt(1/1)\n"
                            "witness vertex a 1 b 2\n"
                            "status exact\n"
                            "done\n"
                            "pair 1 1\n"
                            "done\n"
                            "end\n";

/* The text as it is written back, or the reader's message. */
static const char *outcome(const char *text, size_t length, size_t chunk)
{
    Text out = {0};
    Error error;
    if (!playback_copy((Playback){text, length, chunk, 0}, &out, &error)) {
        out.length = 0;
        fr_text_put(&out, error.text);
    }
    char *kept = fr_arena_take(test_arena(), out.length + 1);
    memcpy(kept, fr_text_string(&out), out.length + 1);
    fr_text_free(&out);
    return kept;
}

static const char *outcome_of(const char *text)
{
    return outcome(text, strlen(text), 0);
}

/* The stream with the first `old` replaced. */
static const char *replaced(const char *stream, const char *old, const char *with)
{
    const char *at = strstr(stream, old);
    if (!CHECKF(at != NULL, "no '%s' in the stream", old))
        return "";
    const size_t size = strlen(stream) + strlen(with) + 1;
    char *text = fr_arena_take(test_arena(), size);
    snprintf(text, size, "%.*s%s%s", (int)(at - stream), stream, with, at + strlen(old));
    return text;
}

static const char *edited(const char *old, const char *with)
{
    return replaced(whole, old, with);
}

static void is_written_as_read_however_it_arrives(void)
{
    for (size_t chunk = 0; chunk < 20; chunk++)
        CHECK_TEXT(outcome(whole, sizeof whole - 1, chunk), whole);
}

static void every_cut_fails(void)
{
    CHECK(strstr(outcome(whole, 0, 0), "in:1: the stream is empty") != NULL);
    for (size_t length = 2; length < sizeof whole - 1; length++)
        CHECKF(strstr(outcome(whole, length, 0), "cut short") != NULL, "at %zu bytes", length);
}

static void streams_can_be_joined(void)
{
    char twice[2 * sizeof whole];
    snprintf(twice, sizeof twice, "%s%s", whole, whole);
    CHECK_TEXT(outcome_of(twice), twice);
    CHECK(strstr(outcome_of(edited("end\n", "end\nfr 1\npair 2 2\n")), "never sent") != NULL);
}

static void an_item_is_read_and_no_more(void)
{
    Playback playback = {whole, sizeof whole - 1, 1, 0};
    StreamReader *reader = playback_open(&playback);
    Text out = {0};
    Item item;
    Error error;
    while (CHECK(fr_stream_next(reader, &item, &error)) && item.kind != ITEM_NONE) {
        fr_put_item(&out, test_arena(), &item);
        CHECK(playback.given == out.length);
    }
    fr_text_free(&out);
    fr_stream_close(reader);
}

static void other_spellings_mean_the_same(void)
{
    static const char *const spellings[][2] = {
        {"fr 1\n", "# saved\n\n  fr\t1 \r\n"},
        {"p 5 0\n", "  # between vertices\np +5.00 -0e7\n"},
        {"pole\n", "pole\r\n"},
        {"keep a 1 3 5", "keep a 1\nkeep  a\t3 5"},
        {"1.25e-520 0", "0.000125E-516\nweight a 0.000"},
        {"9.99999999e+519", "9.9999999800000000000000000001e519"},
        {"b 0 3\n", "b 0 2.9999999991\n"},
        {"1/3", "2/6"},
        {"1,1 1+2,1", "1+0,1\npath 1+2,1"},
        {"0.5 sqrt(1/4)", "5.000000000000000000000e-1 sqrt(25/100)"},
        {"end\n", "end\n# the end\n\n"},
    };
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++)
        CHECK_TEXT(outcome_of(edited(spellings[i][0], spellings[i][1])), whole);
}

typedef struct {
    const char *old, *with, *message;
} Fault;

static const Fault faults[] = {
    {"fr 1", "0 0", "in:1: this is not a stream"},
    {"fr 1", "fr 3 more", "in:1: the stream has version 3"},
    {"pair 1 1", "pair 1 1 part", "in:12: a pair with 'part' needs a stream that starts"},
    {"fr 1", "fr 0", "in:1: expected a version"},
    {"curve 1 2", "curve 0 2", "in:2: expected a curve id"},
    {"615 2", "616 2", "in:8: expected a curve id"},
    {"curve 2", "curve 1", "in:10: curve 1 is still in use"},
    {"1 2 5", "1 1025 5", "in:2: expected a dimension from 1 to 1024"},
    {"1 2 5", "1 2 0", "in:2: expected a vertex count"},
    {"1 2 5", "1 2 4", "in:7: there are more 'p' lines"},
    {"1 2 5", "1 2 1000000000", "in:8: the curve has 5 'p' lines"},
    {"5 planar", "5 flat", "in:2: expected planar or earth"},
    {"5 planar", "5 earth", "in:2: a curve on the Earth must have dimension 3"},
    {"p 5 0", "p 5", "in:7: expected a coordinate but the line ends"},
    {"p 5 0", "p 5 0 0", "in:7: expected the end of the line"},
    {"p 5 0", "p 5-0", "in:7: expected a coordinate but found '5-0'"},
    {"p 5 0", "p 5 nan", "in:7: expected a coordinate but found 'nan'"},
    {"1e+400", "1e+401", "in:6: '1e+401' has a decimal exponent outside"},
    {"pair 1 1", "pair 1 3", "in:12: curve 3 was never sent"},
    {"pair 1 1", "pair 1 2", "in:12: pole is geographic but"},
    {"pair 2 2", "pair 1 1", "in:38: curve 1 was never sent, or has been released"},
    {"a 1 3 5", "a 2 3 5", "in:13: the kept vertices must start at 1 and rise"},
    {"a 1 3 5", "a 1 1 5", "in:13: the kept vertices must start at 1 and rise"},
    {"a 1 3 5", "a 1 3 6", "in:13: expected a vertex from 1 to 5"},
    {"a 1 3 5", "a 1 3 4", "in:14: the kept vertices of a stop before"},
    {"keep a 1 3 5\n", "", "in:13: there are more weights"},
    {"520 0", "520", "in:15: curve a has 2 kept edges but 1 weights"},
    {"520 0", "520 -1", "in:14: expected a decimal without a sign"},
    {"520 0", "520 1e5001", "in:14: expected a decimal without a sign"},
    {"pair 2 2\n", "pair 2 2\nkeep a 1\n", "in:39: a curve of one vertex"},
    {"1/3", "0/3", "in:17: an inserted vertex must lie strictly"},
    {"1/2", "2/2", "in:18: an inserted vertex must lie strictly"},
    {"1/2", "2/6", "in:18: the inserted vertices must rise"},
    {"1/2", "1/0", "in:18: expected N/D with D above 0"},
    {"1 1/2", "2 1/2", "in:18: no kept edge starts at vertex 2"},
    {"1 1/2", "5 1/2", "in:18: no kept edge starts at vertex 5"},
    {"round 4 sweep 99\n", "", "in:20: expected 'round' but found 'path'"},
    {"sweep", "fast", "in:20: expected depth, dijkstra or sweep"},
    {"path 1,1 1+2", "path 1+2", "in:21: expected the path to start at 1,1"},
    {"1+2,1 ", "", "in:21: expected the path to advance on one curve"},
    {"1+2,1 ", "1+2,1 1+1,1 ", "in:21: expected the path to advance on one curve"},
    {"1+2,1 ", "1+2,1 1+2,1 ", "in:21: expected the path to advance on one curve"},
    {"1+2,1 ", "1+3,1 ", "in:21: expected a cell of the kept"},
    {"3,1+1", "2,1+1", "in:21: expected a cell of the kept"},
    {"3,1+1", "3;1+1", "in:21: expected a cell such as"},
    {" 3,1+1", "", "in:22: the path stops before the last cell"},
    {"1+2,1+1 3,1+1", "3,1", "in:22: the path stops before the last cell"},
    {"4,1", "5,1", "in:31: expected a cell of the kept"},
    {"7896", "7897", "in:22: the decimal is not the exact value rounded down"},
    {"7896", "7895", "in:22: the decimal is not the exact value rounded down"},
    {"7897", "7896", "in:23: the decimal is not the exact value rounded up"},
    {"7897", "7898", "in:23: the decimal is not the exact value rounded up"},
    {"7897", "78965", "in:23: the decimal is not the exact value rounded up"},
    {"lower 0", "lower 1e-9", "in:32: the decimal is not"},
    {"upper 0.5", "upper 0", "in:33: the decimal is not"},
    {"sqrt(1/4)", "sqrt(1/4", "in:33: expected sqrt(N/D)"},
    {"0 sqrt(0/1)", "1 sqrt(1/1)", "in:35: the lower bound is above the upper"},
    {"status open", "status exact", "in:35: the status is exact but the bounds differ"},
    {"status open", "status done", "in:35: expected open or exact"},
    {"b 2 4 a", "b 4 4 a", "in:26: the two vertices of a monotonicity event must rise"},
    {"4 a 3 4", "4 b 3 4", "in:26: expected 'a'"},
    {"4 a 3 4", "4 a 3 5", "in:26: the witness's edge must join"},
    {"4 a 3 4", "4 a 5 5", "in:26: the witness's edge must join"},
    {"monotonicity b 2 4 a 3 4", "endpoint a 1 b 5", "in:26: the end points must be both"},
    {"witness mono", "# mono", "in:27: the status is exact but there is no witness"},
    {"exact\ndone\n", "exact\n", "in:28: expected 'done' but found 'pair'"},
    {"release 1", "release 9", "in:37: curve 9 was never sent"},
    {"release 1", "forget 1", "in:37: expected 'curve', 'pair', 'release' or 'end'"},
    {"end\n", "fr 1\nend\n", "in:40: a stream begins here"},
    {"end\n", "end\nend\n", "in:41: expected nothing after 'end'"},
};

static const Fault faults_of_parts[] = {
    {" part", "", "in:11: expected the path to start at 1,1"},
    {" part", " loop", "in:8: expected the end of the line"},
    {"1,2 3,2", "2,2 3,2", "in:11: expected the path to start on edge 1 of a"},
    {"1,2 3,2", "1,5 3,2", "in:11: expected a cell of the kept"},
    {" 4,3", "", "in:12: the path stops before the end of a"},
    {"vertex a 1 b 2", "endpoint a 1 b 1", "in:14: the end points are no witness for a part"},
    {"end\n", "end\nfr 1\ncurve 1 1 1 planar\np 0\npair 1 1 part\n", "in:23: a pair with 'part'"},
};

static void check_fault(const char *stream, const Fault *fault)
{
    const char *message = outcome_of(replaced(stream, fault->old, fault->with));
    CHECKF(strncmp(message, fault->message, strlen(fault->message)) == 0,
           "got '%.200s', expected '%s'", message, fault->message);
}

static void each_fault_is_named_with_its_line(void)
{
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
        check_fault(whole, &faults[i]);
    for (size_t i = 0; i < sizeof faults_of_parts / sizeof *faults_of_parts; i++)
        check_fault(parts, &faults_of_parts[i]);
}

static void each_stream_keeps_its_version(void)
{
    char joined[2 * sizeof whole + sizeof parts];
    snprintf(joined, sizeof joined, "%s%s%s", whole, parts, whole);
    CHECK_TEXT(outcome_of(joined), joined);
}

static void long_lines_and_numbers_are_refused(void)
{
    Text text = {0};
    fr_text_repeat(&text, '1', 50001);
    CHECK(strstr(outcome_of(edited("1/3", fr_text_string(&text))), "more than 50000 digits"));
    fr_text_repeat(&text, '1', 1 << 24);
    CHECK(strstr(outcome_of(fr_text_string(&text)), "not a stream"));
    CHECK(strstr(outcome_of(edited("pole", fr_text_string(&text))), "longer than 16 MiB"));
    fr_text_free(&text);
}

/* Near a power of ten the decimals below lie ten times as close as those above. */
static void bounds_near_powers_of_ten_come_back(void)
{
    Arena *arena = test_arena();
    Text lines = {0};
    for (int round = 0; round < 2000; round++) {
        const Int root =
            fr_add(arena, fr_power_of_ten(arena, 18), fr_int(random_between(-30, 130)));
        const Int near = fr_add(arena, fr_square(arena, root), fr_int(random_between(-1, 1)));
        const Ratio square =
            fr_ratio_scale(arena, fr_ratio(near), (int)random_between(-40, 20) * 30);
        lines.length = 0;
        for (int upper = 0; upper < 2; upper++) {
            fr_text_put(&lines, upper ? "\nupper " : "lower ");
            fr_put_root(&lines, arena, square, 17, upper ? ROUND_UP : ROUND_DOWN);
            fr_text_char(&lines, ' ');
            fr_put_exact_root(&lines, arena, square);
        }
        const char *text = edited("lower 0 sqrt(0/1)\nupper 0.5 sqrt(1/4)", fr_text_string(&lines));
        CHECK_TEXT(outcome_of(text), text);
        fr_arena_clear(arena);
    }
    fr_text_free(&lines);
}

static void curves_come_and_go_in_any_order(void)
{
    enum { IDS = 300 };
    bool live[IDS] = {false};
    Text text = {0};
    fr_text_put(&text, "fr 1\n");
    for (int step = 0; step < 20000; step++) {
        const int id = (int)random_between(1, IDS - 1);
        if (live[id])
            fr_text_printf(&text, "pair %d %d\ndone\nrelease %d\n", id, id, id);
        else
            fr_text_printf(&text, "curve %d 1 1 planar\np %d\n", id, step);
        live[id] = !live[id];
    }
    fr_text_put(&text, "end\n");
    CHECK(strcmp(outcome_of(fr_text_string(&text)), fr_text_string(&text)) == 0);
    fr_text_free(&text);
}

int main(void)
{
    RUN(is_written_as_read_however_it_arrives);
    RUN(every_cut_fails);
    RUN(streams_can_be_joined);
    RUN(each_stream_keeps_its_version);
    RUN(an_item_is_read_and_no_more);
    RUN(other_spellings_mean_the_same);
    RUN(each_fault_is_named_with_its_line);
    RUN(long_lines_and_numbers_are_refused);
    RUN(bounds_near_powers_of_ten_come_back);
    RUN(curves_come_and_go_in_any_order);
    return tests_finish();
}
