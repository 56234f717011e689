#include "files/pack/member.h"

#include "core/base/watch.h"
#include "files/pack/body.h"
#include "files/pack/boxes.h"

#include <inttypes.h>
#include <stdlib.h>

enum { IN_FOLDER = 1, TABULAR = 2, ALL_FLAGS = 3 };

typedef struct {
    Stored stored;
    Pack *pack;
    uint64_t offset; /* of its points */
    uint64_t size;
    uint64_t check;
} StoredInPack;

static void put_head(Text *record, PackHead head)
{
    char bytes[PACK_HEAD_BYTES];
    head.version = PACK_VERSION;
    fr_put_pack_head(bytes, &head);
    fr_text_add(record, bytes, sizeof bytes);
}

static Slice text_from(const Text *text, size_t start)
{
    return text->failed || !text->bytes ? fr_slice("")
                                        : (Slice){text->bytes + start, text->length - start};
}

void fr_put_member(Text *record, const PackMember *member)
{
    Text index = {0}, body = {0};
    fr_put_bytes(&index, member->name);
    fr_put_bytes(&index, member->settings);
    fr_put_count(&index, (member->in_folder ? IN_FOLDER : 0) | (member->tabular ? TABULAR : 0));
    fr_put_count(&index, member->curves.count);
    for (size_t i = 0; i < member->curves.count; i++) {
        const PackCurve *entry = &member->curves.at[i];
        const size_t start = body.length;
        fr_put_body(&body, entry->curve);
        fr_put_count(&index, entry->role);
        fr_put_bytes(&index, entry->label);
        fr_put_count(&index, body.length - start);
        fr_put_count(&index, fr_pack_checksum(text_from(&body, start)));
        fr_put_boxes(&index, entry->curve);
    }
    record->failed |= index.failed || body.failed || (uint32_t)index.length != index.length;
    put_head(record, (PackHead){.index_size = (uint32_t)index.length,
                                .body_size = body.length,
                                .index_check = fr_pack_checksum(text_from(&index, 0))});
    fr_text_add(record, text_from(&index, 0).at, text_from(&index, 0).length);
    fr_text_add(record, text_from(&body, 0).at, text_from(&body, 0).length);
    fr_text_free(&index);
    fr_text_free(&body);
}

void fr_put_pack_end(Text *record)
{
    put_head(record, (PackHead){0});
}

void fr_seal_record(Text *record, uint32_t *link)
{
    if (record->failed)
        return;
    PackHead head;
    fr_get_pack_head(&head, record->bytes);
    head.link = *link;
    fr_put_pack_head(record->bytes, &head);
    *link = head.check;
}

static bool fail_at(Error *error, const Pack *pack, uint64_t offset, Slice name, bool damaged)
{
    if (!damaged)
        return fr_fail(error, "%s: %s", pack->file,
                       fr_is_cancelled() ? "cancelled" : "out of memory");
    return fr_fail(error,
                   "%s: the pack is damaged in %.*s, from byte %" PRIu64
                   "; fr-cat -O pack gets out the members that are whole",
                   pack->file, (int)(name.length % sizeof error->text), name.at, offset);
}

/* Bytes for the caller to free, and fields over them that are `bad` if the check fails. */
static char *read_checked(PackFields *fields, const Pack *pack, uint64_t offset, uint64_t size,
                          uint64_t check)
{
    char *bytes = size == (size_t)size ? fr_resize(NULL, (size_t)size, 1) : NULL;
    *fields = (PackFields){{bytes, (size_t)size}, false};
    if (bytes)
        fr_insist(fields, fr_store_read(&pack->store, offset, bytes, (size_t)size) &&
                              fr_pack_checksum(fields->rest) == check);
    return bytes;
}

static Curve *load(const Curve *stored, Error *error)
{
    const StoredInPack *place = (const StoredInPack *)stored->stored;
    PackFields fields;
    char *bytes = read_checked(&fields, place->pack, place->offset, place->size, place->check);
    Curve *curve = bytes ? fr_get_body(&fields, stored) : NULL;
    free(bytes);
    if (!curve)
        fail_at(error, place->pack, place->offset, fr_slice(stored->name), fields.bad);
    return curve;
}

static void release(Stored *stored)
{
    fr_free_boxes(stored);
    fr_pack_close(((StoredInPack *)stored)->pack);
    free(stored);
}

