#include "files/read/packed.h"

#include "files/text/foreign.h"
#include "files/text/words.h"

#include <stdlib.h>

static void put_setting(Text *settings, char letter, const char *value)
{
    if (!value)
        return;
    fr_text_char(settings, letter);
    fr_text_add(settings, value, strlen(value) + 1);
}

void fr_put_settings(Text *settings, const ReadOptions *options)
{
    put_setting(settings, 'c', options->columns);
    put_setting(settings, 'F', options->command);
    put_setting(settings, 'f', options->format);
    put_setting(settings, 'g', options->space == SPACE_GEOGRAPHIC ? "" : NULL);
    put_setting(settings, 'i', options->id_column);
    put_setting(settings, 'J', options->join ? "" : NULL);
    put_setting(settings, 'o', options->order_column);
    put_setting(settings, 'P', options->space == SPACE_PLANAR ? "" : NULL);
    put_setting(settings, 'T', options->transposed ? "" : NULL);
}

static Slice slice_of(const Text *text)
{
    return (Slice){text->bytes ? text->bytes : "", text->length};
}

static bool has_setting(Slice settings, Slice setting)
{
    while (settings.length)
        if (fr_same(fr_cut(&settings, '\0'), setting))
            return true;
    return false;
}

static bool all_in_space(const PackMember *member, bool earth)
{
    for (size_t i = 0; i < member->curves.count; i++)
        if (member->curves.at[i].curve->earth != earth)
            return false;
    return true;
}

/* True only if the member's file would give the same curves with this option as without. */
static bool is_idle(Slice setting, const PackMember *member, const ReadOptions *options)
{
    const Slice value = fr_after(setting, 1);
    switch (setting.at[0]) {
    case 'g':
    case 'P':
        return all_in_space(member, setting.at[0] == 'g');
    case 'J':
        return member->curves.count == 1;
    case 'o':
        return !fr_means_time(value) && (!member->tabular || options->columns_optional);
    case 'i':
        return !member->tabular || options->columns_optional;
    case 'F':
        return fr_command_is_confined(value.at);
    default:
        return !member->tabular;
    }
}

static bool check_settings(const PackMember *member, const Catalog *catalog, const char *pack,
                           const ReadOptions *options, Error *error)
{
    Text given = {0};
    fr_put_settings(&given, options);
    bool sound = !given.failed || fr_fail(error, "%s: out of memory", pack);
    for (Slice rest = slice_of(&given); sound && rest.length;) {
        const Slice setting = fr_cut(&rest, '\0');
        if (!has_setting(member->settings, setting) && !is_idle(setting, member, options))
            sound = fr_fail(error,
                            "%s: %s was packed without -%c%s%s, which cannot apply now; leave the "
                            "option out, or give it to fr-cat -O pack",
                            pack, catalog->file, setting.at[0], setting.length > 1 ? " " : "",
                            setting.at + 1);
    }
    fr_text_free(&given);
    return sound;
}

/* With -J, a sole input is joined all the same. */
static PackRole listed_role(const PackMember *member, const ReadOptions *options, bool picking)
{
    if (!picking && (!options->only_input || has_setting(member->settings, fr_slice("J"))))
        return ROLE_IN_WHOLE;
    for (size_t i = 0; i < member->curves.count; i++)
        if (member->curves.at[i].role == ROLE_IN_PARTED)
            return ROLE_IN_PARTED;
    return ROLE_IN_WHOLE;
}

static bool fill_catalog(Catalog *catalog, PackMember *member, PackRole listed, bool picking)
{
    jmp_buf trap;
    catalog->arena.trap = &trap;
    if (setjmp(trap))
        return false;
    for (size_t i = 0; i < member->curves.count; i++) {
        PackCurve *entry = &member->curves.at[i];
        if (entry->role == listed || (picking && entry->role == ROLE_BY_LABEL))
            fr_catalog_add(catalog, &entry->curve, entry->label, entry->role == listed);
    }
    fr_catalog_name(catalog);
    return true;
}

Catalog *fr_member_catalog(PackMember *member, const char *pack, const ReadOptions *options,
                           bool picking, Error *error)
{
    Text name = {0};
    fr_put_name(&name, member->name.at, member->name.length);
    Catalog *catalog = fr_catalog_new(fr_text_string(&name), NULL);
    bool sound = catalog && !name.failed;
    fr_text_free(&name);
    fr_fail(error, "%s: out of memory", pack);
    sound = sound && check_settings(member, catalog, pack, options, error) &&
            fill_catalog(catalog, member, listed_role(member, options, picking), picking);
    if (!sound)
        fr_catalog_free(catalog);
    return sound ? catalog : NULL;
}

static void add_tracks(PackMember *member, const Catalog *catalog, size_t first, size_t end,
                       PackRole role)
{
    for (const CatalogTrack *track = catalog->tracks.at + first; first < end; first++, track++)
        member->curves.at[member->curves.count++] = (PackCurve){track->curve, track->label, role};
}

void fr_pack_catalog(Text *record, const Catalog *whole, const Catalog *parted, bool in_folder)
{
    Text name = {0};
    fr_put_name(&name, whole->file, strlen(whole->file));
    PackMember member = {slice_of(&name), slice_of(&whole->settings), in_folder,
                         .tabular = whole->tabular};
    member.curves.at =
        fr_resize(NULL, whole->listed + (parted ? parted->tracks.count : 0), sizeof(PackCurve));
    record->failed |= name.failed || !member.curves.at;
    if (!record->failed) {
        add_tracks(&member, whole, 0, whole->listed, ROLE_IN_WHOLE);
        if (parted && parted->listed != whole->listed)
            add_tracks(&member, parted, 0, parted->listed, ROLE_IN_PARTED);
        if (parted)
            add_tracks(&member, parted, parted->listed, parted->tracks.count, ROLE_BY_LABEL);
        fr_put_member(record, &member);
    }
    free(member.curves.at);
    fr_text_free(&name);
}

void fr_pack_curve(Text *record, const char *name, Curve *curve, const ReadOptions *options,
                   bool in_folder)
{
    Text safe = {0}, settings = {0};
    fr_put_name(&safe, name, strlen(name));
    fr_put_settings(&settings, options);
    PackCurve entry = {curve, fr_slice(curve && curve->points->id ? curve->points->id : ""),
                       ROLE_IN_WHOLE};
    record->failed |= safe.failed || settings.failed;
    fr_put_member(record, &(PackMember){slice_of(&safe), slice_of(&settings), in_folder,
                                        .tabular = true, .curves = {&entry, curve != NULL, 1}});
    fr_text_free(&safe);
    fr_text_free(&settings);
}
