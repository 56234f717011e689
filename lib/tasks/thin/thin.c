/* Thinning to an error is one search for a chain. To a count, it is a search for the tolerance. */
#include "tasks/thin/thin.h"

#include "tasks/thin/chains.h"

#include <stdlib.h>

/* A ladder of squared tolerances halves every so many rungs. A rung is under 0.4% in length. */
enum { RUNGS_A_HALVING = 128 };

struct Thinner {
    Shortcuts shortcuts;
    Arena arena; /* for the tolerances of one curve */
    ChainNodes nodes;
    KeptPoints trial;
    KeptPoints best;
    size_t most; /* points that the chain may have */
};

Thinner *fr_thinner_new(jmp_buf *trap)
{
    Thinner *thinner = fr_zeroed(1, sizeof *thinner);
    if (thinner)
        thinner->arena.trap = thinner->shortcuts.scratch.trap = trap;
    return thinner;
}

void fr_thinner_free(Thinner *thinner)
{
    if (!thinner)
        return;
    fr_shortcuts_free(&thinner->shortcuts);
    fr_arena_free(&thinner->arena);
    free(thinner->nodes.at);
    free(thinner->trial.at);
    free(thinner->best.at);
    free(thinner);
}

void fr_thinner_keep_segments(Thinner *thinner, bool keep)
{
    thinner->shortcuts.keep_segments = keep;
}

/* The first tolerance above 0 that doubles can hardly tell from it has the curve's legs found. */
static void set_tolerance(Thinner *thinner, Ratio square, bool strict)
{
    Shortcuts *shortcuts = &thinner->shortcuts;
    const Frame *frame = &shortcuts->frame;
    const double width = fr_leg_width(frame);
    fr_shortcuts_allow(shortcuts, square, strict);
    if (shortcuts->legs.from || shortcuts->curve->earth || fr_sign(square.num) == 0 ||
        shortcuts->radius >= width)
        return;
    const Leash wide = double_leash(width);
    fr_shortcuts_allow(shortcuts, fr_leash_to_input(frame, &wide), false);
    fr_chain_greedily(&thinner->trial, shortcuts, SIZE_MAX);
    shortcuts->legs = fr_straight_legs(frame, thinner->trial.at, thinner->trial.count);
    fr_shortcuts_allow(shortcuts, square, strict);
}

static void thin_to(Thinner *thinner, Ratio square)
{
    set_tolerance(thinner, square, false);
    fr_chain_greedily(&thinner->best, &thinner->shortcuts, SIZE_MAX);
    fr_shorten_chain(&thinner->best, &thinner->shortcuts, &thinner->nodes);
}

const KeptPoints *fr_thin_to_error(Thinner *thinner, const Curve *curve, Ratio square)
{
    fr_shortcuts_begin(&thinner->shortcuts, curve);
    const bool began_short = fr_counts_as_short(&thinner->shortcuts);
    thin_to(thinner, square);
    if (began_short && !fr_counts_as_short(&thinner->shortcuts))
        thin_to(thinner, square);
    return &thinner->best;
}

/*
 * Looks for a chain of few enough points within the tolerance, and makes it the best. False means
 * that a short curve has none, and that a long one has none within half the tolerance.
 */
static bool find_chain(Thinner *thinner, Ratio square, bool strict)
{
    Shortcuts *shortcuts = &thinner->shortcuts;
    const size_t worth_shortening = fr_counts_as_short(shortcuts) ? SIZE_MAX : 2 * thinner->most;
    set_tolerance(thinner, square, strict);
    if (!fr_chain_greedily(&thinner->trial, shortcuts, worth_shortening))
        return false;
    if (thinner->trial.count > thinner->most)
        fr_shorten_chain(&thinner->trial, shortcuts, &thinner->nodes);
    if (thinner->trial.count > thinner->most)
        return false;
    const KeptPoints former = thinner->best;
    thinner->best = thinner->trial;
    thinner->trial = former;
    return true;
}

