/* Between a frog's state and a record. Nothing is rounded either way. */
#ifndef FR_FROG_TRANSCRIBE_H
#define FR_FROG_TRANSCRIBE_H

#include "distance/frog/frog.h"

/*
 * For a frog that has just begun the record's pair; it also sets *upper.
 * The frog borrows the record's inserted vertices.
 * False if the lower bound is beyond any distance between the curves.
 */
bool fr_load(Frog *frog, const Record *record, Leash *upper);

/* All but the stage and the witness. A curve with no listed vertices stays so. */
void fr_save(Record *record, const Frog *frog, const Leash *upper);

/*
 * The doubles of a ratio depend on its terms, and a stream holds the lowest. These two give the
 * frog the doubles that it would have after a save and a load: for the vertices that are about
 * to be inserted, and for a lower bound that has just risen.
 */
void fr_shorten_missing(Frog *frog);
void fr_reread_lower(Frog *frog);

void fr_save_kept(Simplification *listed, const Frame *frame, const KeptList *kept);

#endif
