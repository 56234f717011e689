/* Which of the decision, the frog and the floor answers a question. */
#include "distance/decide/decide.h"
#include "distance/discrete/measure.h"
#include "distance/frog/floor.h"

static const Curve *require_copy(const Solver *solver, const Curve *copy)
{
    if (!copy)
        fr_out_of_memory(&solver->scratch);
    return copy;
}

/* For what the frog does not do: a mere decision, a part or a loop. */
static bool ask_decision(Solver *solver, const Curve *a, const Curve *b, const Question *question,
                         Ratio *square)
{
    Frame *frame = &solver->grid.frame;
    fr_arena_clear(&solver->scratch);
    fr_frame_set(frame, &solver->scratch, a, b);
    if (question->ceiling) {
        const Leash ceiling = fr_leash_from_input(frame, *question->ceiling);
        if (!fr_decide(frame, question->scope, &ceiling))
            return false;
    }
    if (square) {
        fr_floor_solve(solver, question->scope);
        *square = fr_level_to_input(frame, &solver->search.lower);
    }
    return true;
}

static bool ask_measure(Solver *solver, const Curve *a, const Curve *b, const Question *question,
                        Ratio *square)
{
    Frame *frame = &solver->grid.frame;
    fr_arena_clear(&solver->scratch);
    fr_frame_set(frame, &solver->scratch, a, b);
    return fr_measure(frame, question->measure == MEASURE_VE, question->ceiling, square);
}

static bool ask_forwards(Solver *solver, const Curve *a, const Curve *b, const Question *question,
                         Ratio *square)
{
    if (question->scope == SCOPE_LOOP) {
        a = require_copy(solver, fr_curve_closed(a, fr_prepare));
        b = require_copy(solver, fr_curve_closed(b, fr_prepare));
    }
    if (question->scope != SCOPE_WHOLE)
        return ask_decision(solver, a, b, question, square);
    if (question->measure != MEASURE_CONTINUOUS)
        return ask_measure(solver, a, b, question, square);
    if (question->ceiling && !ask_decision(solver, a, b, question, NULL))
        return false;
    if (square)
        *square = fr_solve_whole(solver, a, b, question->engine);
    return true;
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
