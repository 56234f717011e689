/* Which of the decision, the frog and the other measures answers a question. */
#include "distance/decide/decide.h"
#include "distance/decide/hausdorff.h"
#include "distance/discrete/measure.h"
#include "distance/solve/solver.h"
#include "distance/strays/strays.h"

/* Curves that may be closer than this share of their size make the farthest vertex dear to find. */
static const double least_share_of_size = 1.0 / 8;

/* In vertices. The trees of a huge pair cost more than a decision at a bound. */
enum { LONG_PAIR = 1500, HUGE_PAIR = 16384 };

/* Curves within so many of their mean edges count as close. */
enum { CLOSE_EDGES = 4 };

/* Most pairs that their end points decide need no more than a walk. */
static bool ends_decide(const Frame *frame, const Leash *lower)
{
    return fr_box_gap(frame) <= at_most(frame->error, lower->near) && fr_walk_fits(frame, lower);
}

/* Most others are decided by the vertex that is farthest from the other curve. */
static bool one_vertex_decides(const Frame *frame, Leash *lower)
{
    Stop tight = {frame->shape[SIDE_A]->last, frame->shape[SIDE_B]->last};
    if (larger(lower->near, fr_box_gap(frame)) < least_share_of_size * fr_frame_size(frame) ||
        !fr_raise_to_farthest_vertex(frame, SCOPE_WHOLE, lower, &tight))
        return false;
    return (fr_stop_fits(frame, lower, tight) == ANSWER_YES &&
            fr_walk_fits_through(frame, lower, tight)) ||
           (frame_vertices(frame) > HUGE_PAIR && fr_path_fits(frame, SCOPE_WHOLE, lower));
}

/* On long curves that are only a few edges apart, the trees would cost more than they save. */
static bool is_too_close(const Frame *frame, const Leash *lower)
{
    if (frame_vertices(frame) < LONG_PAIR)
        return false;
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    const Leash close = double_leash(
        smaller(CLOSE_EDGES * (a->arc[a->last] + b->arc[b->last]) / (double)frame_vertices(frame),
                frame->diameter));
    return lower->near < close.near && fr_decide(frame, SCOPE_WHOLE, &close);
}

/*
 * The stages one after another, with nothing written down between them. True if that ends at the
 * distance, or surely above the rough ceiling.
 */
static bool frog_decides(Solver *solver, Engine engine, double ceiling, Leash *lower)
{
    Frog *frog = &solver->frog;
    fr_frog_begin(frog, *lower, engine == ENGINE_DEPTH);
    frog->engine = engine;
    const double tolerance = fr_frog_tolerance(frog);
    for (int side = 0; side < SIDES; side++)
        fr_axis_simplify(&frog->grid.axis[side], tolerance);
    const bool finished = fr_frog_run(frog, solver->budget, ceiling);
    *lower = frog->search.lower;
    return finished;
}

/*
 * The distance of whole curves, or a lower bound that is above the rough ceiling. Only the default
 * engine has help: the others are there to be compared.
 */
static Leash whole_leash(Solver *solver, Engine engine, double ceiling)
{
    const Frame *frame = &solver->frame;
    Leash lower = fr_ends_leash(frame);
    if (surely_above(frame->error, lower.near, ceiling) || ends_decide(frame, &lower))
        return lower;
    const bool helped = engine == ENGINE_DEPTH;
    const bool by_frog =
        !helped || !(is_too_close(frame, &lower) || fr_is_too_fine(frame, &lower, solver->budget));
    if (by_frog && ((helped && one_vertex_decides(frame, &lower)) ||
                    frog_decides(solver, engine, ceiling, &lower)))
        return lower;
    CriticalSearch search;
    return fr_fall_back(&search, frame, SCOPE_WHOLE, lower);
}

