#include "files/read/volume.h"

#include "core/curve/stored.h"
#include "files/pack/member.h"
#include "files/read/members.h"
#include "files/read/part_name.h"

#include <stdlib.h>

Volume fr_volume_for(OperandName name, const ReadOptions *options)
{
    Volume volume = {*options, .picking = name.picks};
    /* Standard input can be read only once, for picks and parts alike. */
    volume.options.keep_points |= name.cuts || (name.picks && fr_same(name.file, fr_slice("-")));
    if (name.choice.length)
        volume.options.only_input = name.picks;
    volume.is_sole = options->only_input;
    return volume;
}

void fr_volume_close(Volume *volume)
{
    fr_open_members_free(volume->open_members);
    fr_catalog_free(volume->catalog);
    fr_pack_close(volume->pack);
    volume->open_members = NULL;
    volume->catalog = NULL;
    volume->pack = NULL;
}

void fr_volume_faults(const Volume *volume, NoteTaker take, void *context)
{
    const Text *faults = volume->pack ? &volume->pack->faults : &(Text){0};
    for (size_t at = 0; at < faults->length; at += strlen(faults->bytes + at) + 1)
        take(context, NULL, faults->bytes + at);
}

void fr_drop_curves(CurveList *curves, size_t first)
{
    while (curves->count > first)
        fr_curve_free(curves->at[--curves->count]);
}

bool fr_volume_is_one_file(const Volume *volume)
{
    if (!volume->pack || volume->pack->members.count != 1)
        return !volume->pack;
    PackMember member;
    const bool named =
        fr_member_read(&member, volume->pack, 0, false, &(Error){""}) && !member.in_folder;
    fr_member_free(&member);
    return named;
}

/* Puts the loaded curve in the place of a stored one. */
static bool load(Curve **place, Error *error)
{
    Curve *loaded = (*place)->stored ? fr_stored_load(*place, error) : NULL;
    if (loaded) {
        fr_curve_free(*place);
        *place = loaded;
    }
    return !(*place)->stored;
}

static bool take_member(Volume *volume, size_t number, bool sole, CurveList *curves, Error *error)
{
    const size_t first = curves->count;
    Catalog *catalog;
    bool sound = fr_member_open(&catalog, volume, number, sole ? VIEW_SOLE : VIEW_WHOLE, error) &&
                 (!catalog || fr_catalog_hand_over(catalog, NULL, curves, error));
    fr_catalog_free(catalog);
    for (size_t i = first; sound && !volume->options.leave_stored && i < curves->count; i++)
        sound = load(&curves->at[i], error);
    if (!sound)
        fr_drop_curves(curves, first);
    return sound;
}

bool fr_volume_take(Volume *volume, size_t file, CurveList *curves, Error *error)
{
    if (!volume->pack)
        return fr_catalog_hand_over(volume->catalog, NULL, curves, error);
    return take_member(volume, file, volume->is_sole && fr_volume_is_one_file(volume), curves,
                       error);
}

bool fr_volume_member(Volume *volume, Slice choice, size_t *member)
{
    return volume->pack && fr_has_prefix(choice, "#") && fr_members_known(volume, &(Error){""}) &&
           fr_member_named(volume, fr_after(choice, 1), member);
}

static Curve **only_curve(Catalog *catalog, Error *error)
{
    if (catalog->listed == 1)
        return &catalog->tracks.at[0].curve;
    fr_fail(error, "%s: holds %zu curves, and a part is of one; name it, as in %s@FROM..TO",
            catalog->file, catalog->listed, catalog->tracks.at[0].curve->name);
    return NULL;
}

/* After '#' stands a member's name, with or without #ID; or an ID alone, if there is one member. */
static Curve **find_in_pack(Volume *volume, Slice choice, Error *error)
{
    const Pack *pack = volume->pack;
    size_t member = 0, length = choice.length;
    while (length > 0 && !((length == choice.length || choice.at[length] == '#') &&
                           fr_volume_member(volume, (Slice){choice.at, length}, &member)))
        length--;
    if (length == 0 && pack->members.count != 1) {
        if (choice.length)
            fr_fail(error, "%s: the pack holds no file %.*s; give its name as the tools print it",
                    pack->file, (int)choice.length - 1, choice.at + 1);
        else
            fr_fail(
                error,
                "%s: holds %zu files, and a part is of one curve; name it, as in %s#FILE@FROM..TO",
                pack->file, pack->members.count, pack->file);
        return NULL;
    }
    const bool picks = length < choice.length;
    Catalog *catalog = fr_member_kept(volume, member, picks ? VIEW_PICKED : VIEW_WHOLE, error);
    if (!catalog)
        return NULL;
    return picks ? fr_catalog_pick(catalog, fr_after(choice, length + 1), error)
                 : only_curve(catalog, error);
}

static Curve **find_curve(Volume *volume, Slice choice, Error *error)
{
    if (volume->pack)
        return find_in_pack(volume, choice, error);
    return choice.length ? fr_catalog_pick(volume->catalog, fr_after(choice, 1), error)
                         : only_curve(volume->catalog, error);
}

/* An ID may end as a part does, so the fewest parts are taken off that leave a known one. */
static Curve **find_whole(Volume *volume, Slice *choice, Error *error)
{
    if (choice->at[0] == '@')
        choice->length = 0;
    Curve **place = find_curve(volume, *choice, error);
    while (!place && fr_strip_part(choice, &(PartName){0}))
        place = find_curve(volume, *choice, error);
    return place;
}

static Curve *make_curve(Volume *volume, Curve **place, Slice parts, Error *error)
{
    if (parts.length == 0 && (*place)->stored)
        return fr_stored_load(*place, error);
    const bool was_stored = (*place)->stored;
    if (!load(place, error))
        return NULL;
    if (was_stored)
        fr_count_kept(volume, (*place)->numbers);
    if (parts.length)
        return fr_cut_named(*place, parts, error);
    /* The curve is kept for its parts, and the caller gets a copy. */
    Curve *copy = fr_cut_named(*place, fr_slice("@.."), error);
    if (copy)
        copy->name[strlen((*place)->name)] = '\0';
    return copy;
}

bool fr_volume_choose(Volume *volume, Slice choice, CurveList *curves, bool *lent, Error *error)
{
    const size_t first = curves->count;
    size_t member;
    *lent = false;
    if (volume->pack && !fr_members_known(volume, error))
        return false;
    if (fr_volume_member(volume, choice, &member))
        return take_member(volume, member, volume->is_sole, curves, error) &&
               (curves->count > first ||
                fr_fail(error, "%.*s: holds no track", (int)choice.length - 1, choice.at + 1));
    Curve **grown = fr_grow(curves->at, &curves->capacity, first + 1, sizeof(Curve *));
    if (!grown)
        return fr_fail(error, "%s: out of memory",
                       volume->pack ? volume->pack->file : volume->catalog->file);
    curves->at = grown;
    Slice whole = choice;
    Curve **place = find_whole(volume, &whole, error);
    if (!place)
        return false;
    *lent = !volume->pack && whole.length == choice.length;
    grown[first] =
        *lent ? *place : make_curve(volume, place, fr_after(choice, whole.length), error);
    curves->count += grown[first] != NULL;
    return grown[first] != NULL;
}
