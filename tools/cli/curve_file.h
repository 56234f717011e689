/* One file of curves on standard output, from many threads: what fr-cat and fr-thin write. */
#ifndef FR_CLI_CURVE_FILE_H
#define FR_CLI_CURVE_FILE_H

#include "files/write/write.h"
#include "parcels.h"
#include "workers.h"

/*
 * Set `writer` and `contents.creator`. `contents.bare` makes a table bare. `contents.has_origin`
 * may be set too; it and the other contents otherwise follow the first curve.
 */
typedef struct {
    const Writer *writer;
    Contents contents;

    Receiver receiver;
    bool always_bare;
    Curve *model; /* of the first curve: its name and kind, without vertices */
    bool trouble;
} CurveFile;

void curve_file_open(CurveFile *file);

/* From a job's `work`. A curve that cannot stand in the file is reported and left out. */
void curve_file_add(const CurveFile *file, Worker *worker, Excerpt excerpt, Text *out);

/* Without a curve, nothing is written. False if a curve was left out. */
bool curve_file_close(CurveFile *file);

/* Notes how other programs would misdraw the excerpt's GeoJSON. */
void remark_misdrawing(Remarks *remarks, const Excerpt *excerpt);

#define PLANAR_REFUSAL                                                                             \
    "%s is planar, but %s holds longitude and latitude; give -g if those are its coordinates, or " \
    "%s"

#endif