/* On short whole curves the frog's first rounds say no as soon as a decision would. */
static bool ask_plainly(Solver *solver, const Question *question, const Leash *ceiling,
                        Ratio *square)
{
    const Frame *frame = &solver->frame;
    const bool whole = question->scope == SCOPE_WHOLE;
    const bool by_frog =
        square && whole && question->engine == ENGINE_DEPTH && frame_vertices(frame) < LONG_PAIR;
    if (ceiling && (by_frog ? fr_box_gap(frame) > at_most(frame->error, ceiling->near)
                            : !fr_decide(frame, question->scope, ceiling)))
        return false;
    if (!square)
        return true;
    CriticalSearch search;
    const Leash distance =
        whole ? whole_leash(solver, question->engine, ceiling ? ceiling->near : HUGE_VAL)
              : fr_fall_back(&search, frame, question->scope, double_leash(0));
    if (ceiling && leash_compare(frame, &distance, ceiling) > 0)
        return false;
    *square = fr_leash_to_input(frame, &distance);
    return true;
}

static uint64_t most_strays(const Frame *frame, const Question *question)
{
    const Vertex a = frame->shape[SIDE_A]->last, b = frame->shape[SIDE_B]->last;
    return strays_allowed(question->strays, 1 + (question->scope == SCOPE_PART || a < b ? a : b));
}

static bool ask_strays(const Frame *frame, Leeway leeway, const Leash *ceiling, Ratio *square)
{
    if (!square)
        return !ceiling || fr_strays_fit(frame, &leeway, ceiling);
    Ratio least;
    if (!fr_strays_least_leash(frame, &leeway, ceiling, &least))
        return false;
    *square = fr_ratio_scale(frame->scratch, least, 2 * frame->scale);
    return true;
}

static const Curve *require_copy(const Solver *solver, const Curve *copy)
{
    if (!copy)
        fr_out_of_memory(&solver->scratch);
    return copy;
}

static bool ask_forwards(Solver *solver, const Curve *a, const Curve *b, const Question *question,
                         Ratio *square)
{
    const Frame *frame = &solver->frame;
    if (question->scope == SCOPE_LOOP) {
        a = require_copy(solver, fr_curve_closed(a, fr_prepare));
        b = require_copy(solver, fr_curve_closed(b, fr_prepare));
    }
    fr_solver_frame(solver, a, b);
    if (question->scope == SCOPE_WHOLE && question->measure != MEASURE_CONTINUOUS)
        return fr_measure(frame, question->measure == MEASURE_VE, question->ceiling, square);
    const Leash given =
        question->ceiling ? fr_leash_from_input(frame, *question->ceiling) : double_leash(HUGE_VAL);
    const Leash *ceiling = question->ceiling ? &given : NULL;
    const uint64_t most = allows_strays(question->strays) ? most_strays(frame, question) : 0;
    if (most > 0)
        return ask_strays(frame, (Leeway){.scope = question->scope, .most = most}, ceiling, square);
    return ask_plainly(solver, question, ceiling, square);
}

/* Roughly, the longer leash that the end points need. It only chooses what to try first. */
static double ends_apart(const Shape *a, const Shape *b, bool crosswise)
{
    const Vertex first = crosswise ? a->last : 0, last = a->last - first;
    return larger(squared_distance(a->dimension, shape_point(a, first), shape_point(b, 0)),
                  squared_distance(a->dimension, shape_point(a, last), shape_point(b, b->last)));
}

/* The first direction's distance is the ceiling of the second, which seldom gets under it. */
static bool ask_both_ways(Solver *solver, const Curve *a, const Curve *b, const Question *question,
                          Ratio *square)
{
    const Curve *way[2] = {a, require_copy(solver, fr_curve_reversed(a, fr_prepare))};
    const bool back_first =
        question->scope == SCOPE_WHOLE &&
        ends_apart(a->shape, b->shape, true) < ends_apart(a->shape, b->shape, false);
    if (!ask_forwards(solver, way[back_first], b, question, square))
        return ask_forwards(solver, way[!back_first], b, question, square);
    if (!square)
        return true;
    fr_arena_clear(&solver->one_way);
    const Ratio first = fr_ratio_copy(&solver->one_way, *square);
    Question under_first = *question;
    under_first.ceiling = &first;
    if (!ask_forwards(solver, way[!back_first], b, &under_first, square))
        *square = first;
    return true;
}

bool fr_solve(Solver *solver, const Curve *a, const Curve *b, const Question *question,
              Ratio *square)
{
    return question->either_direction ? ask_both_ways(solver, a, b, question, square)
                                      : ask_forwards(solver, a, b, question, square);
}
