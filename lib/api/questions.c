/* What callers ask about two polylines. A task sets its results once nothing more can fail. */
#include "api/call.h"
#include "api/doubles.h"
#include "core/base/watch.h"
#include "core/curve/along.h"
#include "core/exact/print.h"
#include "distance/decide/decide.h"
#include "tasks/diff/diff.h"
#include "tasks/match/match.h"
#include "tasks/plot/plot.h"

typedef struct {
    void *result;
    size_t *count; /* of the results, if there are many */
    int digits;
    const double *threshold; /* in place of the request's, unless NULL */
    Curve *a;
    Curve *b;
} PairCall;

static FrStatus ask(CallTask task, PairCall pair, const FrPolyline *a, const FrPolyline *b,
                    const FrRequest *request, unsigned takes)
{
    const FrStatus status = pair.result ? pair_status(a, b) : FR_BAD_ARGUMENT;
    if (status != FR_OK)
        return status;
    pair.a = a->curve;
    pair.b = b->curve;
    return fr_call(task, &pair, request, takes);
}

static Ratio solved_square(Call *call, const PairCall *pair)
{
    Ratio square;
    fr_solve(fr_call_solver(call), pair->a, pair->b, &call->question, &square);
    return square;
}

static FrStatus find_double(Call *call, void *context)
{
    const PairCall *pair = context;
    *(double *)pair->result = fr_nearest_root(&call->arena, solved_square(call, pair));
    return FR_OK;
}

FrStatus fr_distance_for(double *distance, const FrPolyline *a, const FrPolyline *b,
                         const FrRequest *request)
{
    return ask(find_double, (PairCall){.result = distance}, a, b, request, TAKES_ANY_DISTANCE);
}

static FrStatus find_text(Call *call, void *context)
{
    const PairCall *pair = context;
    const Ratio square = solved_square(call, pair);
    if (pair->digits == FR_EXACT)
        fr_put_exact_root(&call->text, &call->arena, square);
    else
        fr_put_root(&call->text, &call->arena, square, pair->digits, ROUND_HALF_EVEN);
    *(char **)pair->result = fr_take_text(call);
    return FR_OK;
}

FrStatus fr_distance_text_for(char **text, const FrPolyline *a, const FrPolyline *b, int digits,
                              const FrRequest *request)
{
    if (digits < 0 || digits > FR_MAX_DIGITS)
        return FR_BAD_ARGUMENT;
    return ask(find_text, (PairCall){text, .digits = digits}, a, b, request, TAKES_ANY_DISTANCE);
}

static FrStatus decide(Call *call, void *context)
{
    const PairCall *pair = context;
    Decimal number;
    FrStatus status =
        pair->threshold ? fr_number_from_double(&number, &call->arena, *pair->threshold) : FR_OK;
    if (pair->threshold && status == FR_OK)
        status = fr_call_set_threshold(call, &number);
    if (status == FR_OK)
        *(bool *)pair->result =
            fr_solve(fr_call_solver(call), pair->a, pair->b, &call->question, NULL);
    return status;
}

FrStatus fr_within_for(bool *within, const FrPolyline *a, const FrPolyline *b,
                       const FrRequest *request)
{
    return ask(decide, (PairCall){.result = within}, a, b, request,
               TAKES_ANY_DISTANCE | NEEDS_THRESHOLD);
}

/* Only a normal double is within a relative 2^-53 of its shortest decimal. */
static Answer decide_roughly(const FrPolyline *a, const FrPolyline *b, double threshold)
{
    const bool fit = pair_status(a, b) == FR_OK &&
                     (threshold == 0 || (threshold >= DBL_MIN && threshold <= DBL_MAX));
    return fit ? fr_decide_roughly(a->curve, b->curve, threshold) : ANSWER_DOUBT;
}

FrStatus fr_within_with(bool *within, const FrPolyline *a, const FrPolyline *b, double threshold,
                        unsigned options)
{
    const Answer answer = within && options == 0 ? decide_roughly(a, b, threshold) : ANSWER_DOUBT;
    if (answer == ANSWER_DOUBT)
        return ask(decide, (PairCall){within, .threshold = &threshold}, a, b,
                   &(FrRequest){.options = options}, TAKES_ANY_DISTANCE);
    *within = answer == ANSWER_YES;
    return FR_OK;
}

FrStatus fr_within(bool *within, const FrPolyline *a, const FrPolyline *b, double threshold)
{
    return fr_within_with(within, a, b, threshold, 0);
}

