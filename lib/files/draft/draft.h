/* A curve while its file is read: its points may yet be sorted, dropped, or joined to others. */
#ifndef FR_DRAFT_DRAFT_H
#define FR_DRAFT_DRAFT_H

#include "files/text/instant.h"

/* What a draft was drawn from. Only those of the best rank in a file become its curves. */
typedef enum {
    RANK_LINE,
    RANK_NESTED,                     /* a line in JSON that is not GeoJSON; add its depth, from 0 */
    RANK_POINTS = RANK_NESTED + 512, /* the POINTs of WKT */
    RANK_RING,
    RANK_MULTIPOINT,
    RANK_NONE
} Rank;

/* Orders by `whole`, and then by `fraction`. */
typedef struct {
    int64_t whole;
    int64_t fraction;
} SortKey;

/* The first angle of a draft that is out of range. It is a fault only if the draft is used. */
typedef struct {
    int limit; /* 0 if there is none */
    double degrees;
    uint64_t line;
} BadAngle;

/* What a file says of a curve as a whole. Each is empty or lasts as long as the reading. */
typedef struct {
    Slice label; /* which makes its ID */
    Slice title;
    Slice sport;
} Captions;

/* All zero is empty. Whatever fills it jumps to the trap of `arena` if memory runs out. */
typedef struct {
    Rank rank;
    Captions captions;
    bool geographic;
    Curve *written; /* the coordinates; if geographic, only when `points` are wanted, else NULL */
    ARRAY(Place) places;   /* if geographic */
    ARRAY(uint64_t) lines; /* of the file, one for each place */
    ARRAY(Instant) times;  /* of the first so many points */
    ARRAY(Height) heights; /* likewise */
    ARRAY(Vertex) breaks; /* rising: the points that start a segment; the last may be yet to come */
    ARRAY(SortKey) keys;  /* of all points, or of none */
    Time latest;          /* the last time that was given; of kind TIME_NONE before the first */
    BadAngle bad_angle;
} Draft;

static inline size_t fr_draft_points(const Draft *draft)
{
    if (draft->geographic)
        return draft->places.count;
    return draft->written ? fr_curve_vertices(draft->written) : 0;
}

void fr_draft_set_time(Draft *draft, const Arena *arena, size_t point, Instant time);
void fr_draft_set_height(Draft *draft, const Arena *arena, size_t point, Height height);

static inline bool fr_is_undated(TimeKind kind)
{
    return kind == TIME_COUNT || kind == TIME_OF_DAY;
}

/* Before times of that kind join it: drops its own if only those are dates. Returns how many. */
size_t fr_draft_match_clock(Draft *draft, TimeKind kind);

/* The next point starts a segment. */
void fr_draft_break(Draft *draft, const Arena *arena);

/*
 * Appends a point of `other`, but not its key. The two must be in the same space. A segment starts
 * there unless the point shares one with `before`, the point of `other` that was copied last.
 */
void fr_draft_copy_point(Draft *draft, const Arena *arena, const Draft *other, size_t point,
                         size_t before);

/* Frees the points, and keeps the rest. */
void fr_draft_clear(Draft *draft);

#endif
