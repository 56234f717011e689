/* The head that starts each record of a pack, and the checksum. fr-pack(5) has the format. */
#ifndef FR_PACK_HEAD_H
#define FR_PACK_HEAD_H

#include "files/text/binary.h"
#include "files/text/crc.h"

enum { PACK_VERSION = 1, PACK_MAGIC_BYTES = sizeof PACK_MAGIC - 1, PACK_HEAD_BYTES = 36 };

typedef struct {
    uint32_t version;
    uint32_t index_size; /* 0 in the record that ends a writing */
    uint64_t body_size;
    uint32_t index_check;
    uint32_t link;  /* the `check` of the record before; 0 in the first of a writing */
    uint32_t check; /* of the head */
} PackHead;

static inline uint32_t fr_pack_checksum(Slice bytes)
{
    return fr_crc32(0, bytes.at, bytes.length);
}

/* Fills PACK_HEAD_BYTES, and sets `check`. */
void fr_put_pack_head(char *bytes, PackHead *head);

/* Sets all fields from so many bytes. False if the magic or the check is wrong. */
bool fr_get_pack_head(PackHead *head, const char *bytes);

#endif
