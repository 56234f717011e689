/* A member of a pack: what one file gave. */
#ifndef FR_PACK_MEMBER_H
#define FR_PACK_MEMBER_H

#include "core/curve/curve.h"
#include "files/pack/pack.h"

/* A file may give other curves to one who picks by ID, or reads nothing else. */
typedef enum {
    ROLE_IN_WHOLE,  /* one of the file's curves */
    ROLE_IN_PARTED, /* one that takes their place then */
    ROLE_BY_LABEL   /* one that can only be picked */
} PackRole;

typedef struct {
    Curve *curve;
    Slice label;
    PackRole role;
} PackCurve;

typedef struct {
    Slice name;
    Slice settings; /* the options it was read with: each a letter, its value and a NUL */
    bool in_folder; /* it was found in a folder or a list, and so is no sole input */
    bool tabular;   /* its format heeds the options that choose columns */
    ARRAY(PackCurve) curves;
    char *index; /* if it was read: the bytes that its texts lie in */
} PackMember;

/*
 * Reads the index of a member. Its curves are stored ones without names, with empty `points` if
 * `keep_points`. fr_member_free must follow in either case; it frees the curves that are not NULL.
 */
bool fr_member_read(PackMember *member, Pack *pack, size_t number, bool keep_points, Error *error);
void fr_member_free(PackMember *member);

/*
 * Writing. Records may be made on many threads, but must be sealed in their order, each with the
 * same `link`, which starts as 0. If memory runs out, the text fails.
 */

/* The curves have their `points`. */
void fr_put_member(Text *record, const PackMember *member);

/* The record of a member of another pack, as it is. False if it is damaged. */
bool fr_copy_member(Text *record, Pack *pack, size_t number, Error *error);

/* The record that ends a writing. */
void fr_put_pack_end(Text *record);

void fr_seal_record(Text *record, uint32_t *link);

#endif
