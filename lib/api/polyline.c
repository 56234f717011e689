/* Callers' coordinates, made into prepared curves. */
#include "api/call.h"

#include <stdlib.h>
#include <string.h>

/* One of `text` and `doubles` is NULL. */
typedef struct {
    FrPolyline **result;
    size_t dimension;
    const char *text;
    const double *doubles;
    size_t vertices; /* of `doubles` */
} Source;

static FrStatus add(Curve *curve, const Decimal *number)
{
    if (fr_curve_add(curve, number))
        return FR_OK;
    return fr_curve_vertices(curve) == CURVE_MAX_VERTICES ? FR_BAD_SHAPE : FR_NO_MEMORY;
}

static FrStatus add_doubles(Workspace *space, const Source *source)
{
    FrStatus status = fr_curve_reserve(space->curve, source->vertices) ? FR_OK : FR_NO_MEMORY;
    for (size_t i = 0; status == FR_OK && i < source->vertices * source->dimension; i++) {
        Decimal number;
        status = fr_number_from_double(&number, &space->arena, source->doubles[i]);
        if (status == FR_OK)
            status = add(space->curve, &number);
    }
    return status;
}

static FrStatus add_text(Curve *curve, const char *text)
{
    static const char blanks[] = " \t\n\v\f\r";
    FrStatus status = FR_OK;
    for (text += strspn(text, blanks); status == FR_OK && *text; text += strspn(text, blanks)) {
        const size_t length = strcspn(text, blanks);
        Decimal number;
        status = fr_number_from_text(&number, text, length);
        if (status == FR_OK)
            status = add(curve, &number);
        text += length;
    }
    return status;
}

static FrStatus build(Workspace *space, void *context)
{
    const Source *source = context;
    if (source->dimension < 1 || source->dimension > CURVE_MAX_DIMENSION ||
        source->vertices > CURVE_MAX_VERTICES)
        return FR_BAD_SHAPE;
    Curve *curve = space->curve = fr_curve_new(source->dimension);
    if (!curve)
        return FR_NO_MEMORY;
    const FrStatus status =
        source->text ? add_text(curve, source->text) : add_doubles(space, source);
    if (status != FR_OK)
        return status;
    if (curve->numbers == 0 || curve->numbers % curve->dimension != 0)
        return FR_BAD_SHAPE;
    FrPolyline *polyline = fr_prepare(curve) ? fr_zeroed(1, sizeof *polyline) : NULL;
    if (!polyline)
        return FR_NO_MEMORY;
    polyline->curve = curve;
    space->curve = NULL;
    *source->result = polyline;
    return FR_OK;
}

FrStatus fr_polyline_from_doubles(FrPolyline **polyline, const double *coordinates, size_t vertices,
                                  size_t dimension)
{
    if (!polyline || !coordinates)
        return FR_BAD_ARGUMENT;
    Source source = {polyline, dimension, .doubles = coordinates, .vertices = vertices};
    return fr_call(build, &source);
}

FrStatus fr_polyline_from_text(FrPolyline **polyline, const char *text, size_t dimension)
{
    if (!polyline || !text)
        return FR_BAD_ARGUMENT;
    Source source = {polyline, dimension, .text = text};
    return fr_call(build, &source);
}

void fr_polyline_free(FrPolyline *polyline)
{
    if (polyline)
        fr_curve_free(polyline->curve);
    free(polyline);
}
