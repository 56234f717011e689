/* What fr-near and fr-cluster share: curves that can all be compared, and a thread's finder. */
#ifndef FR_CLI_COLLECTION_H
#define FR_CLI_COLLECTION_H

#include "operands.h"
#include "tasks/near/near.h"
#include "workers.h"

/* Reports the curves that have no distance to `model`, and leaves them out. True if none. */
bool keep_comparable(const Curve *model, CurveList *curves);

/* It is made at the first call, and is the worker's `state`. */
Finder *worker_finder(Worker *worker);

#endif
