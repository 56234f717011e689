/* Between a solver's state and a record. Nothing is rounded either way. */
#ifndef FR_FROG_TRANSCRIBE_H
#define FR_FROG_TRANSCRIBE_H

#include "distance/frog/solver.h"

/*
 * Begins the record's pair and sets *upper. The solver borrows the record's inserted vertices.
 * False if the lower bound is beyond any distance between the curves.
 */
bool fr_load(Solver *solver, const Record *record, Level *upper);

/* All but the stage and the witness. A curve with no listed vertices stays so. */
void fr_save(Record *record, const Solver *solver, const Level *upper);

/*
 * The doubles of a ratio depend on its terms, and a stream holds the lowest. These two give the
 * solver the doubles that it would have after a save and a load: for the vertices that are about
 * to be inserted, and for a lower bound that has just risen.
 */
void fr_shorten_missing(Solver *solver);
void fr_reread_lower(Solver *solver);

void fr_save_kept(Simplification *listed, const Frame *frame, const KeptList *kept);

#endif
