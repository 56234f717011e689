#include "tasks/match/match.h"

#include "core/base/watch.h"
#include "tasks/match/retract.h"

static int common_scale(const Curve *a, const Curve *b)
{
    return a->least_exponent < b->least_exponent ? a->least_exponent : b->least_exponent;
}

static Position at_vertex(Vertex vertex)
{
    return (Position){vertex, fr_ratio(fr_int(0))};
}

Ratio fr_position_number(Arena *arena, Position position)
{
    return fr_ratio_add(arena, fr_ratio(fr_int(position.vertex)), position.along);
}

/* The coordinate in units of 10^scale, times the denominator of `along`. */
static Int numerator(Arena *arena, const Curve *curve, Position position, size_t axis, int scale)
{
    const size_t index = position.vertex * curve->dimension + axis;
    const Int start = fr_curve_int(arena, curve, index, scale);
    const Int whole = fr_mul(arena, start, position.along.den);
    if (fr_sign(position.along.num) == 0)
        return whole;
    const Int end = fr_curve_int(arena, curve, index + curve->dimension, scale);
    return fr_add(arena, whole, fr_mul(arena, fr_sub(arena, end, start), position.along.num));
}

Ratio fr_position_coordinate(Arena *arena, const Curve *curve, Position position, size_t axis)
{
    const int scale = curve->least_exponent;
    const Ratio scaled = {numerator(arena, curve, position, axis, scale), position.along.den};
    return fr_ratio_scale(arena, scaled, scale);
}

Ratio fr_match_leash(Arena *arena, const Curve *a, const Curve *b, const Match *match)
{
    const Position on_a = match->on[SIDE_A], on_b = match->on[SIDE_B];
    const int scale = common_scale(a, b);
    Int sum = fr_int(0);
    for (size_t axis = 0; axis < a->dimension; axis++) {
        const Int gap =
            fr_sub(arena, fr_mul(arena, numerator(arena, a, on_a, axis, scale), on_b.along.den),
                   fr_mul(arena, numerator(arena, b, on_b, axis, scale), on_a.along.den));
        sum = fr_add(arena, sum, fr_square(arena, gap));
    }
    const Ratio scaled = {sum, fr_square(arena, fr_mul(arena, on_a.along.den, on_b.along.den))};
    return fr_ratio_scale(arena, scaled, 2 * scale);
}

static bool same_position(Arena *arena, Position a, Position b)
{
    return a.vertex == b.vertex && fr_ratio_compare(arena, a.along, b.along) == 0;
}

/* Appends the match unless it is the last one again. Returns the new count. */
static size_t add_match(Arena *arena, Match *matches, size_t count, Match match)
{
    const Match *last = &matches[count - (count > 0)];
    if (count == 0 || !same_position(arena, last->on[SIDE_A], match.on[SIDE_A]) ||
        !same_position(arena, last->on[SIDE_B], match.on[SIDE_B]))
        matches[count++] = match;
    return count;
}

static Traversal list_matches(Matcher *matcher, Passages passages)
{
    Match *matches = fr_arena_items(matcher->lasting, passages.count + 2, sizeof *matches);
    Match corner = {{at_vertex(0), at_vertex(passages.start)}};
    size_t count = 0;
    if (matcher->scope == SCOPE_WHOLE)
        matches[count++] = corner;
    for (size_t i = 0; i < passages.count; i++) {
        fr_checkpoint(matcher->lasting);
        const Passage *passage = &passages.at[i];
        corner.on[passage->side].vertex = passage->vertex;
        Match match = corner;
        if (fr_compare(passage->along.num, passage->along.den) < 0)
            match.on[1 - passage->side].along = passage->along;
        else
            match.on[1 - passage->side].vertex++;
        count = add_match(&matcher->scratch, matches, count, match);
    }
    if (matcher->scope == SCOPE_PART)
        return (Traversal){matches, count};
    for (int side = 0; side < SIDES; side++)
        corner.on[side].vertex = fr_curve_vertices(matcher->curve[side]) - 1;
    return (Traversal){matches, add_match(&matcher->scratch, matches, count, corner)};
}

/* The sign of the longest leash less the distance. */
static int compare_longest(Matcher *matcher, Traversal traversal, Ratio square)
{
    int sign = -1;
    for (size_t i = 0; i < traversal.count && sign <= 0; i++) {
        fr_checkpoint(matcher->lasting);
        fr_arena_clear(&matcher->scratch);
        const Ratio leash = fr_match_leash(&matcher->scratch, matcher->curve[SIDE_A],
                                           matcher->curve[SIDE_B], &traversal.at[i]);
        const int order = fr_ratio_compare(&matcher->scratch, leash, square);
        sign = order > sign ? order : sign;
    }
    return sign;
}

static bool find_traversal(Traversal *traversal, Matcher *matcher, const Record *record,
                           Error *error)
{
    const Passages passages = fr_is_retractable(record) ? fr_retracted_passages(matcher, record)
                                                        : fr_passages(matcher, record);
    *traversal = list_matches(matcher, passages);
    const int sign = compare_longest(matcher, *traversal, record->upper);
    return sign == 0 ||
           fr_fail(
               error,
               "the pair's path %s than its stated distance; run the stages again from fr-parse",
               sign > 0 ? "needs a longer leash" : "holds a traversal with a shorter leash");
}

static void free_matcher(Matcher *matcher, jmp_buf *callers_trap)
{
    fr_solver_free(matcher->solver);
    fr_arena_free(&matcher->run);
    fr_arena_free(&matcher->scratch);
    matcher->lasting->trap = callers_trap;
}

/* Runs with a trap of its own, to free the matcher on the way to the caller's. */
static bool match_finished(Traversal *traversal, Arena *arena, const Record *record, Error *error)
{
    jmp_buf trap;
    jmp_buf *const callers_trap = arena->trap;
    Matcher *const matcher = fr_arena_take(arena, sizeof *matcher);
    const Curve *a = record->curve[SIDE_A], *b = record->curve[SIDE_B];
    *matcher = (Matcher){.curve = {a, b},
                         .scale = common_scale(a, b),
                         .scope = record->scope,
                         .lasting = arena,
                         .run.trap = &trap,
                         .scratch.trap = &trap};
    switch (setjmp(trap)) {
    case 0:
        break;
    case TRAP_CANCELLED:
        free_matcher(matcher, callers_trap);
        longjmp(*callers_trap, TRAP_CANCELLED);
    default:
        free_matcher(matcher, callers_trap);
        fr_out_of_memory(arena);
    }
    arena->trap = &trap;
    const bool found = find_traversal(traversal, matcher, record, error);
    free_matcher(matcher, callers_trap);
    return found;
}

bool fr_match(Traversal *traversal, Arena *arena, const Record *record, Error *error)
{
    if (record->stage == STAGE_PARSED)
        return fr_fail(error, "the pair has no path; put fr-ve and fr-refine before this stage");
    if (record->stage == STAGE_OPEN)
        return fr_fail(error, "the pair is not yet exact; put fr-refine, without -n or -b, "
                              "before this stage");
    return match_finished(traversal, arena, record, error);
}
