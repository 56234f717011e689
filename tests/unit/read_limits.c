/* Input that is not text, has no end, is large, or cannot be read. */
#include "support/check.h"
#include "support/transcript.h"

#include <errno.h>
#include <string.h>

/* A head, and then a body again and again. After `limit` bytes the reading fails. */
typedef struct {
    const char *head;
    const char *body;
    size_t limit;
    const char *fault;
} Endless;

typedef struct {
    const Endless *input;
    size_t given;
} Feed;

static ptrdiff_t feed(void *context, char *bytes, size_t size)
{
    Feed *state = context;
    const Endless *input = state->input;
    const size_t head = strlen(input->head), body = strlen(input->body);
    if (state->given >= input->limit) {
        errno = EIO;
        return -1;
    }
    for (size_t i = 0, at = state->given; i < size; i++, at++)
        bytes[i] =
            *(at < head ? &input->head[at] : &input->body[body > 1 ? (at - head) % body : 0]);
    state->given += size;
    return (ptrdiff_t)size;
}

static void endless_input_is_refused_early(void)
{
    enum { SOON = 2 << 20, AFTER_LONGEST_ROW = 65 << 20 };
    const Endless inputs[] = {
        {"", "[", SOON, "nesting is deeper than 256"},
        {"{\"properties\":", "{\"a\":", SOON, "nesting is deeper than 256"},
        {"{\"coordinates\":", "[", SOON, "nesting is deeper than 256"},
        {"{\"coordinates\":[[", "1", SOON, "longer than 65536 bytes"},
        {"{\"", "k", SOON, "longer than 65536 bytes"},
        {"<gpx>", "<a>", SOON, "nesting is deeper than 256"},
        {"<gpx><", "a", SOON, "longer than 65536 bytes"},
        {"<gpx><trk><trkpt lat='", "1", SOON, "longer than 65536 bytes"},
        {"<!DOCTYPE gpx [", "<", SOON, "nesting is deeper than 256"},
        {"<kml><LineString><coordinates>", "1, ", SOON, "longer than 65536 bytes"},
        {"", "GEOMETRYCOLLECTION(", SOON, "nesting is deeper than 256"},
        {"MULTISURFACE", "(", SOON, "nesting is deeper than 256"},
        {"LINESTRING(", "1", SOON, "longer than 65536 bytes"},
        {"1 2\n", "1", AFTER_LONGEST_ROW, "in:2: a row is longer than 64 MiB"},
        {"{\"routes\":", "[{\"a\":", SOON, "nesting is deeper than 256"},
        {"[[", "1", SOON, "longer than 65536 bytes"},
        {"", "1 2\n", 1 << 17, strerror(EIO)},
    };
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        CurveList curves = {0};
        Feed state = {&inputs[i], 0};
        Error error = {""};
        CHECK(!fr_read_source(&curves, "in", feed, &state, &(ReadOptions){0}, &error));
        CHECKF(strstr(error.text, inputs[i].fault), "input %zu: %s", i, error.text);
        CHECK(curves.count == 0);
    }
}

/* Checks how the transcript of a head, so many bodies and a tail starts. */
static void check_repeated(const char *head, const char *body, size_t count, const char *tail,
                           const char *start)
{
    Text file = {0}, out = {0};
    fr_text_put(&file, head);
    for (size_t i = 0; i < count; i++)
        fr_text_put(&file, body);
    fr_text_put(&file, tail);
    const char *actual = transcribe_string(&out, fr_text_string(&file));
    CHECKF(strncmp(actual, start, strlen(start)) == 0, "got '%.200s', expected '%s'", actual,
           start);
    fr_text_free(&file);
    fr_text_free(&out);
}

static void limits_are_exact(void)
{
    check_repeated("", "0 ", 1024, "\n", "in: 0 0 0");
    check_repeated("", "0 ", 1025, "\n", "in:1: 1025 coordinates are more than the 1024");
    check_repeated("", "0,", 70000, "0\n", "in:1: the table has more than 65536 columns");
    check_repeated("1 ", "7", 100, "\n", "in: 1 777");
    check_repeated("1 ", "7", 101, "\n", "in:1: '777");
    check_repeated("<gpx>", "<a>", 255, "", "in:1: the text ends inside");
    check_repeated("<gpx>", "<a>", 256, "", "in:1: the nesting is deeper");
}

static void what_is_passed_over_may_be_long(void)
{
    enum { LONG = 100000 };
    check_repeated("", "# remark\n", LONG / 9, "1 2\n", "in: 1 2");
    check_repeated("t,x,y\n\"", "line\n", LONG / 5, "\",1,2\n", "in: 1 2");
    check_repeated("n,wkt\n7,\"LINESTRING(", "1 2, ", LONG, "1 2)\"\n", "in: 1 2, 1 2");
    check_repeated("{\"note\":\"", "a", LONG,
                   "\",\"type\":\"LineString\",\"coordinates\":[[10,50]]}", NORTH_EAST);
    check_repeated("<gpx><rte><desc>", "a", LONG, "</desc><rtept lon='10' lat='50'/></rte></gpx>",
                   NORTH_EAST);
}

static void late_repeat_of_a_row_number_is_refused(void)
{
    Text file = {0}, out = {0};
    fr_text_put(&file, "id,x,y\n");
    for (int row = 0; row < 1500; row++)
        fr_text_printf(&file, "%d,1,2\n", row % 1400);
    CHECK(strstr(transcribe_string(&out, fr_text_string(&file)), "in:1402: the rows may belong"));
    fr_text_free(&file);
    fr_text_free(&out);
}

#define BYTES(literal)                                    \
    {                                                     \
        .bytes = (literal), .length = sizeof(literal) - 1 \
    }

static void binary_files_are_named(void)
{
    static const struct {
        Playback file;
        const char *advice;
    } cases[] = {
        {BYTES("PK\3\4..........................[Content_Types].xml"), "is an xlsx"},
        {BYTES("PK\3\4..........................doc.kml"), "is a KMZ"},
        {BYTES("PK\3\4"), "is a zip archive"},
        {BYTES("\x0e\x10\x43\x08\0\0\0\0.FIT"), "the FIT data ends early"},
        {BYTES("\1\2\0\0\0\1\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"), "is WKB"},
        {BYTES("\0\0\x27\x0a\0\0\0\0"), "shapefile"},
        {BYTES("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0\0\0\1\0\x08\2"), "is a picture"},
        {BYTES("\0\0\0\0\0\0\0\0"), "binary data"},
        {BYTES("\xff\xfe"
               "1\0 \0"
               "2"),
         "ends inside a UTF-16 character"},
        {BYTES("%PDF-1.4\n1 0\n"), "is a document"},
        {BYTES("\0\0\0\x18"
               "ftypheic"),
         "is a picture, a video"},
        {BYTES("!<arch>\n1 2\n"), "is an ar archive"},
        {BYTES("fr 1\nend\n"), "is a stream"},
    };
    Text out = {0};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *actual = transcribe_file(&out, cases[i].file, (ReadOptions){0});
        CHECKF(strstr(actual, cases[i].advice), "case %zu: %s", i, actual);
    }
    fr_text_free(&out);
}

int main(void)
{
    RUN(endless_input_is_refused_early);
    RUN(limits_are_exact);
    RUN(what_is_passed_over_may_be_long);
    RUN(late_repeat_of_a_row_number_is_refused);
    RUN(binary_files_are_named);
    return tests_finish();
}
