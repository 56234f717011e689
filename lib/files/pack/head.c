#include "files/pack/head.h"

/* Where the fields start. */
enum { VERSION = 8, INDEX_SIZE = 12, BODY_SIZE = 16, INDEX_CHECK = 24, LINK = 28, CHECK = 32 };

static uint32_t get_word(const char *at)
{
    const unsigned char *byte = (const unsigned char *)at;
    return byte[0] | (uint32_t)byte[1] << 8 | (uint32_t)byte[2] << 16 | (uint32_t)byte[3] << 24;
}

static void put_word(char *at, uint32_t word)
{
    for (int i = 0; i < 4; i++)
        at[i] = (char)(word >> 8 * i & 0xff);
}

void fr_put_pack_head(char *bytes, PackHead *head)
{
    memcpy(bytes, PACK_MAGIC, PACK_MAGIC_BYTES);
    put_word(bytes + VERSION, head->version);
    put_word(bytes + INDEX_SIZE, head->index_size);
    put_word(bytes + BODY_SIZE, (uint32_t)head->body_size);
    put_word(bytes + BODY_SIZE + 4, (uint32_t)(head->body_size >> 32));
    put_word(bytes + INDEX_CHECK, head->index_check);
    put_word(bytes + LINK, head->link);
    head->check = fr_pack_checksum((Slice){bytes, CHECK});
    put_word(bytes + CHECK, head->check);
}

bool fr_get_pack_head(PackHead *head, const char *bytes)
{
    *head = (PackHead){.version = get_word(bytes + VERSION),
                       .index_size = get_word(bytes + INDEX_SIZE),
                       .body_size = get_word(bytes + BODY_SIZE) |
                                    (uint64_t)get_word(bytes + BODY_SIZE + 4) << 32,
                       .index_check = get_word(bytes + INDEX_CHECK),
                       .link = get_word(bytes + LINK),
                       .check = get_word(bytes + CHECK)};
    return memcmp(bytes, PACK_MAGIC, PACK_MAGIC_BYTES) == 0 &&
           head->check == fr_pack_checksum((Slice){bytes, CHECK});
}
