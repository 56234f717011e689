/* A pack that is open for reading: where its members lie, and where it is torn. */
#ifndef FR_PACK_PACK_H
#define FR_PACK_PACK_H

#include "core/base/memory.h"
#include "files/pack/head.h"
#include "files/pack/store.h"

#include <stdatomic.h>

typedef struct {
    uint64_t offset; /* of its head */
    PackHead head;
} PackRecord;

/* Threads may share it. */
typedef struct {
    PackStore store;
    ARRAY(PackRecord) members; /* those that are not torn; their checksums may yet be wrong */
    Text faults;               /* a message for each torn place, with a NUL after it */
    atomic_size_t users;
    char file[];
} Pack;

/* Reads the heads of all records. NULL if the input cannot be held, or the work is cancelled. */
Pack *fr_pack_open(const char *file, PackInput input, Error *error);

/* The pack lasts until each fr_pack_open and fr_pack_share has had its close. That takes NULL. */
Pack *fr_pack_share(Pack *pack);
void fr_pack_close(Pack *pack);

/* Does a regular file start as a pack does, or end so, if its start is damaged? */
bool fr_looks_like_pack(int descriptor);

#endif
