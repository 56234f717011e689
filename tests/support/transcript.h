/* Curve files read from memory, and what comes of them as text. */
#ifndef FR_TESTS_TRANSCRIPT_H
#define FR_TESTS_TRANSCRIPT_H

#include "files/read/read.h"
#include "support/playback.h"

/* Reads the bytes under the name "in". Each note goes to `notes` as " (NOTE)". */
bool read_playback(CurveList *curves, Playback playback, ReadOptions options, Text *notes,
                   Error *error);

void free_curves(CurveList *curves);

/*
 * Replaces `out` with the error; or with the curves as "NAME: X Y, X Y; NAME: ...", followed by the
 * notes. The name of a geographic curve ends with '@'. With `keep_points` it shows its degrees, and
 * any times follow in seconds, after "on" for dates and else "at". Returns the text.
 */
const char *transcribe_file(Text *out, Playback playback, ReadOptions options);

/* The same for a string, without options. */
const char *transcribe_string(Text *out, const char *file);

/* The transcripts of the points at 10 E 50 N and at 10 W 50 S. */
#define NORTH_EAST "in@: 4045456.4053 713323.1135 4862789.0377"
#define SOUTH_WEST "in@: 4045456.4053 -713323.1135 -4862789.0377"

/* clang-format off */
#define PLAIN {0}
#define ALONE {.only_input = true}
#define PLANAR {.space = SPACE_PLANAR}
#define GEOGRAPHIC {.space = SPACE_GEOGRAPHIC}
#define POINTS {.keep_points = true}
/* clang-format on */

/* A file, how it is read, and its transcript. */
typedef struct {
    const char *text;
    const char *expected; /* "..." at its end stands for any rest */
    ReadOptions options;
} Reread;

/* Checks each file as it is, byte by byte, with other line ends, and in other encodings. */
void check_rereads(const Reread *cases, size_t count);

#define CHECK_REREADS(cases) check_rereads(cases, sizeof(cases) / sizeof *(cases))

#endif
