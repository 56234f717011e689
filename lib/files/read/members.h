/* The members of a volume's pack, by number and by name. */
#ifndef FR_READ_MEMBERS_H
#define FR_READ_MEMBERS_H

#include "files/read/file.h"

/* As which input a member's file is read: one of several, one to pick from, or the only one. */
typedef enum { VIEW_WHOLE, VIEW_PICKED, VIEW_SOLE } MemberView;

/* Sets a new catalog of stored curves, or NULL if the member has none. Threads may call this. */
bool fr_member_open(Catalog **catalog, const Volume *volume, size_t number, MemberView view,
                    Error *error);

/* The rest is for one thread at a time, and keeps what it learns in the volume. */
typedef struct OpenMembers OpenMembers;

/* Takes NULL. */
void fr_open_members_free(OpenMembers *open);

/* Reads the names of all members, the first time. The functions below need it to have succeeded. */
bool fr_members_known(Volume *volume, Error *error);

/* Of several with one name, the last. The name is spelled as in a curve's. */
bool fr_member_named(const Volume *volume, Slice name, size_t *number);

/*
 * The catalog for VIEW_WHOLE or VIEW_PICKED, valid until the next call; or NULL. Catalogs are kept,
 * so that many parts of a curve load it once, until fr_count_kept has been told of too much.
 */
Catalog *fr_member_kept(Volume *volume, size_t number, MemberView view, Error *error);
void fr_count_kept(Volume *volume, size_t numbers);

#endif
