/* The curves that a stream has sent and not yet released, by their ids. */
#ifndef FR_STREAM_ROSTER_H
#define FR_STREAM_ROSTER_H

#include "files/stream/stream.h"

typedef struct {
    CurveId id; /* 0 for a free slot */
    Curve *curve;
} RosterSlot;

/* A hash table with linear probing, at most half full. All zero is empty. */
typedef struct {
    RosterSlot *slot;
    size_t size; /* a power of two, or 0 */
    size_t count;
} Roster;

/* NULL if there is none. */
Curve *fr_roster_find(const Roster *roster, CurveId id);

/* Takes over the curve, under an id that is not in use. False if memory runs out. */
bool fr_roster_add(Roster *roster, CurveId id, Curve *curve);

/* Frees the curve of an id that is in use. */
void fr_roster_release(Roster *roster, CurveId id);

/* Frees every curve, and leaves the roster empty. */
void fr_roster_free(Roster *roster);

#endif
