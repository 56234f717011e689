#include "check/scene.h"

#include <float.h>
#include <limits.h>
#include <math.h>

/*
 * The unit is the multiple of this that is nearest to the largest coordinate's exponent. So no
 * square overflows, what underflows is far below `rounding`, and nearly all pairs have unit 0.
 */
enum { UNIT_STEP = 100 };

static CheckedCurve *notes_of(const Arena *arena, Curve *curve)
{
    if (curve->checked)
        return curve->checked;
    const size_t slots = 2 * (size_t)fr_curve_vertices(curve);
    const uint64_t size = sizeof(CheckedCurve) + (uint64_t)curve->numbers * sizeof(double) +
                          (uint64_t)slots * sizeof(ProvedWeight);
    CheckedCurve *notes = size == (size_t)size ? fr_zeroed(1, (size_t)size) : NULL;
    if (!notes)
        fr_out_of_memory(arena);
    notes->top_exponent = fr_curve_top_exponent(curve);
    notes->unit = INT_MIN;
    notes->slots = slots;
    notes->proved = (void *)(notes->coordinate + curve->numbers);
    return curve->checked = notes;
}

/* Makes the curve's doubles, unless it has them in this unit. Returns the largest. */
static double round_curve(const Curve *curve, int unit)
{
    CheckedCurve *notes = curve->checked;
    if (notes->unit == unit)
        return notes->largest;
    notes->unit = unit;
    notes->largest = 0;
    for (size_t i = 0; i < curve->numbers; i++) {
        Decimal number;
        fr_curve_number(&number, curve, i);
        notes->coordinate[i] = fr_decimal_to_double(&number, unit);
        if (fabs(notes->coordinate[i]) > notes->largest)
            notes->largest = fabs(notes->coordinate[i]);
    }
    return notes->largest;
}

Scene fr_scene(Arena *arena, const Record *record)
{
    Curve *a = record->curve[SIDE_A], *b = record->curve[SIDE_B];
    const int top_a = notes_of(arena, a)->top_exponent, top_b = notes_of(arena, b)->top_exponent;
    const int top = top_a > top_b ? top_a : top_b;
    Scene scene = {.arena = arena, .curve = {a, b}, .dimension = a->dimension};
    scene.scale = a->least_exponent < b->least_exponent ? a->least_exponent : b->least_exponent;
    scene.square = fr_ratio_scale(arena, record->lower, -2 * scene.scale);
    scene.unit = top == INT_MIN ? 0 : UNIT_STEP * (int)lround((double)top / UNIT_STEP);
    scene.distance =
        sqrt(fr_ratio_to_double(arena, fr_ratio_scale(arena, record->lower, -2 * scene.unit)));
    const double largest = fmax(round_curve(a, scene.unit), round_curve(b, scene.unit));
    scene.rounding = DBL_EPSILON / 2 * sqrt((double)scene.dimension) * (largest > 0 ? largest : 1);
    return scene;
}

Segment fr_scene_segment(const Scene *scene, int side, Vertex from, Vertex to, Weight weight)
{
    const double *start = fr_scene_point(scene, side, from), *end = fr_scene_point(scene, side, to);
    double square = 0;
    for (size_t axis = 0; axis < scene->dimension; axis++)
        square += (end[axis] - start[axis]) * (end[axis] - start[axis]);
    const double length = sqrt(square);
    const bool directed = length > scene->rounding;
    return (Segment){
        .side = side,
        .from = from,
        .to = to,
        .exact_weight = weight,
        .weight = fr_times_power_of_ten(weight.digits, weight.exponent - scene->unit),
        .length = directed ? length : scene->rounding,
        .inverse = directed ? 1 / length : 0,
    };
}
