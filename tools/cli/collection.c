#include "collection.h"

#include "progress.h"
#include "require.h"

enum { KINDS = CURVE_MAX_DIMENSION + 1 };

/* No curve has dimension 0, so that stands for the Earth. */
static size_t kind_of(const Curve *curve)
{
    return curve->earth ? 0 : curve->dimension;
}

const Curve *commonest_kind(const CurveList *queries, const CurveList *curves)
{
    uint64_t asking[KINDS] = {0}, asked[KINDS] = {0};
    for (size_t i = 0; i < queries->count; i++)
        asking[kind_of(queries->at[i])]++;
    for (size_t i = 0; i < curves->count; i++)
        asked[kind_of(curves->at[i])]++;
    const Curve *model = queries->at[0];
    for (size_t i = 1; i < queries->count; i++) {
        const size_t kind = kind_of(queries->at[i]), best = kind_of(model);
        if (asking[kind] * asked[kind] > asking[best] * asked[best])
            model = queries->at[i];
    }
    return model;
}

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

static void die_of_error(const Error *error)
{
    progress_hide();
    die("%s", error->text);
}

Index *require_index(IndexInput input)
{
    input.on_failure = die_of_error;
    return require(fr_index_new(&input));
}
