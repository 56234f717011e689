#include "files/read/members.h"

#include "core/base/watch.h"
#include "files/read/packed.h"

#include <stdlib.h>

/* In coordinates of loaded curves, of which each takes about 30 bytes with all that goes with it.
 */
enum { MOST_KEPT = 1 << 20, COST_OF_CATALOG = 1 << 9 };

enum { KEPT_VIEWS = 2 };

struct OpenMembers {
    jmp_buf trap;
    Arena arena;
    PackMember member; /* the one being read */
    Names names;
    Error doubt; /* why the names are not all known; or empty */
    size_t cost;
    size_t count;
    Catalog *kept[]; /* KEPT_VIEWS for each member */
};

bool fr_member_open(Catalog **catalog, const Volume *volume, size_t number, MemberView view,
                    Error *error)
{
    ReadOptions options = volume->options;
    options.only_input = view == VIEW_SOLE;
    PackMember member;
    bool sound = fr_member_read(&member, volume->pack, number, options.keep_points, error);
    *catalog = NULL;
    if (sound && member.curves.count > 0) {
        *catalog =
            fr_member_catalog(&member, volume->pack->file, &options, view == VIEW_PICKED, error);
        sound = *catalog != NULL;
    }
    fr_member_free(&member);
    return sound;
}

static void drop_kept(OpenMembers *open)
{
    for (size_t i = 0; i < open->count; i++) {
        fr_catalog_free(open->kept[i]);
        open->kept[i] = NULL;
    }
    open->cost = 0;
}

void fr_open_members_free(OpenMembers *open)
{
    if (!open)
        return;
    drop_kept(open);
    fr_arena_free(&open->arena);
    free(open);
}

static void learn_names(OpenMembers *open, Pack *pack)
{
    if (setjmp(open->trap)) {
        fr_member_free(&open->member);
        fr_fail(&open->doubt, "%s: out of memory", pack->file);
        return;
    }
    for (size_t i = pack->members.count; i-- > 0 && !open->doubt.text[0];) {
        if (fr_member_read(&open->member, pack, i, false, &open->doubt))
            fr_names_enter(&open->names, &open->arena, open->member.name, i);
        if (fr_is_cancelled())
            fr_fail(&open->doubt, "%s: cancelled", pack->file);
        fr_member_free(&open->member);
    }
}

bool fr_members_known(Volume *volume, Error *error)
{
    if (!volume->open_members) {
        const size_t count = KEPT_VIEWS * volume->pack->members.count;
        OpenMembers *open = fr_zeroed(1, sizeof *open + count * sizeof(Catalog *));
        if (!open)
            return fr_fail(error, "%s: out of memory", volume->pack->file);
        open->arena.trap = &open->trap;
        open->count = count;
        learn_names(open, volume->pack);
        volume->open_members = open;
    }
    const Error *doubt = &volume->open_members->doubt;
    return !doubt->text[0] || fr_fail(error, "%s", doubt->text);
}

bool fr_member_named(const Volume *volume, Slice name, size_t *number)
{
    const NameEntry *entry = fr_names_find(&volume->open_members->names, name);
    if (entry)
        *number = entry->value;
    return entry != NULL;
}

Catalog *fr_member_kept(Volume *volume, size_t number, MemberView view, Error *error)
{
    OpenMembers *open = volume->open_members;
    const size_t slot = KEPT_VIEWS * number + view;
    if (open->kept[slot])
        return open->kept[slot];
    if (open->cost > MOST_KEPT)
        drop_kept(open);
    open->cost += COST_OF_CATALOG;
    if (fr_member_open(&open->kept[slot], volume, number, view, error) && !open->kept[slot])
        fr_fail(error, "%s: that file holds no track", volume->pack->file);
    return open->kept[slot];
}

void fr_count_kept(Volume *volume, size_t numbers)
{
    volume->open_members->cost += numbers;
}
