/* What one polyline holds, its picture, and a copy with fewer points. */
#include "api/call.h"
#include "api/doubles.h"
#include "core/part/cut.h"
#include "tasks/plot/plot.h"
#include "tasks/thin/thin.h"

#include <math.h>

/* With the coordinates that it was given. */
static const Curve *as_written(const Curve *curve)
{
    return curve->points && curve->earth ? curve->points->degrees : curve;
}

FrStatus fr_polyline_facts(FrFacts *facts, const FrPolyline *polyline)
{
    if (!facts || !polyline)
        return FR_BAD_ARGUMENT;
    const Curve *curve = polyline->curve;
    const Points *points = curve->points ? curve->points : &(Points){0};
    *facts = (FrFacts){.name = curve->name,
                       .id = points->id,
                       .title = points->title,
                       .sport = points->sport,
                       .points = fr_curve_vertices(as_written(curve)),
                       .dimension = as_written(curve)->dimension,
                       .geographic = curve->earth,
                       .dated = points->time && points->dated};
    return FR_OK;
}

typedef struct {
    const Curve *curve;
    double *coordinates;
    double *heights;
} Unpacking;

static FrStatus unpack(Call *call, void *context)
{
    const Unpacking *unpacking = context;
    const Curve *written = as_written(unpacking->curve);
    const Height *height = unpacking->curve->points ? unpacking->curve->points->height : NULL;
    Decimal number;
    for (size_t i = 0; unpacking->coordinates && i < written->numbers; i++) {
        fr_curve_number(&number, written, i);
        unpacking->coordinates[i] = fr_nearest_to_decimal(&call->arena, &number);
    }
    for (size_t i = 0; unpacking->heights && i < fr_curve_vertices(written); i++) {
        const bool known = height && height[i].mantissa != NO_HEIGHT;
        if (known)
            fr_decimal_set(&number, height[i].mantissa, height[i].exponent);
        unpacking->heights[i] = known ? fr_nearest_to_decimal(&call->arena, &number) : NAN;
    }
    return FR_OK;
}

FrStatus fr_polyline_points(double *coordinates, int64_t *times, double *heights,
                            const FrPolyline *polyline)
{
    if (!polyline)
        return FR_BAD_ARGUMENT;
    Unpacking unpacking = {.curve = polyline->curve};
    unpacking.coordinates = coordinates;
    unpacking.heights = heights;
    const Instant *time = unpacking.curve->points ? unpacking.curve->points->time : NULL;
    for (size_t i = 0; times && i < fr_curve_vertices(as_written(unpacking.curve)); i++)
        times[i] = time ? time[i] : FR_NO_TIME;
    return fr_call(unpack, &unpacking, NULL, 0);
}

typedef struct {
    void *result;
    Curve *curve;
} CurveCall;

static FrStatus draw(Call *call, void *context)
{
    const CurveCall *one = context;
    Error error;
    call->record.curve[SIDE_A] = one->curve;
    if (!fr_plot(&call->text, &call->arena, &call->record, &(PlotOptions){0}, &error))
        return FR_INTERNAL_ERROR;
    *(char **)one->result = fr_take_text(call);
    return FR_OK;
}

FrStatus fr_polyline_svg(char **svg, const FrPolyline *polyline)
{
    if (!svg || !polyline)
        return FR_BAD_ARGUMENT;
    return fr_call(draw, &(CurveCall){svg, polyline->curve}, NULL, 0);
}

static void release_thinner(void *thinner)
{
    fr_thinner_free(thinner);
}

static FrStatus thin(Call *call, void *context)
{
    const CurveCall *one = context;
    const Ratio *ceiling = call->question.ceiling;
    const size_t most = call->request->count;
    if (ceiling ? most != 0 : most < 2)
        return FR_BAD_ARGUMENT;
    Thinner *thinner = fr_call_own(call, fr_thinner_new(call->arena.trap), release_thinner);
    const KeptPoints *kept = ceiling ? fr_thin_to_error(thinner, one->curve, *ceiling)
                                     : fr_thin_to_count(thinner, one->curve, most);
    if (!kept)
        return FR_BAD_PLACE;
    Curve *thinned = fr_pick_points(&call->arena, one->curve, kept->at, kept->count);
    return fr_polyline_adopt(one->result, thinned) ? FR_OK : FR_NO_MEMORY;
}

FrStatus fr_thin(FrPolyline **thinned, const FrPolyline *polyline, const FrRequest *request)
{
    if (!thinned || !polyline)
        return FR_BAD_ARGUMENT;
    return fr_call(thin, &(CurveCall){thinned, polyline->curve}, request,
                   TAKES_THRESHOLD | TAKES_COUNT);
}
