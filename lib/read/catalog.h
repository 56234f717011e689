/* The curves of one file, and the IDs and names that tell them apart. */
#ifndef FR_READ_CATALOG_H
#define FR_READ_CATALOG_H

#include "read/earth.h"
#include "read/read.h"
#include "read/text/names.h"

typedef struct {
    Curve *curve;
    Slice id;   /* at first its label in the file, which may be empty or shared */
    Place last; /* of a geographic curve */
    size_t point_room;
} Track;

struct Catalog {
    ARRAY(Track) tracks;
    Arena arena;
    Text scratch;
    Names ids;         /* the track of each ID; empty if no track has a label */
    bool number_label; /* some label is a number, so that no number can mean a place in the file */
    char file[];
};

/* NULL if memory runs out. If it runs out while the catalog is filled, the jump is to `trap`. */
Catalog *fr_catalog_new(const char *file, jmp_buf *trap);

/* Gives the label, made safe to print, to the tracks from `first` up to `end` that have none. */
void fr_catalog_label(Catalog *catalog, size_t first, size_t end, Slice label);

/* Gives each track an ID of its own, and each curve its name. */
void fr_catalog_name(Catalog *catalog);

/* Frees the tracks from `first` on. */
void fr_catalog_drop(Catalog *catalog, size_t first);

#endif