/* Vertices that were added along a geodesic do not count. */
static double rounded_position(Arena *arena, const Curve *curve, Position position)
{
    const Ratio place = fr_position_number(arena, position);
    return fr_nearest_double(arena, fr_place_among_points(arena, curve->points, place));
}

static FrMatch rounded_match(Arena *arena, const PairCall *pair, const Match *match)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const FrMatch rounded = {
        rounded_position(arena, pair->a, match->on[SIDE_A]),
        rounded_position(arena, pair->b, match->on[SIDE_B]),
        fr_nearest_root(arena, fr_match_leash(arena, pair->a, pair->b, match))};
    fr_arena_release(arena, mark);
    return rounded;
}

static FrStatus find_traversal(Call *call, void *context)
{
    const PairCall *pair = context;
    call->record.curve[SIDE_A] = pair->a;
    call->record.curve[SIDE_B] = pair->b;
    call->record.scope = call->question.scope;
    fr_solve_record(fr_call_solver(call), &call->record, ENGINE_DEPTH);
    Traversal traversal;
    Error error;
    if (!fr_match(&traversal, &call->arena, &call->record, &error))
        return FR_INTERNAL_ERROR;
    FrMatch *matches = fr_call_result(call, traversal.count, sizeof *matches);
    for (size_t i = 0; i < traversal.count; i++) {
        fr_checkpoint(&call->arena);
        matches[i] = rounded_match(&call->arena, pair, &traversal.at[i]);
    }
    *(FrMatch **)pair->result = fr_take_result(call);
    *pair->count = traversal.count;
    return FR_OK;
}

FrStatus fr_traversal_for(FrMatch **matches, size_t *count, const FrPolyline *a,
                          const FrPolyline *b, const FrRequest *request)
{
    PairCall pair = {.result = count ? matches : NULL};
    pair.count = count;
    return ask(find_traversal, pair, a, b, request, FR_PART);
}

static void release_differ(void *differ)
{
    fr_differ_free(differ);
}

static Diff diff_of(Call *call, const PairCall *pair)
{
    const DiffQuery query = {{pair->a, pair->b},
                             *call->question.ceiling,
                             call->question.either_direction,
                             DIFF_DECIMALS};
    return fr_diff_curves(fr_call_own(call, fr_differ_new(call->arena.trap), release_differ),
                          &query);
}

static FrStatus find_stretches(Call *call, void *context)
{
    const PairCall *pair = context;
    Arena *arena = &call->arena;
    const Diff diff = diff_of(call, pair);
    FrStretch *stretches = fr_call_result(call, diff.count, sizeof *stretches);
    for (size_t i = 0; i < diff.count; i++) {
        const DiffStretch *exact = &diff.stretch[i];
        stretches[i] = (FrStretch){(size_t)exact->strays,
                                   fr_nearest_double(arena, exact->from[SIDE_A]),
                                   fr_nearest_double(arena, exact->to[SIDE_A]),
                                   fr_nearest_double(arena, exact->from[SIDE_B]),
                                   fr_nearest_double(arena, exact->to[SIDE_B]),
                                   fr_nearest_double(arena, exact->length[SIDE_A]),
                                   fr_nearest_double(arena, exact->length[SIDE_B])};
    }
    *(FrStretch **)pair->result = fr_take_result(call);
    *pair->count = diff.count;
    return FR_OK;
}

FrStatus fr_diff(FrStretch **stretches, size_t *count, const FrPolyline *a, const FrPolyline *b,
                 const FrRequest *request)
{
    PairCall pair = {.result = count ? stretches : NULL};
    pair.count = count;
    return ask(find_stretches, pair, a, b, request, FR_EITHER_DIRECTION | NEEDS_THRESHOLD);
}

static FrStatus draw_diff(Call *call, void *context)
{
    const PairCall *pair = context;
    const Diff diff = diff_of(call, pair);
    fr_plot_diff(&call->text, &call->arena, (const Curve *[]){pair->a, pair->b}, &diff);
    *(char **)pair->result = fr_take_text(call);
    return FR_OK;
}

FrStatus fr_diff_svg(char **svg, const FrPolyline *a, const FrPolyline *b, const FrRequest *request)
{
    return ask(draw_diff, (PairCall){.result = svg}, a, b, request,
               FR_EITHER_DIRECTION | NEEDS_THRESHOLD);
}