static Ratio rung(Arena *arena, Ratio top, long steps)
{
    const Int whole = fr_int((int64_t)2 * RUNGS_A_HALVING);
    const Ratio share = {fr_sub(arena, whole, fr_int(steps % RUNGS_A_HALVING)),
                         fr_shift(arena, whole, steps / RUNGS_A_HALVING)};
    return fr_ratio_mul(arena, top, share);
}

/*
 * From a `top` that has a chain, when 0 has none, to a rung that has one while the next has not.
 * Returns the next. For a short curve, whose search ends exactly, whole halvings are near enough.
 */
static Ratio descend(Thinner *thinner, Ratio top)
{
    Arena *arena = &thinner->arena;
    const long stride = fr_counts_as_short(&thinner->shortcuts) ? RUNGS_A_HALVING : 1;
    long found = 0, failed = 4L * RUNGS_A_HALVING;
    for (; find_chain(thinner, rung(arena, top, failed), false); failed *= 2)
        found = failed;
    while (failed - found > stride) {
        const long middle = found + (failed - found) / 2;
        if (find_chain(thinner, rung(arena, top, middle), false))
            found = middle;
        else
            failed = middle;
    }
    return rung(arena, top, failed);
}

/* The squared error of the best chain. Only a shortcut that is the worst so far is measured. */
static Ratio best_error(Thinner *thinner)
{
    Shortcuts *shortcuts = &thinner->shortcuts;
    const Vertex *point = thinner->best.at;
    fr_shortcuts_allow(shortcuts, fr_ratio(fr_int(0)), false);
    for (size_t i = 1; i < thinner->best.count; i++)
        if (fr_shortcut_fit(shortcuts, point[i - 1], point[i]) != FIT)
            fr_shortcuts_allow(
                shortcuts, fr_shortcut_error(shortcuts, &thinner->arena, point[i - 1], point[i]),
                false);
    return shortcuts->tolerance;
}

/*
 * The least squared error of a short curve, which is above `low`. Halving narrows the range, and a
 * chain's own error is the least once no chain is strictly within it.
 */
static Ratio least_error(Thinner *thinner, Ratio low)
{
    Arena *arena = &thinner->arena;
    for (;;) {
        const Ratio high = best_error(thinner);
        if (!fr_counts_as_short(&thinner->shortcuts) || !find_chain(thinner, high, true))
            return high;
        const Ratio sum = fr_ratio_add(arena, low, best_error(thinner));
        const Ratio middle = {sum.num, fr_shift(arena, sum.den, 1)};
        if (!find_chain(thinner, middle, false))
            low = middle;
    }
}

/* False if there is no chain. If the curve ceases to count as short, the best one is unfinished. */
static bool search_tolerance(Thinner *thinner)
{
    const Shortcuts *shortcuts = &thinner->shortcuts;
    Ratio square = fr_ratio(fr_int(0));
    if (!find_chain(thinner, square, false)) {
        const Ratio top = fr_shortcuts_ceiling(shortcuts, &thinner->arena);
        if (!find_chain(thinner, top, false))
            return false;
        square = descend(thinner, top);
        if (fr_counts_as_short(shortcuts))
            square = least_error(thinner, square);
    }
    /* Of the chains with the least error, the shortest. */
    if (fr_counts_as_short(shortcuts))
        thin_to(thinner, square);
    return true;
}

const KeptPoints *fr_thin_to_count(Thinner *thinner, const Curve *curve, size_t most)
{
    fr_arena_clear(&thinner->arena);
    fr_shortcuts_begin(&thinner->shortcuts, curve);
    thinner->most = most < thinner->shortcuts.count ? most : thinner->shortcuts.count;
    const bool began_short = fr_counts_as_short(&thinner->shortcuts);
    bool found = search_tolerance(thinner);
    if (began_short && !fr_counts_as_short(&thinner->shortcuts))
        found = search_tolerance(thinner);
    return found ? &thinner->best : NULL;
}
