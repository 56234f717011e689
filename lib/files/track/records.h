/*
 * The items of JSON arrays that are points: [x, y], {"lat": ..., "lon": ...} or a Point feature.
 * They are read as the rows of a table, so that they are grouped, ordered and timed as rows are.
 */
#ifndef FR_TRACK_RECORDS_H
#define FR_TRACK_RECORDS_H

#include "files/draft/reading.h"
#include "files/text/names.h"
#include "files/text/words.h"

enum {
    RECORD_MAX_COLUMNS = 256, /* later names are left out */
    RECORD_MAX_VALUE = 256    /* in bytes; a longer value is left out */
};

/* A file's records are all of one kind, the greatest that it has. */
typedef enum {
    RECORD_NONE,
    RECORD_ARRAY,
    RECORD_LOOSE,  /* an object with keys such as start_latitude */
    RECORD_SERIES, /* a row of series.h */
    RECORD_OBJECT,
    RECORD_POINT
} RecordKind;

/* The records of one JSON array, which make a curve. */
typedef struct RecordList {
    struct RecordList *next;
    struct RecordRow *first, *last;
    size_t array; /* its number */
    Slice label;
    bool named; /* the label is a name, not just the array's key */
} RecordList;

/* With `reading` set and the rest zero, it is empty. */
typedef struct {
    Reading *reading;
    RecordKind kind;
    size_t count;
    RecordList *first, *last;
    Names meanings; /* of each name, the axes that it may stand for, as bits, and above them those
                       that it plainly does */
    Names columns;
    Slice *names; /* by column */
} Records;

/* Cells wait on a stack until it is known whether they make a record. This is its height. */
static inline size_t fr_cells_mark(const Records *records)
{
    return records->reading->scratch.length;
}

static inline void fr_drop_cells(Records *records, size_t mark)
{
    records->reading->scratch.length = mark;
}

/* A member's value. `prefix` is the key of the object it is in, or empty. */
void fr_push_cell(Records *records, Slice prefix, Slice key, Slice value);

/* A coordinate of a GeoJSON Point. */
void fr_push_coordinate(Records *records, NamedAxis axis, Slice value);

/* The value of the cell of that name above `mark`, or nothing. It lasts until the next push. */
Slice fr_cell_named(const Records *records, size_t mark, const char *name);

/* RECORD_NONE unless the cells above `mark` have a place. */
RecordKind fr_kind_of_cells(Records *records, size_t mark);

/* Makes a record of the cells above `mark`, as an item of that array, whose key is `label`. */
void fr_add_record(Records *records, RecordKind kind, size_t mark, size_t array, Slice label);

/* Names the lists that follow `before`, or all for NULL, unless they have names. */
void fr_name_lists(Records *records, RecordList *before, Slice name);

/* Once the source is at its end: reads the records as a table, whose angles may be radians. */
void fr_read_records(Records *records, bool in_radians);

#endif
