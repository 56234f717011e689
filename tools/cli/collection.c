#include "collection.h"

#include "require.h"

bool keep_comparable(const Curve *model, CurveList *curves)
{
    if (check_comparable(model, curves))
        return true;
    size_t kept = 0;
    for (size_t i = 0; i < curves->count; i++)
        if (fr_curves_comparable(model, curves->at[i], &(Error){""}))
            curves->at[kept++] = curves->at[i];
    curves->count = kept;
    return false;
}

static void free_finder(void *finder)
{
    fr_finder_free(finder);
}

Finder *worker_finder(Worker *worker)
{
    if (!worker->state) {
        worker->state = require(fr_finder_new(worker->arena.trap));
        worker->free_state = free_finder;
    }
    return worker->state;
}
