/* Between a file's catalog and its member in a pack. */
#ifndef FR_READ_PACKED_H
#define FR_READ_PACKED_H

#include "files/draft/options.h"
#include "files/pack/member.h"
#include "files/read/catalog.h"

/* The options that shape a file's curves, as PackMember has them. */
void fr_put_settings(Text *settings, const ReadOptions *options);

/*
 * Takes the stored curves that the member's file gave, or would give to one who is `picking` or for
 * whom it is the `only_input`. NULL if the options ask for other curves than those. The member has
 * at least one.
 */
Catalog *fr_member_catalog(PackMember *member, const char *pack, const ReadOptions *options,
                           bool picking, Error *error);

/*
 * Appends the record of a file, whose curves have their `points`. `parted` is the same file as it
 * is read to pick from, or NULL.
 */
void fr_pack_catalog(Text *record, const Catalog *whole, const Catalog *parted, bool in_folder);

/* The same for a curve that was picked or cut; or, if that is NULL, for a file without curves. */
void fr_pack_curve(Text *record, const char *name, Curve *curve, const ReadOptions *options,
                   bool in_folder);

#endif
