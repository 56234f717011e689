/* What callers ask about two polylines. */
#include "api/call.h"
#include "api/doubles.h"
#include "core/exact/print.h"
#include "distance/decide/decide.h"
#include "tasks/match/match.h"
#include "tasks/passes/timing.h"

#include <string.h>

/* A task reads the arguments it needs, and sets its results once nothing more can fail. */
typedef struct {
    Curve *a;
    Curve *b;
    unsigned options;
    Question question; /* what the options say */
    int digits;
    double threshold;
    const char *threshold_text; /* in place of `threshold`, unless NULL */

    double distance;
    char *text;
    bool within;
    FrMatch *matches;
    size_t count;
} Query;

static FrStatus ask(Task task, Query *query, const FrPolyline *a, const FrPolyline *b)
{
    FrStatus status = pair_status(a, b);
    if (status == FR_OK)
        status = fr_question_for(&query->question, query->options);
    if (status != FR_OK)
        return status;
    query->a = a->curve;
    query->b = b->curve;
    return fr_call(task, query);
}

static Ratio solved_square(Workspace *space, const Query *query)
{
    Ratio square;
    fr_solve(fr_workspace_solver(space), query->a, query->b, &query->question, &square);
    return square;
}

static FrStatus find_double(Workspace *space, void *context)
{
    Query *query = context;
    query->distance = fr_nearest_root(&space->arena, solved_square(space, query));
    return FR_OK;
}

FrStatus fr_distance_with(double *distance, const FrPolyline *a, const FrPolyline *b,
                          unsigned options)
{
    Query query = {.options = options};
    const FrStatus status = distance ? ask(find_double, &query, a, b) : FR_BAD_ARGUMENT;
    if (status == FR_OK)
        *distance = query.distance;
    return status;
}

FrStatus fr_distance(double *distance, const FrPolyline *a, const FrPolyline *b)
{
    return fr_distance_with(distance, a, b, 0);
}

static FrStatus find_text(Workspace *space, void *context)
{
    Query *query = context;
    const Ratio square = solved_square(space, query);
    if (query->digits == FR_EXACT)
        fr_put_exact_root(&space->text, &space->arena, square);
    else
        fr_put_root(&space->text, &space->arena, square, query->digits, ROUND_HALF_EVEN);
    fr_text_char(&space->text, '\0');
    if (space->text.failed)
        return FR_NO_MEMORY;
    query->text = space->text.bytes;
    space->text = (Text){0};
    return FR_OK;
}

FrStatus fr_distance_text_with(char **text, const FrPolyline *a, const FrPolyline *b, int digits,
                               unsigned options)
{
    if (!text || digits < 0 || digits > FR_MAX_DIGITS)
        return FR_BAD_ARGUMENT;
    Query query = {.options = options, .digits = digits};
    const FrStatus status = ask(find_text, &query, a, b);
    if (status == FR_OK)
        *text = query.text;
    return status;
}

FrStatus fr_distance_text(char **text, const FrPolyline *a, const FrPolyline *b, int digits)
{
    return fr_distance_text_with(text, a, b, digits, 0);
}

static FrStatus decide(Workspace *space, void *context)
{
    Query *query = context;
    Arena *arena = &space->arena;
    const char *text = query->threshold_text;
    Decimal number;
    const FrStatus status = text ? fr_number_from_text(&number, text, strlen(text))
                                 : fr_number_from_double(&number, arena, query->threshold);
    if (status != FR_OK)
        return status;
    if (number.mantissa < 0)
        return FR_BAD_ARGUMENT;
    const Ratio threshold = fr_decimal_ratio(arena, &number);
    const Ratio ceiling = fr_ratio_mul(arena, threshold, threshold);
    Question question = query->question;
    question.ceiling = &ceiling;
    query->within = fr_solve(fr_workspace_solver(space), query->a, query->b, &question, NULL);
    return FR_OK;
}

static FrStatus ask_within(bool *within, const FrPolyline *a, const FrPolyline *b, Query query)
{
    const FrStatus status = within ? ask(decide, &query, a, b) : FR_BAD_ARGUMENT;
    if (status == FR_OK)
        *within = query.within;
    return status;
}