/* Its points lie from `offset` on, which is moved past them, and before `end`. */
static bool get_curve(PackCurve *entry, PackFields *fields, Pack *pack, uint64_t *offset,
                      uint64_t end)
{
    StoredInPack *place = fr_zeroed(1, sizeof *place);
    if (!place)
        return false;
    *place =
        (StoredInPack){{.load = load, .release = release}, fr_pack_share(pack), .offset = *offset};
    entry->role = (PackRole)fr_get_count_up_to(fields, ROLE_BY_LABEL);
    entry->label = fr_get_bytes(fields);
    place->size = fr_get_count(fields);
    place->check = fr_get_count(fields);
    *offset += fr_insist(fields, place->size <= end - *offset) ? place->size : 0;
    entry->curve = fr_get_boxes(fields, &place->stored);
    if (!entry->curve)
        release(&place->stored);
    return entry->curve != NULL;
}

static bool get_curves(PackMember *member, PackFields *fields, Pack *pack, const PackRecord *record,
                       bool keep_points)
{
    uint64_t offset = record->offset + PACK_HEAD_BYTES + record->head.index_size;
    const uint64_t end = offset + record->head.body_size;
    const size_t count = fr_get_count_up_to(fields, fields->rest.length);
    member->curves.at = fr_zeroed(count, sizeof *member->curves.at);
    for (size_t i = 0; member->curves.at && i < count; i++) {
        PackCurve *entry = &member->curves.at[member->curves.count++];
        if (fr_is_cancelled() || !get_curve(entry, fields, pack, &offset, end) ||
            !fr_insist(fields, i ? entry->role >= entry[-1].role : entry->role == ROLE_IN_WHOLE) ||
            (keep_points && !(entry->curve->points = fr_zeroed(1, sizeof(Points)))))
            return false;
    }
    return member->curves.at && fr_insist(fields, offset == end && fields->rest.length == 0);
}

/* Are the checksums of all its points right? */
static bool is_whole(const PackMember *member, const char *body)
{
    for (size_t i = 0; i < member->curves.count; i++) {
        const StoredInPack *place = (const StoredInPack *)member->curves.at[i].curve->stored;
        if (fr_pack_checksum((Slice){body, (size_t)place->size}) != place->check)
            return false;
        body += place->size;
    }
    return true;
}

static bool fail_in_member(Error *error, const Pack *pack, size_t number, const PackMember *member)
{
    return fail_at(error, pack, pack->members.at[number].offset, member->name, true);
}

bool fr_member_read(PackMember *member, Pack *pack, size_t number, bool keep_points, Error *error)
{
    const PackRecord *record = &pack->members.at[number];
    PackFields fields;
    *member =
        (PackMember){.index = read_checked(&fields, pack, record->offset + PACK_HEAD_BYTES,
                                           record->head.index_size, record->head.index_check)};
    if (member->index) {
        member->name = fr_get_bytes(&fields);
        member->settings = fr_get_bytes(&fields);
        const size_t flags = fr_get_count_up_to(&fields, ALL_FLAGS);
        member->in_folder = flags & IN_FOLDER;
        member->tabular = flags & TABULAR;
    }
    if (!member->index || !get_curves(member, &fields, pack, record, keep_points)) {
        fail_at(error, pack, record->offset, fr_slice("the index of a member"), fields.bad);
        return false;
    }
    /* To check a pack that is in memory costs next to nothing. */
    const uint64_t body = record->offset + PACK_HEAD_BYTES + record->head.index_size;
    return pack->store.file >= 0 || is_whole(member, pack->store.memory.bytes + body) ||
           fail_in_member(error, pack, number, member);
}

void fr_member_free(PackMember *member)
{
    for (size_t i = 0; i < member->curves.count; i++)
        fr_curve_free(member->curves.at[i].curve);
    free(member->curves.at);
    free(member->index);
}

/* The copy is checked, and not the pack, which may change in between. */
static bool copy_record(Text *record, const Pack *pack, const PackRecord *from,
                        const PackMember *member)
{
    const uint64_t size = from->head.index_size + from->head.body_size;
    const size_t start = record->length;
    put_head(record, from->head);
    char *copy = size <= PTRDIFF_MAX ? fr_text_room(record, (size_t)size) : NULL;
    record->failed |= !copy;
    if (!copy)
        return true;
    const bool whole =
        fr_store_read(&pack->store, from->offset + PACK_HEAD_BYTES, copy, (size_t)size) &&
        memcmp(copy, member->index, from->head.index_size) == 0 &&
        is_whole(member, copy + from->head.index_size);
    record->length = whole ? record->length + (size_t)size : start;
    return whole;
}

bool fr_copy_member(Text *record, Pack *pack, size_t number, Error *error)
{
    PackMember member;
    const bool whole = fr_member_read(&member, pack, number, false, error) &&
                       (copy_record(record, pack, &pack->members.at[number], &member) ||
                        fail_in_member(error, pack, number, &member));
    fr_member_free(&member);
    return whole;
}
