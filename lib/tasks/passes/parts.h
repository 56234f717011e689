/* The questions about parts of a track that the search for passes puts to the decision. */
#ifndef FR_PASSES_PARTS_H
#define FR_PASSES_PARTS_H

#include "distance/decide/critical.h"

typedef struct {
    Spot start, end;
} TrackPart;

/* Where a part may start and end. Each spot may be NULL. */
typedef struct {
    const Spot *start_from, *start_until;
    const Spot *end_from, *end_until;
} PartBounds;

/* A pattern, as curve A, against a track. All zero before its first use. */
typedef struct PartSearch {
    Frame frame;
    CriticalSearch critical;
    uint64_t strays; /* so many vertices may stray */

    /* For fr_last_start: a stretch of the track, backwards. */
    Curve *stretch;
    struct PartSearch *mirror;
} PartSearch;

/* For curves that have shapes. The search's room and its results lie in the arena. */
void fr_parts_begin(PartSearch *search, Arena *scratch, const Curve *pattern, const Curve *track,
                    uint64_t strays);
void fr_parts_free(PartSearch *search);

/*
 * Finds a part within the leash that ends first. Without strays it starts first, too. False if
 * there is none.
 */
bool fr_first_part(TrackPart *part, PartSearch *search, PartBounds bounds, const Leash *leash);

/* Where the last such part starts. There is one, and only `end_from` may be NULL. */
Spot fr_last_start(PartSearch *search, PartBounds bounds, const Leash *leash);

/*
 * The least squared leash, in the frame's integers, of a part between two rational spots, either of
 * which may be NULL. False if it is beyond the ceiling, which may be NULL too.
 */
bool fr_nearest_part(Ratio *square, PartSearch *search, const Spot *from, const Spot *until,
                     const Leash *ceiling);

#endif
