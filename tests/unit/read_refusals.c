/* Why a file gave no curve: the kinds of refusal, and cancelling. */
#include "core/base/watch.h"
#include "files/read/volume.h"
#include "support/check.h"
#include "support/playback.h"

#include <string.h>
#include <unistd.h>

#define BYTES(literal)                                    \
    {                                                     \
        .bytes = (literal), .length = sizeof(literal) - 1 \
    }

static void each_refusal_has_its_kind(void)
{
    static const struct {
        const char *name;
        Playback file;
        Refusal kind;
    } cases[] = {
        {"a.gpx", BYTES(""), REFUSAL_NO_TRACK},
        {"a", BYTES("\xff\xd8\xff\xe0"), REFUSAL_NO_TRACK},
        {"a", BYTES("\1\2\3\4\5\6\7"), REFUSAL_NO_TRACK},
        {"a", BYTES("<html></html>"), REFUSAL_NO_TRACK},
        {"a", BYTES("Dear runner,\nhere is all of your data.\n"), REFUSAL_NO_TRACK},
        {"._a.gpx", BYTES("\0\5\x16\7\0\2\0\0"), REFUSAL_NO_TRACK},
        {"a", BYTES("<gpx><trk><trkseg/></trk></gpx>"), REFUSAL_NO_POSITIONS},
        {"a",
         BYTES(
             "<TrainingCenterDatabase><Activity><Trackpoint/></Activity></TrainingCenterDatabase>"),
         REFUSAL_NO_POSITIONS},
        {"a", BYTES("\x0c\x10\0\0\0\0\0\0.FIT\x40\0\0\x14\0\1\3\1\2\0\x78\0\x79\0\x7a"),
         REFUSAL_NO_POSITIONS},
        {"a", BYTES("<?xml version='1.0'?>\n<gpx creator='"), REFUSAL_DAMAGED},
        {"a", BYTES("<gpx><trk><trkseg/></trk>"), REFUSAL_DAMAGED},
        {"a", BYTES("\x0c\x10\0\0\1\0\0\0.FIT"), REFUSAL_DAMAGED},
        {"a", BYTES("\x1f\x8b\x08"), REFUSAL_DAMAGED},
        {"a.FIT.gz", BYTES("\0\0\0\0\0\0\0\0"), REFUSAL_DAMAGED},
        {"a.gpx", BYTES("<html></html>"), REFUSAL_DAMAGED},
        {"a", BYTES("$GPRMC,1\n"), REFUSAL_NEEDS_OPTION},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Playback file = cases[i].file;
        Volume volume = {0};
        Error error;
        CHECK(!fr_volume_read(&volume, cases[i].name, playback_give, &file, &error));
        CHECKF(volume.refusal == cases[i].kind, "case %zu is of kind %d: %s", i,
               (int)volume.refusal, error.text);
        fr_volume_close(&volume);
    }
}

static bool give_up(void *context, size_t done, size_t total)
{
    (void)done;
    (void)total;
    return ++*(int *)context < 2;
}

static void check_cancelled(ByteSource read, void *context)
{
    int calls = 0;
    Watch watch = {.go_on = give_up, .context = &calls};
    Watch *before = fr_watch_begin(&watch);
    Volume volume = {0};
    Error error;
    CHECK(!fr_volume_read(&volume, "in", read, context, &error) && watch.cancelled);
    fr_watch_begin(before);
    fr_volume_close(&volume);
}

/* The context is a Playback of a start and one more piece, which is given for ever. */
static ptrdiff_t give_for_ever(void *context, char *bytes, size_t size)
{
    Playback *file = context;
    if (file->given == file->length)
        file->given -= file->chunk;
    return playback_give(context, bytes, size);
}

static void endless_and_silent_inputs_can_be_cancelled(void)
{
    Playback spaces = BYTES("<gpx>     "),
             empty_blocks = BYTES("\x1f\x8b\x08\0\0\0\0\0\0\3\0\0\0\xff\xff");
    spaces.chunk = empty_blocks.chunk = 5;
    check_cancelled(give_for_ever, &spaces);
    check_cancelled(give_for_ever, &empty_blocks);
    int ends[2];
    if (!CHECK(pipe(ends) == 0))
        return;
    check_cancelled(fr_read_descriptor, &ends[0]);
    close(ends[0]);
    close(ends[1]);
}

int main(void)
{
    RUN(each_refusal_has_its_kind);
    RUN(endless_and_silent_inputs_can_be_cancelled);
    return tests_finish();
}
