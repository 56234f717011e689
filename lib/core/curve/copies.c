/* The reversed and the closed copy of a curve. */
#include "core/curve/curve.h"

#include <stdatomic.h>
#include <string.h>

static Curve *empty_like(const Curve *curve, size_t vertices)
{
    Curve *copy = fr_curve_new(curve->dimension);
    if (!copy || !fr_curve_reserve(copy, vertices) ||
        (curve->name && !fr_curve_set_name(copy, curve->name, strlen(curve->name)))) {
        fr_curve_free(copy);
        return NULL;
    }
    copy->earth = curve->earth;
    copy->way_back = curve->way_back;
    return copy;
}

static bool fill_reversed(Curve *copy, const Curve *curve)
{
    for (Vertex vertex = fr_curve_vertices(curve); vertex-- > 0;)
        if (!fr_curve_add_vertex(copy, curve, vertex))
            return false;
    copy->way_back.first = curve->way_back.last;
    copy->way_back.last = curve->way_back.first;
    return true;
}

static bool fill_closed(Curve *copy, const Curve *curve)
{
    for (Vertex vertex = 0; vertex < fr_curve_vertices(curve); vertex++)
        if (!fr_curve_add_vertex(copy, curve, vertex))
            return false;
    return copy->way_back.add ? copy->way_back.add(copy) : fr_curve_add_vertex(copy, curve, 0);
}

/* Threads that come at once each make a copy, and all keep the first that is published. */
static const Curve *copy_of(const Curve *curve, int kind, bool (*prepare)(Curve *copy))
{
    Curve *known = atomic_load(&curve->copies[kind]);
    if (known)
        return known;
    Curve *copy = empty_like(curve, (size_t)fr_curve_vertices(curve) + (kind == COPY_CLOSED));
    if (copy && (kind == COPY_CLOSED ? fill_closed : fill_reversed)(copy, curve) &&
        (!prepare || prepare(copy)) &&
        atomic_compare_exchange_strong(&curve->copies[kind], &known, copy))
        return copy;
    fr_curve_free(copy);
    return known;
}

const Curve *fr_curve_reversed(const Curve *curve, bool (*prepare)(Curve *copy))
{
    return copy_of(curve, COPY_REVERSED, prepare);
}

static bool ends_at_start(const Curve *curve)
{
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        Decimal first, last;
        fr_curve_number(&first, curve, axis);
        fr_curve_number(&last, curve, curve->numbers - curve->dimension + axis);
        if (first.mantissa != last.mantissa || first.exponent != last.exponent ||
            first.length != last.length ||
            memcmp(first.digits, last.digits, (size_t)first.length) != 0)
            return false;
    }
    return true;
}

const Curve *fr_curve_closed(const Curve *curve, bool (*prepare)(Curve *copy))
{
    return ends_at_start(curve) ? curve : copy_of(curve, COPY_CLOSED, prepare);
}
