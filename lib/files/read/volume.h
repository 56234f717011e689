/* Getting curves out of a volume that has been read. */
#ifndef FR_READ_VOLUME_H
#define FR_READ_VOLUME_H

#include "files/read/file.h"
#include "files/read/name.h"

/* A volume, not read yet, in which the name's choice can be made. */
Volume fr_volume_for(OperandName name, const ReadOptions *options);

void fr_volume_close(Volume *volume);

/* How many files it stands for. */
static inline size_t fr_volume_files(const Volume *volume)
{
    return volume->pack ? volume->pack->members.count : 1;
}

/* Does it stand for one file that was named, as a sole input is? */
bool fr_volume_is_one_file(const Volume *volume);

/*
 * Appends the curves of one of its files, which are then the caller's. On failure the list is as it
 * was. A member of a pack may have none, and threads may take members at the same time and more
 * than once.
 */
bool fr_volume_take(Volume *volume, size_t file, CurveList *curves, Error *error);

/*
 * Appends at least one curve, as the name chooses. They are the caller's, unless *lent is set: then
 * there is one, which lasts as long as the volume. One thread at a time may call this and the next.
 */
bool fr_volume_choose(Volume *volume, Slice choice, CurveList *curves, bool *lent, Error *error);

/* True if the choice is a whole member of a pack, whose number it sets. */
bool fr_volume_member(Volume *volume, Slice choice, size_t *member);

/* Gives `take` each place where its pack is torn, as an error. */
void fr_volume_faults(const Volume *volume, NoteTaker take, void *context);

/* Frees the curves of a list from `first` on. */
void fr_drop_curves(CurveList *curves, size_t first);

#endif
