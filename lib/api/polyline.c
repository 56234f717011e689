/* Callers' coordinates, made into prepared curves. */
#include "api/call.h"
#include "core/curve/points.h"
#include "core/earth/earth.h"

#include <stdlib.h>
#include <string.h>

/* One of `text` and `doubles` is NULL. */
typedef struct {
    FrPolyline **result;
    size_t dimension;
    const char *text;
    const double *doubles;
    size_t vertices; /* of `doubles` */
    bool earth;      /* each vertex is a longitude and a latitude */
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

static FrStatus add_places(Curve *curve, const Curve *degrees)
{
    Points *points = curve->points = fr_zeroed(1, sizeof *points);
    if (points)
        points->vertex = fr_resize(NULL, fr_curve_vertices(degrees), sizeof *points->vertex);
    if (!points || !points->vertex)
        return FR_NO_MEMORY;
    Place before = {0, 0}, place;
    for (Vertex v = 0; v < fr_curve_vertices(degrees); v++, before = place) {
        if (!fr_earth_place(&place, degrees, v))
            return FR_BAD_PLACE;
        const EarthStatus status = fr_earth_extend(curve, before, place);
        if (status != EARTH_OK)
            return status == EARTH_ANTIPODAL ? FR_BAD_PLACE : FR_NO_MEMORY;
        points->vertex[points->count++] = fr_curve_vertices(curve) - 1;
    }
    return FR_OK;
}

/* Replaces the workspace's curve, which holds degrees, by the Earth-centred one. */
static FrStatus put_on_earth(Workspace *space)
{
    Curve *degrees = space->curve;
    space->curve = fr_curve_new(3);
    FrStatus status = FR_NO_MEMORY;
    if (space->curve) {
        space->curve->earth = true;
        status = add_places(space->curve, degrees);
    }
    fr_curve_free(degrees);
    return status;
}

static FrStatus add_coordinates(Workspace *space, const Source *source)
{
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
    return source->earth ? put_on_earth(space) : FR_OK;
}

static FrStatus build(Workspace *space, void *context)
{
    const Source *source = context;
    const FrStatus status = add_coordinates(space, source);
    if (status != FR_OK)
        return status;
    FrPolyline *polyline = fr_prepare(space->curve) ? fr_zeroed(1, sizeof *polyline) : NULL;
    if (!polyline)
        return FR_NO_MEMORY;
    polyline->curve = space->curve;
    space->curve = NULL;
    *source->result = polyline;
    return FR_OK;
}

static FrStatus make(Source source)
{
    return source.result && (source.text || source.doubles) ? fr_call(build, &source)
                                                            : FR_BAD_ARGUMENT;
}

FrStatus fr_polyline_from_doubles(FrPolyline **polyline, const double *coordinates, size_t vertices,
                                  size_t dimension)
{
    return make((Source){polyline, dimension, .doubles = coordinates, .vertices = vertices});
}

FrStatus fr_polyline_from_text(FrPolyline **polyline, const char *text, size_t dimension)
{
    return make((Source){polyline, dimension, .text = text});
}

FrStatus fr_polyline_from_lon_lat(FrPolyline **polyline, const double *degrees, size_t places)
{
    return make((Source){polyline, 2, .doubles = degrees, .vertices = places, .earth = true});
}

FrStatus fr_polyline_from_lon_lat_text(FrPolyline **polyline, const char *text)
{
    return make((Source){polyline, 2, .text = text, .earth = true});
}

void fr_polyline_free(FrPolyline *polyline)
{
    if (polyline)
        fr_curve_free(polyline->curve);
    free(polyline);
}
