/* What reading one input gave: the curves of a file, or a pack that stands for many files. */
#ifndef FR_READ_FILE_H
#define FR_READ_FILE_H

#include "files/draft/options.h"
#include "files/pack/pack.h"
#include "files/read/catalog.h"
#include "files/text/refusal.h"

/* It starts with fr_volume_for and ends with fr_volume_close, both in volume.h. */
typedef struct {
    ReadOptions options;
    bool picking; /* a curve will be picked by its ID */
    bool is_sole; /* no other operand is read */

    Catalog *catalog; /* once it is read, one of these two is not NULL */
    Pack *pack;
    Refusal refusal; /* if it could not be read */
    struct OpenMembers *open_members;
} Volume;

/* Checks what can be checked of the options without a file. */
bool fr_read_options_valid(const ReadOptions *options, Error *error);

/* Reads a file or "-". A pack that is torn is read too, and has `faults`. */
bool fr_volume_open(Volume *volume, const char *file, Error *error);

/* The same for a file that comes from `read`. */
bool fr_volume_read(Volume *volume, const char *file, ByteSource read, void *context, Error *error);

#endif
