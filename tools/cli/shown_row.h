/* A row of results with its curves, as a parcel, and the two ways of showing such rows. */
#ifndef FR_CLI_SHOWN_ROW_H
#define FR_CLI_SHOWN_ROW_H

#include "output.h"
#include "parcels.h"
#include "remarks.h"
#include "tasks/plot/plot.h"

/* All zero, but for the arena's trap, before the row is filled. */
typedef struct ShownRow {
    Arena arena;
    Text properties; /* the columns, as a JSON object that is still open */
    Remarks remarks;

    /* For GeoJSON. */
    Text geometry; /* empty if the curves are planar, and `group` then names one */
    Text group;
    size_t colour; /* if `group` is empty, the number of the colour */
    bool bold;

    /* For SVG. The curves are copies, or NULL. */
    Curve *curve[SIDES]; /* a piece of a track and the pattern; a member and its centre; a pair */
    Curve *track;        /* whole, in one row of all */
    Text start;
    PlottedPass pass;
    PlottedStretch stretch;
} ShownRow;

/* What becomes of the rows. The functions that fill a row run on any thread. */
typedef struct {
    void *(*open)(OutputKind kind);
    void (*fill_pass)(void *state, OutputRow *row, const Curve *pattern, ShownPart pass);
    void (*fill_member)(OutputRow *row, const Curve *member, const Curve *centre);
    void (*fill_stretch)(OutputRow *row, size_t number, bool agrees, const ShownPart part[SIDES]);

    /* It may take over curves of the row, and leave NULL in their place. */
    void (*add)(void *state, Arena *arena, ShownRow *row, Text *out);

    /* Frees the state. False if a row was left out. */
    bool (*close)(void *state, Arena *arena, Text *out);
} Showing;

extern const Showing showing_features, showing_picture;

#endif
