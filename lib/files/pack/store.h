/* The bytes of a pack, to be read at any place: in memory if they are few, or else in a file. */
#ifndef FR_PACK_STORE_H
#define FR_PACK_STORE_H

#include "core/base/text.h"
#include "files/text/bytes.h"
#include "files/text/slice.h"

/* An input whose first bytes have been read. */
typedef struct {
    Slice start;
    ByteSource read; /* gives the rest */
    void *context;
} PackInput;

typedef struct {
    uint64_t size;
    bool broke_off; /* the input failed after so many bytes */
    Text memory;
    int file;        /* -1 if all is in memory */
    uint64_t offset; /* of the pack in the file */
} PackStore;

/*
 * A large regular file is read where it lies. Any other large input is copied to a temporary file.
 * Returns 0 or an error number; fr_store_close must follow in either case.
 */
int fr_store_open(PackStore *store, PackInput input);
void fr_store_close(PackStore *store);

/* False unless all the bytes can be had. Threads may call this at the same time. */
bool fr_store_read(const PackStore *store, uint64_t offset, char *bytes, size_t size);

#endif
