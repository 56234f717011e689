#include "tasks/plot/plot.h"

#include "core/curve/along.h"
#include "tasks/plot/projection.h"
#include "tasks/plot/views.h"

#include <math.h>

static bool options_fit(const Record *record, const PlotOptions *options, Error *error)
{
    if (!record->curve[SIDE_B] && (options->diagram || options->traversal))
        return fr_fail(error, "-%c needs a pair, but there is one curve; give fr-parse two",
                       options->diagram ? 'd' : 'l');
    return fr_has_axes(record->curve[SIDE_A], options->axis, error);
}

/* The finished pair without the solver's state. */
static Record input_only(const Record *record)
{
    return (Record){.curve = {record->curve[SIDE_A], record->curve[SIDE_B]},
                    .scope = record->scope,
                    .stage = record->stage,
                    .lower = record->lower,
                    .upper = record->upper,
                    .witness = record->witness};
}

bool fr_plot(Text *svg, Arena *arena, const Record *record, const PlotOptions *options,
             Error *error)
{
    Traversal traversal = {0};
    /* Only the traversal tells where on the input curve a finished part starts and ends. */
    const bool shows_part =
        record->scope == SCOPE_PART && record->stage == STAGE_EXACT && !options->diagram;
    if (!options_fit(record, options, error) ||
        ((options->traversal || shows_part) && !fr_match(&traversal, arena, record, error)))
        return false;
    /* A traversal of the input curves has no place in the diagram of the kept edges. */
    const Record shown = options->diagram && options->traversal ? input_only(record) : *record;
    Picture picture = fr_picture(arena, &shown, traversal);
    if (!options->traversal)
        picture.traversal.count = 0;
    if (options->zoom > 0 && picture.bottleneck.count == 0)
        return fr_fail(error, "-z needs a bottleneck to look at; put fr-ve before this stage");
    if (options->zoom > 0)
        fr_zoom(&picture, options->zoom);
    Figure figure = {.svg = svg, .arena = arena, .record = &shown};
    if (options->diagram)
        fr_draw_diagram(&figure, &picture, options->leash);
    else
        fr_draw_curves(&figure, &picture, options->axis);
    return true;
}

double fr_plotted_place(Arena *arena, const Curve *curve, Ratio among_points)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const double place =
        fr_ratio_to_double(fr_place_among_vertices(arena, curve->points, among_points));
    fr_arena_release(arena, mark);
    return fmin(place, fr_curve_vertices(curve) - 1);
}

void fr_plot_diff(Text *svg, Arena *arena, const Curve *const curve[SIDES], const Diff *diff)
{
    PlottedStretch *stretches = fr_arena_items(arena, diff->count, sizeof *stretches);
    for (size_t i = 0; i < diff->count; i++) {
        stretches[i].strays = diff->stretch[i].strays;
        for (int side = 0; side < SIDES; side++) {
            stretches[i].from[side] =
                fr_plotted_place(arena, curve[side], diff->stretch[i].from[side]);
            stretches[i].to[side] = fr_plotted_place(arena, curve[side], diff->stretch[i].to[side]);
        }
    }
    fr_plot_diffs(svg, arena,
                  &(PlottedDiff){{curve[SIDE_A], curve[SIDE_B]}, stretches, diff->count}, 1);
}
