/* Callers' coordinates, made into prepared curves. */
#include "api/call.h"
#include "core/curve/points.h"
#include "core/earth/earth.h"

#include <stdlib.h>
#include <string.h>

/* One of `text` and `doubles` is NULL. */
typedef struct {
    size_t dimension;
    const char *text;
    const double *doubles;
    size_t vertices; /* of `doubles` */
    bool earth;      /* each vertex is a longitude and a latitude */
    Curve *curve;    /* as far as it is made */
} Coordinates;

static FrStatus add(Curve *curve, const Decimal *number)
{
    if (fr_curve_add(curve, number))
        return FR_OK;
    return fr_curve_vertices(curve) == CURVE_MAX_VERTICES ? FR_BAD_SHAPE : FR_NO_MEMORY;
}

static FrStatus add_doubles(Arena *arena, const Coordinates *given)
{
    FrStatus status = fr_curve_reserve(given->curve, given->vertices) ? FR_OK : FR_NO_MEMORY;
    for (size_t i = 0; status == FR_OK && i < given->vertices * given->dimension; i++) {
        Decimal number;
        status = fr_number_from_double(&number, arena, given->doubles[i]);
        if (status == FR_OK)
            status = add(given->curve, &number);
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

static FrStatus earth_status(EarthStatus status)
{
    if (status == EARTH_OK)
        return FR_OK;
    return status == EARTH_NO_MEMORY  ? FR_NO_MEMORY
           : status == EARTH_TOO_LONG ? FR_BAD_SHAPE
                                      : FR_BAD_PLACE;
}

/* Replaces the curve, which holds degrees, by the Earth-centred one. */
static FrStatus put_on_earth(Coordinates *given)
{
    const EarthCurve made =
        fr_earth_from_degrees(given->curve, fr_earth_most_added(fr_curve_vertices(given->curve)));
    if (made.status == EARTH_OK) {
        made.curve->points->degrees = given->curve;
        given->curve = made.curve;
    }
    return earth_status(made.status);
}

static FrStatus add_coordinates(Call *call, void *context)
{
    Coordinates *given = context;
    const Curve *curve = given->curve;
    const FrStatus status =
        given->text ? add_text(given->curve, given->text) : add_doubles(&call->arena, given);
    if (status != FR_OK)
        return status;
    if (curve->numbers == 0 || curve->numbers % curve->dimension != 0)
        return FR_BAD_SHAPE;
    return given->earth ? put_on_earth(given) : FR_OK;
}

bool fr_polyline_adopt(FrPolyline **polyline, Curve *curve)
{
    FrPolyline *made = fr_prepare(curve) ? fr_zeroed(1, sizeof *made) : NULL;
    if (!made) {
        fr_curve_free(curve);
        return false;
    }
    made->curve = curve;
    *polyline = made;
    return true;
}

static FrStatus make(FrPolyline **polyline, Coordinates given)
{
    if (!polyline || !(given.text || given.doubles))
        return FR_BAD_ARGUMENT;
    if (given.dimension < 1 || given.dimension > CURVE_MAX_DIMENSION ||
        given.vertices > CURVE_MAX_VERTICES)
        return FR_BAD_SHAPE;
    given.curve = fr_curve_new(given.dimension);
    const FrStatus status = given.curve ? fr_call(add_coordinates, &given, NULL, 0) : FR_NO_MEMORY;
    if (status == FR_OK)
        return fr_polyline_adopt(polyline, given.curve) ? FR_OK : FR_NO_MEMORY;
    fr_curve_free(given.curve);
    return status;
}

FrStatus fr_polyline_from_doubles(FrPolyline **polyline, const double *coordinates, size_t vertices,
                                  size_t dimension)
{
    return make(polyline, (Coordinates){dimension, .doubles = coordinates, .vertices = vertices});
}

FrStatus fr_polyline_from_text(FrPolyline **polyline, const char *text, size_t dimension)
{
    return make(polyline, (Coordinates){dimension, .text = text});
}

FrStatus fr_polyline_from_lon_lat(FrPolyline **polyline, const double *degrees, size_t places)
{
    return make(polyline, (Coordinates){2, .doubles = degrees, .vertices = places, .earth = true});
}

FrStatus fr_polyline_from_lon_lat_text(FrPolyline **polyline, const char *text)
{
    return make(polyline, (Coordinates){2, .text = text, .earth = true});
}

void fr_polyline_free(FrPolyline *polyline)
{
    if (polyline)
        fr_curve_free(polyline->curve);
    free(polyline);
}