/* Only a normal double is within a relative 2^-53 of its shortest decimal. */
static Answer decide_roughly(const FrPolyline *a, const FrPolyline *b, double threshold)
{
    const bool fit = pair_status(a, b) == FR_OK &&
                     (threshold == 0 || (threshold >= DBL_MIN && threshold <= DBL_MAX));
    return fit ? fr_decide_roughly(a->curve, b->curve, threshold) : ANSWER_DOUBT;
}

FrStatus fr_within(bool *within, const FrPolyline *a, const FrPolyline *b, double threshold)
{
    const Answer answer = within ? decide_roughly(a, b, threshold) : ANSWER_DOUBT;
    if (answer == ANSWER_DOUBT)
        return ask_within(within, a, b, (Query){.threshold = threshold});
    *within = answer == ANSWER_YES;
    return FR_OK;
}

FrStatus fr_within_with(bool *within, const FrPolyline *a, const FrPolyline *b, double threshold,
                        unsigned options)
{
    if (options == 0)
        return fr_within(within, a, b, threshold);
    return ask_within(within, a, b, (Query){.options = options, .threshold = threshold});
}

FrStatus fr_within_text_with(bool *within, const FrPolyline *a, const FrPolyline *b,
                             const char *threshold, unsigned options)
{
    if (!threshold)
        return FR_BAD_ARGUMENT;
    return ask_within(within, a, b, (Query){.options = options, .threshold_text = threshold});
}

FrStatus fr_within_text(bool *within, const FrPolyline *a, const FrPolyline *b,
                        const char *threshold)
{
    return fr_within_text_with(within, a, b, threshold, 0);
}

/* Vertices that were added along a geodesic do not count. */
static double rounded_position(Arena *arena, const Curve *curve, Position position)
{
    Ratio number = fr_position_number(arena, position);
    if (curve->points)
        number = fr_place_among_points(arena, curve->points, number);
    return fr_nearest_root(arena, fr_ratio_mul(arena, number, number));
}

static FrMatch rounded_match(Arena *arena, const Query *query, const Match *match)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const FrMatch rounded = {
        rounded_position(arena, query->a, match->on[SIDE_A]),
        rounded_position(arena, query->b, match->on[SIDE_B]),
        fr_nearest_root(arena, fr_match_leash(arena, query->a, query->b, match))};
    fr_arena_release(arena, mark);
    return rounded;
}

static FrStatus find_traversal(Workspace *space, void *context)
{
    Query *query = context;
    space->record.curve[SIDE_A] = query->a;
    space->record.curve[SIDE_B] = query->b;
    space->record.scope = query->question.scope;
    fr_solve_record(fr_workspace_solver(space), &space->record, ENGINE_DEPTH);
    Traversal traversal;
    Error error;
    if (!fr_match(&traversal, &space->arena, &space->record, &error))
        return FR_INTERNAL_ERROR;
    FrMatch *matches = space->matches = fr_resize(NULL, traversal.count, sizeof *matches);
    if (!matches)
        return FR_NO_MEMORY;
    for (size_t i = 0; i < traversal.count; i++)
        matches[i] = rounded_match(&space->arena, query, &traversal.at[i]);
    query->matches = matches;
    query->count = traversal.count;
    space->matches = NULL;
    return FR_OK;
}

FrStatus fr_traversal_with(FrMatch **matches, size_t *count, const FrPolyline *a,
                           const FrPolyline *b, unsigned options)
{
    if (options != 0 && options != FR_PART)
        return FR_UNSUPPORTED;
    Query query = {.options = options};
    const FrStatus status = matches && count ? ask(find_traversal, &query, a, b) : FR_BAD_ARGUMENT;
    if (status == FR_OK) {
        *matches = query.matches;
        *count = query.count;
    }
    return status;
}

FrStatus fr_traversal(FrMatch **matches, size_t *count, const FrPolyline *a, const FrPolyline *b)
{
    return fr_traversal_with(matches, count, a, b, 0);
}
