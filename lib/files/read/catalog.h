/* The curves of one file, and the IDs and names that tell them apart. */
#ifndef FR_READ_CATALOG_H
#define FR_READ_CATALOG_H

#include "core/curve/points.h"
#include "files/text/names.h"

typedef struct {
    Curve *curve; /* NULL once it is taken */
    Slice label;  /* made safe to print */
    Slice id;
} CatalogTrack;

typedef struct {
    ARRAY(CatalogTrack) tracks;
    size_t listed; /* so many tracks, from the first */

    /* How the file was read, as a pack keeps it; see PackMember. */
    Text settings;
    bool tabular;
    bool may_part; /* it may give other curves when it is read to pick one */

    Arena arena;
    Text scratch;
    Names ids;         /* the track of each ID; empty if no track has a label */
    bool number_label; /* some label is a number, so that no number can mean a place in the file */
    char file[];
} Catalog;

/* NULL if memory runs out. If it runs out while the catalog is filled, the jump is to `trap`. */
Catalog *fr_catalog_new(const char *file, jmp_buf *trap);

/*
 * Takes the curve, and leaves NULL. The label may be empty or shared. A curve that is not `listed`
 * comes after all that are, changes nothing about them, and can only be picked by its label.
 */
void fr_catalog_add(Catalog *catalog, Curve **curve, Slice label, bool listed);

/* Once all are added: gives each curve an ID of its own, and its name. */
void fr_catalog_name(Catalog *catalog);

/*
 * The place of the curve with that ID, in constant time, or NULL. To own the curve, take it and
 * leave NULL in its place. `error` may be NULL.
 */
Curve **fr_catalog_pick(Catalog *catalog, Slice id, Error *error);

/* Moves to `curves` the curve at `place`, or for NULL all listed ones. False if memory runs out. */
bool fr_catalog_hand_over(Catalog *catalog, Curve **place, CurveList *curves, Error *error);

/* Frees the curves that were not taken, too. Takes NULL. */
void fr_catalog_free(Catalog *catalog);

#endif
