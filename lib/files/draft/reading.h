/* The reading of one file: what every format's reader takes its text from and gives points to. */
#ifndef FR_DRAFT_READING_H
#define FR_DRAFT_READING_H

#include "files/draft/draft.h"
#include "files/draft/options.h"
#include "files/text/source.h"

/* What is noted once the file is read. */
typedef struct {
    uint64_t without_fix;
    uint64_t polygons;    /* that were passed over */
    uint64_t empty_lines; /* LINESTRING EMPTY and its like */
    uint64_t undated;     /* times that were dropped beside dates */
    uint64_t unknown_times;
    uint64_t steps_back;     /* in time */
    uint64_t step_back_line; /* of the first */
    bool inner_blank;        /* a blank line lies between the rows of a table */
} Tally;

typedef struct {
    Source source;
    Arena arena;   /* for all that a reader needs until it ends */
    Arena lasting; /* never released */
    jmp_buf trap;
    const ReadOptions *options;
    bool picking;       /* a curve will be picked by its ID */
    bool sorts_by_time; /* -o asks for that, in a format without columns */
    bool keeps_origin;  /* the file has ORIGIN_MARK */

    ARRAY(Draft) drafts;
    size_t current;  /* the draft that takes the next point; one past the last means a new one */
    Rank rank;       /* of the next new draft */
    bool has_lines;  /* some draft is known to be of RANK_LINE */
    bool geographic; /* the next point is a longitude and a latitude */
    uint64_t spare_vertices; /* so many more may be added along long edges */
    TimeMemo memo;
    Tally tally;

    /* Memory in use, which is freed however the reading ends. */
    Draft spare;
    Curve *unfinished;
    Text rewritten; /* the input as a table, where it is read as one */
    Text scratch;
} Reading;

/* The readers. Each reads the whole source or refuses it. */
void fr_read_table(Reading *reading);
void fr_read_gpx(Reading *reading);
void fr_read_tcx(Reading *reading);
void fr_read_kml(Reading *reading);
void fr_read_wkt(Reading *reading);
void fr_read_plt(Reading *reading);
void fr_read_fit(Reading *reading);

/* Frees all that the reading holds. */
void fr_reading_free(Reading *reading);

/* Passes "file: " and a remark to whoever takes notes. The format, a literal, is its kind. */
void fr_note(const Reading *reading, const char *format, ...) PRINTF_LIKE(2, 3);

static inline const char *fr_plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

/* Takes the file's word on whether the points to come are geographic, unless -g or -P is given. */
void fr_file_says_geographic(Reading *reading, bool geographic);

static inline size_t fr_curves_read(const Reading *reading)
{
    return reading->drafts.count;
}

/* The next point starts a curve. Returns the number that curve will have. */
static inline size_t fr_begin_curve(Reading *reading)
{
    return reading->current = fr_curves_read(reading);
}

/* The draft that takes the next point. One that never gets a point makes no curve. */
Draft *fr_current_draft(Reading *reading);

/* Copies each caption that is not blank to the curves from `first` up to `end` that lack it. */
void fr_caption_curves(Reading *reading, size_t first, size_t end, Captions captions);

/* The same for a label alone, and all the curves from `first` on. */
static inline void fr_label_curves(Reading *reading, size_t first, Slice label)
{
    fr_caption_curves(reading, first, fr_curves_read(reading), (Captions){.label = label});
}

/* The next point of the current curve starts a segment. */
void fr_begin_segment(Reading *reading);

/* Of the drafts that have points; RANK_NONE if there is none. */
Rank fr_best_rank(const Reading *reading);

/* False if a ring could not become a curve, so that it need not be read. */
static inline bool fr_wants_rings(const Reading *reading)
{
    return !reading->has_lines || reading->picking;
}

/*
 * Of a geographic point, the first two coordinates are used. False if they are placeholders, which
 * count as without a fix.
 */
bool fr_add_point(Reading *reading, const Decimal *coordinates, size_t count);

/* The same for a point given as text, where NA and its like are no fix either. */
bool fr_add_position(Reading *reading, Slice longitude, Slice latitude);

static inline bool fr_keeps_times(const Reading *reading)
{
    return reading->options->keep_points || reading->sorts_by_time;
}

/* Gives a point of the current curve its time, if that is one. Calls go in the points' order. */
void fr_time_point(Reading *reading, size_t point, Time time);

/* The same for the point that was added last. */
void fr_time_last_point(Reading *reading, Time time);

/* False if heights would be thrown away, so that they need not be read. */
static inline bool fr_keeps_heights(const Reading *reading)
{
    return reading->options->keep_points && reading->geographic;
}

/* Gives the point that was added last its height. */
void fr_height_last_point(Reading *reading, const Decimal *metres);

/* The same for a text. What is no number is no height. */
void fr_read_height(Reading *reading, Slice metres);

/* Sets the degrees of an angle in FIT's unit, 2^-31 of a half turn, rounded to nine places. */
void fr_from_semicircles(Decimal *degrees, int64_t semicircles);

#endif
