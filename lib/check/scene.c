#include "check/scene.h"

#include <limits.h>
#include <math.h>

/*
 * The unit is the multiple of this that is nearest to the claim's exponent. So the doubles serve
 * wherever the claim is decided, however far away other vertices are, and nearly all pairs have
 * unit 0.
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
    notes->unit = INT_MIN;
    notes->slots = slots;
    notes->proved = (void *)(notes->coordinate + curve->numbers);
    return curve->checked = notes;
}

/* Makes the curve's doubles, unless it has them in this unit. */
static void round_curve(const Arena *arena, Curve *curve, int unit)
{
    CheckedCurve *notes = notes_of(arena, curve);
    if (notes->unit == unit)
        return;
    notes->unit = unit;
    for (size_t i = 0; i < curve->numbers; i++) {
        Decimal number;
        fr_curve_number(&number, curve, i);
        notes->coordinate[i] = fr_decimal_to_double(&number, unit);
    }
}

static int unit_for(Ratio square)
{
    const double bits = (double)(fr_bits(square.num) - fr_bits(square.den)) / 2;
    return fr_sign(square.num) == 0 ? 0 : UNIT_STEP * (int)lround(bits * log10(2) / UNIT_STEP);
}

Scene fr_scene(Arena *arena, const Record *record)
{
    Curve *a = record->curve[SIDE_A], *b = record->curve[SIDE_B];
    Scene scene = {.arena = arena, .curve = {a, b}, .dimension = a->dimension};
    scene.root_dimension = sqrt((double)scene.dimension);
    scene.scale = a->least_exponent < b->least_exponent ? a->least_exponent : b->least_exponent;
    scene.square = fr_ratio_scale(arena, record->lower, -2 * scene.scale);
    scene.unit = unit_for(record->lower);
    scene.distance =
        sqrt(fr_ratio_to_double(fr_ratio_scale(arena, record->lower, -2 * scene.unit)));
    round_curve(arena, a, scene.unit);
    round_curve(arena, b, scene.unit);
    return scene;
}

KeptEdge fr_scene_segment(const Scene *scene, int side, Vertex from, Vertex to, Weight weight)
{
    return (KeptEdge){side, from, to, weight,
                      fr_times_power_of_ten(weight.digits, weight.exponent - scene->unit)};
}
