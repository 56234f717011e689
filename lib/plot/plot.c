#include "plot/plot.h"

#include "plot/views.h"

static bool options_fit(const Record *record, const PlotOptions *options, Error *error)
{
    const size_t dimension = record->curve[SIDE_A]->dimension;
    if (!record->curve[SIDE_B] && (options->diagram || options->traversal))
        return fr_fail(error, "-%c needs a pair, but there is one curve; give fr-parse two",
                       options->diagram ? 'd' : 'l');
    for (int direction = 0; direction < DIRECTIONS; direction++)
        if (options->axis[direction] > dimension)
            return fr_fail(error, "there is no coordinate %zu; give -c numbers from 1 to %zu",
                           options->axis[direction], dimension);
    return true;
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
