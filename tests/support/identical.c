#include "support/identical.h"

#include "files/pack/body.h"
#include "files/pack/boxes.h"

static bool same_string(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static bool same_numbers(const Curve *a, const Curve *b)
{
    if (!a || !b)
        return a == b;
    bool same = a->dimension == b->dimension && a->numbers == b->numbers;
    for (size_t i = 0; same && i < a->numbers; i++) {
        Decimal x, y;
        fr_curve_number(&x, a, i);
        fr_curve_number(&y, b, i);
        same = x.mantissa == y.mantissa && x.exponent == y.exponent &&
               fr_same((Slice){x.digits, (size_t)x.length}, (Slice){y.digits, (size_t)y.length});
    }
    return same;
}

static bool same_points(const Points *a, const Points *b)
{
    if (!a || !b)
        return a == b;
    bool same = a->count == b->count && a->dated == b->dated && !a->time == !b->time &&
                !a->height == !b->height && a->break_count == b->break_count;
    for (size_t i = 0; same && i < a->count; i++)
        same = a->vertex[i] == b->vertex[i] && (!a->time || a->time[i] == b->time[i]) &&
               (!a->height || (a->height[i].mantissa == b->height[i].mantissa &&
                               a->height[i].exponent == b->height[i].exponent)) &&
               (i >= a->break_count || a->breaks[i] == b->breaks[i]);
    return same && same_numbers(a->degrees, b->degrees) && same_string(a->id, b->id) &&
           same_string(a->title, b->title) && same_string(a->sport, b->sport);
}

bool are_identical(const Curve *a, const Curve *b)
{
    return a->earth == b->earth && same_string(a->name, b->name) && same_numbers(a, b) &&
           same_points(a->points, b->points);
}

static bool has_sound_points(const Curve *curve)
{
    const Points *points = curve->points;
    for (size_t i = 1; i < points->count; i++)
        if (points->vertex[i - 1] >= points->vertex[i])
            return false;
    for (size_t i = 0; i < points->break_count; i++)
        if (points->breaks[i] <= (i ? points->breaks[i - 1] : 0) ||
            points->breaks[i] >= points->count)
            return false;
    return points->vertex[0] == 0 &&
           points->vertex[points->count - 1] == fr_curve_vertices(curve) - 1 &&
           (!curve->earth || fr_curve_vertices(points->degrees) == points->count);
}

static bool has_control(const char *text)
{
    for (; *text; text++)
        if ((unsigned char)*text < ' ' || *text == '\x7f')
            return true;
    return false;
}

const char *fault_of_curves(const CurveList *curves)
{
    for (size_t i = 0; i < curves->count; i++) {
        const Curve *curve = curves->at[i];
        if (curve->numbers == 0 || curve->numbers % curve->dimension != 0)
            return "a curve has no vertex, or part of one";
        if (curve->points && !has_sound_points(curve))
            return "the points do not fit the vertices";
        if (has_control(curve->name))
            return "a name holds a control character";
    }
    return NULL;
}

Curve *unpack_curve(const char *bytes, size_t length, const char *name, char *id)
{
    PackFields fields = {{bytes, length}, false};
    Stored stored = {.release = fr_free_boxes};
    Curve *outline = fr_get_boxes(&fields, &stored);
    if (!outline) {
        fr_free_boxes(&stored);
        return NULL;
    }
    Points points = {0};
    points.id = id;
    outline->points = &points;
    Curve *curve =
        fr_curve_set_name(outline, name, strlen(name)) ? fr_get_body(&fields, outline) : NULL;
    outline->points = NULL;
    fr_curve_free(outline);
    return curve;
}

const char *fault_of_packing(const Curve *curve)
{
    Text packed = {0};
    fr_put_boxes(&packed, curve);
    fr_put_body(&packed, curve);
    Curve *again = unpack_curve(packed.bytes, packed.length, curve->name, curve->points->id);
    const bool same = again && are_identical(curve, again);
    fr_curve_free(again);
    fr_text_free(&packed);
    return same ? NULL : "a curve does not come back from a pack as it went in";
}
