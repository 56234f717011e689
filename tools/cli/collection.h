/* What fr-near and fr-cluster share: curves that can all be compared, and their index. */
#ifndef FR_CLI_COLLECTION_H
#define FR_CLI_COLLECTION_H

#include "operands.h"
#include "tasks/near/near.h"

/*
 * The first query of the kind, by dimension and by being on the Earth, that makes the most pairs of
 * a query and a curve. There is at least one query.
 */
const Curve *commonest_kind(const CurveList *queries, const CurveList *curves);

/* Reports the curves that have no distance to `model`, and leaves them out. True if none. */
bool keep_comparable(const Curve *model, CurveList *curves);

/* The tool dies if a curve of a pack is needed and cannot be loaded, here or later. */
Index *require_index(IndexInput input);

#endif
