#include "files/read/catalog.h"

#include "files/text/unicode.h"

#include <stdlib.h>

enum { IDS_LISTED = 8 };

static Slice scratch_text(const Catalog *catalog)
{
    if (catalog->scratch.failed)
        fr_out_of_memory(&catalog->arena);
    return (Slice){catalog->scratch.bytes, catalog->scratch.length};
}

void fr_catalog_add(Catalog *catalog, Curve **curve, Slice label, bool listed)
{
    catalog->scratch.length = 0;
    while (label.length) {
        const Character next = fr_next_character(&label);
        char bytes[UTF8_MAX_BYTES];
        fr_put_name(&catalog->scratch, bytes,
                    fr_put_utf8(bytes, fr_is_wide_control(next) ? '?' : next));
    }
    const Slice safe = fr_keep(&catalog->arena, scratch_text(catalog));
    *ARRAY_PUSH(&catalog->arena, catalog->tracks) = (CatalogTrack){*curve, safe, safe};
    *curve = NULL;
    catalog->listed += listed;
}

/* Its place in the file, after its label and '~' if it has one, with '~' added until it is new. */
static void make_id(Catalog *catalog, size_t index)
{
    CatalogTrack *track = &catalog->tracks.at[index];
    Text *id = &catalog->scratch;
    id->length = 0;
    if (track->id.length) {
        fr_text_add(id, track->id.at, track->id.length);
        fr_text_char(id, '~');
    }
    fr_text_unsigned(id, index + 1);
    while (fr_names_find(&catalog->ids, scratch_text(catalog)))
        fr_text_char(id, '~');
    track->id = fr_names_enter(&catalog->ids, &catalog->arena, scratch_text(catalog), index).name;
}

/* A label is the ID of the first track that has it. */
static void assign_ids(Catalog *catalog)
{
    const CatalogTrack *tracks = catalog->tracks.at;
    for (size_t i = 0, number; i < catalog->listed; i++)
        if (tracks[i].id.length) {
            fr_names_enter(&catalog->ids, &catalog->arena, tracks[i].id, i);
            catalog->number_label |= fr_whole_number(&number, tracks[i].id);
        }
    for (size_t i = 0; catalog->ids.count && i < catalog->listed; i++) {
        const NameEntry *entry = fr_names_find(&catalog->ids, tracks[i].id);
        if (!entry || entry->value != i)
            make_id(catalog, i);
    }
    for (size_t i = catalog->listed, place; i < catalog->tracks.count; i++) {
        const bool is_place = !catalog->number_label && fr_whole_number(&place, tracks[i].id) &&
                              place >= 1 && place <= catalog->listed;
        if (is_place || fr_names_enter(&catalog->ids, &catalog->arena, tracks[i].id, i).value != i)
            make_id(catalog, i);
    }
}

static void put_id(Text *text, const Catalog *catalog, size_t index)
{
    const Slice id = catalog->tracks.at[index].id;
    if (id.length)
        fr_text_add(text, id.at, id.length);
    else
        fr_text_unsigned(text, index + 1);
}

static void keep_id(Catalog *catalog, size_t index)
{
    const CatalogTrack *track = &catalog->tracks.at[index];
    if (!track->curve->points || (catalog->listed == 1 && track->id.length == 0))
        return;
    catalog->scratch.length = 0;
    put_id(&catalog->scratch, catalog, index);
    const Slice id = scratch_text(catalog);
    char *copy = track->curve->points->id = fr_zeroed(id.length + 1, 1);
    if (!copy)
        fr_out_of_memory(&catalog->arena);
    memcpy(copy, id.at, id.length);
}

void fr_catalog_name(Catalog *catalog)
{
    assign_ids(catalog);
    for (size_t i = 0; i < catalog->tracks.count; i++) {
        catalog->scratch.length = 0;
        fr_text_put(&catalog->scratch, catalog->file);
        if (catalog->listed > 1 || i >= catalog->listed) {
            fr_text_char(&catalog->scratch, '#');
            put_id(&catalog->scratch, catalog, i);
        }
        const Slice name = scratch_text(catalog);
        if (!fr_curve_set_name(catalog->tracks.at[i].curve, name.at, name.length))
            fr_out_of_memory(&catalog->arena);
        keep_id(catalog, i);
    }
}

static void report_unknown(const Catalog *catalog, Slice id, Error *error)
{
    const size_t count = catalog->tracks.count;
    Text known = {0};
    for (size_t i = 0; i < count && i < IDS_LISTED; i++) {
        fr_text_put(&known, i ? ", " : "");
        put_id(&known, catalog, i);
    }
    if (count > IDS_LISTED)
        fr_text_printf(&known, " and %zu more", count - IDS_LISTED);
    fr_fail(error, "%s: no curve has the ID %s; the file has %s", catalog->file, fr_quote(id).text,
            fr_text_string(&known));
    fr_text_free(&known);
}

Curve **fr_catalog_pick(Catalog *catalog, Slice id, Error *error)
{
    const NameEntry *entry = fr_names_find(&catalog->ids, id);
    if (entry)
        return &catalog->tracks.at[entry->value].curve;
    size_t place;
    if (!catalog->number_label && fr_whole_number(&place, id) && place >= 1 &&
        place <= catalog->listed)
        return &catalog->tracks.at[place - 1].curve;
    if (error)
        report_unknown(catalog, id, error);
    return NULL;
}

bool fr_catalog_hand_over(Catalog *catalog, Curve **place, CurveList *curves, Error *error)
{
    const size_t count = place ? 1 : catalog->listed;
    Curve **grown = fr_grow(curves->at, &curves->capacity, curves->count + count, sizeof(Curve *));
    if (!grown)
        return fr_fail(error, "%s: out of memory", catalog->file);
    curves->at = grown;
    for (size_t i = 0; i < count; i++) {
        Curve **taken = place ? place : &catalog->tracks.at[i].curve;
        curves->at[curves->count++] = *taken;
        *taken = NULL;
    }
    return true;
}

Catalog *fr_catalog_new(const char *file, jmp_buf *trap)
{
    const size_t size = strlen(file) + 1;
    Catalog *catalog = fr_zeroed(1, sizeof *catalog + size);
    if (catalog) {
        catalog->arena.trap = trap;
        memcpy(catalog->file, file, size);
    }
    return catalog;
}

void fr_catalog_free(Catalog *catalog)
{
    if (!catalog)
        return;
    for (size_t i = 0; i < catalog->tracks.count; i++)
        fr_curve_free(catalog->tracks.at[i].curve);
    free(catalog->tracks.at);
    fr_arena_free(&catalog->arena);
    fr_text_free(&catalog->scratch);
    fr_text_free(&catalog->settings);
    free(catalog);
}
