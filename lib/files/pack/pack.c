#include "files/pack/pack.h"

#include "core/base/watch.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { SEARCHED_AT_ONCE = 1 << 12 };

#define SALVAGE "fr-cat -O pack gets out the members that are whole"

/* Where the walk along the heads stands. */
typedef struct {
    uint64_t offset;
    uint64_t after_head; /* of the record before, from where its size led to `offset` */
    uint32_t link;
    bool writing; /* the record before was a member, so that another record must follow */
    bool lost;    /* `offset` was found by a search, so that no link is known */
} PackWalk;

static bool head_at(const Pack *pack, uint64_t offset, PackHead *head)
{
    char bytes[PACK_HEAD_BYTES];
    return fr_store_read(&pack->store, offset, bytes, sizeof bytes) &&
           fr_get_pack_head(head, bytes);
}

/* The first sound head from `offset` on, or else the end of the pack. */
static uint64_t search_head(const Pack *pack, uint64_t offset)
{
    const uint64_t size = pack->store.size;
    for (char bytes[SEARCHED_AT_ONCE]; offset < size && !fr_is_cancelled();
         offset += sizeof bytes) {
        const size_t count = size - offset < sizeof bytes ? (size_t)(size - offset) : sizeof bytes;
        if (!fr_store_read(&pack->store, offset, bytes, count))
            continue;
        for (size_t i = 0; i < count; i++)
            if (bytes[i] == PACK_MAGIC[0] && (i + 1 == count || bytes[i + 1] == PACK_MAGIC[1]) &&
                head_at(pack, offset + i, &(PackHead){0}))
                return offset + i;
    }
    return size;
}

/* Where the last member starts, if it reaches beyond `next`, is where the pack is torn. */
static void pass_torn_place(Pack *pack, PackWalk *walk)
{
    const uint64_t next = search_head(pack, walk->after_head);
    uint64_t torn = walk->offset;
    if (next < torn)
        torn = pack->members.at[--pack->members.count].offset;
    fr_text_printf(&pack->faults, "%s: the pack is %s at byte %" PRIu64 ", after %zu member%s; %s",
                   pack->file, next <= walk->offset ? "cut short" : "damaged or cut short", torn,
                   pack->members.count, pack->members.count == 1 ? "" : "s", SALVAGE);
    fr_text_char(&pack->faults, '\0');
    *walk = (PackWalk){.offset = next, .after_head = next, .lost = true};
}

static bool add_member(Pack *pack, PackRecord member)
{
    PackRecord *members = fr_grow(pack->members.at, &pack->members.capacity,
                                  pack->members.count + 1, sizeof *members);
    if (!members)
        return false;
    pack->members.at = members;
    members[pack->members.count++] = member;
    return true;
}

/* A size beyond the pack's leads just past its end. */
static PackWalk after_record(const Pack *pack, uint64_t offset, const PackHead *head)
{
    const bool is_member = head->index_size > 0;
    const uint64_t start = offset + PACK_HEAD_BYTES, size = pack->store.size;
    const uint64_t end =
        head->body_size > size ? size + 1 : start + head->index_size + head->body_size;
    return (PackWalk){.offset = is_member ? end : start,
                      .after_head = start,
                      .link = is_member ? head->check : 0,
                      .writing = is_member};
}

static bool walk_records(Pack *pack, Error *error)
{
    for (PackWalk walk = {0}; walk.writing || walk.offset < pack->store.size;) {
        PackHead head;
        if (fr_is_cancelled())
            return fr_fail(error, "%s: cancelled", pack->file);
        if (!head_at(pack, walk.offset, &head) || (!walk.lost && head.link != walk.link)) {
            walk.after_head += walk.lost;
            pass_torn_place(pack, &walk);
            continue;
        }
        if (head.version != PACK_VERSION)
            return fr_fail(error,
                           "%s: the pack has version %" PRIu32 " at byte %" PRIu64
                           ", and this fr reads version %d; pack its files again",
                           pack->file, head.version, walk.offset, PACK_VERSION);
        if (head.index_size > 0 && !add_member(pack, (PackRecord){walk.offset, head}))
            return fr_fail(error, "%s: out of memory", pack->file);
        walk = after_record(pack, walk.offset, &head);
    }
    if (pack->store.broke_off) {
        fr_text_printf(&pack->faults, "%s: the pack cannot be read beyond byte %" PRIu64 "; %s",
                       pack->file, pack->store.size, SALVAGE);
        fr_text_char(&pack->faults, '\0');
    }
    return !pack->faults.failed || fr_fail(error, "%s: out of memory", pack->file);
}

Pack *fr_pack_open(const char *file, PackInput input, Error *error)
{
    const size_t size = strlen(file) + 1;
    Pack *pack = fr_zeroed(1, sizeof *pack + size);
    const int problem = pack ? fr_store_open(&pack->store, input) : ENOMEM;
    if (pack) {
        memcpy(pack->file, file, size);
        atomic_init(&pack->users, 1);
    }
    if (problem == ENOMEM)
        fr_fail(error, "%s: out of memory", file);
    else if (problem)
        fr_fail(error, "%s: cannot keep the pack open, or a copy of it in TMPDIR: %s", file,
                fr_system_reason(problem).text);
    else if (walk_records(pack, error))
        return pack;
    fr_pack_close(pack);
    return NULL;
}

Pack *fr_pack_share(Pack *pack)
{
    pack->users++;
    return pack;
}

void fr_pack_close(Pack *pack)
{
    if (!pack || --pack->users > 0)
        return;
    fr_store_close(&pack->store);
    free(pack->members.at);
    fr_text_free(&pack->faults);
    free(pack);
}

static bool has_head_at(int descriptor, off_t offset)
{
    char bytes[PACK_HEAD_BYTES];
    return offset >= 0 && pread(descriptor, bytes, sizeof bytes, offset) == PACK_HEAD_BYTES &&
           fr_get_pack_head(&(PackHead){0}, bytes);
}

bool fr_looks_like_pack(int descriptor)
{
    struct stat status;
    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
           (has_head_at(descriptor, 0) ||
            has_head_at(descriptor, status.st_size - PACK_HEAD_BYTES));
}
