/* The distances of many pairs. */
#include "api/call.h"
#include "api/doubles.h"
#include "core/base/watch.h"

#include <math.h>

typedef struct {
    double *distances;
    PolylineList rows;
    PolylineList columns;
    bool triangle; /* the lists are one, and each row starts after its own column */
    const Question *question;
    size_t pairs;
    atomic_size_t done;
} Matrix;

/* Counted from the end, a triangle's rows have 1, 2, 3 ... pairs. */
static size_t rows_in_last(size_t pairs)
{
    size_t rows = (size_t)sqrt(2 * (double)pairs);
    while (rows * (rows + 1) / 2 > pairs)
        rows--;
    return rows;
}

static void solve_pair(void *context, TeamThread *thread, size_t pair)
{
    Matrix *matrix = context;
    const size_t width = matrix->columns.count;
    size_t row = pair / width, column = pair % width;
    if (matrix->triangle) {
        const size_t after = matrix->pairs - 1 - pair, below = rows_in_last(after);
        row = width - 2 - below;
        column = width - 1 - (after - below * (below + 1) / 2);
    }
    if (!thread->state)
        keep_state(thread, fr_solver_new(thread->arena.trap), fr_release_solver);
    Ratio square;
    fr_solve(thread->state, matrix->rows.at[row]->curve, matrix->columns.at[column]->curve,
             matrix->question, &square);
    matrix->distances[pair] = fr_nearest_root(&thread->arena, square);
    fr_watch_count(++matrix->done, matrix->pairs);
}

static FrStatus fill(Call *call, void *context)
{
    Matrix *matrix = context;
    const size_t height = matrix->rows.count, width = matrix->columns.count;
    if (height == 0 || width == 0)
        return FR_OK;
    if (!matrix->distances || height > SIZE_MAX / 4 / width)
        return FR_BAD_ARGUMENT;
    const FrStatus status = fr_lists_status(matrix->rows, matrix->columns);
    if (status != FR_OK)
        return status;
    matrix->pairs = height * width / (matrix->triangle ? 2 : 1);
    matrix->question = &call->question;
    fr_watch_count(0, matrix->pairs);
    fr_team_run(fr_call_team(call, matrix->pairs), &call->arena, matrix->pairs, solve_pair, matrix);
    return FR_OK;
}

FrStatus fr_distance_matrix_for(double *distances, FrPolyline *const *a, size_t a_count,
                                FrPolyline *const *b, size_t b_count, const FrRequest *request)
{
    Matrix matrix = {.rows = {a, a_count}, .columns = {b, b_count}};
    matrix.distances = distances;
    return fr_call(fill, &matrix, request, TAKES_ANY_DISTANCE);
}

FrStatus fr_all_distances_for(double *distances, FrPolyline *const *polylines, size_t count,
                              const FrRequest *request)
{
    Matrix matrix = {.rows = {polylines, count > 0 ? count - 1 : 0},
                     .columns = {polylines, count},
                     .triangle = true};
    matrix.distances = distances;
    return fr_call(fill, &matrix, request, TAKES_ANY_DISTANCE & ~FR_PART);
}
